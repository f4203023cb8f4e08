package org.polypencil.linalg.internal;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;

/** PA = LU for a square matrix, by partial pivoting, in ⅔n³ operations. Arguments are never changed. */
public final class Lu {
    private static final int PANEL = 18;

    private final DenseMatrix factors;
    private final int[] order;
    private final double leastPivot;
    private boolean odd;
    private boolean singular;

    private Lu(DenseMatrix matrix, double leastPivot) {
        this.factors = matrix.copy();
        this.order = IntStream.range(0, matrix.rows()).toArray();
        this.leastPivot = leastPivot;
    }

    /** Factors a matrix. If it {@link #isSingular}, solutions are not finite. */
    public static Lu of(DenseMatrix matrix) {
        return of(matrix, 0);
    }

    /** Factors a matrix with {@code leastPivot} in place of every smaller pivot, as inverse iteration needs. */
    public static Lu of(DenseMatrix matrix, double leastPivot) {
        Lu lu = new Lu(matrix, leastPivot);
        for (int first = 0; first < matrix.rows(); first += PANEL) {
            Checkpoint.pass();
            lu.factorPanel(first, Math.min(first + PANEL, matrix.rows()));
        }
        return lu;
    }

    private void factorPanel(int first, int last) {
        for (int k = first; k < last; k++) {
            choosePivot(k);
            if (factors.magnitude(k, k) != 0) {
                eliminate(k, last);
            }
        }
        if (last < order.length) {
            for (int i = first + 1; i < last; i++) {
                factors.addCombination(i, -1, factors, i, factors, first, i, last);
            }
            Product.eliminate(factors, factors, last, order.length, first, last, last);
        }
    }

    private void choosePivot(int k) {
        int best = k;
        double largest = 0;
        for (int i = k; i < order.length; i++) {
            if (factors.magnitude(i, k) > largest) {
                best = i;
                largest = factors.magnitude(i, k);
            }
        }
        if (best != k) {
            factors.swapRows(k, best);
            int kept = order[k];
            order[k] = order[best];
            order[best] = kept;
            odd = !odd;
        }
        singular |= largest == 0;
        if (largest < leastPivot) {
            factors.set(k, k, leastPivot, 0);
        }
    }

    private void eliminate(int k, int last) {
        for (int i = k + 1; i < order.length; i++) {
            if (factors.magnitude(i, k) != 0) {
                ComplexDouble multiplier = factors.at(i, k).over(factors.at(k, k));
                factors.set(i, k, multiplier);
                factors.addScaledRow(i, -multiplier.re(), -multiplier.im(), factors, k, k + 1, last);
            }
        }
    }

    /** Returns whether a pivot was exactly 0. */
    public boolean isSingular() {
        return singular;
    }

    /** Returns A⁻¹B. */
    public DenseMatrix solve(DenseMatrix b) {
        DenseMatrix x = b.selectRows(order);
        Triangular.solveUnitLower(factors, x);
        Triangular.solveUpper(factors, x);
        return x;
    }

    /** Returns A⁻¹b. */
    public ComplexVector solve(ComplexVector b) {
        return solve(DenseMatrix.ofColumn(b)).column(0);
    }

    /** Returns A⁻ᴴb. */
    public ComplexVector solveAdjoint(ComplexVector b) {
        DenseMatrix permuted = DenseMatrix.ofColumn(b);
        Triangular.solveUpperAdjoint(factors, permuted);
        Triangular.solveUnitLowerAdjoint(factors, permuted);
        ComplexVector x = ComplexVector.zeros(order.length);
        for (int i = 0; i < order.length; i++) {
            x.set(order[i], permuted.re(i, 0), permuted.im(i, 0));
        }
        return x;
    }

    public DenseMatrix inverse() {
        return solve(DenseMatrix.identity(order.length));
    }

    /** Returns a logarithm of the determinant. */
    public ComplexDouble logDeterminant() {
        ComplexDouble sum = new ComplexDouble(0, odd ? Math.PI : 0);
        for (int i = 0; i < order.length; i++) {
            sum = sum.plus(
                    new ComplexDouble(Math.log(factors.modulus(i, i)), Math.atan2(factors.im(i, i), factors.re(i, i))));
        }
        return sum;
    }

    /** Returns the determinant, which overflows or underflows easily at high order. */
    public Complex determinant() {
        Complex product = new Complex(odd ? -1 : 1);
        for (int i = 0; i < order.length; i++) {
            product = product.multiply(factors.get(i, i));
        }
        return product;
    }
}
