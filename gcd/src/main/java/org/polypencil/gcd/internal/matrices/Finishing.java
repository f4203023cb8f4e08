package org.polypencil.gcd.internal.matrices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.gcd.internal.model.Candidate;
import org.polypencil.gcd.internal.model.DivisorRoots;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.FitTarget;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.Operand;
import org.polypencil.gcd.internal.model.Projection;
import org.polypencil.linalg.internal.GaussNewton;

/**
 * Turns a local minimum into a candidate: full convergence, fixed coefficients, the tolerance on each input, rounding.
 */
final class Finishing {
    /** The least factor by which an input that is beyond the tolerance gains weight in a round. */
    private static final double LEAST_EMPHASIS = 1.02;

    /** Below this part of the distance, the gain of a step is too small to check, and too small to do harm. */
    private static final double TINY_GAIN = 1e-3;

    private final GcdProblem problem;
    private final Descent descent;

    Finishing(GcdProblem problem, Descent descent) {
        this.problem = problem;
        this.descent = descent;
    }

    /**
     * The least root-sum-square may put one input beyond the tolerance while others have room. Then that one gains
     * weight until it is within (Lawson's iteration), or until the weighted mean shows that it cannot be.
     */
    Candidate of(Factor divisor, double tolerance) {
        Fit fit = converged(descent.fit(problem.operands(), divisor));
        Candidate candidate = measured(fit);
        double[] emphasis = new double[problem.operands().size()];
        Arrays.fill(emphasis, 1);
        for (int round = 0; round < FitTarget.ROUNDS && candidate.greatestDistance() > tolerance; round++) {
            List<Operand> operands = new ArrayList<>(fit.operands());
            double excess = 0;
            for (int i = 0; i < emphasis.length; i++) {
                double ratio = candidate.multiples().get(i).distance() / tolerance;
                excess += emphasis[i] * emphasis[i] * (ratio * ratio - 1);
                double factor = ratio > 1 ? Math.min(2, Math.max(LEAST_EMPHASIS, ratio * ratio)) : 1;
                emphasis[i] *= factor;
                operands.set(i, operands.get(i).with(operands.get(i).target().emphasised(factor)));
            }
            if (!(excess < 0)) {
                break;
            }
            fit = converged(descent.fit(operands, fit.divisor()));
            candidate = measured(fit);
        }
        return candidate;
    }

    private Fit converged(Fit start) {
        Fit fit = descent.from(start, Descent.FINE);
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < FitTarget.ROUNDS; round++) {
            List<Operand> operands = new ArrayList<>();
            double violation = 0;
            for (Projection part : fit.parts()) {
                Operand operand = part.operand();
                Wide[] product = operand.metric().fixed().length == 0 ? new Wide[0] : part.product();
                violation = Math.max(violation, operand.target().violation(product));
                operands.add(operand.with(operand.target().correctedFor(product)));
            }
            if (violation <= Doubles.UNIT_ROUNDOFF || violation > before && round > 3) {
                break;
            }
            before = 0.9 * violation;
            fit = descent.from(descent.fit(operands, fit.divisor()), Descent.FINE);
            GaussNewton.Linearisation<Fit> linear = descent.linearise(fit);
            fit = linear.system().gain() < TINY_GAIN * fit.distance()
                    ? linear.step(0).orElse(fit)
                    : fit;
        }
        return fit;
    }

    /** The cofactors are fitted to the rounded divisor, and so make up for some of its rounding. */
    private Candidate measured(Fit fit) {
        Factor divisor = DivisorRoots.withFiniteRoots(problem, fit.divisor());
        if (problem.standard().aboutData()) {
            return Candidate.of(
                    problem, divisor, descent.fit(fit.operands(), divisor).cofactors());
        }
        Fit refitted =
                descent.fit(fit.operands(), divisor.dividedBy(divisor.unit()).rounded());
        Candidate candidate = Candidate.of(problem, refitted.divisor(), refitted.cofactors());
        if (candidate.distance() > Candidate.VIOLATION || fit.distance() > candidate.distance() / 16) {
            return candidate;
        }
        // The data are exact, and the unrounded cofactors may be too.
        Candidate direct = Candidate.of(problem, fit.divisor(), fit.cofactors());
        boolean finite = direct.divisor().trimmed().grade() == direct.degree();
        return finite && direct.distance() <= candidate.distance() + Doubles.EPSILON ? direct : candidate;
    }
}
