package org.polypencil.gcd.internal.matrices;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.polypencil.core.internal.Doubles;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.Operand;
import org.polypencil.gcd.internal.model.Projection;

/**
 * A divisor with the best cofactor for each input, in 106 bits. Since the cofactors follow from it, the divisor is the
 * only unknown of the search (variable projection).
 */
record Fit(Factor divisor, List<Projection> parts) {
    static Fit of(GcdProblem problem, List<Operand> operands, Factor divisor) {
        return new Fit(divisor, problem.forEachOperand(i -> new Projection(operands.get(i), divisor)));
    }

    int degree() {
        return divisor.grade();
    }

    List<Operand> operands() {
        return parts.stream().map(Projection::operand).toList();
    }

    List<Factor> cofactors() {
        return parts.stream().map(Projection::cofactor).toList();
    }

    /** Returns the root-sum-square of the distances. */
    double distance() {
        return rootSumSquare(Projection::distance);
    }

    /** Returns about what the distance will be once the factors are rounded to doubles. */
    double roundedDistance() {
        return Doubles.modulus(distance(), rootSumSquare(Projection::rounding));
    }

    private double rootSumSquare(ToDoubleFunction<Projection> figure) {
        double total = 0;
        for (Projection part : parts) {
            total = Doubles.modulus(total, figure.applyAsDouble(part));
        }
        return total;
    }
}
