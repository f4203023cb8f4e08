package org.polypencil.pencils.internal.refine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.pencils.internal.companion.GradedForm;
import org.polypencil.pencils.internal.model.MatrixFunction;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.SumProblem;

/**
 * Gives uncertainties to defective eigenvalues, at which the first-order figure is infinite or far too large. It is the
 * distance at which no rounding of the entries makes the polynomial singular any more.
 */
public final class ClusterRadii {
    /** In the nanoseconds of {@link MatrixFunction#cost}. Past it the larger figures stay. */
    private static final double BUDGET = 1e9;

    private static final double REGULAR = 16 * Doubles.EPSILON;

    /** The radius is sought between 2 to the power of minus this, times the value, and as far above. */
    private static final int RANGE = 52;

    private static final int HALVINGS = 7;

    private ClusterRadii() {}

    public static List<Mode> apply(SumProblem problem, List<Mode> modes) {
        Work work = new Work("the uncertainties", BUDGET);
        Map<ComplexDouble, Double> radii = new HashMap<>();
        return Mode.mapPairs(
                modes,
                problem.isReal(),
                upper -> upper.stream()
                        .map(mode -> {
                            boolean overstated = !(mode.uncertainty()
                                            <= 0x1p-26 * mode.value().modulus())
                                    && modes.stream()
                                                    .filter(other -> !(other.distanceTo(mode) >= mode.uncertainty()))
                                                    .count()
                                            > 1;
                            if (!overstated
                                    || !radii.containsKey(mode.value())
                                            && !work.trySpend(3 * HALVINGS * problem.cost())) {
                                return mode;
                            }
                            double radius = radii.computeIfAbsent(mode.value(), value -> radius(problem, mode));
                            return radius >= mode.uncertainty()
                                            || mode.entrywise().error() > problem.tolerance()
                                    ? mode
                                    : mode.with(
                                            new Mode.Entrywise(mode.entrywise().error(), radius));
                        })
                        .toList());
    }

    private static double radius(SumProblem problem, Mode mode) {
        double middle = mode.value().isZero() ? 0 : mode.point().log2();
        double inside = middle - RANGE;
        double outside = middle + RANGE;
        double radius = Double.POSITIVE_INFINITY;
        for (int k = 0; k < HALVINGS; k++) {
            double log = (inside + outside) / 2;
            Wide step = GradedForm.OBLIQUE.times(Wide.exp2(log));
            if (problem.local(mode.point().plus(step)).clearance()
                    > Math.max(REGULAR, 4 * mode.entrywise().error())) {
                outside = log;
                radius = 2 * step.abs().re();
            } else {
                inside = log;
            }
        }
        return radius;
    }
}
