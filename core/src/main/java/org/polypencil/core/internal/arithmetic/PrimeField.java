package org.polypencil.core.internal.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.primes.Primes;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.internal.Doubles;

/**
 * The integers modulo a prime below 2³¹, so that a product and a sum fit a long. Kernels work on ints from 0 to p − 1;
 * code that is written for any arithmetic works on {@link Residue}s.
 *
 * @param prime p, which is 1 modulo 4
 * @param i the square root of −1 that stands for the imaginary unit
 */
public record PrimeField(int prime, int i) implements Arithmetic<Residue> {
    /** Draws a field whose prime is above 2³⁰. */
    public static PrimeField draw(SplittableRandom random) {
        while (true) {
            int candidate = random.nextInt(1 << 28, 1 << 29) * 4 + 1;
            if (Primes.isPrime(candidate)) {
                return new PrimeField(candidate, rootOfMinusOne(candidate));
            }
        }
    }

    private static int rootOfMinusOne(int prime) {
        BigInteger modulus = BigInteger.valueOf(prime);
        for (int base = 2; ; base++) {
            long root = BigInteger.valueOf(base)
                    .modPow(modulus.shiftRight(2), modulus)
                    .longValue();
            if (root * root % prime == prime - 1) {
                return (int) root;
            }
        }
    }

    /** Returns the field in which the other root of −1 stands for i. */
    public PrimeField conjugate() {
        return new PrimeField(prime, prime - i);
    }

    /** Returns whether a number has an image, and that is not zero. */
    public boolean keeps(GaussianRational value) {
        return image(value.denominator()) != 0 && numerator(value) != 0;
    }

    public int image(BigInteger value) {
        return value.bitLength() < 63
                ? Math.floorMod(value.longValue(), prime)
                : value.mod(BigInteger.valueOf(prime)).intValue();
    }

    /** Throws {@link ArithmeticException} if the prime divides the denominator. */
    public int image(GaussianRational value) {
        return times(numerator(value), inverse(image(value.denominator())));
    }

    private int numerator(GaussianRational value) {
        return (int) ((image(value.realNumerator()) + (long) i * image(value.imaginaryNumerator())) % prime);
    }

    public int times(int a, int b) {
        return (int) ((long) a * b % prime);
    }

    public int minus(int a, int b) {
        return a >= b ? a - b : a - b + prime;
    }

    /** Throws {@link ArithmeticException} for 0, so that a caller can draw another prime. */
    public int inverse(int a) {
        if (a == 0) {
            throw new ArithmeticException("division by zero modulo " + prime);
        }
        int previous = prime;
        int previousFactor = 0;
        int remainder = a;
        int factor = 1;
        while (remainder > 1) {
            int quotient = previous / remainder;
            int next = previous - quotient * remainder;
            int nextFactor = previousFactor - quotient * factor;
            previous = remainder;
            previousFactor = factor;
            remainder = next;
            factor = nextFactor;
        }
        return Math.floorMod(factor, prime);
    }

    /** sums += factor·row, where the sums stay in [0, p²) and are reduced later. */
    public void accumulate(long[] sums, long factor, int[] row) {
        if (factor == 0) {
            return;
        }
        long square = (long) prime * prime;
        for (int j = 0; j < row.length; j++) {
            long sum = sums[j] + factor * row[j] - square;
            sums[j] = sum + (sum >> 63 & square);
        }
    }

    /** Returns Σ weights[k]·rows[k], of a given length. Only rows with a weight are read. */
    public int[] combine(int[] weights, int[][] rows, int length) {
        long[] sums = new long[length];
        for (int k = 0; k < weights.length; k++) {
            accumulate(sums, weights[k], rows[k]);
        }
        return reduce(sums);
    }

    public int[] reduce(long[] sums) {
        int[] residues = new int[sums.length];
        Arrays.setAll(residues, j -> (int) (sums[j] % prime));
        return residues;
    }

    @Override
    public int bits() {
        return Integer.MAX_VALUE;
    }

    @Override
    public Residue zero() {
        return new Residue(this, 0);
    }

    @Override
    public Residue one() {
        return new Residue(this, 1);
    }

    @Override
    public Residue of(double re, double im) {
        return im == 0 && Doubles.areWhole(re)
                ? new Residue(this, Math.floorMod((long) re, prime))
                : of(GaussianRational.ofDoubles(re, im));
    }

    @Override
    public Residue of(GaussianRational exact) {
        return new Residue(this, image(exact));
    }

    @Override
    public Residue[] array(int length) {
        return new Residue[length];
    }

    @Override
    public Residue[][] table(int rows) {
        return new Residue[rows][];
    }
}
