package org.polypencil.core.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.polypencil.core.TooLargeException;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Work;

/** Wide numbers and their arrays, at sizes that doubles cannot hold. */
class VectorsTest {
    private static final Wide[] HUGE = {Wide.of(3).scaled(5000), Wide.of(0, -4).scaled(5000)};

    @Test
    void partsAndLogarithmsFollowTheExponent() {
        Wide z = Wide.of(0x3p900, 0x4p900);
        assertThat(z.toComplex()).isEqualTo(new Complex(0x3p900, 0x4p900));
        assertThat(z.conjugate().toComplex()).isEqualTo(new Complex(0x3p900, -0x4p900));
        assertThat(z.realPart().toComplex()).isEqualTo(new Complex(0x3p900, 0));
        assertThat(z.argument()).isCloseTo(Math.atan2(4, 3), within(1e-15));
        assertThat(z.times(z).log2()).isCloseTo(1800 + Math.log(25) / Math.log(2), within(1e-12));
        assertThat(Wide.exp2(5000.5).scaled(-5000).re()).isCloseTo(Math.sqrt(2), within(1e-15));
    }

    @Test
    void sumsAndNormsKeepTheirSize() {
        assertThat(Vectors.norm(HUGE).scaled(-5000).re()).isEqualTo(5);
        assertThat(Vectors.largest(HUGE)).isSameAs(HUGE[1]);
        assertThat(Vectors.dot(HUGE, HUGE).scaled(-10_000).re()).isEqualTo(-7);
        assertThat(Vectors.entrywise(HUGE, HUGE)[1].scaled(-10_000).re()).isEqualTo(-16);
        assertThat(Vectors.bestMultiple(HUGE, Vectors.times(HUGE, Wide.of(2, 1)))
                        .toComplex())
                .isEqualTo(new Complex(2, 1));
        Wide[] sum = Vectors.plusMultiple(Vectors.widen(ComplexVector.ofReal(1)), Wide.ONE.scaled(-5000), HUGE);
        assertThat(Vectors.round(sum, "it").toList()).containsExactly(new Complex(4), new Complex(0, -4));
    }

    @Test
    void roundingRefusesWhatDoublesCannotHold() {
        Wide[] tiny = Vectors.times(HUGE, Wide.ONE.scaled(-10_000));
        assertThatThrownBy(() -> Vectors.round(HUGE, "it")).hasMessageContaining("1e1506");
        assertThatThrownBy(() -> Vectors.round(tiny, "it")).isInstanceOf(TooLargeException.class);
        assertThat(Vectors.roundValues(tiny, "it").real(0)).isZero();
    }

    @Test
    void exactArithmeticCountsItsWork() {
        Rational third = Rational.arithmetic(new Work("squaring", 1e6)).of(3).reciprocal();
        assertThatThrownBy(
                        () -> Stream.iterate(third, x -> x.times(x)).limit(18).toList())
                .isInstanceOf(TooLargeException.class);
    }
}
