package org.polypencil.linalg.internal;

import java.util.Arrays;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Doubles;

/** An exact scaling of entry (i, j) by 2 to the power rows[i] + columns[j], which evens out rows and columns. */
public record Balancing(int[] rows, int[] columns) {
    /** More sweeps grade a nearly triangular pencil without bound, and ruin its eigenvectors. */
    private static final int PENCIL_SWEEPS = 8;

    private static final int MATRIX_SWEEPS = 40;

    public static Balancing none(int order) {
        return new Balancing(new int[order], new int[order]);
    }

    /** Returns the similarity that makes each row of A as large as its column. The diagonal counts, as a brake. */
    static Balancing of(DenseMatrix a) {
        int n = a.rows();
        double[][] sizes = magnitudes(a);
        Balancing balancing = none(n);
        boolean changed = true;
        for (int sweep = 0; sweep < MATRIX_SWEEPS && changed; sweep++) {
            Checkpoint.pass();
            changed = false;
            for (int i = 0; i < n; i++) {
                int exponent = evenOut(sizes, i);
                balancing.rows[i] -= exponent;
                balancing.columns[i] += exponent;
                changed |= exponent != 0;
            }
        }
        return balancing;
    }

    private static int evenOut(double[][] sizes, int i) {
        double row = 0;
        double column = 0;
        for (int k = 0; k < sizes.length; k++) {
            row += sizes[i][k];
            column += sizes[k][i];
        }
        int exponent = row == 0 || column == 0 ? 0 : (Math.getExponent(row) - Math.getExponent(column)) / 2;
        if (exponent != 0) {
            double factor = Doubles.scale(1, exponent);
            for (int k = 0; k < sizes.length; k++) {
                if (k != i) {
                    sizes[i][k] /= factor;
                    sizes[k][i] *= factor;
                }
            }
        }
        return exponent;
    }

    /** Returns the scaling that brings the row and column sums of |A| + |B| near 1, by scaling each in turn. */
    public static Balancing of(DenseMatrix a, DenseMatrix b) {
        int n = a.rows();
        double[][] sizes = magnitudes(a);
        double[][] more = magnitudes(b);
        double[] rowFactors = new double[n];
        double[] columnFactors = new double[n];
        Arrays.fill(columnFactors, 1);
        for (int i = 0; i < n; i++) {
            Kernels.addScaled(sizes[i], 1, more[i], 0, n);
        }
        for (int sweep = 0; sweep < PENCIL_SWEEPS; sweep++) {
            Checkpoint.pass();
            Arrays.setAll(rowFactors, i -> reciprocal(Kernels.dot(sizes[i], columnFactors, 0, n)));
            Arrays.fill(columnFactors, 0);
            Kernels.addCombination(columnFactors, 1, rowFactors, sizes, 0, n, 0, n);
            Arrays.setAll(columnFactors, j -> reciprocal(columnFactors[j]));
        }
        return new Balancing(exponents(rowFactors), exponents(columnFactors));
    }

    private static double reciprocal(double sum) {
        return sum == 0 ? 1 : Math.max(0x1p-960, Math.min(0x1p960, 1 / sum));
    }

    private static int[] exponents(double[] factors) {
        return Arrays.stream(factors).mapToInt(Math::getExponent).toArray();
    }

    private static double[][] magnitudes(DenseMatrix a) {
        double[][] sizes = new double[a.rows()][a.columns()];
        for (int i = 0; i < a.rows(); i++) {
            for (int j = 0; j < a.columns(); j++) {
                sizes[i][j] = a.magnitude(i, j);
            }
        }
        return sizes;
    }

    /** Returns by how many bits the scales of two entries differ at most. */
    public int spread() {
        return spread(rows) + spread(columns);
    }

    private static int spread(int[] exponents) {
        return Arrays.stream(exponents).max().orElse(0)
                - Arrays.stream(exponents).min().orElse(0);
    }

    /** Scales a matrix in place. */
    public void apply(DenseMatrix a) {
        for (int i = 0; i < a.rows(); i++) {
            for (int j = 0; j < a.columns(); j++) {
                int exponent = rows[i] + columns[j];
                if (exponent != 0) {
                    a.set(i, j, a.at(i, j).timesPowerOfTwo(exponent));
                }
            }
        }
    }
}
