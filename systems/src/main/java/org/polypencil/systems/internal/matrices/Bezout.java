package org.polypencil.systems.internal.matrices;

import java.util.List;
import org.polypencil.core.Execution;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.JointSpectrum;
import org.polypencil.linalg.internal.Svd;
import org.polypencil.systems.internal.equations.Equations;

/**
 * Cardinal's reduction of the Bezout matrices. Where B(1) has a null vector k, each B(xⱼ)k is a polynomial of the
 * ideal, so k leaves the columns and those polynomials leave the rows; likewise transposed. What remains are pencils
 * whose quotients B(1)⁻¹B(xⱼ) are the multiplication matrices, by Barnett's formula.
 */
public final class Bezout {
    /** Where rounding ends and data begin depends on the system. The exact count says which choice is right. */
    private static final double[] THRESHOLDS = {1e-10, 1e-12, 1e-8, 1e-14, 1e-6};

    private Bezout() {}

    /** Returns the pencils of a square system with so many solutions. */
    public static JointSpectrum of(Equations equations, int count, Execution execution) {
        if (!equations.isSquare()) {
            throw new InvalidInputException("the bezout method needs as many equations as unknowns, but there are "
                    + equations.list().size() + " and " + equations.unknowns() + "; use another method");
        }
        List<DenseMatrix> matrices = Bezoutians.of(equations, execution);
        double size =
                matrices.stream().mapToDouble(DenseMatrix::frobeniusNorm).max().orElseThrow();
        for (double threshold : THRESHOLDS) {
            List<DenseMatrix> reduced = reduce(matrices, threshold * size, count);
            if (reduced.get(0).rows() == count && reduced.get(0).columns() == count) {
                return new JointSpectrum(reduced.subList(1, reduced.size()), reduced.get(0));
            }
        }
        throw new NoConvergenceException("the Bezout matrices do not reduce to the order " + count);
    }

    private static List<DenseMatrix> reduce(List<DenseMatrix> given, double negligible, int count) {
        List<DenseMatrix> matrices = given;
        while (Math.min(matrices.get(0).rows(), matrices.get(0).columns()) >= count) {
            Checkpoint.pass();
            Svd svd = Svd.of(matrices.get(0));
            int rank = svd.rank(negligible);
            if (rank < matrices.get(0).columns()) {
                matrices = withoutKernel(matrices, svd.v(), rank, negligible);
            } else if (rank < matrices.get(0).rows()) {
                matrices = matrices.stream().map(DenseMatrix::transpose).toList();
            } else {
                break;
            }
        }
        return matrices;
    }

    private static List<DenseMatrix> withoutKernel(
            List<DenseMatrix> matrices, DenseMatrix v, int rank, double negligible) {
        DenseMatrix kernel = v.block(0, v.rows(), rank, v.columns());
        int rows = matrices.get(0).rows();
        DenseMatrix relations = DenseMatrix.zeros((matrices.size() - 1) * kernel.columns(), rows);
        for (int j = 1; j < matrices.size(); j++) {
            relations.addBlock(
                    (j - 1) * kernel.columns(), 0, matrices.get(j).times(kernel).adjoint(), 1, 0);
        }
        Svd svd = Svd.of(relations);
        DenseMatrix left = svd.v().block(0, rows, svd.rank(negligible), rows).adjoint();
        DenseMatrix right = v.block(0, v.rows(), 0, rank);
        return matrices.stream().map(matrix -> left.times(matrix).times(right)).toList();
    }
}
