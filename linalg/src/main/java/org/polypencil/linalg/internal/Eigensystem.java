package org.polypencil.linalg.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;

/**
 * The eigenvalues of Ax = λBx or Ax = λx, and on request the right and left eigenvectors, in O(n³) operations. They
 * are exact for matrices a few roundings away in norm, after any balancing. Real data stay in real arithmetic and give
 * exactly conjugate pairs. Arguments are never changed. A stalled iteration throws {@link NoConvergenceException}.
 */
public final class Eigensystem {
    /** A choice beyond plain eigenvalues. */
    public enum Option {
        /** Scale the rows and columns first. */
        BALANCE,
        /** Permute to block triangular form first, so that the blocks do not share rounding errors. */
        SEPARATE,
        /** Take tiny diagonal entries of B as data, not as rounding errors, so that huge eigenvalues stay finite. */
        GRADED,
        /** Find the right and left eigenvectors too. */
        VECTORS
    }

    /** Shifts divide by two diagonal entries of B and are then squared, which this keeps in range. */
    private static final double LEAST_GRADED_ENTRY = 0x1p-400;

    private final Reduction reduction;
    private final BlockTriangular blocks;
    private final Balancing balancing;
    private final ComplexVector scaledValues;
    private final int exponent;
    private final Execution execution;

    private Eigensystem(
            Reduction reduction,
            BlockTriangular blocks,
            Balancing balancing,
            double negligible,
            int exponent,
            Execution execution) {
        this.reduction = reduction;
        this.blocks = blocks;
        this.balancing = balancing;
        this.scaledValues = QzIteration.run(reduction, negligible, execution);
        this.exponent = exponent;
        this.execution = execution;
    }

    /** Solves Ax = λx by the QR iteration. */
    public static Eigensystem of(DenseMatrix matrix, Set<Option> options, Execution execution) {
        BlockTriangular blocks = blocks(List.of(matrix), options);
        DenseMatrix a = blocks.apply(matrix);
        int exponent = normalize(a);
        Balancing balancing = options.contains(Option.BALANCE) ? Balancing.of(a) : Balancing.none(a.rows());
        balancing.apply(a);
        exponent += normalize(a);
        Reduction reduction = Reduction.toHessenberg(a, options.contains(Option.VECTORS), execution);
        return new Eigensystem(reduction, blocks, balancing, 0, exponent, execution);
    }

    /** Solves Ax = λBx by the QZ iteration. A singular pencil is not noticed, and gives arbitrary values. */
    public static Eigensystem of(DenseMatrix first, DenseMatrix second, Set<Option> options, Execution execution) {
        BlockTriangular blocks = blocks(List.of(first, second), options);
        DenseMatrix a = blocks.apply(first);
        DenseMatrix b = blocks.apply(second);
        int exponent = normalize(a) - normalize(b);
        Balancing balancing = options.contains(Option.BALANCE) ? Balancing.of(a, b) : Balancing.none(a.rows());
        balancing.apply(a);
        balancing.apply(b);
        exponent += normalize(a) - normalize(b);
        double negligible = options.contains(Option.GRADED) ? LEAST_GRADED_ENTRY : Doubles.EPSILON * b.frobeniusNorm();
        Reduction reduction = Reduction.toHessenbergTriangular(a, b, options.contains(Option.VECTORS), execution);
        return new Eigensystem(reduction, blocks, balancing, negligible, exponent, execution);
    }

    private static BlockTriangular blocks(List<DenseMatrix> matrices, Set<Option> options) {
        return options.contains(Option.SEPARATE)
                ? BlockTriangular.of(matrices, matrices.size() == 1)
                : BlockTriangular.whole(matrices.get(0).rows());
    }

    /** Divides a matrix by the power of two that brings its largest part to [1, 2), and returns the exponent. */
    static int normalize(DenseMatrix a) {
        double largest = a.largestPart();
        if (!Double.isFinite(largest)) {
            throw new NoConvergenceException("a matrix with the entry " + largest + " has no eigenvalues");
        }
        int exponent = largest == 0 ? 0 : Math.getExponent(largest);
        for (int i = 0; i < a.rows(); i++) {
            a.scaleRowByPowerOfTwo(i, -exponent);
        }
        return exponent;
    }

    /** Returns all n eigenvalues. An infinite one is +∞ + 0i, and a real pair is adjacent, upper value first. */
    public ComplexVector values() {
        ComplexVector values = ComplexVector.zeros(scaledValues.length());
        for (int k = 0; k < values.length(); k++) {
            ComplexDouble value = scaledValue(k).timesPowerOfTwo(exponent);
            values.set(k, value.isFinite() ? value.re() : Double.POSITIVE_INFINITY, value.isFinite() ? value.im() : 0);
        }
        return values;
    }

    private ComplexDouble scaledValue(int k) {
        return new ComplexDouble(scaledValues.re()[k], scaledValues.im()[k]);
    }

    /** Returns the indices of the values that get vectors: all but the lower value of each real pair. */
    public int[] representatives() {
        boolean real = reduction.a().isReal();
        return IntStream.range(0, scaledValues.length())
                .filter(k -> !real || scaledValues.im()[k] >= 0)
                .toArray();
    }

    /** Returns as columns, of any scale, an x with Ax = λBx for each of the {@link #representatives}. */
    public DenseMatrix rightVectors() {
        int[] starts = representatives();
        DenseMatrix triangular =
                TriangularEigenvectors.of(reduction.a(), reduction.b(), starts, scaledValues.select(starts), execution);
        return blocks.restore(
                unbalance(reduction.factors().z().times(triangular, execution), balancing.columns()), false);
    }

    /** Returns as columns, of any scale, a y with yᴴA = λyᴴB for each of the {@link #representatives}. */
    public DenseMatrix leftVectors() {
        // The adjoint with rows and columns reversed is upper triangular again.
        int[] forward = representatives();
        int count = forward.length;
        int n = scaledValues.length();
        int[] starts = new int[count];
        ComplexVector values = ComplexVector.zeros(count);
        for (int j = 0; j < count; j++) {
            starts[count - 1 - j] = j + 1 < count ? n - forward[j + 1] : 0;
            values.set(
                    count - 1 - j, scaledValues.re()[forward[j]], -scaledValues.im()[forward[j]]);
        }
        @Nullable DenseMatrix b = reduction.b();
        DenseMatrix triangular = TriangularEigenvectors.of(
                reversed(reduction.a().adjoint()), b == null ? null : reversed(b.adjoint()), starts, values, execution);
        return blocks.restore(
                unbalance(reduction.factors().q().times(reversed(triangular), execution), balancing.rows()), true);
    }

    /** Reverses the order of the rows and of the columns, in place. */
    private static DenseMatrix reversed(DenseMatrix a) {
        for (int i = 0; i < a.rows(); i++) {
            Kernels.reverse(a.re()[i]);
            if (!a.isReal()) {
                Kernels.reverse(a.im()[i]);
            }
        }
        for (int i = 0; i < a.rows() / 2; i++) {
            a.swapRows(i, a.rows() - 1 - i);
        }
        return a;
    }

    private static DenseMatrix unbalance(DenseMatrix vectors, int[] exponents) {
        int largest = Arrays.stream(exponents).max().orElse(0);
        for (int i = 0; i < exponents.length; i++) {
            vectors.scaleRowByPowerOfTwo(i, exponents[i] - largest);
        }
        return vectors;
    }
}
