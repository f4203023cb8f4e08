package org.polypencil.roots.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.DecimalComplex;
import org.polypencil.core.Execution;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.NoConvergenceException;

class VerificationTest {
    private static void verify(String polynomial) {
        Verification.requireDistinct(
                RootProblem.of(Internals.expansion(Polynomial.parse(polynomial))),
                List.of(
                        new Estimate(1, 0, 1, Estimate.Origin.POLISHED),
                        new Estimate(1 + 0x1p-48, 0, 1, Estimate.Origin.POLISHED)));
    }

    @Test
    void twoPointsOnOneRootAreToldFromTwoCloseRoots() {
        assertThatThrownBy(() -> verify("(x-1)(x-1e30)")).isInstanceOf(NoConvergenceException.class);
        assertThatCode(() -> verify("(x-1)(x-1-1/2^48)")).doesNotThrowAnyException();
    }

    private static RootProblem problem(String polynomial) {
        return RootProblem.of(Internals.expansion(Polynomial.parse(polynomial)));
    }

    private static List<Estimate> run(String polynomial, Estimate... estimates) {
        return Verification.run(problem(polynomial), List.of(estimates), Execution.defaults());
    }

    /** Returns a point whose figures claim that it is an exact root. */
    private static Estimate claimed(double re, double im) {
        return new Estimate(re, im, 1, Estimate.Origin.POLISHED);
    }

    @Test
    void aKnownRootIsMeasuredAndNotTrusted() {
        assertThatThrownBy(() -> run("x - 1", new Estimate(3, 0, 1, Estimate.Origin.KNOWN)))
                .isInstanceOf(NoConvergenceException.class)
                .hasMessageContaining("3.0+0.0i has backward error 0.5");
    }

    @Test
    void aPointThatMovesOntoTheAxisIsMeasuredAgain() {
        assertThatThrownBy(() -> run("x^2 - 2x + 2", claimed(1, 1)))
                .isInstanceOf(NoConvergenceException.class)
                .hasMessageContaining("1.0+0.0i has backward error 0.2");
        assertThatThrownBy(() -> run("x - 1e-20", claimed(2e-20, 1e-30))).isInstanceOf(NoConvergenceException.class);
    }

    @Test
    void rootsOfATrimmedPolynomialAreMeasuredAgainstTheInput() {
        RootProblem problem =
                new RootProblem(problem("x^2 + x - 1").given(), problem("x - 1").given(), 0, true);

        assertThatThrownBy(() -> Verification.run(problem, List.of(claimed(1, 0)), Execution.defaults()))
                .isInstanceOf(NoConvergenceException.class)
                .hasMessageContaining("backward error 0.333");
    }

    @Test
    void theBetterOfAConjugatePairIsMirrored() {
        for (boolean betterFirst : new boolean[] {true, false}) {
            Estimate worse = claimed(1.001, -1);
            worse.step = 0.001;
            worse.backwardError = 0.001;
            Estimate better = claimed(1, 1);

            List<Estimate> roots =
                    betterFirst ? run("x^2 - 2x + 2", better, worse) : run("x^2 - 2x + 2", worse, better);

            assertThat(roots).extracting(Estimate::re).containsExactly(1.0, 1.0);
            assertThat(roots).extracting(Estimate::im).containsExactly(-1.0, 1.0);
        }
    }

    @Test
    void rootsWithDigitsGetTheirFigures() {
        Estimate twice = Estimate.withDigits(Complex.ONE, 2, DecimalComplex.of(GaussianRational.ONE, 20));
        Estimate once = Estimate.withDigits(new Complex(-2), 1, DecimalComplex.of(GaussianRational.of(-2), 20));

        List<Estimate> roots =
                Verification.measured(problem("x^3 - 3x + 2"), List.of(twice, once), Execution.defaults());

        assertThat(roots).containsExactly(once, twice);
        assertThat(once.condition()).isCloseTo(16.0 / 9, withinPercentage(1e-6));
        assertThat(twice.uncertainty()).isCloseTo(Math.sqrt(6 * 0x1p-53 / 3), withinPercentage(1e-6));
    }
}
