package org.polypencil.linalg.internal;

import java.util.ArrayList;
import java.util.List;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Doubles;

/**
 * The implicit QR iteration with Wilkinson's shift on a real symmetric tridiagonal matrix of norm about 1, in place.
 * Nearly all its time goes into rotating the vectors, so the rotations of many sweeps are kept and applied together.
 */
final class TridiagonalQr {
    private static final int KEPT_SWEEPS = 64;
    /** So many sweeps follow each other one row apart, which keeps their rows in the cache. */
    private static final int WAVE = 8;

    private static final int STRIP = 512;
    /** Two sweeps for each eigenvalue are usual. */
    private static final int SWEEPS_PER_VALUE = 30;

    /** Rotation k mixes the rows first + k and first + k + 1. */
    private record Sweep(int first, double[] cosines, double[] sines) {}

    private final double[] diagonal;
    private final double[] beside;
    private final DenseMatrix vectors;
    private final Execution execution;
    private final List<Sweep> pending = new ArrayList<>();

    /** Entry k of {@code beside} couples k with k + 1. The rows of {@code vectors} are rotated along. */
    TridiagonalQr(double[] diagonal, double[] beside, DenseMatrix vectors, Execution execution) {
        this.diagonal = diagonal;
        this.beside = beside;
        this.vectors = vectors;
        this.execution = execution;
    }

    void run() {
        int n = diagonal.length;
        int sweeps = 0;
        for (int last = n - 1; last > 0; ) {
            int first = last;
            while (first > 0 && !isNegligible(first - 1)) {
                first--;
            }
            if (first == last) {
                last--;
                continue;
            }
            if (++sweeps > SWEEPS_PER_VALUE * n) {
                throw new NoConvergenceException(
                        "the eigenvalues of a symmetric matrix of order " + n + " did not converge");
            }
            pending.add(sweep(first, last));
            if (pending.size() == KEPT_SWEEPS) {
                Checkpoint.pass(execution, "finding eigenvalues", n - 1 - last, n);
                flush();
            }
        }
        flush();
    }

    /** The floor, far below the matrix's own rounding errors, ends the iteration on a graded matrix. */
    private boolean isNegligible(int k) {
        return Math.abs(beside[k])
                <= Doubles.UNIT_ROUNDOFF * (Math.abs(diagonal[k]) + Math.abs(diagonal[k + 1]) + 0x1p-20);
    }

    private Sweep sweep(int first, int last) {
        Sweep sweep = new Sweep(first, new double[last - first], new double[last - first]);
        double half = (diagonal[last - 1] - diagonal[last]) / 2;
        double corner = beside[last - 1];
        double shift = diagonal[last] - corner * corner / (half + Math.copySign(Doubles.modulus(half, corner), half));
        double lead = diagonal[first] - shift;
        double bulge = beside[first];
        for (int k = first; k < last; k++) {
            double length = Doubles.modulus(lead, bulge);
            double c = length == 0 ? 1 : lead / length;
            double s = length == 0 ? 0 : bulge / length;
            if (k > first) {
                beside[k - 1] = length;
            }
            double mix = s * (diagonal[k + 1] - diagonal[k]) + 2 * c * beside[k];
            diagonal[k] += s * mix;
            diagonal[k + 1] -= s * mix;
            beside[k] = c * mix - beside[k];
            lead = beside[k];
            if (k + 1 < last) {
                bulge = s * beside[k + 1];
                beside[k + 1] *= c;
            }
            sweep.cosines[k - first] = c;
            sweep.sines[k - first] = s;
        }
        return sweep;
    }

    private void flush() {
        int width = vectors.columns();
        int strips = width < STRIP / 2 ? 1 : 2 * ((width - 1) / (2 * STRIP) + 1);
        Affinity.forEach(execution, strips, strip -> {
            for (int start = 0; start < pending.size(); start += WAVE) {
                Sweep[] wave = pending.subList(start, Math.min(start + WAVE, pending.size()))
                        .toArray(Sweep[]::new);
                rotate(wave, vectors.re(), width * strip / strips, width * (strip + 1) / strips);
                if (!vectors.isReal()) {
                    rotate(wave, vectors.im(), width * strip / strips, width * (strip + 1) / strips);
                }
            }
        });
        pending.clear();
    }

    private static void rotate(Sweep[] wave, double[][] rows, int from, int to) {
        for (int front = 0; front < rows.length + wave.length; front++) {
            for (int lag = 0; lag < wave.length; lag++) {
                Sweep sweep = wave[lag];
                int k = front - lag - sweep.first;
                if (k >= 0 && k < sweep.cosines.length) {
                    Kernels.rotate(
                            rows[front - lag], rows[front - lag + 1], sweep.cosines[k], sweep.sines[k], from, to);
                }
            }
        }
    }
}
