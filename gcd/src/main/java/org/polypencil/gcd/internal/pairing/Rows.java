package org.polypencil.gcd.internal.pairing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.linalg.internal.DenseMatrix;

/** The matrix R of one input. For real data it takes real changes only, and holds each row as two real ones. */
final class Rows {
    private final int count;
    private final int length;
    private final boolean real;
    private final DenseMatrix matrix;

    /** Kept as well, since a product along rows is vectorised and a sum is not. */
    private final DenseMatrix adjoint;

    Rows(List<ComplexVector> rows, int length, boolean real) {
        count = rows.size();
        this.length = length;
        this.real = real;
        double[][] re = rows.stream().map(ComplexVector::re).toArray(double[][]::new);
        double[][] im = rows.stream().map(ComplexVector::im).toArray(double[][]::new);
        if (count == 0) {
            matrix = DenseMatrix.zeros(1, length);
        } else if (real) {
            matrix = DenseMatrix.wrap(
                    Stream.concat(Arrays.stream(re), Arrays.stream(im)).toArray(double[][]::new));
        } else {
            matrix = DenseMatrix.wrap(re, im);
        }
        adjoint = matrix.adjoint();
    }

    int count() {
        return count;
    }

    /** Returns the number of coefficients. */
    int length() {
        return length;
    }

    ComplexVector times(ComplexVector change) {
        ComplexVector sums = adjoint.adjointTimes(change);
        return real
                ? new ComplexVector(Arrays.copyOf(sums.re(), count), Arrays.copyOfRange(sums.re(), count, 2 * count))
                : sums;
    }

    ComplexVector adjointTimes(ComplexVector multipliers) {
        ComplexVector weights = multipliers.slice(0, matrix.rows());
        if (real) {
            System.arraycopy(multipliers.im(), 0, weights.re(), count, count);
            Arrays.fill(weights.im(), 0);
        }
        return matrix.adjointTimes(weights);
    }
}
