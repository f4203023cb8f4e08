package org.polypencil.systems.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.Execution;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.systems.internal.equations.Equations;

/** Recovers Gaussian rationals from their images modulo many primes, by Chinese remainders and continued fractions. */
final class Lifting {
    /** A fraction is believed if it is this much shorter than the modulus, which chance allows once in 2⁴⁰ times. */
    private static final int SPARE_BITS = 44;

    private static final int UNLUCKY_PRIMES = 8;

    private final Work budget;
    private final Set<Integer> used = new HashSet<>();
    private BigInteger modulus = BigInteger.ONE;
    private BigInteger[] residues = new BigInteger[0];
    /** Numbers that are found stay found, so each attempt starts at the first that is not. */
    private final List<GaussianRational> found = new ArrayList<>();

    private BigInteger denominator = BigInteger.ONE;

    /** The computation whose result is to be recovered. */
    @FunctionalInterface
    interface Image {
        /** Returns the rows of numbers modulo a prime, or null if that prime is unlucky. */
        int @Nullable [][] modulo(PrimeField field);
    }

    private Lifting(Work budget) {
        this.budget = budget;
    }

    /** Returns the rows of numbers, which are rational functions of the coefficients of some equations. */
    static List<List<GaussianRational>> of(Image image, Equations equations, Work budget, Execution execution) {
        Lifting lifting = new Lifting(budget);
        SplittableRandom random = new SplittableRandom(execution.seed() + 1);
        boolean real = equations.isReal();
        int nextAttempt = 2;
        for (int unlucky = 0; unlucky < UNLUCKY_PRIMES; ) {
            long spent = (long) budget.spent();
            Checkpoint.pass(execution, "exact arithmetic modulo primes", spent, spent + (long) budget.remaining());
            PrimeField field = equations.drawField(random);
            int[][] rows = image.modulo(field);
            int[][] mirrored = real ? rows : image.modulo(field.conjugate());
            if (rows == null || mirrored == null || !lifting.used.add(field.prime())) {
                unlucky++;
                continue;
            }
            lifting.include(real ? flat(rows) : parts(flat(rows), flat(mirrored), field), field);
            if (lifting.used.size() >= nextAttempt) {
                nextAttempt += 1 + nextAttempt / 6;
                if (lifting.reconstruct()) {
                    return lifting.shapedLike(rows, real);
                }
            }
        }
        throw new NoConvergenceException("the images of the Gröbner basis modulo several primes disagree");
    }

    private static int[] flat(int[][] rows) {
        return Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray();
    }

    /** Returns a and b in turn, from a + bi and a − bi. */
    private static int[] parts(int[] values, int[] mirrored, PrimeField field) {
        int[] parts = new int[2 * values.length];
        int factor = field.inverse(field.times(2, field.i()));
        for (int k = 0; k < values.length; k++) {
            parts[2 * k + 1] = field.times(field.minus(values[k], mirrored[k]), factor);
            parts[2 * k] = field.minus(values[k], field.times(parts[2 * k + 1], field.i()));
        }
        return parts;
    }

    private void include(int[] values, PrimeField field) {
        if (residues.length == 0) {
            residues = new BigInteger[values.length];
            Arrays.fill(residues, BigInteger.ZERO);
        }
        int factor = field.inverse(field.image(modulus));
        for (int k = found.size(); k < values.length; k++) {
            int digit = field.times(field.minus(values[k], field.image(residues[k])), factor);
            budget.spend(digit == 0 ? 10 : 100 + 8.0 * used.size());
            if (digit != 0) {
                residues[k] = residues[k].add(modulus.multiply(BigInteger.valueOf(digit)));
            }
        }
        modulus = modulus.multiply(BigInteger.valueOf(field.prime()));
    }

    private boolean reconstruct() {
        while (found.size() < residues.length) {
            // Neighbours mostly share their denominator, and then the continued fraction ends at once.
            BigInteger residue = residues[found.size()];
            GaussianRational value = residue.signum() == 0 ? GaussianRational.ZERO : fraction(residue, denominator);
            value = value == null ? fraction(residue, BigInteger.ONE) : value;
            if (value == null) {
                return false;
            }
            found.add(value);
        }
        return true;
    }

    /** Returns the first convergent of residue·guess that is followed by a huge quotient, divided by the guess. */
    private @Nullable GaussianRational fraction(BigInteger residue, BigInteger guess) {
        BigInteger previous = modulus;
        BigInteger previousFactor = BigInteger.ZERO;
        BigInteger remainder = residue.multiply(guess).mod(modulus);
        BigInteger factor = BigInteger.ONE;
        budget.spend(500 + 40.0 * used.size() * used.size());
        while (remainder.signum() != 0) {
            if (remainder.bitLength() + factor.bitLength() + SPARE_BITS < modulus.bitLength()) {
                denominator = factor.abs().multiply(guess);
                return GaussianRational.of(
                        factor.signum() < 0 ? remainder.negate() : remainder, BigInteger.ZERO, denominator);
            }
            budget.spend(100 + 4.0 * used.size());
            BigInteger[] division = previous.divideAndRemainder(remainder);
            BigInteger nextFactor = previousFactor.subtract(division[0].multiply(factor));
            previous = remainder;
            previousFactor = factor;
            remainder = division[1];
            factor = nextFactor;
        }
        return null;
    }

    private List<List<GaussianRational>> shapedLike(int[][] rows, boolean real) {
        Iterator<GaussianRational> numbers = found.iterator();
        Supplier<GaussianRational> next =
                real ? numbers::next : () -> numbers.next().plus(numbers.next().times(GaussianRational.I));
        List<List<GaussianRational>> lifted = new ArrayList<>();
        for (int[] row : rows) {
            lifted.add(Stream.generate(next).limit(row.length).toList());
        }
        return lifted;
    }
}
