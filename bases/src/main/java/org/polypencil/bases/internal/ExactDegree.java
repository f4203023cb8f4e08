package org.polypencil.bases.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.Limits;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.Ball;
import org.polypencil.core.internal.arithmetic.BigComplex;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.core.internal.arithmetic.Residue;

/** Finds the degree of the data exactly as given, where rounding would lower it. */
public final class ExactDegree {
    /** A leading coefficient that this many bits cannot tell from 0 counts as 0. */
    private static final int BITS = 4096;

    /** The greatest grade that is taken. */
    public static final int GRADE = 2000;

    private ExactDegree() {}

    /** Returns a nonzero polynomial at the grade of its exact degree; its basis may change. */
    public static Expansion trim(Expansion polynomial) {
        Expansion trimmed = polynomial.trimmed();
        int n = polynomial.grade();
        if (trimmed.grade() == n || polynomial.family() instanceof RecurrenceFamily) {
            return trimmed;
        }
        Limits.require("the grade of data whose exact degree must be found", n, GRADE);
        int likely = degreeModuloAPrime(polynomial);
        if (likely == n || likely == trimmed.grade()) {
            return likely == n ? polynomial : trimmed;
        }
        Arithmetic<Ball<BigComplex>> balls = Ball.arithmetic(BigComplex.arithmetic(BITS));
        Numbers center = polynomial.family().samplePoints(0);
        Ball<BigComplex>[] taylor = Algebra.taylor(
                polynomial.family().space(n, balls), balls.of(polynomial.coefficients()), balls.of(center)[0], n);
        int degree = n;
        while (degree > trimmed.grade() && taylor[degree].lowerBound().isZero()) {
            degree--;
        }
        if (degree == n || degree == trimmed.grade()) {
            return degree == n ? polynomial : trimmed;
        }
        return new Expansion(
                RecurrenceFamily.centered(Recurrence.SHIFTED_MONOMIAL, center),
                Numbers.ofExact(Arrays.stream(taylor, 0, degree + 1)
                        .map(ball -> ball.lowerBound().isZero()
                                ? GaussianRational.ZERO
                                : ball.midpoint().toExact())
                        .toList()));
    }

    /**
     * A prime can lower the degree but not raise it, and one in 10⁹ does. The data choose it. Returns −1 if it is
     * unfit.
     */
    private static int degreeModuloAPrime(Expansion polynomial) {
        PrimeField field =
                PrimeField.draw(new SplittableRandom(polynomial.coefficients().hashCode()));
        try {
            Residue[] powers = Algebra.converted(
                    field.of(polynomial.coefficients()),
                    polynomial.family(),
                    RecurrenceFamily.plain(Recurrence.MONOMIAL),
                    field);
            return IntStream.range(0, powers.length)
                    .filter(k -> !powers[k].isZero())
                    .max()
                    .orElse(-1);
        } catch (ArithmeticException primeDividesADenominator) {
            return -1;
        }
    }
}
