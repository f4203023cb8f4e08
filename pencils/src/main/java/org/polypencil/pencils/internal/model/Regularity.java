package org.polypencil.pencils.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.polypencil.bases.Basis;
import org.polypencil.bases.MatrixPolynomial;
import org.polypencil.core.Matrix;
import org.polypencil.core.NotIsolatedException;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.NullVectors;
import org.polypencil.pencils.internal.companion.GradedForm;

/**
 * What a polynomial's distance from singular matrices tells: whether it is regular, and what lies at infinity.
 */
public final class Regularity {
    /** So far out that only the leading terms count, whatever doubles the data hold. */
    private static final Wide FAR = Wide.ONE.scaled(8192);

    /** The multiples of a value's distance from the centre at which its ray is tested. */
    private static final double[] RAY = {1.03, 1.3, 2, 4, 16, 256, 1e4};

    /** A point with so much clearance ends the search for a better one. */
    private static final double CLEAR = 0x1p-26;

    private final EigenProblem problem;
    private final int finiteCount;
    private final Wide witness;

    private Regularity(EigenProblem problem, int finiteCount, Wide witness) {
        this.problem = problem;
        this.finiteCount = finiteCount;
        this.witness = witness;
    }

    /** Throws {@link NotIsolatedException} if the polynomial is singular to rounding. */
    public static void require(EigenProblem problem) {
        of(problem);
    }

    /** Returns whether a square matrix is regular beyond rounding. */
    public static boolean isRegular(Matrix matrix) {
        return find(SumProblem.of(MatrixPolynomial.of(Basis.monomial(), List.of(matrix))))
                .isPresent();
    }

    /** Throws {@link NotIsolatedException} if the polynomial is singular to rounding at every probe. */
    public static Regularity of(EigenProblem problem) {
        return find(problem).orElseThrow(() -> singular(problem));
    }

    private static NotIsolatedException singular(EigenProblem problem) {
        String cause = problem.at(GradedForm.OBLIQUE).weight().isZero()
                ? "the polynomial is zero"
                : "the matrix polynomial is singular: its determinant is zero to rounding at every point tried";
        return new NotIsolatedException(cause
                + ", so every number is an eigenvalue and there is no inverse; "
                + "eig --structure, or EigenvalueFinder.structureOf,"
                + " finds the points at which its rank drops");
    }

    public static Optional<Regularity> find(EigenProblem problem) {
        WeightedValue far = problem.at(FAR);
        if (NullVectors.of(far.value()).leastSingularValue() > 2 * problem.tolerance()) {
            // The leading coefficient is regular, and the degree is the power with which the weight grows.
            long degree = Math.round(
                    problem.at(FAR.scaled(1)).weight().log2() - far.weight().log2());
            return Optional.of(new Regularity(problem, (int) degree * problem.size(), FAR));
        }
        Optional<SumProblem> sum = problem.asSum();
        if (sum.isPresent() && sum.get().local(FAR).clearance() > 2 * problem.tolerance()) {
            // The leading terms of the determinant do not cancel, so the pattern of zeros gives its degree.
            return Optional.of(new Regularity(problem, sum.get().growthOfDeterminant(FAR, FAR.scaled(1)), FAR));
        }
        Wide best = FAR;
        double largest = 4 * problem.size() * Doubles.EPSILON;
        for (Wide probe : problem.probes()) {
            double value = largest > CLEAR ? 0 : problem.clearance(probe, CLEAR);
            best = value > largest ? probe : best;
            largest = Math.max(largest, value);
        }
        return largest > 4 * problem.size() * Doubles.EPSILON
                ? Optional.of(new Regularity(problem, -1, best))
                : Optional.empty();
    }

    /** Returns a point at which the polynomial is regular. */
    public Wide witness() {
        return witness;
    }

    /** Returns the number of finite eigenvalues, or −1 if a singular leading coefficient leaves it open. */
    public int finiteCount() {
        return finiteCount;
    }

    /**
     * Returns whether rounding errors could have brought a value in from infinity: the polynomial is singular to
     * rounding all along the ray from it outwards. The ray is also tested at the distance of a regular point, so that a
     * cloud about the centre is not taken for one about infinity.
     */
    public boolean reachesInfinity(ComplexDouble value) {
        Wide centre = problem.centre();
        Wide offset = Wide.of(value.re(), value.im()).minus(centre);
        Wide barrier = witness.minus(centre).abs();
        if (offset.isZero()) {
            return false;
        }
        Stream<Wide> factors = Arrays.stream(RAY).mapToObj(Wide::of);
        if (offset.ratioTo(barrier) < 1) {
            factors = Stream.concat(factors, Stream.of(barrier.dividedBy(offset.abs())));
        }
        double rounding = problem.tolerance() * 2 / 3;
        return factors.allMatch(factor -> problem.clearance(centre.plus(offset.times(factor)), rounding) <= rounding);
    }
}
