package org.polypencil.roots.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polypencil.bases.internal.batch.PreciseEvaluator;
import org.polypencil.bases.internal.batch.PreciseEvaluator.Jet;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.BigComplex;
import org.polypencil.core.internal.arithmetic.Scalar;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * Decides whether m close points stand for one root of multiplicity m.
 *
 * <p>They do at a level η if, at some centre, each Taylor coefficient aⱼ with j &lt; m is at most η·Bⱼ, and changes of
 * that size scatter an m-fold root by less than half the way to the other roots. The second condition leaves alone the
 * neighbours in a cloud of ill-conditioned roots, any two of which would pass the first. There are two levels: two
 * roundings of the data, and the evaluator's own noise, at which an exact multiple root passes. Ill-conditioned
 * neighbours may pass that level too, so it is confirmed with enough bits to part any roots that doubles could list
 * apart.
 *
 * @param <T> the numbers
 */
final class MultiplicityCheck<T extends Scalar<T>> {
    /** (x − 0.1)³ in rounded coefficients measures 0.23u; the roots 14 and 15 of Wilkinson's polynomial, 3.5u. */
    private static final Wide ROUNDING = Wide.of(2 * Doubles.UNIT_ROUNDOFF);

    private static final int NEWTON_STEPS = 40;

    /** Two later terms stand for all, since symmetry may cancel one. */
    private static final int TAIL = 2;

    /** An m-fold root is scattered by the m-th root of the noise, so each of its roots takes this many more bits. */
    private static final int BITS_FOR_EACH_ROOT = 64;

    private static final int MOST_BITS = 2048;

    private enum Confirmation {
        CONFIRMED,
        REFUTED,
        OUT_OF_WORK
    }

    private final RootProblem problem;
    private final PreciseEvaluator<T> evaluator;
    private final Work budget;

    /** The evaluator is that of the problem as given. */
    MultiplicityCheck(RootProblem problem, PreciseEvaluator<T> evaluator, Work budget) {
        this.problem = problem;
        this.evaluator = evaluator;
        this.budget = budget;
    }

    /**
     * Returns the multiple root, or null if there is none.
     *
     * @param guess the points' mean and number; if it is a known root, it is not moved
     * @param gap its distance from the other roots
     */
    @Nullable
    Estimate apply(Estimate guess, double gap) {
        int m = guess.multiplicity;
        T center = evaluator.arithmetic().of(guess.re, guess.im);
        if (guess.origin != Estimate.Origin.KNOWN) {
            center = refine(center, m, gap);
        }
        if (center == null) {
            return null;
        }
        // A false cluster mostly fails at a low order, which is much cheaper to test.
        for (int order = 0; order < m / 4; order = 4 * order + 3) {
            if (!budget.trySpend(cost(order)) || !isSmallUpTo(order, center)) {
                return null;
            }
        }
        if (!budget.trySpend(cost(m))) {
            return null;
        }
        Jet jet = evaluator.jet(center, m + TAIL);
        Wide root = center.wide();
        double ulps = 4 * Doubles.EPSILON * root.abs().re() + 0x1p-1070;
        boolean known = guess.origin == Estimate.Origin.KNOWN;
        boolean toRounding = !problem.exact() && passes(jet, m, ROUNDING, ulps, gap);
        Confirmation confirmation = toRounding
                ? Confirmation.CONFIRMED
                : passes(jet, m, evaluator.noise(), ulps, gap)
                        ? confirm(guess, root, jet, ulps, gap)
                        : Confirmation.REFUTED;
        if (confirmation == Confirmation.REFUTED) {
            return null;
        }
        Estimate merged = new Estimate(root.re(), root.im(), m, known ? guess.origin : Estimate.Origin.MERGED);
        merged.unconfirmed = confirmation == Confirmation.OUT_OF_WORK;
        merged.dropNegligibleParts();
        merged.scatter = scatter(jet, m, Wide.of(Doubles.UNIT_ROUNDOFF));
        return merged;
    }

