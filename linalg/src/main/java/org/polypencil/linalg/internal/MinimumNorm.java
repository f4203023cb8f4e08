package org.polypencil.linalg.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.Parallel;

/**
 * The least x with A·x = b, for a real A that is wider than high, and whose rows have norms of about 1. It is x = Aᵀy
 * with AAᵀy = b, solved by conjugate gradients. Where those are slow or A is small, the Cholesky factor of AAᵀ
 * preconditions them. For one thread, though it may use others.
 */
public final class MinimumNorm {
    /** Up to so many rows the factor costs less than the steps that it saves. */
    private static final int FACTORED_ROWS = 400;

    /** Forming AAᵀ costs as much as one step for every so many rows. */
    private static final int ROWS_PER_STEP = 6;

    private static final int PRECONDITIONED_STEPS = 60;

    /** From so many entries in a block, a product with it outweighs waking a thread. */
    private static final double PARALLEL_ENTRIES = 1e5;

    /** The sums of AAᵀ take in so many columns at a time, which then stay in the cache. */
    private static final int PANEL = 32;

    private final List<double[][]> blocks;
    private final int rows;
    private final Execution execution;

    /** The upper triangular U with UᵀU = AAᵀ, to rounding. */
    private double @Nullable [][] factor;

    /** Takes A as blocks side by side, each with the same rows, of which there is at least one. */
    public MinimumNorm(List<double[][]> blocks, Execution execution) {
        this.blocks = blocks;
        this.execution = execution;
        rows = blocks.get(0).length;
    }

    /** Returns x, a part for each block, once ‖b − A·x‖ has shrunk by a factor or the steps run out. */
    public List<double[]> solve(double[] b, double accuracy) {
        List<double[]> x =
                blocks.stream().map(block -> new double[block[0].length]).toList();
        double[] residual = b.clone();
        double goal = accuracy * accuracy * dot(b, b);
        if (factor == null && rows > FACTORED_ROWS) {
            iterate(x, residual, goal, rows / ROWS_PER_STEP);
        }
        if (dot(residual, residual) > goal) {
            factor = factor == null ? cholesky(gram()) : factor;
            iterate(x, residual, goal, PRECONDITIONED_STEPS);
        }
        return x;
    }

    private void iterate(List<double[]> x, double[] residual, double goal, int steps) {
        double[] direction = new double[rows];
        double[][] moves = new double[blocks.size()][];
        double[][] effects = new double[blocks.size()][rows];
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < steps && dot(residual, residual) > goal; step++) {
            double[] guess = factor == null ? residual : divided(factor, residual);
            double size = dot(guess, residual);
            Kernels.scale(direction, size / before, 0, rows);
            Kernels.addScaled(direction, 1, guess, 0, rows);
            forEachBlock(1, i -> {
                double[][] block = blocks.get(i);
                moves[i] = new double[block[0].length];
                Kernels.addCombination(moves[i], 1, direction, block, 0, rows, 0, moves[i].length);
                Arrays.setAll(effects[i], j -> dot(block[j], moves[i]));
            });
            double length = size
                    / Arrays.stream(moves).mapToDouble(move -> dot(move, move)).sum();
            for (int i = 0; i < moves.length; i++) {
                Kernels.addScaled(x.get(i), length, moves[i], 0, moves[i].length);
                Kernels.addScaled(residual, -length, effects[i], 0, rows);
            }
            before = size;
        }
    }

    private void forEachBlock(double passes, IntConsumer task) {
        boolean large = passes * rows * blocks.get(0)[0].length >= PARALLEL_ENTRIES;
        Parallel.forEach(large ? execution : Product.ONE_THREAD, blocks.size(), task);
    }

    private static double dot(double[] x, double[] y) {
        return Kernels.dot(x, y, 0, x.length);
    }

    /** Returns the upper triangle of AAᵀ. */
    private double[][] gram() {
        double[][][] parts = new double[blocks.size()][][];
        forEachBlock((double) rows / ROWS_PER_STEP, i -> parts[i] = gram(blocks.get(i)));
        for (int i = 1; i < parts.length; i++) {
            for (int j = 0; j < rows; j++) {
                Kernels.addScaled(parts[0][j], 1, parts[i][j], j, rows);
            }
        }
        return parts[0];
    }

    private double[][] gram(double[][] block) {
        double[][] gram = new double[rows][rows];
        double[][] columns = new double[PANEL][rows];
        double[] weights = new double[PANEL];
        for (int left = 0; left < block[0].length; left += PANEL) {
            Checkpoint.pass();
            int width = Math.min(PANEL, block[0].length - left);
            for (int j = 0; j < rows; j++) {
                for (int k = 0; k < width; k++) {
                    columns[k][j] = block[j][left + k];
                }
            }
            for (int j = 0; j < rows; j++) {
                System.arraycopy(block[j], left, weights, 0, width);
                Kernels.addCombination(gram[j], 1, weights, columns, 0, width, j, rows);
            }
        }
        return gram;
    }

    /** In place. A pivot that rounding has spoilt is raised to its level, and the iteration makes up for that. */
    private double[][] cholesky(double[][] upper) {
        double[] above = new double[rows];
        for (int j = 0; j < rows; j++) {
            Checkpoint.pass();
            double floor = rows * Doubles.EPSILON * upper[j][j];
            for (int k = 0; k < j; k++) {
                above[k] = upper[k][j];
            }
            Kernels.addCombination(upper[j], -1, above, upper, 0, j, j, rows);
            upper[j][j] = Math.max(upper[j][j], 0) + floor;
            Kernels.scale(upper[j], 1 / Math.sqrt(upper[j][j]), j, rows);
        }
        return upper;
    }

    /** Returns (UᵀU)⁻¹b. */
    private double[] divided(double[][] upper, double[] b) {
        double[] y = b.clone();
        for (int j = 0; j < rows; j++) {
            y[j] /= upper[j][j];
            Kernels.addScaled(y, -y[j], upper[j], j + 1, rows);
        }
        for (int j = rows - 1; j >= 0; j--) {
            y[j] = (y[j] - Kernels.dot(upper[j], y, j + 1, rows)) / upper[j][j];
        }
        return y;
    }
}
