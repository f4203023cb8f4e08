package org.polypencil.bases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.samples.SampleBases;

class CalculusTest {
    @Property(seed = "46", tries = 4)
    void integralsAndCompositionsHoldInEveryBasis(@ForAll boolean complex, @ForAll long seed) {
        Random random = new Random(seed);
        Complex z = new Complex(0.3, 0.2);
        for (int kind = 0; kind < SampleBases.COUNT; kind++) {
            Polynomial p = SampleBases.polynomial(kind, 4, complex, random);
            Polynomial q = SampleBases.polynomial(random.nextInt(SampleBases.COUNT), 2, complex, random);

            Polynomial integral = p.integral(0.25);
            Polynomial composition = p.compose(q);

            assertThat(integral.basis().name()).isEqualTo(p.basis().name());
            assertThat(integral.derivative().value(z).subtract(p.value(z)).abs())
                    .isLessThan(1e-9 * (1 + p.value(z).abs()));
            assertThat(integral.value(new Complex(0.25)).abs())
                    .isLessThan(1e-10 * (1 + p.value(z).abs()));
            assertThat(composition.basis().name()).isEqualTo(q.basis().name());
            assertThat(composition
                            .value(z)
                            .divide(p.value(q.value(z)))
                            .subtract(1)
                            .abs())
                    .isLessThan(1e-6);
        }
    }

    /** T₁₀(T₁₀) = T₁₀₀, whose coefficients in monomials reach 10³⁷. */
    @Test
    void noDigitIsLostOnTheWayThroughPowers() {
        Polynomial tenth = Basis.chebyshev().polynomial(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1);
        double[] expected = new double[101];
        expected[100] = 1;

        assertThat(tenth.compose(tenth).coefficients().realParts()).containsExactly(expected, within(1e-17));
    }

    @Test
    void theSmallConveniencesAgreeWithTheRest() {
        assertThat(Basis.bernstein()
                        .withInterval(2, 4)
                        .polynomial(1, 3)
                        .integral()
                        .coefficients()
                        .realParts())
                .containsExactly(new double[] {0, 1, 4}, within(1e-30));
        assertThat(Polynomial.parse("x/3 - 1").negate()).isEqualTo(Polynomial.parse("1 - x/3"));
        assertThat(Polynomial.parse("x - 1").times(2).coefficients()).containsExactly(new Complex(-2), new Complex(2));
    }
}
