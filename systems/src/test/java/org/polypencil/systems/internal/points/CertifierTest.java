package org.polypencil.systems.internal.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.systems.Samples;
import org.polypencil.systems.internal.equations.Scaling;

class CertifierTest {
    /** The unknown of the equation is the printed one over 2^exponent. */
    private static OptionalDouble radius(String equation, Wide near, int exponent, Complex printed) {
        Point point = Point.of(new Wide[] {near}, new Wide[] {Wide.of(1e-40)}, 1, new Wide[] {Wide.ONE});
        return new Certifier(Samples.equations(List.of(equation)), Scaling.uniform(1, exponent))
                .radius(point, List.of(printed));
    }

    @Test
    void theRadiusReachesFromThePrintedPointInTheUsersUnits() {
        OptionalDouble radius = radius("x^2 - 2x + 5", Wide.of(1, 2), 10, new Complex(1024 + 3, 2048 - 4));

        assertThat(radius.orElseThrow()).isBetween(5.0, 5.001);
    }

    @Test
    void aPointNearNoSolutionGetsNoRadius() {
        assertThat(radius("x^2 + 1", Wide.of(0.5), 0, new Complex(0.5))).isEmpty();
    }

    @Test
    void moreBitsTightenALooseProof() {
        // The slope is 2⁻⁵⁸, so the rounding of 106 bits alone leaves a radius above 1e-14.
        double root = 1 + 0x1p-20;

        assertThat(radius("(x - 1)^4 - 1/2^80", Wide.of(root), 0, new Complex(root))
                        .orElseThrow())
                .isLessThan(1e-50);
    }

    @Test
    void moreBitsProveWhatTheFirstPrecisionCannot() {
        double root = 1 + 0x1p-20;

        assertThat(radius("(x - 1)^6 - 1/2^120", Wide.of(root), 0, new Complex(root))
                        .orElseThrow())
                .isLessThan(1e-25);
    }
}
