package org.polypencil.cli.internal.read.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * The equation Σ aᵢ/(x − bᵢ) = 1 as Lagrange data. Its roots are those of p(x) = Π(x − bⱼ)·(1 − Σ aᵢ/(x − bᵢ)), which
 * has the value −aᵢ·Π_{j≠i}(bᵢ − bⱼ) at bᵢ. One more node fixes the leading coefficient.
 */
final class SecularEquation {
    static final int MOST_TERMS = 10_000;

    /** The exact values take n² products of numbers that grow to n times the length of a pole. */
    private static final double EXACT_WORK = 2e12;

    private final List<GaussianRational> nodes = new ArrayList<>();
    private final List<GaussianRational> weights = new ArrayList<>();

    /** Takes a₁, b₁, a₂, b₂ and so on. Equal poles are merged, and one of weight 0 is no pole. */
    SecularEquation(List<GaussianRational> pairs) {
        Map<GaussianRational, GaussianRational> poles = new LinkedHashMap<>();
        for (int k = 0; k < pairs.size(); k += 2) {
            poles.merge(pairs.get(k + 1), pairs.get(k), GaussianRational::plus);
        }
        poles.values().removeIf(GaussianRational::isZero);
        nodes.addAll(poles.keySet());
        weights.addAll(poles.values());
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
