package org.polypencil.roots.internal.exact;

import org.polypencil.core.internal.ComplexVector;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.aberth.Probes;
import org.polypencil.linalg.internal.aberth.RootFunction;

/**
 * A monic polynomial as Π(x − bⱼ)·(1 + Σ aⱼ/(x − bⱼ)), which is its Lagrange form on the nodes bⱼ. With nodes near the
 * roots this is well conditioned in doubles, however badly the coefficients are.
 *
 * @param nodes the distinct bⱼ
 * @param weights aⱼ = p(bⱼ)/Π(bⱼ − bₖ), which is about bⱼ less its root
 */
record SecularForm(ComplexVector nodes, ComplexVector weights) implements RootFunction {
    @Override
    public void evaluate(Probes probes) {
        for (int k = 0; k < probes.count(); k++) {
            evaluate(probes, k, ComplexDouble.of(probes.points(), k));
        }
    }

    /** The nearest node's factor is multiplied in: g = δ·(1 + Σ′ aⱼ/(x − bⱼ)) + a, and p′/p = g′/g + Σ′ 1/(x − bⱼ). */
    private void evaluate(Probes probes, int k, ComplexDouble x) {
        int own = nearest(x);
        double sumRe = 1;
        double sumIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        double polesRe = 0;
        double polesIm = 0;
        double size = 1;
        ComplexDouble offset = x.minus(ComplexDouble.of(nodes, own));
        for (int j = 0; j < nodes.length(); j++) {
            if (j != own) {
                ComplexDouble pole = ComplexDouble.ONE.over(x.minus(ComplexDouble.of(nodes, j)));
                ComplexDouble term = ComplexDouble.of(weights, j).times(pole);
                ComplexDouble slope = term.times(pole.times(offset));
                sumRe += term.re();
                sumIm += term.im();
                slopeRe += slope.re();
                slopeIm += slope.im();
                polesRe += pole.re();
                polesIm += pole.im();
                size += term.magnitude();
            }
        }
        ComplexDouble value = offset.times(new ComplexDouble(sumRe, sumIm)).plus(ComplexDouble.of(weights, own));
        ComplexDouble step = value.over(new ComplexDouble(sumRe - slopeRe, sumIm - slopeIm)
                .plus(value.times(new ComplexDouble(polesRe, polesIm))));
        probes.steps().set(k, step.isFinite() ? step.re() : 0, step.isFinite() ? step.im() : 0);
        probes.backwardErrors()[k] = value.isZero()
                ? 0
                : value.magnitude()
                        / (offset.magnitude() * size
                                + ComplexDouble.of(weights, own).magnitude());
    }

    private int nearest(ComplexDouble x) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < nodes.length(); j++) {
            double distance = Math.abs(x.re() - nodes.re()[j]) + Math.abs(x.im() - nodes.im()[j]);
            if (distance < least) {
                nearest = j;
                least = distance;
            }
        }
        return nearest;
    }
}
