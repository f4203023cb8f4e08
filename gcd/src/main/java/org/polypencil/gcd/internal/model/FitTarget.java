package org.polypencil.gcd.internal.model;

import java.util.Arrays;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ScaledMatrix;

/** What one input's least-squares fit aims at, and how much each coefficient counts in it. Immutable. */
public record FitTarget(Wide[] given, Metric metric, Wide[] rowScale, Wide[] aim) {
    /** The most rounds of shifting the aim. */
    public static final int ROUNDS = 30;

    /**
     * A fixed coefficient weighs so much more than a free one. What it still moves is taken out by shifting its aim
     * (the augmented Lagrangian), which gains about six digits a round and keeps the fit well conditioned.
     */
    private static final Wide PENALTY = Wide.of(1024);

    static FitTarget of(Wide[] given, Metric metric) {
        Wide[] rowScale = metric.weights().clone();
        Arrays.stream(metric.fixed()).forEach(k -> rowScale[k] = rowScale[k].times(PENALTY));
        return new FitTarget(given, metric, rowScale, given);
    }

    /** Returns a copy whose distance counts for so many times more. */
    public FitTarget emphasised(double factor) {
        return new FitTarget(given, metric, Vectors.times(rowScale, Wide.of(factor)), aim);
    }

    /** Returns a copy whose aim makes up for what a fit has left wrong in the fixed coefficients. */
    public FitTarget correctedFor(Wide[] fitted) {
        Wide[] shifted = aim.clone();
        Arrays.stream(metric.fixed()).forEach(k -> shifted[k] = shifted[k].plus(given[k].minus(fitted[k])));
        return new FitTarget(given, metric, rowScale, shifted);
    }

    /** Returns the greatest weighted change of a fixed coefficient. */
    public double violation(Wide[] fitted) {
        return Arrays.stream(metric.fixed())
                .mapToDouble(k ->
                        fitted[k].minus(given[k]).times(metric.weights()[k]).ratioTo(Wide.ONE))
                .max()
                .orElse(0);
    }

    public ComplexVector weighted() {
        return ScaledMatrix.scale(aim, rowScale);
    }

    /** Returns the weighted aim less these coefficients; the difference is taken in 106 bits. */
    public ComplexVector residual(Wide[] fitted) {
        return ScaledMatrix.scale(Vectors.plusMultiple(aim, Wide.ONE.negate(), fitted), rowScale);
    }

    /** Returns the c for which c·fitted is nearest to the aim. */
    public Wide bestMultiple(Wide[] fitted) {
        return Vectors.bestMultiple(Vectors.entrywise(fitted, rowScale), Vectors.entrywise(aim, rowScale));
    }
}
