package org.polypencil.bases.internal.exact;

import java.math.BigInteger;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.core.internal.arithmetic.Residue;

/** The Gaussian integers of least parts that have all the residues so far, by the Chinese remainder theorem. */
public final class IntegerLift {
    private final BigInteger[] re;
    private final BigInteger[] im;
    private final Work work;
    private BigInteger modulus = BigInteger.ONE;

    /** Starts with so many zeros. */
    public IntegerLift(int length, Work work) {
        this.re = Collections.nCopies(length, BigInteger.ZERO).toArray(BigInteger[]::new);
        this.im = re.clone();
        this.work = work;
    }

    int length() {
        return re.length;
    }

    /** Draws a prime that has not been used. */
    public PrimeField nextField(SplittableRandom random) {
        PrimeField field = PrimeField.draw(random);
        while (field.image(modulus) == 0) {
            field = PrimeField.draw(random);
        }
        return field;
    }

    /** Takes in the images in a field and in its conjugate, and returns whether any integer had to change. */
    public boolean isChangedBy(PrimeField field, int[] plus, int[] minus) {
        work.spend(re.length * (200.0 + modulus.bitLength()));
        Residue half = field.of(0.5);
        Residue halfOverI = field.of(0, -0.5);
        Residue inverse = field.of(field.image(modulus)).reciprocal();
        boolean changed = false;
        for (int k = 0; k < re.length; k++) {
            changed |= absorb(re, k, field.of(plus[k]).plus(field.of(minus[k])).times(half), inverse);
            changed |= absorb(im, k, field.of(plus[k]).minus(field.of(minus[k])).times(halfOverI), inverse);
        }
        modulus = modulus.multiply(BigInteger.valueOf(field.prime()));
        return changed;
    }

    private boolean absorb(BigInteger[] values, int k, Residue image, Residue inverseOfModulus) {
        PrimeField field = image.field();
        int digit = field.times(field.minus(image.value(), field.image(values[k])), inverseOfModulus.value());
        values[k] = values[k].add(
                modulus.multiply(BigInteger.valueOf(digit > field.prime() / 2 ? digit - field.prime() : digit)));
        return digit != 0;
    }

    /** Returns the polynomial with these coefficients. */
    public RationalPolynomial polynomial() {
        return new RationalPolynomial(IntStream.range(0, re.length)
                .mapToObj(k -> GaussianRational.of(re[k], im[k], BigInteger.ONE))
                .toList());
    }
}
