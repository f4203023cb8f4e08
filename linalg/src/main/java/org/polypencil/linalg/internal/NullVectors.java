package org.polypencil.linalg.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;

/**
 * Nearly null vectors of a square matrix of norm about 1 or less, by inverse iteration on one LU factorization. Each
 * answer takes O(n²) operations after that.
 */
public final class NullVectors {
    /** Smaller pivots are rounding errors. Raising them also keeps one null vector from drowning the others. */
    private static final double LEAST_PIVOT = Doubles.EPSILON / 16;

    private static final int ROUNDS = 2;

    private final DenseMatrix matrix;
    private final Lu lu;

    private NullVectors(DenseMatrix matrix) {
        this.matrix = matrix;
        this.lu = Lu.of(matrix, LEAST_PIVOT);
    }

    public static NullVectors of(DenseMatrix matrix) {
        return new NullVectors(matrix);
    }

    /** Returns the factorization, with tiny pivots raised. */
    public Lu lu() {
        return lu;
    }

    /** Returns an upper bound of the least singular value that is close to it unless the next one is. */
    public double leastSingularValue() {
        return matrix.times(right()).norm();
    }

    /** Returns a unit x that makes ‖Ax‖ small. */
    public ComplexVector right() {
        return iterate(x -> lu.solve(unit(lu.solveAdjoint(x))), matrix);
    }

    /** Returns a unit y that makes ‖yᴴA‖ small. */
    public ComplexVector left() {
        return iterate(y -> lu.solveAdjoint(unit(lu.solve(y))), matrix.adjoint());
    }

    /** Returns a unit x orthogonal to these orthonormal vectors that makes ‖Ax‖ small. It is not finite on failure. */
    public ComplexVector rightOrthogonalTo(List<ComplexVector> others) {
        ComplexVector x = Norms.start(matrix.rows(), others.size());
        for (int round = 0; round < ROUNDS; round++) {
            x = unit(lu.solve(unit(lu.solveAdjoint(project(x, others)))));
        }
        return unit(project(x, others));
    }

    /**
     * As {@link #rightOrthogonalTo}, in O(n³) operations, but also beside a Jordan chain, which drowns other vectors.
     */
    public ComplexVector surelyOrthogonalTo(List<ComplexVector> others) {
        int n = matrix.rows();
        DenseMatrix stacked = DenseMatrix.zeros(n + others.size(), n);
        stacked.setBlock(0, 0, matrix);
        for (int k = 0; k < others.size(); k++) {
            stacked.setBlock(n + k, 0, DenseMatrix.ofRow(others.get(k)).conjugate());
        }
        return unit(project(Svd.of(stacked).nullVector(), others));
    }

    /** A long chain of tiny pivots overflows, and then the SVD takes over. */
    private static ComplexVector iterate(UnaryOperator<ComplexVector> step, DenseMatrix matrix) {
        ComplexVector x = Norms.start(matrix.rows(), 0);
        for (int round = 0; round < ROUNDS; round++) {
            x = unit(step.apply(x));
        }
        return Double.isFinite(x.largestPart()) ? x : Svd.of(matrix).nullVector();
    }

    /** Returns x without its components along orthonormal vectors. Two passes make it orthogonal to rounding. */
    public static ComplexVector project(ComplexVector x, List<ComplexVector> basis) {
        DenseMatrix rest = DenseMatrix.ofRow(x);
        for (int k = 0; k < 2 * basis.size(); k++) {
            DenseMatrix direction = DenseMatrix.ofRow(basis.get(k % basis.size()));
            ComplexDouble part = direction.conjugate().dot(0, rest, 0, 0, x.length());
            rest.addScaledRow(0, -part.re(), -part.im(), direction, 0, 0, x.length());
        }
        return rest.row(0);
    }

    /** Returns x scaled to unit length, with its largest entry real and positive. It is not finite if x is 0. */
    public static ComplexVector unit(ComplexVector x) {
        int largest = 0;
        for (int j = 1; j < x.length(); j++) {
            largest = Entrywise.magnitude(x, j) > Entrywise.magnitude(x, largest) ? j : largest;
        }
        ComplexVector unit = x.copy();
        double[] re = unit.re();
        double[] im = unit.im();
        int exponent = Math.max(Math.getExponent(re[largest]), Math.getExponent(im[largest]));
        Kernels.rotate(re, im, Doubles.scale(1, -exponent), 0, 0, re.length);
        double modulus = unit.modulus(largest);
        double length = Math.sqrt(Kernels.dot(re, re, 0, re.length) + Kernels.dot(im, im, 0, re.length));
        Kernels.rotate(re, im, re[largest] / modulus / length, im[largest] / modulus / length, 0, re.length);
        unit.set(largest, modulus / length, 0);
        return unit;
    }
}
