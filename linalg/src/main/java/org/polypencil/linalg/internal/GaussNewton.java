package org.polypencil.linalg.internal;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.polypencil.core.internal.ComplexVector;

/**
 * Gauss–Newton with Levenberg's damping, which sets in once a full step fails. For one descent.
 *
 * @param <F> a fit: the unknowns, with what the model knows about them
 */
public final class GaussNewton<F> {
    private static final int DAMPING_TRIALS = 14;
    private static final double DAMPING_FACTOR = 3;

    private final Model<F> model;
    private final int leaps;
    private double damping;

    /**
     * What is fitted.
     *
     * @param <F> a fit
     */
    public interface Model<F> {
        /** Returns nothing if no work is left for it. */
        Optional<Linearisation<F>> linearise(F fit);

        /** Returns the norm of the residual. */
        double distance(F fit);

        /** Returns whether to take another step, after so many, of which the last led from one fit to the other. */
        boolean goesOn(int steps, F before, F after);
    }

    /**
     * The model at one fit.
     *
     * @param after the fit after a step; nothing if there is none, or no work is left for it
     * @param <F> a fit
     */
    public record Linearisation<F>(DampedStep system, Function<ComplexVector, Optional<F>> after) {
        /** Returns the fit after the step with this damping, if that is finite. */
        public Optional<F> step(double damping) {
            return Optional.of(system.step(damping))
                    .filter(step -> Double.isFinite(step.norm()))
                    .flatMap(after);
        }
    }

    /** Takes for how many full steps the distance may rise before it falls, as it does in a curved valley. */
    public GaussNewton(Model<F> model, int leaps) {
        this.model = model;
        this.leaps = leaps;
    }

    /** Returns a fit that is no farther than the start. It ends when a step gains under this part of the distance. */
    public F from(F start, double stall) {
        F fit = start;
        for (int steps = 1; ; steps++) {
            F before = fit;
            double distance = model.distance(before);
            fit = model.linearise(before)
                    .filter(linear -> Math.pow(linear.system.gain() / distance, 2) > stall)
                    .flatMap(linear -> improved(linear, distance))
                    .orElse(before);
            if (!(model.distance(fit) < (1 - stall) * distance) || !model.goesOn(steps, before, fit)) {
                return fit;
            }
        }
    }

    private Optional<F> improved(Linearisation<F> linear, double distance) {
        Predicate<F> nearer = trial -> model.distance(trial) < distance;
        if (damping == 0) {
            Optional<F> trial = linear.step(0);
            for (int leap = 0; leap < leaps && trial.filter(nearer.negate()).isPresent(); leap++) {
                trial = trial.flatMap(model::linearise).flatMap(next -> next.step(0));
            }
            if (trial.filter(nearer).isPresent()) {
                return trial;
            }
            // A damped step is at most gain/(2·damping) long, and the scaled unknowns have a norm of about 1.
            double length = linear.system.step(0).norm();
            damping = linear.system.gain() / (length < 1 ? length : 1);
        }
        for (int attempt = 0; attempt < DAMPING_TRIALS; attempt++) {
            Optional<F> trial = linear.step(damping).filter(nearer);
            damping = trial.isPresent() ? damping / DAMPING_FACTOR : damping * DAMPING_FACTOR;
            if (trial.isPresent()) {
                return trial;
            }
        }
        return Optional.empty();
    }
}
