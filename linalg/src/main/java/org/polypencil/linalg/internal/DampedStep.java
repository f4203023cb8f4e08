package org.polypencil.linalg.internal;

import java.util.List;
import org.polypencil.core.internal.ComplexVector;

/** The linear least-squares problem J·Δ ≈ r of one Gauss–Newton step, reduced to a triangle. */
public final class DampedStep {
    private final DenseMatrix triangle;
    private final ComplexVector reachable;

    /** Takes J, with columns of norm about 1, and r as one more column, so that the factorisation rotates it too. */
    public DampedStep(DenseMatrix jacobianAndResidual) {
        int k = jacobianAndResidual.columns() - 1;
        DenseMatrix factored = Qr.of(jacobianAndResidual).r();
        triangle = factored.block(0, k, 0, k);
        reachable = factored.column(k).slice(0, k);
    }

    /** Returns the norm of the part of the residual that a full step would remove. */
    public double gain() {
        return reachable.norm();
    }

    /** Returns the Δ that minimises ‖JΔ − r‖² + damping²‖Δ‖². It is not finite if that is singular. */
    public ComplexVector step(double damping) {
        int k = triangle.rows();
        if (damping == 0) {
            DenseMatrix step = DenseMatrix.ofColumn(reachable);
            Triangular.solveUpper(triangle, step);
            return step.column(0);
        }
        DenseMatrix damped =
                ScaledMatrix.stack(List.of(triangle, DenseMatrix.identity(k).times(damping, 0)));
        return Qr.leastSquares(damped, reachable.slice(0, 2 * k));
    }

    /** Returns the map from r, in an orthonormal basis of J's range, to Δ. It is not finite if J is singular. */
    public DenseMatrix inverse() {
        DenseMatrix inverse = DenseMatrix.identity(triangle.rows());
        Triangular.solveUpper(triangle, inverse);
        return inverse;
    }
}
