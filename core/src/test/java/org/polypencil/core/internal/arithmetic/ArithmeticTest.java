package org.polypencil.core.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polypencil.core.GaussianRational;

/** Chains of operations, and the ends of the range. */
class ArithmeticTest {
    private static GaussianRational fraction(Random random) {
        double size = Math.scalb(1.0, random.nextInt(2000) - 1000);
        return GaussianRational.ofDoubles(
                        size * random.nextGaussian(), random.nextInt(2) * size * random.nextGaussian())
                .dividedBy(GaussianRational.of(7));
    }

    private static <T extends Scalar<T>> void assertEncloses(
            Arithmetic<T> midpoints, Function<T, GaussianRational> exactly, Random random) {
        Arithmetic<Ball<T>> balls = Ball.arithmetic(midpoints);
        GaussianRational exact = fraction(random);
        Ball<T> ball = balls.of(exact);
        for (int step = 0; step < 8; step++) {
            GaussianRational near = exact.times(GaussianRational.ofDoubles(1 + 1e-3 * random.nextGaussian(), 1e-9));
            GaussianRational operand = random.nextInt(4) == 0 ? near : fraction(random);
            int operation = random.nextInt(3);
            exact = operation == 0
                    ? exact.minus(operand)
                    : operation == 1 ? exact.times(operand) : operand.dividedBy(exact);
            Ball<T> other = balls.of(operand);
            ball = operation == 0 ? ball.minus(other) : operation == 1 ? ball.times(other) : other.dividedBy(ball);
            Wide error = Wide.ARITHMETIC.of(exactly.apply(ball.midpoint()).minus(exact));
            assertThat(error.ratioTo(ball.radius())).isLessThan(1);
            assertThat(ball.radius().ratioTo(ball.lowerBound())).isLessThan(1e-9);
        }
    }

    @Property(seed = "2", tries = 30)
    void ballsHoldTheExactResult(@ForAll long seed) {
        assertEncloses(Wide.ARITHMETIC, Wide::toExact, new Random(seed));
        assertEncloses(BigComplex.arithmetic(120), BigComplex::toExact, new Random(seed));
    }

    @Test
    void dividingByABallThatHoldsZeroGivesTheWholePlane() {
        Ball.Factory<Wide> balls = Ball.arithmetic(Wide.ARITHMETIC);
        assertThat(balls.around(Wide.ONE, Wide.ONE)
                        .reciprocal()
                        .plus(balls.one())
                        .isBounded())
                .isFalse();
    }

    @Test
    void wideNumbersHold106BitsAtAnyExponent() {
        GaussianRational third = GaussianRational.ONE.dividedBy(GaussianRational.of(3));
        Wide huge = Wide.ARITHMETIC.of(third).scaled(1_000_000);
        GaussianRational error =
                huge.times(huge).dividedBy(huge).scaled(-1_000_000).toExact().minus(third);
        assertThat(error.toComplex().abs()).isLessThan(0x1p-104);
    }
}
