package org.polypencil.gcd.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.core.internal.arithmetic.Residue;

/**
 * Brown's modular GCD (On Euclid's algorithm and the computation of polynomial greatest common divisors). A prime that
 * spares the leading coefficients can raise the degree of the GCD but not lower it. So a polynomial that has the
 * degree of some image, and divides both inputs exactly, is their GCD.
 */
final class ModularGcd {
    private final SplittableRandom random;
    private final Work work;

    ModularGcd(SplittableRandom random, Work work) {
        this.random = random;
        this.work = work;
    }

    /** Returns true only if the polynomials share no root. It takes one prime, and no long numbers. */
    boolean provesCoprime(List<Expansion> polynomials) {
        PrimeField field = PrimeField.draw(random);
        int[] common = {};
        boolean keepsDegree = false;
        try {
            for (Expansion polynomial : polynomials) {
                work.spend(polynomial.family().isMonomial() ? 0 : 30 * Math.pow(polynomial.grade(), 2));
                Residue[] powers = Algebra.converted(
                        field.of(polynomial.coefficients()), polynomial.family(), RationalPolynomial.MONOMIALS, field);
                keepsDegree |= !powers[polynomial.grade()].isZero();
                common = euclid(Arrays.stream(powers).mapToInt(Residue::value).toArray(), common, field);
            }
        } catch (ArithmeticException primeDividesADenominator) {
            return false;
        }
        return keepsDegree && common.length == 1;
    }

    /** Returns a GCD with integer parts. The first polynomial is not zero. */
    RationalPolynomial of(RationalPolynomial first, RationalPolynomial second) {
        RationalPolynomial a = first.primitive(work);
        if (second.degree() < 0) {
            return a;
        }
        RationalPolynomial b = second.primitive(work);
        Lift lift = new Lift(Math.min(a.degree(), b.degree()) + 1);
        while (true) {
            List<Residue[]> image = image(a, b, lift.modulus);
            int length = image.isEmpty() ? Integer.MAX_VALUE : image.get(0).length;
            if (length == 1) {
                return RationalPolynomial.ONE;
            }
            lift = length < lift.re.length ? new Lift(length) : lift;
            if (length == lift.re.length && !lift.isChangedBy(image.get(0), image.get(1))) {
                RationalPolynomial divisor = lift.polynomial().primitive(work);
                if (a.dividedBy(divisor, work).isPresent()
                        && b.dividedBy(divisor, work).isPresent()) {
                    return divisor;
                }
            }
        }
    }

    /**
     * Returns the real and the imaginary parts of γ·(the monic GCD) modulo a new prime; nothing if that is unfit. The
     * GCD's leading coefficient divides γ, so by Gauss's lemma these are the images of integers.
     */
    private List<Residue[]> image(RationalPolynomial a, RationalPolynomial b, BigInteger used) {
        work.spend(2e4 + 20 * (a.degree() * (5 + a.words()) + b.degree() * (5 + b.words())));
        PrimeField field = PrimeField.draw(random);
        PrimeField mirror = field.conjugate();
        if (field.image(used) == 0
                || !Stream.of(a.leading(), b.leading()).allMatch(c -> field.keeps(c) && mirror.keeps(c))) {
            return List.of();
        }
        int[] plus = scaledGcd(a, b, field);
        int[] minus = a.isReal() && b.isReal() ? plus : scaledGcd(a, b, mirror);
        if (plus.length != minus.length) {
            return List.of();
        }
        Residue half = field.of(0.5);
        Residue halfOverI = field.of(0, -0.5);
        Residue[] re = new Residue[plus.length];
        Residue[] im = new Residue[plus.length];
        Arrays.setAll(re, k -> field.of(plus[k]).plus(field.of(minus[k])).times(half));
        Arrays.setAll(im, k -> field.of(plus[k]).minus(field.of(minus[k])).times(halfOverI));
        return List.of(re, im);
    }

