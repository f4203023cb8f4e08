package org.polypencil.core.internal.arithmetic;

import org.polypencil.core.GaussianRational;
import org.polypencil.core.TooLargeException;
import org.polypencil.core.internal.Work;

/** A complex rational number, for code that is written for any arithmetic. Each product is counted as work. */
public record Rational(GaussianRational value, Work work) implements Scalar<Rational> {
    /** Returns exact arithmetic that throws {@link TooLargeException} once it has spent the work. */
    public static Arithmetic<Rational> arithmetic(Work work) {
        return new Field(work);
    }

    /** Reducing a fraction takes quadratic time, and far longer than a product of integers. */
    private Rational counted(GaussianRational result) {
        double words = (result.realNumerator().bitLength()
                        + result.imaginaryNumerator().bitLength())
                / 32.0;
        double below = (result.denominator().bitLength() - 1) / 32.0;
        work.spend(60 + 4 * words + 100 * below * (1 + Math.max(words, below)));
        return new Rational(result, work);
    }

    @Override
    public Rational plus(Rational other) {
        return counted(value.plus(other.value));
    }

    @Override
    public Rational times(Rational other) {
        return counted(value.times(other.value));
    }

    @Override
    public Rational negate() {
        return new Rational(value.negate(), work);
    }

    @Override
    public Rational reciprocal() {
        return counted(GaussianRational.ONE.dividedBy(value));
    }

    @Override
    public boolean isZero() {
        return value.isZero();
    }

    @Override
    public Wide wide() {
        return Wide.ARITHMETIC.of(value);
    }

    private record Field(Work work) implements Arithmetic<Rational> {
        @Override
        public int bits() {
            return Integer.MAX_VALUE;
        }

        @Override
        public Rational zero() {
            return of(GaussianRational.ZERO);
        }

        @Override
        public Rational one() {
            return of(GaussianRational.ONE);
        }

        @Override
        public Rational of(double re, double im) {
            return of(GaussianRational.ofDoubles(re, im));
        }

        @Override
        public Rational of(GaussianRational exact) {
            return new Rational(exact, work);
        }

        @Override
        public Rational[] array(int length) {
            return new Rational[length];
        }

        @Override
        public Rational[][] table(int rows) {
            return new Rational[rows][];
        }
    }
}
