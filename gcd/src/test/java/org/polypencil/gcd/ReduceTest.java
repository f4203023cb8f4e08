package org.polypencil.gcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polypencil.bases.Basis;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.Note;
import org.polypencil.core.Numbers;

/** Reducing keeps the function. */
class ReduceTest {
    private static double[] realParts(List<Complex> roots) {
        return roots.stream().mapToDouble(Complex::getReal).toArray();
    }

    @Test
    void aRootToleranceLeavesTheOtherPolesAndTheGain() {
        ReducedFraction fraction = Gcd.byRoots(1e-3)
                .reduce("7(s+100.0005)(s+2000)(s+40000)/((s+100)(s+1000)(s+30000)(s+100000)(s+500000))");

        assertThat(realParts(fraction.poles())).containsExactly(new double[] {-5e5, -1e5, -3e4, -1e3}, within(1e-8));
        assertThat(fraction.gain().getReal()).isCloseTo(7, within(1e-14));
        assertThat(fraction.cancellations()).singleElement().satisfies(pair -> {
            assertThat(pair.zero().getReal()).isEqualTo(-100.0005);
            assertThat(pair.pole().getReal()).isEqualTo(-100);
        });
    }

    @Test
    void anAccuracyLeavesALightlyDampedPoleWhereItWas() {
        ReducedFraction fraction = Gcd.ofAccuracy(1e-3).reduce("(s + 1.001)/((s + 1)(s^2 + 0.000002s + 4))");

        assertThat(realParts(fraction.poles())).containsExactly(new double[] {-1e-6, -1e-6}, within(1e-15));
        assertThat(fraction.notes()).isEmpty();
    }

    @Test
    void aToleranceThatMovesAPoleAcrossTheAxisSaysSo() {
        ReducedFraction fraction =
                Gcd.within(1e-2).withDomain(TimeDomain.CONTINUOUS).reduce("(s + 0.99)/((s + 1)(s^2 + 0.000002s + 4))");

        assertThat(fraction.poles()).allMatch(pole -> pole.getReal() > 0);
        assertThat(fraction.notes()).map(Note::code).contains(Note.Code.STABILITY_CHANGED);
    }

    @Test
    void oneCopyOfAScatteredTriplePoleLeavesADoubleOne() {
        ReducedFraction fraction = Gcd.ofAccuracy(1e-6).reduce("(s + 1)/(((s + 1)^3 + 0.000001)(s + 50))");

        assertThat(fraction.denominator().coefficients().realParts())
                .containsExactly(new double[] {50, 101, 52, 1}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "(z - 0.1)/z^14, 0",
        "(s + 0.001)/(s^5 (s + 5)), 0",
        "z^3 (z - 0.1)(z - 0.5)/(z^14 (z - 0.50000000000001)), 4"
    })
    void rootsAtZeroStayThere(String function, int degree) {
        for (Gcd job : List.of(
                Gcd.defaults(),
                Gcd.ofAccuracy(1e-6),
                Gcd.within(1e-10).withWeights(Weights.relative()),
                Gcd.within(1e-10).withWeights(Weights.uniform().withZerosFixed(true)))) {
            ReducedFraction fraction = job.reduce(function);

            assertThat(fraction.cancelled().degree()).isEqualTo(degree);
            assertThat(fraction.poles()).filteredOn(pole -> pole.abs() < 1).containsOnly(Complex.ZERO);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "(s - 0.5)/((s - 0.5)(s + 3)), CONTINUOUS, true",
        "(z - 0.5)/((z - 0.5)(z + 0.3)), DISCRETE, false",
        "(z + 2)/((z + 2)(z + 0.3)), DISCRETE, true",
        "s/(s (s + 1)), CONTINUOUS, false"
    })
    void anUnstablePairGetsANote(String function, TimeDomain domain, boolean unstable) {
        assertThat(Gcd.defaults().withDomain(domain).reduce(function).notes())
                .map(Note::code)
                .isEqualTo(unstable ? List.of(Note.Code.UNSTABLE_CANCELLATION) : List.of());
    }

    @Test
    void givenZerosAndPolesAreComparedThemselves() {
        double[] crowd =
                IntStream.range(0, 12).mapToDouble(k -> 0.99 - 0.001 * k).toArray();
        Numbers zeros = Numbers.of(Math.nextUp(crowd[5]), crowd[7] + 1e-6);

        ReducedFraction fraction = Gcd.defaults().reduce(zeros, Numbers.of(crowd), Numbers.of(2.5));

        assertThat(fraction.cancellations()).map(pair -> pair.pole().getReal()).containsExactly(crowd[5]);
        assertThat(realParts(fraction.poles()))
                .containsExactly(
                        Arrays.stream(crowd)
                                .filter(pole -> pole != crowd[5])
                                .sorted()
                                .toArray(),
                        within(1e-15));
        assertThat(Gcd.ofAccuracy(1e-5)
                        .reduce(zeros, Numbers.of(crowd), Numbers.of(2.5))
                        .zeros())
                .isEmpty();
    }

    @Test
    void aCloseNeighbourIsRefittedIfThatKeepsTheResponse() {
        ReducedFraction fraction = Gcd.ofAccuracy(1e-5)
                .reduce("(4s^3+64.96s^2+326.944s+515.816)"
                        + "/(s^6+32.48s^5+427.21s^4+2916.69s^3+10934.2s^2+21407.3s+17145)");

        assertThat(fraction.numerator().value(0) / fraction.denominator().value(0))
                .isCloseTo(515.816 / 17145, within(1e-6));
    }

    @Test
    void erasingAResonanceGetsANote() {
        assertThat(Gcd.ofAccuracy(1e-3)
                        .reduce("(s^2 + 0.02s + 100)/((s^2 + 0.002s + 100)(s + 1))")
                        .notes())
                .map(Note::code)
                .containsExactly(Note.Code.RESPONSE_CHANGED);
    }

    @Test
    void roundingErrorsAtEitherEndGetNotes() {
        ReducedFraction fraction = Gcd.defaults()
                .reduce(
                        Basis.monomial().polynomial(-8.7e-15, 1, -1.2e-14),
                        Basis.monomial().polynomial(3.2e-15, 10, 7, 1));

        assertThat(fraction.notes()).map(Note::code).containsExactly(Note.Code.UNDECIDED, Note.Code.UNDECIDED);
    }

    @Test
    void aDegreeThatFixedZerosForbidLeavesNoZeroDenominator() {
        assertThatThrownBy(() -> Gcd.ofDegree(1).withWeights(Weights.relative()).reduce("(z - 0.1)/z^14"))
                .isInstanceOf(NoConvergenceException.class);
    }

    @Test
    void aPairBesideTheAxisCancelsADoubleRoot() {
        Numbers poles = Numbers.of(new double[] {-1, -1, -3}, new double[] {1e-6, -1e-6, 0});

        assertThat(Gcd.ofAccuracy(1e-3)
                        .reduce(Numbers.of(-1, -1), poles, Numbers.of(1))
                        .poles())
                .containsExactly(new Complex(-3));
    }
}
