package org.polypencil.linalg.internal;

import java.util.Arrays;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Doubles;

/**
 * The eigenvalues of a Hermitian matrix and orthonormal eigenvectors, in about 6n³ operations: reflectors make it a
 * real tridiagonal matrix, which is then solved by halves.
 *
 * @param values real, and in no order
 * @param vectors a row for each value
 */
public record HermitianEigensystem(double[] values, DenseMatrix vectors) {
    /** Solves the Hermitian part of a matrix. */
    public static HermitianEigensystem of(DenseMatrix matrix, Execution execution) {
        int n = matrix.rows();
        DenseMatrix a = matrix.adjoint();
        a.addBlock(0, 0, matrix, 1, 0);
        int exponent = Eigensystem.normalize(a) - 1;
        Reflectors q = new Reflectors(n, execution);
        double[] diagonal = new double[n];
        double[] beside = new double[n];
        for (int k = 0; k + 1 < n; k++) {
            Checkpoint.pass(execution, "reducing a symmetric matrix", k, n);
            Reflector reflector = q.add(Reflector.eliminatingRow(a, k, k + 1));
            beside[k] = a.re(k, k + 1);
            reflectBothSides(a, reflector);
        }
        Arrays.setAll(diagonal, k -> a.re(k, k));
        HermitianEigensystem tridiagonal = TridiagonalHalving.solve(diagonal, beside, 0, n, execution);
        DenseMatrix columns = tridiagonal.vectors.transpose();
        q.apply(columns);
        return new HermitianEigensystem(
                Arrays.stream(tridiagonal.values)
                        .map(value -> Doubles.scale(value, exponent))
                        .toArray(),
                columns.transpose());
    }

    /** HᴴAH = A − wvᴴ − vwᴴ on the trailing square, with w = τAv − ½|τ|²(vᴴAv)v. */
    private static void reflectBothSides(DenseMatrix a, Reflector reflector) {
        int n = a.rows();
        int from = reflector.from();
        ComplexDouble tau = reflector.tau();
        if (tau.isZero()) {
            return;
        }
        DenseMatrix vh = reflector.adjoint();
        DenseMatrix wh = DenseMatrix.zeros(1, n);
        wh.addCombination(0, 1, vh, 0, a, from, reflector.to(), from);
        double half =
                tau.times(tau.conjugate()).re() * reflector.projection(wh, 0).re() / 2;
        wh.scaleRow(0, tau.re(), -tau.im());
        wh.addScaledRow(0, -half, 0, vh, 0, from, n);
        for (int i = from; i < n; i++) {
            if (a.isReal()) {
                Kernels.addScaled(a.re()[i], -wh.re(0, i), vh.re()[0], -vh.re(0, i), wh.re()[0], from, n);
            } else {
                a.addScaledRow(i, -wh.re(0, i), wh.im(0, i), vh, 0, from, n);
                a.addScaledRow(i, -vh.re(0, i), vh.im(0, i), wh, 0, from, n);
            }
        }
    }
}
