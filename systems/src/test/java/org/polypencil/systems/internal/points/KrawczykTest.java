package org.polypencil.systems.internal.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polypencil.core.internal.arithmetic.Ball;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.systems.Samples;
import org.polypencil.systems.internal.equations.Equations;

class KrawczykTest {
    private static boolean encloses(String equation, double point) {
        return new Krawczyk<>(Samples.equations(List.of(equation)), Wide.ARITHMETIC)
                        .enclose(new Wide[] {Wide.of(point)})
                != null;
    }

    @Test
    void provesOnlyWhatIsTrue() {
        assertThat(encloses("x^2 - 2", 1.4142)).isTrue();
        assertThat(encloses("(x - 1)^2", 1 + 1e-9)).isFalse();
        assertThat(encloses("x^2 + 1e-20", 1e-12)).isFalse();
    }

    @Test
    void aCoordinateThatIsExactlyRightGetsADiscWithAnInterior() {
        Ball<Wide>[] discs =
                new Krawczyk<>(Samples.equations(List.of("x^2 - x")), Wide.ARITHMETIC).enclose(new Wide[] {Wide.ZERO});

        assertThat(discs[0].radius().re()).isStrictlyBetween(0.0, 1e-100);
    }

    @Test
    void aRationalPointIsProvedOnlyWithItsOwnMultiplicity() {
        Equations equations = Samples.equations(List.of("(x - 1)^3 (x + 5)"));
        Wide[] one = {Wide.ONE};
        Wide[] error = {Wide.of(1e-20)};
        assertThat(IntStream.rangeClosed(1, 5)
                        .filter(m -> !RationalProof.of(equations, Point.of(one, error, m, one))
                                .isEmpty()))
                .containsExactly(3);
    }
}