    /** Repeats the test at the level of the noise with more bits. */
    private Confirmation confirm(Estimate guess, Wide root, Jet jet, double ulps, double gap) {
        int m = guess.multiplicity;
        int bits = (int) Math.min(MOST_BITS, evaluator.arithmetic().bits() + (long) BITS_FOR_EACH_ROOT * m);
        PreciseEvaluator<BigComplex> finer = PreciseEvaluator.of(problem.given(), BigComplex.arithmetic(bits));
        // Newton's method is allowed its worst case, so that it never stops halfway for lack of work.
        if (budget.remaining() < NEWTON_STEPS * finer.cost() * m / 4) {
            return Confirmation.OUT_OF_WORK;
        }
        BigComplex center = finer.arithmetic().of(root.toExact());
        if (guess.origin != Estimate.Origin.KNOWN) {
            center = new MultiplicityCheck<>(problem, finer, budget).refine(center, m, gap);
        }
        if (center == null) {
            return Confirmation.REFUTED;
        }
        Wide[] values = Arrays.stream(finer.taylor(center, m + TAIL))
                .map(BigComplex::wide)
                .toArray(Wide[]::new);
        return passes(new Jet(values, jet.bounds()), m, finer.noise(), ulps, gap)
                ? Confirmation.CONFIRMED
                : Confirmation.REFUTED;
    }

    private double cost(int order) {
        return evaluator.cost() * (1 + order / 2.0 + (double) order * order / 16);
    }

    /** An m-fold root is a simple root of p⁽ᵐ⁻¹⁾, so Newton's method finds it to full precision. */
    private @Nullable T refine(T start, int m, double gap) {
        T center = start;
        Wide last = Wide.ZERO;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            if (!budget.trySpend(evaluator.cost() * m / 4)) {
                return null;
            }
            T[] taylor = evaluator.taylor(center, m);
            if (taylor[m].isZero()) {
                return null;
            }
            T step = taylor[m - 1].dividedBy(
                    taylor[m].times(evaluator.arithmetic().of(m)));
            if (i > 1 && step.wide().ratioTo(last) > 0.5) {
                // The steps are rounding errors by now; a centre no larger than they are is 0.
                return center.wide().ratioTo(step.wide()) < 4
                        ? evaluator.arithmetic().zero()
                        : center;
            }
            center = center.minus(step);
            last = step.wide();
            if (center.minus(start).wide().abs().re() > gap / 2) {
                return null;
            }
            if (last.ratioTo(center.wide().times(evaluator.noise())) <= 1) {
                break;
            }
        }
        return center;
    }

    /** The allowance for a move of the centre by an ulp needs the next derivative. */
    private boolean isSmallUpTo(int order, T center) {
        Jet jet = evaluator.jet(center, order + 1);
        Wide ulps = center.wide().abs().times(Wide.of(4 * Doubles.EPSILON * (order + 1)));
        for (int j = 0; j <= order; j++) {
            Wide allowed = jet.bounds()[j]
                    .times(ROUNDING)
                    .plus(jet.values()[j + 1].abs().times(ulps));
            if (jet.values()[j].ratioTo(allowed) > 1) {
                return false;
            }
        }
        return true;
    }

    /** Roots within a few ulps of each other pass at any level, since doubles cannot list them apart. */
    private static boolean passes(Jet jet, int m, Wide level, double ulps, double gap) {
        Wide unresolvable = jet.values()[m].abs();
        for (int j = m - 1; j >= 0; j--) {
            unresolvable = unresolvable.times(Wide.of(ulps * (j + 1) / (m - j)));
            if (jet.values()[j].ratioTo(jet.bounds()[j].times(level).plus(unresolvable)) > 1) {
                return false;
            }
        }
        double scatter = scatter(jet, m, level);
        return scatter < gap / 2 && outweighsTail(jet, m, level, scatter);
    }

    /** Pellet's test: the disc holds m roots only if aₘhᵐ outweighs the later terms on its edge. */
    static boolean outweighsTail(Jet jet, int m, Wide level, double radius) {
        Wide tail = Wide.ZERO;
        for (int j = m + TAIL; j >= m; j--) {
            Wide error = jet.bounds()[j].times(level);
            tail = tail.times(Wide.of(radius)).plus(j > m ? error.plus(jet.values()[j].abs()) : error);
        }
        return tail.ratioTo(jet.values()[m]) < 0.5;
    }

    /** Returns max (η·Bⱼ/|aₘ|)^(1/(m − j)): the roots of aₘhᵐ + Σ δⱼhʲ with |δⱼ| ≤ η·Bⱼ lie within twice that. */
    static double scatter(Jet jet, int m, Wide level) {
        if (jet.values()[m].isZero()) {
            return Double.POSITIVE_INFINITY;
        }
        double log = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < m; j++) {
            log = Math.max(log, (jet.bounds()[j].times(level).log2() - jet.values()[m].log2()) / (m - j));
        }
        return Math.pow(2, log);
    }
}
