package org.polypencil.gcd.internal.fraction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.core.Note;
import org.polypencil.gcd.TimeDomain;
import org.polypencil.gcd.internal.model.Problem;

/** What a cancellation does to the stability of a transfer function. */
final class Stability {
    /** A pole is surely unstable if it is beyond the boundary by this many times its uncertainty. */
    private static final double SURELY = 4;

    private final Problem problem;
    private final Removal poles;
    private final Expansion reduced;
    private final TimeDomain domain;
    private final boolean named;
    private final Map<Complex, Double> uncertainties = new HashMap<>();

    /** Without a domain it takes the one in which fewer of the poles are unstable, and continuous time in a tie. */
    Stability(Problem problem, Removal poles, Expansion reduced, Optional<TimeDomain> stated) {
        this.problem = problem;
        this.poles = poles;
        this.reduced = reduced;
        named = stated.isPresent();
        Expansion given = problem.inputs().get(1);
        for (Expansion denominator : List.of(given, reduced)) {
            problem.finder()
                    .cached(denominator)
                    .ifPresent(roots ->
                            roots.forEach(root -> uncertainties.merge(root.value(), root.uncertainty(), Math::max)));
        }
        List<Complex> all = Reduction.rootsOf(problem, given);
        domain = stated.orElseGet(
                () -> unstable(all, TimeDomain.DISCRETE, SURELY).size()
                                < unstable(all, TimeDomain.CONTINUOUS, SURELY).size()
                        ? TimeDomain.DISCRETE
                        : TimeDomain.CONTINUOUS);
    }

    TimeDomain domain() {
        return domain;
    }

    private List<Complex> unstable(List<Complex> roots, TimeDomain time, double margin) {
        return roots.stream()
                .filter(pole -> (time == TimeDomain.CONTINUOUS ? pole.getReal() : pole.abs() - 1)
                        > margin * uncertainties.getOrDefault(pole, 0.0))
                .toList();
    }

    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        List<Complex> hidden = unstable(poles.taken(), domain, SURELY);
        if (!hidden.isEmpty()) {
            String more = hidden.size() > 1 ? ", like " + (hidden.size() - 1) + " more," : "";
            notes.add(Note.of(
                    Note.Code.UNSTABLE_CANCELLATION,
                    proviso(domain) + "the cancelled pole " + text(hidden.get(hidden.size() - 1)) + more
                            + " is unstable: the reduced function hides a mode that grows"));
        }
        List<Complex> remaining = Reduction.rootsOf(problem, reduced);
        for (TimeDomain each : named ? List.of(domain) : List.of(TimeDomain.values())) {
            if (unstable(remaining, each, SURELY).size()
                            > unstable(poles.left(), each, 1).size()
                    || unstable(poles.left(), each, SURELY).size()
                            > unstable(remaining, each, 1).size()) {
                notes.add(Note.of(
                        Note.Code.STABILITY_CHANGED,
                        "with the reduced coefficients, a pole that remains has crossed the "
                                + (each == TimeDomain.CONTINUOUS ? "imaginary axis" : "unit circle") + ", so "
                                + proviso(each) + "the stability is not that of the given function"));
            }
        }
        return notes;
    }

    private String proviso(TimeDomain time) {
        return named ? "" : time == TimeDomain.CONTINUOUS ? "in continuous time " : "in discrete time ";
    }

    private static String text(Complex z) {
        return z.getImaginary() == 0
                ? String.format(Locale.ROOT, "%.6g", z.getReal())
                : String.format(Locale.ROOT, "%.6g%+.6gi", z.getReal(), z.getImaginary());
    }
}