    private int[] scaledGcd(RationalPolynomial a, RationalPolynomial b, PrimeField field) {
        int[] gcd = euclid(images(a, field), images(b, field), field);
        int factor = field.times(field.image(a.leading()), field.inverse(gcd[gcd.length - 1]));
        return Arrays.stream(gcd).map(c -> field.times(c, factor)).toArray();
    }

    private static int[] images(RationalPolynomial polynomial, PrimeField field) {
        return polynomial.coefficients().stream().mapToInt(field::image).toArray();
    }

    /** Overwrites its arguments. The zero polynomial comes back as an empty array. */
    private int[] euclid(int[] first, int[] second, PrimeField field) {
        int[] a = trimmed(first, first.length);
        int[] b = trimmed(second, second.length);
        while (b.length > 0) {
            work.spend(8.0 * b.length * Math.max(1, a.length - b.length + 1));
            int inverse = field.inverse(b[b.length - 1]);
            for (int shift = a.length - b.length; shift >= 0; shift--) {
                int term = field.times(a[shift + b.length - 1], inverse);
                for (int j = 0; j < b.length && term != 0; j++) {
                    a[shift + j] = field.minus(a[shift + j], field.times(term, b[j]));
                }
            }
            int[] remainder = trimmed(a, Math.min(a.length, b.length));
            a = b;
            b = remainder;
        }
        return a;
    }

    private static int[] trimmed(int[] coefficients, int most) {
        int length = most;
        while (length > 0 && coefficients[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(coefficients, length);
    }

    /** Returns the square-free factors by Yun's method. That at index m − 1 has the roots of multiplicity m. */
    List<RationalPolynomial> squareFree(RationalPolynomial polynomial) {
        List<RationalPolynomial> factors = new ArrayList<>();
        RationalPolynomial rest = polynomial.primitive(work);
        RationalPolynomial companion = rest.derivative();
        while (rest.degree() > 0) {
            RationalPolynomial factor = of(rest, companion);
            factors.add(factor);
            rest = rest.dividedBy(factor, work).orElseThrow();
            companion = companion.dividedBy(factor, work).orElseThrow().minus(rest.derivative());
        }
        // The first pass only takes out the repeated part.
        return factors.subList(Math.min(1, factors.size()), factors.size());
    }

    /** Integers of least modulus that have the residues so far, by the Chinese remainder theorem. */
    private final class Lift {
        private final BigInteger[] re;
        private final BigInteger[] im;
        private BigInteger modulus = BigInteger.ONE;

        Lift(int length) {
            re = Collections.nCopies(length, BigInteger.ZERO).toArray(BigInteger[]::new);
            im = re.clone();
        }

        /** Takes in one more image, and returns whether any integer had to change. */
        boolean isChangedBy(Residue[] real, Residue[] imaginary) {
            work.spend(re.length * (200.0 + modulus.bitLength()));
            boolean realChanged = absorb(re, real);
            boolean imaginaryChanged = absorb(im, imaginary);
            modulus = modulus.multiply(BigInteger.valueOf(real[0].field().prime()));
            return realChanged || imaginaryChanged;
        }

        private boolean absorb(BigInteger[] values, Residue[] image) {
            PrimeField field = image[0].field();
            int inverse = field.inverse(field.image(modulus));
            boolean changed = false;
            for (int k = 0; k < values.length; k++) {
                int digit = field.times(field.minus(image[k].value(), field.image(values[k])), inverse);
                changed |= digit != 0;
                values[k] = values[k].add(modulus.multiply(
                        BigInteger.valueOf(digit > field.prime() / 2 ? digit - field.prime() : digit)));
            }
            return changed;
        }

        RationalPolynomial polynomial() {
            return new RationalPolynomial(IntStream.range(0, re.length)
                    .mapToObj(k -> GaussianRational.of(re[k], im[k], BigInteger.ONE))
                    .toList());
        }
    }
}
