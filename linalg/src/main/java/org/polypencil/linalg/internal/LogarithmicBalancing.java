package org.polypencil.linalg.internal;

import java.util.Arrays;
import java.util.List;
import org.polypencil.core.internal.Checkpoint;

/**
 * Ward's balancing ("Balancing the generalized eigenvalue problem") for any number of matrices: the rᵢ, cⱼ and tₖ that
 * minimise Σ (log₂|Aₖ(i, j)| + rᵢ + cⱼ + tₖ)² over the entries that are not zero. The balanced matrices are the same
 * whatever scales their rows and columns had. Each has a factor tₖ of its own, which takes up the unit of the variable.
 */
public final class LogarithmicBalancing {
    /** Conjugate gradients stop when the residuals of an average row or column sum to this many bits. */
    private static final double SETTLED = 1e-4;

    private final int order;
    /** For each matrix and row, the columns of the entries that are not zero. */
    private final int[][][] patterns;

    private LogarithmicBalancing(List<DenseMatrix> matrices) {
        order = matrices.get(0).rows();
        patterns = new int[matrices.size()][order][];
        int[] found = new int[order];
        for (int k = 0; k < patterns.length; k++) {
            for (int i = 0; i < order; i++) {
                int count = 0;
                for (int j = 0; j < order; j++) {
                    found[count] = j;
                    count += matrices.get(k).magnitude(i, j) == 0 ? 0 : 1;
                }
                patterns[k][i] = Arrays.copyOf(found, count);
            }
        }
    }

    /** Returns the scaling of some square matrices of one order. */
    public static Balancing of(List<DenseMatrix> matrices) {
        LogarithmicBalancing fit = new LogarithmicBalancing(matrices);
        double[] solution = fit.solve(
                fit.sums((k, i, j) -> -Math.getExponent(matrices.get(k).magnitude(i, j))));
        return new Balancing(centred(solution, 0, fit.order), centred(solution, fit.order, 2 * fit.order));
    }

    private static int[] centred(double[] exponents, int from, int to) {
        double mean = Arrays.stream(exponents, from, to).average().orElse(0);
        return Arrays.stream(exponents, from, to)
                .mapToInt(e -> (int) Math.round(e - mean))
                .toArray();
    }

    private interface Term {
        double of(int k, int i, int j);
    }

    /** Returns the sums of a term over each row, each column and each matrix. */
    private double[] sums(Term term) {
        double[] sums = new double[2 * order + patterns.length];
        for (int k = 0; k < patterns.length; k++) {
            for (int i = 0; i < order; i++) {
                double row = 0;
                for (int j : patterns[k][i]) {
                    double value = term.of(k, i, j);
                    row += value;
                    sums[order + j] += value;
                }
                sums[i] += row;
                sums[2 * order + k] += row;
            }
        }
        return sums;
    }

    /** Solves the normal equations by conjugate gradients, with their diagonal as the preconditioner. */
    private double[] solve(double[] residual) {
        int length = residual.length;
        double[] counts = sums((k, i, j) -> 1);
        double[] solution = new double[length];
        double[] direction = new double[length];
        double[] means = new double[length];
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 2 * length; step++) {
            Checkpoint.pass();
            Arrays.setAll(means, u -> residual[u] / Math.max(counts[u], 1));
            double square = Kernels.dot(residual, means, 0, length);
            if (square <= SETTLED * SETTLED * length) {
                break;
            }
            Kernels.scale(direction, square / last, 0, length);
            Kernels.addScaled(direction, 1, means, 0, length);
            double[] image = sums((k, i, j) -> direction[i] + direction[order + j] + direction[2 * order + k]);
            double stride = square / Kernels.dot(direction, image, 0, length);
            Kernels.addScaled(solution, stride, direction, 0, length);
            Kernels.addScaled(residual, -stride, image, 0, length);
            last = square;
        }
        return solution;
    }
}
