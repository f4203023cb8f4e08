package org.polypencil.pencils.internal.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.polypencil.core.Execution;
import org.polypencil.core.Note;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.Work;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.NullVectors;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.SumProblem;

/** Refines the modes of a sum until they are right entry by entry, as far as that can be had. */
public final class EntrywiseRefinement {
    /** A mode takes about so many evaluations, each as costly as three factorizations. */
    private static final double COST_OF_A_MODE = 30;

    /** Up to this time, in nanoseconds, or that of the pencil, values that have ten digits are refined too. */
    private static final double BUDGET = 1e9;

    /** Past this time, or that of so many pencils, the modes stay as they are, and a note says so. */
    private static final double LIMIT = 6e10;

    private static final double LIMIT_IN_PENCILS = 30;

    private static final int ROUNDS = 3;
    private static final int RESTARTS = 2;

    /** A value with a greater error than this after refinement is near no eigenvalue, and starts again. */
    private static final double ASTRAY = 0x1p-20;

    private EntrywiseRefinement() {}

    /** Values that move to a place that {@code outside} names are dropped. */
    public static List<Mode> apply(
            SumProblem problem, List<Mode> modes, Predicate<ComplexDouble> outside, Execution execution) {
        Work work = new Work("refining", Math.max(LIMIT, LIMIT_IN_PENCILS * problem.pencilCost()));
        EntrywiseGauge gauge = gauge(problem, modes);
        ModeRefinement refinement = new ModeRefinement(problem, gauge, execution);
        // New vectors alone, at one evaluation each, settle most modes.
        List<Mode> best = work.trySpend(cost(gauge, modes) / 10) ? refinement.improve(modes, 0, outside) : modes;
        if (!work.trySpend(cost(gauge, best))) {
            return best;
        }
        best = refinement.moveFailing(best, ROUNDS, outside);
        for (int restart = 0; restart < RESTARTS; restart++) {
            List<Mode> sound = withoutDuplicates(
                    problem,
                    work,
                    best.stream()
                            .filter(mode -> mode.entrywise().error() <= ASTRAY || gauge.accepts(mode))
                            .toList());
            if (sound.size() == best.size()) {
                break;
            }
            if (!work.trySpend(4 * COST_OF_A_MODE * problem.cost() * (best.size() - sound.size()))) {
                return best.stream()
                        .map(mode -> sound.contains(mode)
                                ? mode
                                : mode.with(new Mode.Entrywise(1, Double.POSITIVE_INFINITY)))
                        .toList();
            }
            List<Mode> starts = new MissingModes(problem, sound).starts(best.size() - sound.size());
            best = refinement.improve(
                    Stream.concat(sound.stream(), refinement.measure(starts).stream())
                            .toList(),
                    ROUNDS,
                    outside);
        }
        return best;
    }

    /**
     * Two values may have met at a simple eigenvalue, and then both pass. The determinant tells that from a multiple
     * one.
     */
    private static List<Mode> withoutDuplicates(SumProblem problem, Work work, List<Mode> modes) {
        List<ComplexDouble> checked = new ArrayList<>();
        List<Mode> kept = new ArrayList<>(modes);
        for (Mode mode : modes) {
            double reach =
                    8 * (mode.uncertainty() + Doubles.EPSILON * mode.value().modulus());
            if (reach > 0
                    && reach < ASTRAY * mode.value().modulus()
                    && mayBeRepeated(mode, reach, modes)
                    && checked.stream()
                            .allMatch(value -> value.minus(mode.value()).modulus() > reach)) {
                if (!work.trySpend(3 * problem.cost())) {
                    // Unchecked, it counts as failing.
                    kept.remove(mode);
                    continue;
                }
                checked.add(mode.value());
                int surplus = new MissingModes(problem, modes).surplus(mode.point(), 64 * reach);
                kept.stream()
                        .filter(other -> other.distanceTo(mode) <= 64 * reach)
                        .sorted(Comparator.comparingDouble(other -> -other.uncertainty()))
                        .limit(surplus)
                        .toList()
                        .forEach(kept::remove);
            }
        }
        return kept;
    }

    /** Values whose vectors are at a wide angle are two eigenvalues, unless one was put there without its vectors. */
    private static boolean mayBeRepeated(Mode mode, double reach, List<Mode> modes) {
        int alike = 0;
        for (Mode other : modes) {
            if (other.value().minus(mode.value()).magnitude() <= reach
                    && alike < 2
                    && (other.equals(mode)
                            || other.entrywise().equals(Mode.Entrywise.EXACT)
                            || NullVectors.project(mode.right(), List.of(other.right()))
                                            .norm()
                                    < 0.1)) {
                alike++;
            }
        }
        return alike > 1;
    }

    /** Returns the gauge that these modes can afford. */
    static EntrywiseGauge gauge(SumProblem problem, List<Mode> modes) {
        EntrywiseGauge strict = new EntrywiseGauge(problem, false);
        return cost(strict, modes) <= Math.max(BUDGET, problem.pencilCost())
                ? strict
                : new EntrywiseGauge(problem, true);
    }

    /** Returns the rough time, in nanoseconds, that the modes take to pass a gauge. */
    public static double cost(EntrywiseGauge gauge, List<Mode> modes) {
        return COST_OF_A_MODE
                * gauge.problem().cost()
                * modes.stream().filter(mode -> !gauge.accepts(mode)).count();
    }

    /** Returns a note if some values are far less accurate than their data allow. */
    public static Optional<Note> shortfall(SumProblem problem, List<Mode> modes) {
        long count = modes.stream()
                .filter(mode -> mode.entrywise().error() > NormwiseGauge.LEFT_SLACK * problem.tolerance()
                        && !EntrywiseGauge.hasTenDigits(mode))
                .count();
        return count == 0
                ? Optional.empty()
                : Optional.of(Note.of(
                        Note.Code.DIGITS_LOST,
                        count + " of the eigenvalues are right in norm but not entry by entry;"
                                + " see their uncertainties"));
    }
}
