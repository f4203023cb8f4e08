package org.polypencil.linalg.internal;

import java.util.Arrays;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.Ranking;

/**
 * Cuppen's divide and conquer for a real symmetric tridiagonal matrix of norm about 1. Without one coupling it is two
 * halves, and in their eigenvectors it is D + ρzzᵀ. Nearly all the time goes into one matrix product for each merger.
 */
final class TridiagonalHalving {
    private final double[] values;
    private final DenseMatrix vectors;
    private final double[] z;
    private final double rho;

    private TridiagonalHalving(HermitianEigensystem upper, HermitianEigensystem lower, double coupling) {
        int half = upper.values().length;
        int n = half + lower.values().length;
        values = Arrays.copyOf(upper.values(), n);
        System.arraycopy(lower.values(), 0, values, half, n - half);
        vectors = DenseMatrix.zeros(n, n);
        vectors.setBlock(0, 0, upper.vectors());
        vectors.setBlock(half, half, lower.vectors());
        z = new double[n];
        Arrays.setAll(
                z,
                k -> Math.sqrt(0.5)
                        * (k < half ? vectors.re(k, half - 1) : Math.copySign(1, coupling) * vectors.re(k, half)));
        rho = 2 * Math.abs(coupling);
    }

    /** Solves the rows from … to − 1, and overwrites their diagonal. Entry k of {@code beside} couples k with k + 1. */
    static HermitianEigensystem solve(double[] diagonal, double[] beside, int from, int to, Execution execution) {
        if (to - from == 1) {
            return new HermitianEigensystem(new double[] {diagonal[from]}, DenseMatrix.identity(1));
        }
        Checkpoint.pass(execution, "finding eigenvalues", from, diagonal.length);
        int middle = (from + to) / 2;
        double coupling = beside[middle - 1];
        diagonal[middle - 1] -= Math.abs(coupling);
        diagonal[middle] -= Math.abs(coupling);
        return new TridiagonalHalving(
                        solve(diagonal, beside, from, middle, execution),
                        solve(diagonal, beside, middle, to, execution),
                        coupling)
                .merge(execution);
    }

    private HermitianEigensystem merge(Execution execution) {
        int[] kept = deflate();
        if (kept.length > 0) {
            HermitianEigensystem update = new SecularRoots(
                            Arrays.stream(kept).mapToDouble(k -> values[k]).toArray(),
                            Arrays.stream(kept).mapToDouble(k -> z[k]).toArray(),
                            rho)
                    .solve(execution);
            // In the order of the halves, the product skips the two blocks of zeros.
            int[] byHalf =
                    Ranking.ascending(Arrays.stream(kept).asDoubleStream().toArray());
            DenseMatrix mixed = update.vectors()
                    .transpose()
                    .selectRows(byHalf)
                    .transpose()
                    .times(
                            vectors.selectRows(
                                    Arrays.stream(byHalf).map(j -> kept[j]).toArray()),
                            execution);
            for (int j = 0; j < kept.length; j++) {
                values[kept[j]] = update.values()[j];
                vectors.re()[kept[j]] = mixed.re()[j];
            }
        }
        return new HermitianEigensystem(values, vectors);
    }

    /** Returns, by ascending value, those that the update moves. Of two close values a rotation leaves it only one. */
    private int[] deflate() {
        double negligible = Doubles.EPSILON
                * (rho + Arrays.stream(values).map(Math::abs).max().orElse(0) + 0x1p-60);
        int[] kept = new int[values.length];
        int count = 0;
        for (int k : Ranking.ascending(values)) {
            if (rho * Math.abs(z[k]) > negligible) {
                count -= count > 0 && absorbs(k, kept[count - 1], negligible) ? 1 : 0;
                kept[count++] = k;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private boolean absorbs(int k, int below, double negligible) {
        double length = Doubles.modulus(z[k], z[below]);
        double c = z[k] / length;
        double s = z[below] / length;
        double gap = values[k] - values[below];
        if (Math.abs(gap * c * s) > negligible) {
            return false;
        }
        Kernels.rotate(vectors.re()[k], vectors.re()[below], c, s, 0, values.length);
        values[k] -= s * s * gap;
        values[below] += s * s * gap;
        z[k] = length;
        return true;
    }
}
