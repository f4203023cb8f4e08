package org.polypencil.gcd.internal.fraction;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.core.Note;
import org.polypencil.gcd.TimeDomain;
import org.polypencil.gcd.internal.model.GcdProblem;

/** What a cancellation does to the stability of a transfer function. */
final class Stability {
    /** A cancelled pole is surely unstable if it is beyond the boundary by this many times its uncertainty. */
    private static final double SURELY = 4;

    /** A pole that is nearer to the boundary than this part of its size is on it. */
    private static final double MARGINAL = 1e-10;

    private final GcdProblem problem;
    private final Removal poles;
    private final TimeDomain domain;
    private final String proviso;

    /** Without a domain it takes that in which fewer of the remaining poles are unstable, or else continuous time. */
    Stability(GcdProblem problem, Removal poles, Optional<TimeDomain> stated) {
        this.problem = problem;
        this.poles = poles;
        domain = stated.orElseGet(() -> unstable(poles.left(), TimeDomain.DISCRETE, MARGINAL)
                        < unstable(poles.left(), TimeDomain.CONTINUOUS, MARGINAL)
                ? TimeDomain.DISCRETE
                : TimeDomain.CONTINUOUS);
        proviso =
                stated.isPresent() ? "" : domain == TimeDomain.CONTINUOUS ? "in continuous time " : "in discrete time ";
    }

    TimeDomain domain() {
        return domain;
    }

    private static double excess(Complex pole, TimeDomain time) {
        return time == TimeDomain.CONTINUOUS ? pole.getReal() : pole.abs() - 1;
    }

    private static long unstable(List<Complex> roots, TimeDomain time, double margin) {
        return roots.stream()
                .filter(pole -> excess(pole, time) > margin * pole.abs())
                .count();
    }

    /** A multiple pole of which a copy remains is not hidden. */
    Optional<Note> ofCancelled() {
        Map<Complex, Double> uncertainties = new HashMap<>();
        problem.finder()
                .cached(problem.inputs().get(1))
                .ifPresent(roots -> roots.forEach(root -> uncertainties.put(root.value(), root.uncertainty())));
        List<Complex> hidden = poles.taken().stream()
                .filter(pole -> excess(pole, domain) > SURELY * uncertainties.getOrDefault(pole, 0.0)
                        && !poles.left().contains(pole))
                .toList();
        String more = hidden.size() > 1 ? ", like " + (hidden.size() - 1) + " more," : "";
        return hidden.stream()
                .max(Comparator.comparingDouble(pole -> excess(pole, domain)))
                .map(pole -> Note.of(
                        Note.Code.UNSTABLE_CANCELLATION,
                        proviso + "the cancelled pole " + text(pole) + more
                                + " is unstable: the reduced function hides a mode that grows"));
    }

    /** Judges the reduced denominator as the doubles that a user will compute with. */
    Optional<Note> ofRemaining(Expansion reduced) {
        Expansion doubles = reduced.coefficients().isRounded()
                ? Expansion.rounded(reduced.family(), reduced.wide(), "the denominator")
                : reduced;
        List<Complex> remaining = FractionReduction.rootsOf(problem, doubles);
        boolean crossed = unstable(remaining, domain, MARGINAL) > unstable(poles.left(), domain, MARGINAL / SURELY)
                || unstable(poles.left(), domain, MARGINAL) > unstable(remaining, domain, MARGINAL / SURELY);
        String boundary = domain == TimeDomain.CONTINUOUS ? "imaginary axis" : "unit circle";
        return crossed
                ? Optional.of(Note.of(
                        Note.Code.STABILITY_CHANGED,
                        "with the reduced coefficients, a pole that remains has crossed the " + boundary + ", so "
                                + proviso + "the stability is not that of the given function"))
                : Optional.empty();
    }

    private static String text(Complex z) {
        return z.getImaginary() == 0
                ? String.format(Locale.ROOT, "%.6g", z.getReal())
                : String.format(Locale.ROOT, "%.6g%+.6gi", z.getReal(), z.getImaginary());
    }
}
