package org.polypencil.gcd.internal;

import java.util.HashMap;
import java.util.Map;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.Operand;
import org.polypencil.gcd.internal.model.Projection;

/**
 * Samples at spare nodes, and Bernstein coefficients of a raised degree, have a leading part that is only noise. Any
 * two such inputs share far roots within that noise, so each is replaced by its fit at the true degree.
 */
final class LowerDegree {
    private LowerDegree() {}

    /** Fits each input at the least degree within an error, provided that the next lower is farther by a factor. */
    static GcdProblem of(GcdProblem problem, double error, double gap) {
        Map<Expansion, Expansion> fitted = new HashMap<>();
        for (Operand operand : problem.operands()) {
            if (!operand.input().family().isGraded() && (operand.isPadded() || operand.mayLoseDegree(error))) {
                fitted.put(operand.input(), fitted(operand, error, gap));
            }
        }
        return fitted.isEmpty()
                ? problem
                : problem.standingFor(problem.inputs().stream()
                        .map(input -> fitted.getOrDefault(input, input))
                        .toList());
    }

    private static Expansion fitted(Operand operand, double error, double gap) {
        int degree = operand.degree();
        int tooLow = -1;
        while (degree - tooLow > 1) {
            int middle = (degree + tooLow) / 2;
            if (fit(operand, middle).distance() <= error) {
                degree = middle;
            } else {
                tooLow = middle;
            }
        }
        Projection best = fit(operand, degree);
        if (degree > 0 && degree < operand.degree() && fit(operand, degree - 1).distance() < gap * best.distance()) {
            best = fit(operand, operand.degree());
        }
        Factor factor = best.cofactor();
        return factor.grade() == operand.input().grade()
                ? operand.input()
                : Expansion.rounded(factor.frame().family(), factor.coefficients(), "an input at its true degree");
    }

    private static Projection fit(Operand operand, int degree) {
        return new Projection(
                new Operand(operand.input(), degree, operand.metric()),
                operand.frame(0).one());
    }
}
