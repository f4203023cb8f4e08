package org.polypencil.bases.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polypencil.bases.Basis;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Family;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.Rational;

/**
 * A polynomial in monomials with exact coefficients. Exact arithmetic loses nothing by leaving the user's basis.
 *
 * @param coefficients ascending, and the last is not zero; the zero polynomial has none
 */
public record RationalPolynomial(List<GaussianRational> coefficients) {
    public static final Family MONOMIALS = Internals.family(Basis.monomial());
    public static final RationalPolynomial ONE = new RationalPolynomial(List.of(GaussianRational.ONE));

    public RationalPolynomial {
        int length = coefficients.size();
        while (length > 0 && coefficients.get(length - 1).isZero()) {
            length--;
        }
        coefficients = List.copyOf(coefficients.subList(0, length));
    }

    public static RationalPolynomial of(Expansion polynomial, Work work) {
        Arithmetic<Rational> exact = Rational.arithmetic(work);
        Rational[] powers =
                Algebra.converted(exact.of(polynomial.coefficients()), polynomial.family(), MONOMIALS, exact);
        return new RationalPolynomial(Arrays.stream(powers).map(Rational::value).toList());
    }

    /** Returns the coefficients in a family that fits the degree. */
    public List<GaussianRational> in(Family family, Work work) {
        Arithmetic<Rational> exact = Rational.arithmetic(work);
        Rational[] powers = coefficients.stream().map(exact::of).toArray(Rational[]::new);
        return Arrays.stream(Algebra.converted(powers, MONOMIALS, family, exact))
                .map(Rational::value)
                .toList();
    }

    /** Returns −1 for the zero polynomial. */
    public int degree() {
        return coefficients.size() - 1;
    }

    /** Returns the multiplicity of the root 0. */
    public int zerosAtOrigin() {
        return (int) coefficients.stream().takeWhile(GaussianRational::isZero).count();
    }

    /** Returns this divided by the highest power of x that divides it. */
    public RationalPolynomial withoutZerosAtOrigin() {
        return new RationalPolynomial(coefficients.subList(zerosAtOrigin(), coefficients.size()));
    }

    public GaussianRational leading() {
        return coefficients.get(degree());
    }

    public boolean isReal() {
        return coefficients.stream().allMatch(GaussianRational::isReal);
    }

    public RationalPolynomial times(GaussianRational factor) {
        return new RationalPolynomial(coefficients.stream().map(factor::times).toList());
    }

    public RationalPolynomial minus(RationalPolynomial other) {
        return new RationalPolynomial(IntStream.rangeClosed(0, Math.max(degree(), other.degree()))
                .mapToObj(k -> coefficient(k).minus(other.coefficient(k)))
                .toList());
    }

    private GaussianRational coefficient(int k) {
        return k <= degree() ? coefficients.get(k) : GaussianRational.ZERO;
    }

    public RationalPolynomial derivative() {
        return new RationalPolynomial(IntStream.rangeClosed(1, degree())
                .mapToObj(k -> coefficients.get(k).times(GaussianRational.of(k)))
                .toList());
    }

    /** Returns the rational multiple whose parts are integers without a common factor. This is not zero. */
    public RationalPolynomial primitive(Work work) {
        BigInteger denominator = BigInteger.ONE;
        BigInteger content = BigInteger.ZERO;
        for (GaussianRational c : coefficients) {
            work.spend(100 * (1 + words(c)) * (1 + (denominator.bitLength() + content.bitLength()) / 32.0));
            denominator = denominator.multiply(c.denominator().divide(denominator.gcd(c.denominator())));
            content = content.gcd(c.realNumerator()).gcd(c.imaginaryNumerator());
        }
        return times(GaussianRational.of(denominator, BigInteger.ZERO, content));
    }

    /** Returns the quotient by long division, or nothing if that leaves a remainder. */
    public Optional<RationalPolynomial> dividedBy(RationalPolynomial divisor, Work work) {
        int k = divisor.degree();
        GaussianRational[] rest = coefficients.toArray(GaussianRational[]::new);
        double size = divisor.words();
        for (int top = degree(); top >= k; top--) {
            GaussianRational term = rest[top].dividedBy(divisor.leading());
            rest[top] = term;
            if (!term.isZero()) {
                boolean whole = term.denominator().equals(BigInteger.ONE);
                work.spend((k + 10) * (100 + (whole ? 2 : 100) * size * words(term)));
                for (int j = 0; j < k; j++) {
                    rest[top - k + j] = rest[top - k + j].minus(term.times(divisor.coefficients.get(j)));
                }
            }
        }
        int split = Math.min(k, rest.length);
        return Arrays.stream(rest, 0, split).allMatch(GaussianRational::isZero)
                ? Optional.of(new RationalPolynomial(Arrays.asList(rest).subList(split, rest.length)))
                : Optional.empty();
    }

    /** Returns the length of the longest coefficient, in words of 32 bits. */
    public double words() {
        return coefficients.stream()
                .mapToDouble(RationalPolynomial::words)
                .max()
                .orElse(0);
    }

    private static double words(GaussianRational c) {
        return (c.realNumerator().bitLength()
                        + c.imaginaryNumerator().bitLength()
                        + c.denominator().bitLength())
                / 32.0;
    }
}
