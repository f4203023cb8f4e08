package org.polypencil.pencils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.polypencil.pencils.Samples.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.Matrix;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.NotIsolatedException;

class NonlinearEigenvaluesTest {
    private static Matrix triangular(Complex first, Complex second) {
        return Matrix.of(new Complex[][] {{first, Complex.ONE}, {Complex.ZERO, second}});
    }

    private static Matrix scalar(Complex value) {
        return Matrix.of(new Complex[][] {{value}});
    }

    /** The delay equation x′(t) = −(π/2)·x(t − 1) beside y′(t) = y(t − 1): its exponents solve λ = c·e^(−λ). */
    private static Matrix delay(Complex z) {
        Complex past = z.negate().exp();
        return triangular(z.add(past.multiply(Math.PI / 2)), z.subtract(past));
    }

    private static Matrix delaySlope(Complex z) {
        Complex past = z.negate().exp();
        return Matrix.of(new Complex[][] {
            {past.multiply(-Math.PI / 2).add(1), Complex.ZERO}, {Complex.ZERO, past.add(1)}
        });
    }

    private static double[] realParts(Spectrum spectrum) {
        return spectrum.values().stream().mapToDouble(Complex::getReal).toArray();
    }

    @Test
    void findsTheExponentsOfADelayEquationInADisc() {
        for (Interpolant interpolant : List.of(Interpolant.LAGRANGE, Interpolant.HERMITE)) {
            Spectrum spectrum = NonlinearEigenvalues.onDisc(Complex.ZERO, 3)
                    .withInterpolant(interpolant)
                    .withRightVectors(true)
                    .of(NonlinearEigenvaluesTest::delay, NonlinearEigenvaluesTest::delaySlope);
            assertThat(realParts(spectrum)).containsExactly(new double[] {0, 0, 0.5671432904097838}, within(1e-14));
            assertThat(spectrum.values().get(1).getImaginary())
                    .isCloseTo(Math.PI / 2, within(1e-14))
                    .isEqualTo(-spectrum.values().get(0).getImaginary());
            assertThat(spectrum.list().get(0).rightVector().orElseThrow().real(0))
                    .isCloseTo(1, within(1e-14));
            assertThat(spectrum.warnings()).isEmpty();
        }
    }

    @Test
    void findsTheRealEigenvaluesOfAnIntervalWithItsEnds() {
        double[] expected =
                IntStream.rangeClosed(0, 12).mapToDouble(k -> k * Math.PI / 2).toArray();
        for (Interpolant interpolant : List.of(Interpolant.CHEBYSHEV, Interpolant.LAGRANGE)) {
            Spectrum spectrum = NonlinearEigenvalues.onInterval(0, 6 * Math.PI)
                    .withInterpolant(interpolant)
                    .of(z -> triangular(z.sin(), z.cos()));
            assertThat(realParts(spectrum)).containsExactly(expected, within(1e-14));
            assertThat(spectrum.values()).allMatch(z -> z.getImaginary() == 0);
        }
    }

    @Test
    void aLargeDiscIsSplitAndKeepsItsPairs() {
        double[][] a = {{-5, 1}, {2, -6}};
        double[][] b = {{-2, 1}, {4, -1}};
        Spectrum spectrum = NonlinearEigenvalues.onDisc(new Complex(-1), 100)
                .of(z -> Matrix.of(IntStream.range(0, 2)
                        .mapToObj(i -> IntStream.range(0, 2)
                                .mapToObj(j -> z.multiply(i == j ? 1 : 0)
                                        .subtract(a[i][j])
                                        .subtract(z.negate().exp().multiply(b[i][j])))
                                .toArray(Complex[]::new))
                        .toArray(Complex[][]::new)));
        assertThat(spectrum.values())
                .hasSize(65)
                .doesNotHaveDuplicates()
                .allMatch(z -> z.getImaginary() == 0 || spectrum.values().contains(z.conjugate()));
        assertThat(spectrum.list()).allMatch(pair -> pair.uncertainty() < 1e-8);
        assertThat(spectrum.warnings()).isEmpty();
    }

    @Test
    void soIsAnIntervalOverWhichTheFunctionGrows() {
        Spectrum spectrum = NonlinearEigenvalues.onInterval(0.5, 90.5)
                .of(z -> scalar(z.multiply(Math.PI).sin().multiply(z.exp())));
        assertThat(realParts(spectrum))
                .containsExactly(IntStream.rangeClosed(1, 90).asDoubleStream().toArray(), within(1e-10));
    }

    @Test
    void theArgumentPrincipleNoticesWhatAFixedGradeMisses() {
        // At the 9 nodes z⁹ is constant, so the interpolant has none of the 9 eigenvalues.
        Spectrum spectrum = NonlinearEigenvalues.onDisc(Complex.ZERO, 1)
                .withGrade(8)
                .of(z -> scalar(z.pow(9).subtract(0.01)));
        assertThat(spectrum.warnings()).anyMatch(warning -> warning.contains("argument principle"));
    }

    @Test
    void aSmallRowKeepsItsEigenvalues() {
        Spectrum spectrum = NonlinearEigenvalues.onDisc(Complex.ZERO, 4)
                .of(z -> triangular(z.subtract(1), z.sin().multiply(1e-16)));
        assertThat(realParts(spectrum)).containsExactly(new double[] {-Math.PI, 0, 1, Math.PI}, within(1e-12));
    }

    @Test
    void aDoubleEigenvalueIsListedTwice() {
        Spectrum spectrum =
                NonlinearEigenvalues.onInterval(-1, 2).of(z -> scalar(z.cos().subtract(1)));
        assertThat(realParts(spectrum)).containsExactly(new double[] {0, 0}, within(1e-7));
    }

    @Test
    void aCoarseInterpolantIsRefinedAgainstTheFunctionAndWarns() {
        Spectrum spectrum = NonlinearEigenvalues.onDisc(new Complex(0, 1.4), 0.5)
                .withGrade(4)
                .of(NonlinearEigenvaluesTest::delay);
        assertThat(spectrum.values())
                .singleElement()
                .matches(z -> z.subtract(new Complex(0, Math.PI / 2)).abs() < 1e-11);
        assertThat(spectrum.warnings()).singleElement().asString().contains("raise the grade");
    }

    @Test
    void refusesWhatItCannotResolve() {
        NonlinearEigenvalues disc = NonlinearEigenvalues.onDisc(Complex.ZERO, 1);
        assertThatThrownBy(() -> disc.of(z -> scalar(z.subtract(0.3).reciprocal())))
                .isInstanceOf(NoConvergenceException.class);
        assertThatThrownBy(() -> disc.of(z -> triangular(z.exp(), Complex.ZERO)))
                .isInstanceOf(NotIsolatedException.class);
        assertThatThrownBy(() -> disc.of(z -> matrix(2, 1, 2))).hasMessageContaining("1 by 2");
        assertThatThrownBy(() -> disc.withInterpolant(Interpolant.HERMITE).of(z -> scalar(z)))
                .hasMessageContaining("derivative");
        assertThatThrownBy(() -> disc.withInterpolant(Interpolant.CHEBYSHEV)).isInstanceOf(InvalidInputException.class);
    }
}
