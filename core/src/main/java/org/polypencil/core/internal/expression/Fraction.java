package org.polypencil.core.internal.expression;

import org.jspecify.annotations.Nullable;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.internal.Limits;

/**
 * A value while it is being expanded: x^shift·top/bottom, with x the first name. Negative powers go into the shift, so
 * that adding z⁻¹ to z⁻² brings in no common factor that was never typed.
 *
 * @param bottom null for 1
 */
record Fraction(Budget budget, Expansion top, @Nullable Expansion bottom, int shift) {
    Fraction {
        Limits.require("the degree", Math.abs(shift), Limits.GRADE);
    }

    Fraction(Budget budget, Expansion polynomial) {
        this(budget, polynomial, null, 0);
    }

    /** Returns the value of a constant; for anything else, throws the complaint. */
    GaussianRational constant(String complaint) {
        if (bottom != null || shift != 0) {
            throw new InvalidInputException(complaint);
        }
        return top.constant(complaint);
    }

    boolean isConstant() {
        return bottom == null && shift == 0 && top.degree() == 0;
    }

    /** May overwrite this. */
    Fraction plus(Fraction other, boolean subtract) {
        Fraction a = withMonomialInShift();
        Fraction b = other.withMonomialInShift();
        boolean same = a.bottom != null
                && b.bottom != null
                && a.bottom.reduced().terms().equals(b.bottom.reduced().terms());
        int least = Math.min(a.shift, b.shift);
        Expansion sum =
                raised(same ? a.top : product(a.top, b.bottom), a.shift - least).reduced();
        sum.add(raised(same ? b.top : product(b.top, a.bottom), b.shift - least), subtract);
        return new Fraction(budget, sum, same ? a.bottom : bottomTimes(a.bottom, b.bottom), least);
    }

    private Fraction withMonomialInShift() {
        if (bottom == null || bottom.terms().size() != 1) {
            return this;
        }
        GaussianRational factor = bottom.reduced().terms().values().iterator().next();
        return new Fraction(
                budget, top.dividedBy(Expansion.of(budget, Monomial.ONE, factor)), null, shift - bottom.degree());
    }

    Fraction times(Fraction other) {
        return new Fraction(budget, top.times(other.top), bottomTimes(bottom, other.bottom), shift + other.shift);
    }

    /** Unless quotients are allowed, the divisor must be a constant. */
    Fraction dividedBy(Fraction other, boolean quotients) {
        Expansion numerator = product(top, other.bottom);
        return quotients && other.top.degree() > 0 && !other.top.terms().isEmpty()
                ? new Fraction(budget, numerator, product(other.top, bottom), shift - other.shift)
                : new Fraction(budget, numerator.dividedBy(other.top), bottom, shift - other.shift);
    }

    /** A negative exponent needs quotients to be allowed, unless this is a constant. */
    Fraction power(int exponent) {
        if (exponent < 0) {
            Fraction one = new Fraction(budget, Expansion.of(budget, Monomial.ONE, GaussianRational.ONE));
            return one.dividedBy(power(-exponent), true).withMonomialInShift();
        }
        Limits.require("the degree", Math.abs((long) shift * exponent), Limits.GRADE);
        return new Fraction(
                budget,
                Power.of(budget, top, exponent),
                bottom == null ? null : Power.of(budget, bottom, exponent),
                shift * exponent);
    }

    Expansion numerator() {
        return raised(top, Math.max(shift, 0));
    }

    Expansion denominator() {
        return raised(
                bottom == null ? Expansion.of(budget, Monomial.ONE, GaussianRational.ONE) : bottom,
                Math.max(-shift, 0));
    }

    private Expansion raised(Expansion polynomial, int power) {
        return power == 0
                ? polynomial
                : polynomial.times(
                        Power.of(budget, Expansion.of(budget, Monomial.variable(0), GaussianRational.ONE), power));
    }

    private static Expansion product(Expansion a, @Nullable Expansion b) {
        return b == null ? a : a.times(b);
    }

    private static @Nullable Expansion bottomTimes(@Nullable Expansion a, @Nullable Expansion b) {
        return a == null ? b : product(a, b);
    }
}
