package org.polypencil.pencils.internal;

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
 * What a polynomial's least singular value, over its weight, tells: whether it is regular, and what lies at infinity.
 */
public final class Regularity {
    /** So far out that only the leading terms count, whatever doubles the data hold. */
    private static final Wide FAR = Wide.ONE.scaled(8192);

    /** The multiples of a value's distance from the centre at which its ray is tested. */
    private static final double[] RAY = {1.03, 1.3, 2, 4, 16, 256, 1e4};

    private final EigenProblem problem;
    private final int finiteCount;
    private final Wide witness;

    private Regularity(EigenProblem problem, int finiteCount, Wide witness) {
        this.problem = problem;
        this.finiteCount = finiteCount;
        this.witness = witness;
    }

    /** Throws {@link NotIsolatedException} if the polynomial is singular to rounding, also once it is equilibrated. */
    public static void require(EigenProblem problem) {
        if (!isRegular(problem)) {
            throw singular(problem);
        }
    }

    /** Returns whether a square matrix is regular beyond rounding, as it is or once it is equilibrated. */
    public static boolean isRegular(Matrix matrix) {
        return isRegular(SumProblem.of(MatrixPolynomial.of(Basis.monomial(), List.of(matrix))));
    }

    private static boolean isRegular(EigenProblem problem) {
        return find(problem).isPresent()
                || problem.equilibration().flatMap(even -> find(even.scaled())).isPresent();
    }

    /** Throws {@link NotIsolatedException} if the polynomial is singular to rounding at every probe. */
    static Regularity of(EigenProblem problem) {
        return find(problem).orElseThrow(() -> singular(problem));
    }

    private static NotIsolatedException singular(EigenProblem problem) {
        String cause = problem.at(GradedForm.OBLIQUE).weight().isZero()
                ? "the polynomial is zero"
                : "the matrix polynomial is singular: its determinant is zero to rounding at every point tried";
        return new NotIsolatedException(cause + ", so every number is an eigenvalue and there is no inverse");
    }

    static Optional<Regularity> find(EigenProblem problem) {
        WeightedValue far = problem.at(FAR);
        if (leastSingularValue(far) > 2 * problem.tolerance()) {
            // The leading coefficient is regular, and the degree is the power with which the weight grows.
            long degree = Math.round(
                    problem.at(FAR.scaled(1)).weight().log2() - far.weight().log2());
            return Optional.of(new Regularity(problem, (int) degree * problem.size(), FAR));
        }
        Wide best = FAR;
        double largest = 4 * problem.size() * Doubles.EPSILON;
        for (Wide probe : problem.probes()) {
            double value = largest > 0x1p-26 ? 0 : leastSingularValue(problem.at(probe));
            best = value > largest ? probe : best;
            largest = Math.max(largest, value);
        }
        return largest > 4 * problem.size() * Doubles.EPSILON
                ? Optional.of(new Regularity(problem, -1, best))
                : Optional.empty();
    }

    private static double leastSingularValue(WeightedValue at) {
        return NullVectors.of(at.value()).leastSingularValue();
    }

    /** Returns the number of finite eigenvalues, or −1 if a singular leading coefficient leaves it open. */
    int finiteCount() {
        return finiteCount;
    }

    /**
     * Returns whether rounding errors could have brought a value in from infinity: the polynomial is singular to
     * rounding all along the ray from it outwards. The ray is also tested at the distance of a regular point, so that a
     * cloud about the centre is not taken for one about infinity.
     */
    boolean reachesInfinity(ComplexDouble value) {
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
        return factors.allMatch(factor ->
                leastSingularValue(problem.at(centre.plus(offset.times(factor)))) <= problem.tolerance() * 2 / 3);
    }
}
