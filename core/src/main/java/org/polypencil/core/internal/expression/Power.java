package org.polypencil.core.internal.expression;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.internal.Limits;

/**
 * Expands g = fⁿ in about (terms of f) × (terms of g) operations, where repeated squaring needs (terms of g)².
 *
 * <p>With D = x·∂/∂x for any variable x, f·Dg = n·g·Df. Comparing coefficients gives each term of g from the lower
 * ones.
 */
final class Power {
    private final Budget budget;
    private final TermTable base;
    private final int n;

    private Power(Budget budget, TermTable base, int n) {
        this.budget = budget;
        this.base = base;
        this.n = n;
    }

    static TermTable of(Budget budget, TermTable base, int n) {
        Limits.require("the degree", (long) base.degree() * n, Limits.GRADE);
        if (n == 0) {
            return TermTable.of(budget, Monomial.ONE, GaussianRational.ONE);
        }
        return n == 1 || base.terms().isEmpty() ? base : new Power(budget, base.integral(), n).expand();
    }

    private TermTable expand() {
        chargeInAdvance();
        Monomial lowest = Collections.min(base.terms().keySet());
        GaussianRational divisor = base.terms().getOrDefault(lowest, GaussianRational.ONE);
        Monomial start = Monomial.ONE.times(lowest, n);
        TermTable power = new TermTable(budget, base.denominator().pow(n));
        TreeMap<Monomial, GaussianRational> pending = new TreeMap<>();
        pending.put(start, bySquaring(divisor));
        while (!pending.isEmpty()) {
            Map.Entry<Monomial, GaussianRational> next = pending.pollFirstEntry();
            Monomial monomial = next.getKey();
            GaussianRational coefficient = next.getValue();
            int variable = monomial.firstDifference(start);
            if (variable >= 0) {
                long distance = (long) monomial.exponent(variable) - start.exponent(variable);
                coefficient = exactQuotient(coefficient, divisor.times(GaussianRational.of(distance)));
            }
            if (!coefficient.isZero()) {
                power.add(monomial, coefficient);
                passOn(monomial, coefficient, lowest, start, pending);
            }
        }
        return power;
    }

    /** Adds what one finished term of g contributes to the higher ones. */
    private void passOn(
            Monomial monomial,
            GaussianRational coefficient,
            Monomial lowest,
            Monomial start,
            Map<Monomial, GaussianRational> pending) {
        Monomial shifted = monomial.times(lowest, -1);
        for (Map.Entry<Monomial, GaussianRational> term : base.terms().entrySet()) {
            if (!term.getKey().equals(lowest)) {
                Monomial target = shifted.times(term.getKey(), 1);
                int variable = target.firstDifference(start);
                long weight = (long) n * term.getKey().exponent(variable) - monomial.exponent(variable);
                GaussianRational share = coefficient.times(term.getValue().times(GaussianRational.of(weight)));
                pending.put(target, share.plus(pending.getOrDefault(target, GaussianRational.ZERO)));
            }
        }
    }

    /** No coefficient of g passes ‖f‖₁ⁿ. */
    private void chargeInAdvance() {
        BigInteger norm = BigInteger.ZERO;
        for (GaussianRational value : base.terms().values()) {
            norm = norm.add(value.realNumerator().abs())
                    .add(value.imaginaryNumerator().abs());
        }
        double bits = n * Math.max(log2(norm), log2(base.denominator()));
        double terms = mostTerms();
        Budget.requireSize(terms, bits, terms * bits);
        budget.chargeProducts(terms * base.terms().size(), bits, norm.bitLength(), base.width());
        budget.chargeProducts(1, bits, bits, 0);
    }

    /** The least of three counts: choices of n terms, monomials within the total degree, and within each degree. */
    private double mostTerms() {
        if (base.terms().size() == 1) {
            return 1;
        }
        double box = 1;
        int variables = 0;
        for (int variable = 0; variable < base.width(); variable++) {
            int highest = 0;
            for (Monomial monomial : base.terms().keySet()) {
                highest = Math.max(highest, monomial.exponent(variable));
            }
            box *= (double) n * highest + 1;
            variables += Integer.signum(highest);
        }
        return Math.min(box, Math.min(choices(n, base.terms().size() - 1), choices(n * base.degree(), variables)));
    }

    /** Returns C(a + b, b). */
    private static double choices(int a, int b) {
        double count = 1;
        for (int k = 1; k <= b; k++) {
            count = count * (a + k) / k;
        }
        return count;
    }

    private static double log2(BigInteger positive) {
        int dropped = Math.max(0, positive.bitLength() - 64);
        return dropped + Math.log(positive.shiftRight(dropped).doubleValue()) / Math.log(2);
    }

    private GaussianRational bySquaring(GaussianRational value) {
        GaussianRational power = value;
        if (!value.equals(GaussianRational.ONE)) {
            for (int bit = Integer.highestOneBit(n) >> 1; bit > 0; bit >>= 1) {
                power = (n & bit) == 0 ? power.times(power) : power.times(power).times(value);
            }
        }
        return power;
    }

    /** Divides Gaussian integers that leave no remainder, without the gcd that a fraction would cost. */
    private static GaussianRational exactQuotient(GaussianRational dividend, GaussianRational divisor) {
        BigInteger re = divisor.realNumerator();
        BigInteger im = divisor.imaginaryNumerator();
        BigInteger norm = re.pow(2).add(im.pow(2));
        GaussianRational product = dividend.times(GaussianRational.of(re, im.negate(), BigInteger.ONE));
        return GaussianRational.of(
                product.realNumerator().divide(norm),
                product.imaginaryNumerator().divide(norm),
                BigInteger.ONE);
    }
}
