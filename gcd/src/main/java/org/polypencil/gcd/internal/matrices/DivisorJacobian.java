package org.polypencil.gcd.internal.matrices;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.Projection;
import org.polypencil.linalg.internal.DampedStep;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.ScaledMatrix;

/**
 * The Gauss–Newton model at a fit: how the residuals that no cofactor can reach change with the divisor. The divisor's
 * scale is free, so its most influential coefficient is pinned; the leading one may be 1e-10 of the others.
 */
final class DivisorJacobian {
    private final Factor divisor;
    private final Wide[] scale;
    private final int pinned;
    private final DampedStep system;

    DivisorJacobian(GcdProblem problem, Fit fit) {
        divisor = fit.divisor();
        int k = divisor.grade();
        List<Projection> parts = fit.parts();
        List<ScaledMatrix> blocks = problem.forEachOperand(
                i -> parts.get(i).operand().divisorMultiplication(parts.get(i).cofactor(), divisor.frame()));
        scale = ScaledMatrix.commonScale(blocks);
        ComplexVector influence = ScaledMatrix.scale(divisor.coefficients(), ScaledMatrix.reciprocals(scale));
        pinned = IntStream.rangeClosed(0, k)
                .boxed()
                .max(Comparator.comparingDouble(influence::modulus))
                .orElseThrow();
        DenseMatrix jacobian = ScaledMatrix.stack(problem.forEachOperand(
                i -> parts.get(i).unreachablePart(blocks.get(i).scaledBy(scale))));
        // The residual takes the place of the pinned column.
        jacobian.swapColumns(pinned, k);
        jacobian.setColumn(
                k,
                ScaledMatrix.stack(parts.stream()
                                .map(part -> DenseMatrix.ofColumn(part.remainder()))
                                .toList())
                        .column(0));
        system = new DampedStep(jacobian);
    }

    DampedStep system() {
        return system;
    }

    Factor after(ComplexVector step) {
        return divisor.plus(change(step));
    }

    private Wide[] change(ComplexVector step) {
        int k = step.length();
        ComplexVector all = step.slice(0, k + 1);
        all.set(k, all.re()[pinned], all.im()[pinned]);
        all.set(pinned, 0, 0);
        return ScaledMatrix.unscale(all, scale);
    }

    /** Returns the Frobenius norm of the derivative of the divisor's direction with respect to the weighted inputs. */
    double condition() {
        DenseMatrix inverse = system.inverse();
        if (!Double.isFinite(inverse.largestPart())) {
            return Double.POSITIVE_INFINITY;
        }
        return ComplexVector.ofReal(IntStream.range(0, inverse.columns())
                        .mapToDouble(j -> divisor.turn(change(inverse.column(j))))
                        .toArray())
                .norm();
    }
}
