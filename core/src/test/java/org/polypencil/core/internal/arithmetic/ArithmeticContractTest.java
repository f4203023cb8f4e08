package org.polypencil.core.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.internal.Work;

/** What every {@link Arithmetic} promises: each operation stands for the same one on exact fractions. */
class ArithmeticContractTest {
    private static final Arithmetic<BigComplex> LONG = BigComplex.arithmetic(300);
    private static final PrimeField FIELD = PrimeField.draw(new SplittableRandom(1));

    /**
     * Whether a number stands for a fraction.
     *
     * @param <T> the numbers
     */
    private interface Standing<T> {
        /** The size is that of the operands, against which rounding errors count. */
        boolean holds(T number, GaussianRational exact, Wide size);
    }

    private static GaussianRational fraction(Random random, int spread) {
        double size = Math.scalb(1.0, random.nextInt(2 * spread + 1) - spread);
        return GaussianRational.ofDoubles(
                        size * random.nextGaussian(), random.nextInt(2) * size * random.nextGaussian())
                .dividedBy(GaussianRational.of(7));
    }

    private static Wide size(GaussianRational number) {
        return Wide.ARITHMETIC.of(number).abs();
    }

    private static <T extends Scalar<T>> void assertContract(
            Arithmetic<T> arithmetic, Standing<T> standing, Random random) {
        GaussianRational a = fraction(random, 1000);
        GaussianRational b =
                random.nextBoolean() ? fraction(random, 1000) : a.times(GaussianRational.ofDoubles(1.1, 0.1));
        T x = arithmetic.of(a);
        T y = arithmetic.of(b);
        Wide both = size(a).plus(size(b));

        assertThat(standing.holds(x.plus(y), a.plus(b), both)).as("sum").isTrue();
        assertThat(standing.holds(x.minus(y), a.minus(b), both))
                .as("difference")
                .isTrue();
        assertThat(standing.holds(x.negate(), a.negate(), size(a)))
                .as("negation")
                .isTrue();
        assertThat(standing.holds(x.times(y), a.times(b), size(a.times(b))))
                .as("product")
                .isTrue();
        assertThat(standing.holds(x.dividedBy(y), a.dividedBy(b), size(a.dividedBy(b))))
                .as("quotient")
                .isTrue();
        assertThat(standing.holds(x.times(arithmetic.one()).plus(arithmetic.zero()), a, size(a)))
                .as("units")
                .isTrue();
        assertThat(standing.holds(arithmetic.of(0.1, -3), GaussianRational.ofDoubles(0.1, -3), Wide.of(3)))
                .as("doubles")
                .isTrue();
        assertThat(standing.holds(arithmetic.of(-3), GaussianRational.of(-3), Wide.of(3)))
                .as("integer")
                .isTrue();
        assertThat(standing.holds(x.plus(x), a, size(a))).as("a wrong value").isFalse();
        assertThat(List.of(
                        arithmetic.zero().isZero(), x.times(arithmetic.zero()).isZero(), x.isZero()))
                .containsExactly(true, true, false);
        assertThat(arithmetic.zeros(2)).hasSize(2).allMatch(Scalar::isZero);
        assertThat(arithmetic.table(3).length).isEqualTo(3);
    }

    private static <T extends Scalar<T>> Standing<T> rounding(
            Arithmetic<T> arithmetic, Function<T, GaussianRational> exactly) {
        return (number, exact, size) ->
                size(exactly.apply(number).minus(exact)).log2() - size.log2() < 5.0 - arithmetic.bits();
    }

    private static <T extends Scalar<T>> Standing<Ball<T>> enclosing(Function<T, GaussianRational> exactly) {
        return (ball, exact, size) ->
                size(exactly.apply(ball.midpoint()).minus(exact)).ratioTo(ball.radius()) <= 1;
    }

    @Property(seed = "1", tries = 200)
    void everyArithmeticKeepsIt(@ForAll long seed) {
        assertContract(Wide.ARITHMETIC, rounding(Wide.ARITHMETIC, Wide::toExact), new Random(seed));
        assertContract(LONG, rounding(LONG, BigComplex::toExact), new Random(seed));
        assertContract(Ball.arithmetic(Wide.ARITHMETIC), enclosing(Wide::toExact), new Random(seed));
        assertContract(Ball.arithmetic(LONG), enclosing(BigComplex::toExact), new Random(seed));
        assertContract(FIELD, (residue, exact, size) -> residue.equals(FIELD.of(exact)), new Random(seed));
        assertContract(
                Rational.arithmetic(new Work("a test", 1e12)),
                (number, exact, size) -> number.value().equals(exact),
                new Random(seed));
    }

    /**
     * Returns a point just inside the edge: at random, or nearest to or farthest from 0, where the bounds are sharp.
     */
    private static GaussianRational onEdge(GaussianRational center, double share, Random random) {
        double angle = random.nextBoolean() ? Math.PI * random.nextInt(2) : 2 * Math.PI * random.nextDouble();
        double reach = share * (1 - 1e-14);
        return center.times(GaussianRational.ONE.plus(
                GaussianRational.ofDoubles(reach * Math.cos(angle), reach * Math.sin(angle))));
    }

    private static <T extends Scalar<T>> void assertWideBalls(
            Arithmetic<T> midpoints, Function<T, GaussianRational> exactly, Random random) {
        Ball.Factory<T> balls = Ball.arithmetic(midpoints);
        List<Ball<T>> operands = new ArrayList<>();
        List<GaussianRational> points = new ArrayList<>();
        for (int k = 0; k < 2; k++) {
            T midpoint = midpoints.of(fraction(random, 3));
            double share = 0.99 * Math.pow(random.nextDouble(), 2);
            operands.add(balls.around(midpoint, midpoint.wide().abs().times(Wide.of(share))));
            points.add(onEdge(exactly.apply(midpoint), share, random));
        }
        Ball<T> x = operands.get(0);
        GaussianRational a = points.get(0);
        Standing<Ball<T>> inside = enclosing(exactly);

        assertThat(inside.holds(x.plus(operands.get(1)), a.plus(points.get(1)), Wide.ONE))
                .as("sum")
                .isTrue();
        assertThat(inside.holds(x.times(operands.get(1)), a.times(points.get(1)), Wide.ONE))
                .as("product")
                .isTrue();
        assertThat(inside.holds(x.reciprocal(), GaussianRational.ONE.dividedBy(a), Wide.ONE))
                .as("reciprocal")
                .isTrue();
        assertThat(size(a).ratioTo(x.upperBound())).isLessThanOrEqualTo(1);
        assertThat(x.lowerBound().ratioTo(size(a))).isPositive().isLessThanOrEqualTo(1);
    }

    @Property(seed = "3", tries = 400)
    void wideBallsHoldEveryExactResult(@ForAll long seed) {
        assertWideBalls(Wide.ARITHMETIC, Wide::toExact, new Random(seed));
        assertWideBalls(BigComplex.arithmetic(120), BigComplex::toExact, new Random(seed));
    }

    @Test
    void aPrimeFieldHasARootOfMinusOneAndNoInverseOfZero() {
        assertThat(FIELD.of(0, 1).times(FIELD.of(0, 1))).isEqualTo(FIELD.of(-1));
        assertThat(FIELD.conjugate().i()).isEqualTo(FIELD.prime() - FIELD.i());
        assertThat(FIELD.keeps(GaussianRational.of(FIELD.prime()))).isFalse();
        assertThatThrownBy(() -> FIELD.zero().reciprocal()).isInstanceOf(ArithmeticException.class);
    }
}
