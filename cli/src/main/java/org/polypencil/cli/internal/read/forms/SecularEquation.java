package org.polypencil.cli.internal.read.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Space;
import org.polypencil.bases.internal.exact.RationalPolynomial;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.Rational;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * The equation Σ aᵢ/(x − bᵢ) = 1 as Lagrange data. Its roots are those of p(x) = Π(x − bⱼ)·(1 − Σ aᵢ/(x − bᵢ)), which
 * has the value −aᵢ·Π_{j≠i}(bᵢ − bⱼ) at bᵢ. One more node fixes the leading coefficient.
 */
final class SecularEquation {
    static final int MOST_TERMS = 10_000;

    /** The exact values take n² products of numbers that grow to n times the length of a pole. */
    private static final double EXACT_WORK = 2e12;

    /** In nominal nanoseconds. */
    private static final double POWERS_WORK = 3e10;

    private final List<GaussianRational> nodes = new ArrayList<>();
    private final List<GaussianRational> weights = new ArrayList<>();

    /** Takes a₁, b₁, a₂, b₂ and so on. */
    SecularEquation(List<GaussianRational> pairs) {
        for (int k = 0; k < pairs.size(); k += 2) {
            weights.add(pairs.get(k));
            nodes.add(pairs.get(k + 1));
        }
    }

    /** Returns whether the poles differ as doubles, so that they can be nodes. */
    boolean hasDistinctPoles() {
        return nodes.stream().map(GaussianRational::toComplex).distinct().count() == nodes.size();
    }

    /** Returns the coefficients of p in powers of x. With q = Π(x − bⱼ) so far, a term takes p to (x − b)·p − a·q. */
    List<GaussianRational> inPowers() {
        Arithmetic<Rational> exact = Rational.arithmetic(new Work("a secular equation with equal poles", POWERS_WORK));
        Space<Rational> powers = RationalPolynomial.MONOMIALS.space(nodes.size(), exact);
        Rational[] p = powers.one();
        Rational[] q = powers.one();
        for (int k = 0; k < nodes.size(); k++) {
            p = Vectors.plusMultiple(
                    powers.timesLinear(p, exact.of(nodes.get(k))),
                    exact.of(weights.get(k).negate()),
                    q);
            q = powers.timesLinear(q, exact.of(nodes.get(k)));
        }
        return Arrays.stream(p).map(Rational::value).toList();
    }

    boolean staysExact() {
        double bits = 0;
        for (GaussianRational node : nodes) {
            bits += 8
                    + node.realNumerator().bitLength()
                    + node.imaginaryNumerator().bitLength()
                    + node.denominator().bitLength();
        }
        return Math.pow(nodes.size() * bits, 2) <= EXACT_WORK;
    }

    /** Returns p, times a power of two if its values would otherwise leave the range of doubles. */
    Polynomial polynomial() {
        List<GaussianRational> places = new ArrayList<>(nodes);
        places.add(extraNode());
        Basis basis = Basis.lagrange(Numbers.ofExact(places));
        return basis.polynomial(Numbers.ofExact(staysExact() ? exactValues(places) : roundedValues(places)));
    }

    /** Farther out, the value would outgrow those at the poles, by the factor exp(2n√δ) at a relative distance δ. */
    private GaussianRational extraNode() {
        Numbers poles = Numbers.ofExact(nodes);
        double right = Arrays.stream(poles.realParts()).max().orElse(0);
        double width = right - Arrays.stream(poles.realParts()).min().orElse(0);
        double size = poles.toList().stream().mapToDouble(Complex::abs).max().orElse(0);
        double step =
                (width > 0x1p-20 * size ? width : size > 0 ? size : 1) * Math.min(1, Math.pow(50.0 / nodes.size(), 2));
        return GaussianRational.ofDoubles(right + step, 0);
    }

    private List<GaussianRational> exactValues(List<GaussianRational> places) {
        int n = nodes.size();
        List<GaussianRational> values = new ArrayList<>();
        GaussianRational rest = GaussianRational.ONE;
        for (int i = 0; i <= n; i++) {
            GaussianRational value = i < n ? weights.get(i).negate() : rest;
            for (int j = 0; j < n; j++) {
                value = j == i ? value : value.times(places.get(i).minus(nodes.get(j)));
            }
            values.add(value);
            rest = i < n ? rest.minus(weights.get(i).dividedBy(places.get(n).minus(nodes.get(i)))) : rest;
        }
        GaussianRational scale = Wide.ONE
                .scaled(shift(values.stream().map(Wide.ARITHMETIC::of).toList()))
                .toExact();
        return values.stream().map(scale::times).toList();
    }

    private List<GaussianRational> roundedValues(List<GaussianRational> places) {
        int n = nodes.size();
        Wide[] points = places.stream().map(Wide.ARITHMETIC::of).toArray(Wide[]::new);
        int[] once = new int[n + 1];
        Arrays.fill(once, 1);
        Wide[] products = Wide.ARITHMETIC.differenceProducts(points, once);
        List<Wide> values = new ArrayList<>();
        Wide rest = Wide.ONE;
        for (int i = 0; i < n; i++) {
            Wide term = Wide.ARITHMETIC.of(weights.get(i)).dividedBy(points[n].minus(points[i]));
            values.add(term.times(products[i]));
            rest = rest.minus(term);
        }
        values.add(rest.times(products[n]));
        long shift = shift(values);
        return values.stream().map(value -> value.scaled(shift).toExact()).toList();
    }

    private static long shift(List<Wide> values) {
        DoubleSummaryStatistics sizes = values.stream()
                .filter(value -> !value.isZero())
                .mapToDouble(Wide::log2)
                .summaryStatistics();
        return sizes.getMax() < 500 && sizes.getMin() > -500 ? 0 : -Math.round((sizes.getMax() + sizes.getMin()) / 2);
    }
}
