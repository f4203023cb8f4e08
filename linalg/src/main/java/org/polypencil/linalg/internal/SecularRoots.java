package org.polypencil.linalg.internal;

import java.util.Arrays;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.internal.Doubles;

/**
 * The eigensystem of D + ρzzᵀ, for ascending distinct dᵢ, ρ &gt; 0 and a z of norm 1 at most without zeros. The values
 * are the roots of f(λ) = 1/ρ + Σ zᵢ²/(dᵢ − λ), one above each dᵢ. The vectors are built from the z for which the
 * computed roots are exact, which keeps them orthogonal (Gu and Eisenstat, "A divide-and-conquer algorithm for the
 * symmetric tridiagonal eigenproblem").
 */
record SecularRoots(double[] d, double[] z, double rho) {
    /** Five steps are usual. Bisection alone reaches any root in this many. */
    private static final int MOST_STEPS = 400;

    private static final int PARALLEL_ORDER = 100;

    HermitianEigensystem solve(Execution execution) {
        int n = d.length;
        double[] values = new double[n];
        double[][] rows = Parts.zeros(n, n);
        Affinity.forEach(n < PARALLEL_ORDER ? Product.ONE_THREAD : execution, n, j -> values[j] = root(j, rows[j]));
        double[] weights = new double[n];
        Arrays.fill(weights, 1);
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                weights[i] *= i == j ? -rows[j][i] : rows[j][i] / (d[i] - d[j]);
            }
        }
        Arrays.setAll(weights, i -> Math.copySign(Math.sqrt(weights[i] / rho), z[i]));
        DenseMatrix vectors = DenseMatrix.wrap(rows);
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                rows[j][i] = weights[i] / rows[j][i];
            }
            vectors.scaleRow(j, 1 / vectors.rowNorm(j, 0, n), 0);
        }
        return new HermitianEigensystem(values, vectors);
    }

    /**
     * Returns root j, and leaves each dᵢ − λ in {@code gaps}. It is measured from the nearer pole, so those keep their
     * digits.
     */
    private double root(int j, double[] gaps) {
        boolean last = j == d.length - 1;
        double width = last ? 2 * rho : d[j + 1] - d[j];
        double[] terms = new double[d.length];
        boolean lowerHalf = value(d[j], width / 2, gaps, terms) >= 0 || last;
        double origin = lowerHalf ? d[j] : d[j + 1];
        double low = lowerHalf ? 0 : -width;
        double high = lowerHalf ? width : 0;
        double offset = (low + high) / 2;
        for (int step = 0; step < MOST_STEPS; step++) {
            double f = value(origin, offset, gaps, terms);
            double size = 1 / rho - Kernels.dot(z, terms, 0, j + 1) + Kernels.dot(z, terms, j + 1, d.length);
            low = f < 0 ? offset : low;
            high = f < 0 ? high : offset;
            if (Math.abs(f) <= 2 * Doubles.EPSILON * size || high - low <= 2 * Doubles.EPSILON * Math.abs(offset)) {
                return origin + offset;
            }
            offset = within(low, high, offset, offset + step(f, j, gaps, terms));
        }
        throw new NoConvergenceException("an eigenvalue of a symmetric matrix did not converge");
    }

    /** Returns the next offset, which differs from the last, one end of the bracket. */
    private static double within(double low, double high, double last, double next) {
        if (next == last) {
            return Math.nextAfter(last, last == low ? high : low);
        }
        return next > low && next < high ? next : (low + high) / 2;
    }

    /** Returns f(origin + offset), and leaves each dᵢ − λ and zᵢ/(dᵢ − λ). */
    private double value(double origin, double offset, double[] gaps, double[] terms) {
        for (int i = 0; i < d.length; i++) {
            gaps[i] = d[i] - origin - offset;
            terms[i] = z[i] / gaps[i];
        }
        return 1 / rho + Kernels.dot(z, terms, 0, d.length);
    }

    /**
     * Returns the step to the root of a model that has only the two nearest poles, and the slope of each side's terms.
     */
    private double step(double f, int j, double[] gaps, double[] terms) {
        double below = gaps[j];
        double slopeBelow = Kernels.dot(terms, terms, 0, j + 1);
        if (j == d.length - 1) {
            return below * f / (f - below * slopeBelow);
        }
        double above = gaps[j + 1];
        double slopeAbove = Kernels.dot(terms, terms, j + 1, d.length);
        double a = f - below * slopeBelow - above * slopeAbove;
        double b = (below + above) * f - below * above * (slopeBelow + slopeAbove);
        double c = below * above * f;
        double root = Math.sqrt(Math.abs(b * b - 4 * a * c));
        return b <= 0 ? (b - root) / (2 * a) : 2 * c / (b + root);
    }
}
