package org.polypencil.gcd.internal.matrices;

import java.util.List;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.Operand;
import org.polypencil.gcd.internal.model.Problem;

/**
 * Damped Gauss–Newton on the divisor. It also keeps the account of work for the whole search, in units of about a
 * nanosecond that are counted and not timed, so that every run takes the same path.
 */
final class Descent {
    /** A descent ends when a step gains less than this part of the distance: enough to rank local minima. */
    static final double COARSE = 1e-3;

    /** The same for an answer. */
    static final double FINE = 1e-9;

    /** Residuals in 106 bits are noise below this. */
    private static final double EXACT = 1e-28;

    private static final int STEPS = 200;

    /** The work after which a descent that has taken a few steps ends, in these units. */
    private static final double PATIENCE = 3e8;

    private static final int FEW_STEPS = 8;

    /** In a curved valley the distance may rise for so many full steps before it falls. */
    private static final int LEAPS = 4;

    private static final int DAMPING_TRIALS = 14;
    private static final double DAMPING_FACTOR = 3;

    private final Problem problem;
    private final double unit;
    private double work;
    private double damping;

    Descent(Problem problem) {
        this.problem = problem;
        double total = 0;
        for (Operand operand : problem.operands()) {
            double n = operand.frame().grade() + 1;
            double entry = operand.input().family().holdsValues() ? 60 : 15;
            total += 4000 + entry * n * n + (problem.isReal() ? 0.1 : 0.4) * n * n * n;
        }
        unit = total;
    }

    /** Returns the work of one fit. */
    double unit() {
        return unit;
    }

    double work() {
        return work;
    }

    /** Counts work worth so many fits. */
    void charge(double fits) {
        Checkpoint.pass();
        work += fits * unit;
    }

    Fit fit(List<Operand> operands, Factor divisor) {
        charge(1);
        return Fit.of(problem, operands, divisor);
    }

    GaussNewtonModel linearise(Fit fit) {
        charge(1.5);
        return new GaussNewtonModel(problem, fit);
    }

    /** Returns a fit that is no farther than the start; {@code stall} is {@link #COARSE} or {@link #FINE}. */
    Fit from(Fit start, double stall) {
        Fit fit = start;
        damping = 0;
        double limit = work + PATIENCE;
        for (int step = 0; step < STEPS && (step < FEW_STEPS || work < limit) && fit.distance() > EXACT; step++) {
            GaussNewtonModel model = linearise(fit);
            double promise = model.gain() / fit.distance();
            Fit next = promise * promise > stall ? improve(fit, model) : fit;
            boolean stalled = !(next.distance() < (1 - stall) * fit.distance());
            fit = next;
            if (stalled) {
                break;
            }
        }
        return fit;
    }

    /** Returns the fit after a step, or the same fit if the step is not finite. */
    Fit after(Fit fit, GaussNewtonModel model, double stepDamping) {
        charge(stepDamping == 0 ? 0 : 1);
        ComplexVector step = model.step(stepDamping);
        return Double.isFinite(step.norm()) ? fit(fit.operands(), model.after(step)) : fit;
    }

    private Fit improve(Fit fit, GaussNewtonModel model) {
        if (damping == 0) {
            Fit trial = after(fit, model, 0);
            for (int leap = 0; leap < LEAPS && trial.distance() > fit.distance(); leap++) {
                trial = after(trial, linearise(trial), 0);
            }
            if (trial.distance() < fit.distance()) {
                return trial;
            }
            // A damped step is at most gain/(2·damping) long, and the scaled divisor has a norm of about 1.
            double length = model.step(0).norm();
            damping = model.gain() / (length < 1 ? length : 1);
        }
        for (int attempt = 0; attempt < DAMPING_TRIALS; attempt++) {
            Fit trial = after(fit, model, damping);
            if (trial.distance() < fit.distance()) {
                damping /= DAMPING_FACTOR;
                return trial;
            }
            damping *= DAMPING_FACTOR;
        }
        return fit;
    }
}
