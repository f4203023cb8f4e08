package org.polypencil.gcd.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.batch.RealPowers;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ScaledMatrix;

/** One input that is not zero, with the weights and the target of its least-squares fit. */
public final class Operand {
    /**
     * A fixed coefficient weighs so much more than a free one. What it still moves is taken out by shifting its target
     * (the augmented Lagrangian), which gains about six digits a round and keeps the fit well conditioned.
     */
    private static final Wide PENALTY = Wide.of(1024);

    /** The most rounds of shifting targets. */
    public static final int ROUNDS = 30;

    private final Expansion input;
    private final int degree;
    private final Metric metric;
    private final BasisAtGrade frame;
    private final Map<Integer, BasisAtGrade> frames;
    private final Map<Integer, Wide[][]> conversions;
    private final Wide[] rowScale;
    private final Wide[] target;

    /** The nearby polynomials will have the given degree at most. */
    public Operand(Expansion input, int degree, Metric metric) {
        this.input = input;
        this.degree = degree;
        this.metric = metric;
        frame = new BasisAtGrade(input.family(), input.space());
        frames = new HashMap<>();
        conversions = new HashMap<>();
        rowScale = metric.weights().clone();
        for (int k : metric.fixed()) {
            rowScale[k] = rowScale[k].times(PENALTY);
        }
        target = input.wide();
    }

    private Operand(Operand other, Wide[] rowScale, Wide[] target) {
        input = other.input;
        degree = other.degree;
        metric = other.metric;
        frame = other.frame;
        frames = other.frames;
        conversions = other.conversions;
        this.rowScale = rowScale;
        this.target = target;
    }

    public Expansion input() {
        return input;
    }

    public int degree() {
        return degree;
    }

    public Metric metric() {
        return metric;
    }

    public BasisAtGrade frame() {
        return frame;
    }

    /**
     * Returns this basis at a lower grade. For data at nodes that is a subset of them, which determines the rest well.
     */
    public BasisAtGrade frame(int grade) {
        return frames.computeIfAbsent(grade, wanted -> BasisAtGrade.of(input.family(), wanted));
    }

    /** Returns whether a change of this size can cancel the leading coefficient, and so send a root to infinity. */
    public boolean mayLoseDegree(double change) {
        Wide[] leading = input.trimmed().space().leadingTerms();
        Wide value = Vectors.dot(leading, input.trimmed().wide());
        Arrays.setAll(leading, k -> leading[k].isZero() ? leading[k] : leading[k].dividedBy(rowScale[k]));
        return value.ratioTo(Vectors.norm(leading)) <= change;
    }

    /** Returns whether the grade is above the degree in a basis where that constrains all the coefficients. */
    public boolean isPadded() {
        return degree < frame.grade() && !input.family().isGraded();
    }

    /** Returns a copy whose distance counts for so many times more. */
    public Operand emphasised(double factor) {
        return new Operand(this, Vectors.times(rowScale, Wide.of(factor)), target);
    }

    /** Returns a copy whose targets make up for what a fit has left wrong in the fixed coefficients. */
    public Operand correctedFor(Wide[] fitted) {
        Wide[] shifted = target.clone();
        for (int k : metric.fixed()) {
            shifted[k] = shifted[k].plus(input.wide()[k].minus(fitted[k]));
        }
        return new Operand(this, rowScale, shifted);
    }

    /** Returns the greatest weighted change of a fixed coefficient. */
    public double violation(Wide[] fitted) {
        double greatest = 0;
        for (int k : metric.fixed()) {
            Wide change = fitted[k].minus(input.wide()[k]).times(metric.weights()[k]);
            greatest = Math.max(greatest, change.ratioTo(Wide.ONE));
        }
        return greatest;
    }

    /** Returns the coefficients of a·b in the input's basis and grade. */
    public Wide[] product(Factor a, Factor b) {
        if (frame.isMonomial() && a.frame().isMonomial() && b.frame().isMonomial()) {
            Optional<Wide[]> quick = RealPowers.product(a.coefficients(), b.coefficients(), frame.grade() + 1);
            if (quick.isPresent()) {
                return quick.get();
            }
        }
        boolean ordered = a.grade() >= b.grade();
        return frame.space().fromWorking((ordered ? b : a).times(frame.space(), (ordered ? a : b).workingIn(frame)));
    }

    /** Returns the weighted target. */
    public ComplexVector target() {
        return ScaledMatrix.scale(target, rowScale);
    }

    /** Returns the weighted target less these coefficients; the difference is taken in 106 bits. */
    public ComplexVector residual(Wide[] fitted) {
        return ScaledMatrix.scale(Vectors.plusMultiple(target, Wide.ONE.negate(), fitted), rowScale);
    }

    /** Returns the c for which c·fitted is nearest to the target. */
    public Wide bestMultiple(Wide[] fitted) {
        Wide[] weighted = new Wide[fitted.length];
        Arrays.setAll(weighted, k -> fitted[k].times(rowScale[k]));
        Wide[] aim = new Wide[fitted.length];
        Arrays.setAll(aim, k -> target[k].times(rowScale[k]));
        return Vectors.bestMultiple(weighted, aim);
    }

    /**
     * Returns the weighted matrix of h ↦ factor·h. The source is this basis at a lower grade, or any if this has nodes.
     */
    ScaledMatrix multiplication(Factor factor, BasisAtGrade source) {
        Wide[] working = factor.workingIn(frame);
        for (int grade = factor.grade() + source.grade(); grade < frame.grade(); grade++) {
            working = frame.space().raise(working);
        }
        Wide[] raised = working;
        return ScaledMatrix.of(
                rowScale, source.grade() + 1, entries -> frame.space().multiplication(raised, source.space(), entries));
    }

    /** Returns the weighted matrix of g ↦ g·cofactor, for divisors g in any basis. */
    public ScaledMatrix divisorMultiplication(Factor cofactor, BasisAtGrade divisors) {
        BasisAtGrade own = frame(divisors.grade());
        if (input.family().holdsValues() || own.family().equals(divisors.family())) {
            return multiplication(cofactor, divisors);
        }
        ScaledMatrix inOwnBasis = multiplication(cofactor, own);
        Wide[][] columns = conversions.computeIfAbsent(divisors.grade(), grade -> divisors.functionsIn(own));
        ScaledMatrix conversion =
                ScaledMatrix.of(ScaledMatrix.reciprocals(inOwnBasis.columnScale()), columns.length, entries -> {
                    for (int j = 0; j < columns.length; j++) {
                        for (int i = 0; i < columns.length; i++) {
                            entries.accept(i, j, columns[j][i]);
                        }
                    }
                });
        return ScaledMatrix.normalised(inOwnBasis.matrix().times(conversion.matrix()), conversion.columnScale());
    }

    /** Rounds fitted coefficients for the user, with the fixed ones exactly as given. */
    public Expansion nearby(Wide[] fitted) {
        Wide[] kept = fitted.clone();
        for (int k : metric.fixed()) {
            kept[k] = input.wide()[k];
        }
        return new Expansion(input.family(), Vectors.roundValues(kept, "a nearby polynomial"));
    }

    /** Returns the weighted relative distance from the input's doubles. */
    double distanceTo(Expansion nearby) {
        return metric.distance(Vectors.widen(nearby.doubles()), Vectors.widen(input.doubles()));
    }
}
