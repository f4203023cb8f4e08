package org.polypencil.pencils.internal.refine;

import java.util.List;
import java.util.stream.Stream;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.pencils.internal.companion.GradedForm;
import org.polypencil.pencils.internal.model.LocalValue;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.SumProblem;
import org.polypencil.pencils.internal.model.WeightedValue;

/**
 * Checks a list of eigenvalues against the determinant. At z = c + d, the figure d·(tr(P⁻¹P′) − Σ 1/(z − λᵢ)) is about
 * the number of eigenvalues within |d| of c that the list lacks, and is negative where it has too many.
 */
public record MissingModes(SumProblem problem, List<Mode> modes) {
    /** The search for the end of the finite eigenvalues stops at a clearance below this. */
    private static final double NEAR_THE_END = 0x1p-32;

    /** Rounding errors in a count are about the tolerance over the clearance, which must be this many of it. */
    private static final double MARGIN = 256;

    /** Eigenvalues in doubles lie between 2 to this power and its reciprocal. */
    private static final int FARTHEST = 1023;

    /** Returns starts for the eigenvalues that are missing as far out as P stays regular beyond rounding. */
    public List<Mode> beyond(Wide regularPoint) {
        double inside = Math.min(regularPoint.minus(problem.centre()).log2(), FARTHEST);
        double outside = FARTHEST;
        int count = 0;
        for (double stride = 8; outside - inside > 1; stride *= 2) {
            double log = Math.min(inside + stride, (inside + outside) / 2);
            LocalValue at = problem.local(point(problem.centre(), log));
            if (at.clearance() > MARGIN * problem.tolerance()) {
                inside = log;
                outside = at.clearance() < NEAR_THE_END ? log : outside;
                count = count(at, problem.centre(), log);
            } else {
                outside = log;
            }
        }
        return startsBetween(-FARTHEST, inside, 0, Math.min(count, problem.size() * problem.grade() - modes.size()));
    }

    /** Returns starts for so many missing eigenvalues, each at about its distance from the centre. */
    List<Mode> starts(int count) {
        return startsBetween(-FARTHEST, FARTHEST, 0, count);
    }

    /**
     * The eigenvalues first … last − 1, counted outwards, lie between two circles, given by their radii's logarithms.
     */
    private List<Mode> startsBetween(double inner, double outer, int first, int last) {
        double log = (inner + outer) / 2;
        if (last <= first || outer - inner <= 1) {
            return Mode.onCircle(
                    ComplexDouble.of(problem.centre().toComplex()), Math.pow(2, log), last - first, problem.size());
        }
        Wide point = point(problem.centre(), log);
        LocalValue at = problem.local(point);
        // A point without clearance is lost in the cloud about the centre, or in that about infinity.
        int within = at.clearance() > problem.tolerance()
                ? Math.max(first, Math.min(last, count(at, problem.centre(), log)))
                : modes.stream()
                                .allMatch(mode ->
                                        mode.point().minus(problem.centre()).log2() < log)
                        ? last
                        : first;
        return Stream.concat(
                        startsBetween(inner, log, first, within).stream(),
                        startsBetween(log, outer, within, last).stream())
                .toList();
    }

    /**
     * Returns how many more values the list has within a distance of a point than P has eigenvalues; 0 if that is not
     * clear.
     */
    public int surplus(Wide centre, double distance) {
        double log = Wide.of(distance).log2();
        LocalValue at = problem.local(point(centre, log));
        return at.clearance() > problem.tolerance() ? Math.max(0, -count(at, centre, log)) : 0;
    }

    private static Wide point(Wide centre, double log) {
        return centre.plus(GradedForm.OBLIQUE.times(Wide.exp2(log)));
    }

    private int count(LocalValue at, Wide centre, double log) {
        Wide z = point(centre, log);
        Wide derivative = at.logarithmicDerivative();
        for (Mode mode : modes) {
            derivative = derivative.minus(WeightedValue.inverse(z.minus(mode.point())));
        }
        return (int) Math.rint(z.minus(centre).times(derivative).re());
    }
}
