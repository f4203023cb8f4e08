package org.polypencil.linalg.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Entries;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * A matrix A of any range, held in doubles as diag(rowScale)·A·diag(columnScale) with columns of norm 1.
 *
 * @param matrix the scaled matrix
 * @param columnScale the factors of the columns
 */
public record ScaledMatrix(DenseMatrix matrix, Wide[] columnScale) {
    /** Rounds the entries that {@code listing} gives, each at most once. */
    public static ScaledMatrix of(Wide[] rowScale, int columns, Consumer<Entries<Wide>> listing) {
        DenseMatrix matrix = DenseMatrix.zeros(rowScale.length, columns);
        long[] shifts = new long[columns];
        boolean[] begun = new boolean[columns];
        listing.accept((row, column, value) -> {
            if (value.isZero()) {
                return;
            }
            Wide entry = value.times(rowScale[row]).scaled(shifts[column]);
            if (!begun[column] || Math.abs(entry.re()) + Math.abs(entry.im()) > 0x1p400) {
                long shift = -Math.round(entry.log2());
                for (int i = 0; begun[column] && i < rowScale.length; i++) {
                    matrix.set(
                            i,
                            column,
                            Doubles.scale(matrix.re(i, column), shift),
                            Doubles.scale(matrix.im(i, column), shift));
                }
                begun[column] = true;
                shifts[column] += shift;
                entry = entry.scaled(shift);
            }
            matrix.set(row, column, entry.re(), entry.im());
        });
        Wide[] scale = new Wide[columns];
        Arrays.setAll(scale, j -> Wide.ONE.scaled(shifts[j]));
        return normalised(matrix, scale);
    }

    /** Takes over a matrix of moderate entries whose columns have been scaled so far. */
    public static ScaledMatrix normalised(DenseMatrix matrix, Wide[] scale) {
        double[] factors = new double[scale.length];
        for (double[] row : rowsOf(matrix)) {
            for (int j = 0; j < factors.length; j++) {
                factors[j] += row[j] * row[j];
            }
        }
        Arrays.setAll(factors, j -> factors[j] > 0 ? 1 / Math.sqrt(factors[j]) : 1);
        scaleColumns(matrix, factors);
        Wide[] total = new Wide[scale.length];
        Arrays.setAll(total, j -> scale[j].times(Wide.of(factors[j])));
        return new ScaledMatrix(matrix, total);
    }

    private static void scaleColumns(DenseMatrix matrix, double[] factors) {
        for (double[] row : rowsOf(matrix)) {
            for (int j = 0; j < factors.length; j++) {
                row[j] *= factors[j];
            }
        }
    }

    private static List<double[]> rowsOf(DenseMatrix matrix) {
        List<double[]> rows = new ArrayList<>(Arrays.asList(matrix.re()));
        if (!matrix.isReal()) {
            rows.addAll(Arrays.asList(matrix.im()));
        }
        return rows;
    }

    /** Returns for each column the least of the blocks' factors, which suits all the blocks. */
    public static Wide[] commonScale(List<ScaledMatrix> blocks) {
        Wide[] least = blocks.get(0).columnScale.clone();
        for (ScaledMatrix block : blocks) {
            Arrays.setAll(least, j -> block.columnScale[j].ratioTo(least[j]) < 1 ? block.columnScale[j] : least[j]);
        }
        return least;
    }

    /** Returns a copy of the matrix with other factors for its columns. */
    public DenseMatrix scaledBy(Wide[] scale) {
        double[] factors = new double[scale.length];
        Arrays.setAll(factors, j -> scale[j].ratioTo(columnScale[j]));
        DenseMatrix copy = matrix.copy();
        scaleColumns(copy, factors);
        return copy;
    }

    /** Returns the blocks one above the other. */
    public static DenseMatrix stack(List<DenseMatrix> blocks) {
        DenseMatrix stack = DenseMatrix.zeros(
                blocks.stream().mapToInt(DenseMatrix::rows).sum(), blocks.get(0).columns());
        int top = 0;
        for (DenseMatrix block : blocks) {
            stack.addBlock(top, 0, block, 1, 0);
            top += block.rows();
        }
        return stack;
    }

    /** Returns the unknowns of A for those of the scaled matrix. */
    public static Wide[] unscale(ComplexVector x, Wide[] scale) {
        return Vectors.entrywise(Vectors.widen(x), scale);
    }

    /** Returns the entrywise product, in doubles. */
    public static ComplexVector scale(Wide[] x, Wide[] scale) {
        ComplexVector scaled = ComplexVector.zeros(x.length);
        for (int j = 0; j < x.length; j++) {
            Wide entry = x[j].times(scale[j]);
            scaled.set(j, entry.re(), entry.im());
        }
        return scaled;
    }

    public static Wide[] reciprocals(Wide[] scale) {
        Wide[] reciprocals = new Wide[scale.length];
        for (int k = 0; k < scale.length; k++) {
            // Uniform weights are the rule, and a reciprocal costs five products.
            boolean repeated = k > 0 && scale[k].minus(scale[k - 1]).isZero();
            reciprocals[k] = repeated ? reciprocals[k - 1] : scale[k].reciprocal();
        }
        return reciprocals;
    }
}
