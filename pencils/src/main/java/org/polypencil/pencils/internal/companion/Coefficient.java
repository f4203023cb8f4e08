package org.polypencil.pencils.internal.companion;

import java.util.List;
import java.util.stream.IntStream;
import org.polypencil.core.Matrix;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Norms;

/**
 * A matrix as unit·2^exponent, where the entries of {@code unit} are moderate enough to multiply and square, with its
 * 2-norm. The given matrix is kept too, since entries far below the largest may underflow in {@code unit}. Usually they
 * are one object, and nobody writes to either.
 */
public record Coefficient(DenseMatrix given, DenseMatrix unit, int exponent, Wide norm) {
    public static Coefficient of(DenseMatrix matrix) {
        int largest = Math.getExponent(matrix.largestPart());
        int exponent = Math.abs(largest) <= 64 ? 0 : largest;
        DenseMatrix unit = exponent == 0 ? matrix : matrix.timesPowerOfTwo(-exponent);
        return new Coefficient(
                matrix, unit, exponent, Wide.of(Norms.spectral(unit)).scaled(exponent));
    }

    public static List<Coefficient> listOf(List<Matrix> matrices) {
        return matrices.stream().map(matrix -> of(DenseMatrix.of(matrix))).toList();
    }

    public int size() {
        return given.rows();
    }

    /** Returns whether every entry is an integer that counts as exact. */
    public boolean isWhole() {
        return IntStream.range(0, given.rows()).allMatch(i -> given.row(i).isWhole());
    }

    public boolean hasZeroEntry() {
        for (int i = 0; i < given.rows(); i++) {
            for (int j = 0; j < given.columns(); j++) {
                if (given.magnitude(i, j) == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    public boolean isZero() {
        return norm.isZero();
    }

    /** Adds factor·this to a block of the target. Only the product need be in the range of doubles. */
    public void addTo(DenseMatrix target, int top, int left, Wide factor) {
        if (factor.isZero() || isZero()) {
            return;
        }
        long shift = (long) Math.floor(factor.log2());
        boolean moderate = Math.abs(shift) < 900;
        Wide mantissa = moderate ? factor : factor.scaled(-shift);
        target.addBlock(top, left, moderate ? given : given.timesPowerOfTwo(shift), mantissa.re(), mantissa.im());
    }
}
