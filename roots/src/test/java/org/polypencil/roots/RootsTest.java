package org.polypencil.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.samples.SampleBases;
import org.polypencil.core.Execution;
import org.polypencil.core.NotIsolatedException;
import org.polypencil.core.Numbers;
import org.polypencil.core.TooLargeException;

class RootsTest {
    private static List<Complex> values(Roots roots) {
        return roots.list().stream().map(Root::value).toList();
    }

    private static List<Integer> multiplicities(Roots roots) {
        return roots.list().stream().map(Root::multiplicity).toList();
    }

    private static Polynomial wilkinson(int degree) {
        return Polynomial.parse(
                IntStream.rangeClosed(1, degree).mapToObj(k -> "(x-" + k + ")").collect(Collectors.joining()));
    }

    private static Polynomial rounded(Polynomial exact) {
        return exact.basis().polynomial(Numbers.of(exact.coefficients().toList()));
    }

    /** At these degrees two neighbours pass for a double root in 106 bits. */
    @Test
    void illConditionedNeighboursOfExactDataStayApart() {
        for (int degree = 38; degree <= 43; degree++) {
            String product = IntStream.rangeClosed(1, degree)
                    .mapToObj(k -> "(x-" + k + ")")
                    .collect(Collectors.joining());
            assertThat(Roots.of(Polynomial.parse(product)).list())
                    .extracting(Root::value)
                    .isEqualTo(IntStream.rangeClosed(1, degree)
                            .mapToObj(Complex::new)
                            .toList());
        }
        assertThat(Roots.of(Polynomial.parse("(x-1)^2 (x-1.0000000001)^2")).list())
                .extracting(Root::multiplicity)
                .containsExactly(2, 2);
    }

    @Test
    void rootsThatAreDoublesComeOutExactly() {
        assertThat(values(Roots.of(Polynomial.parse("x^4 - 16"))))
                .containsExactly(new Complex(-2), new Complex(0, -2), new Complex(0, 2), new Complex(2));
        assertThat(values(Roots.of(Polynomial.interpolating(new double[] {-1, 1, 3}, new double[] {3, -1, 3}))))
                .containsExactly(Complex.ZERO, new Complex(2));
    }

    @Test
    void wilkinsonsRootsStayApartWhenRounded() {
        Roots roots = Roots.of(rounded(wilkinson(20)));
        assertThat(roots.list()).hasSize(20);
        for (int k = 0; k < 20; k++) {
            assertThat(roots.list().get(k).value().getReal()).isCloseTo(k + 1, within(1e-3));
        }
        assertThat(roots.list().get(13).condition()).isCloseTo(7.6e14, withinPercentage(2));
    }

    @Test
    void wilkinsonsRootsAreExactWhenTypedExactly() {
        assertThat(values(Roots.of(wilkinson(60))))
                .isEqualTo(IntStream.rangeClosed(1, 60).mapToObj(Complex::new).toList());
    }

    @Test
    void aRoundedTripleRootIsOneRoot() {
        Roots roots = Roots.of(rounded(Polynomial.parse("(x-0.1)^3")));
        assertThat(multiplicities(roots)).containsExactly(3);
        Root root = roots.list().get(0);
        assertThat(root.value().getReal()).isCloseTo(0.1, within(1e-16));
        // (2⁻⁵³·B)^(1/3), with B = 0.008.
        assertThat(root.uncertainty()).isCloseTo(9.6e-7, withinPercentage(1));
    }

    @Test
    void exactMultipleRootsAreFoundWhereDoubleDoublesSmearThem() {
        Roots roots = Roots.of(Polynomial.parse("(x-1)^20 (x-2)^15 (x-3)^10 (x-4)^5"));
        assertThat(values(roots)).containsExactly(new Complex(1), new Complex(2), new Complex(3), new Complex(4));
        assertThat(multiplicities(roots)).containsExactly(20, 15, 10, 5);
    }

    @Test
    void closeRootsThatWereTypedExactlyStayApart() {
        assertThat(values(Roots.of(Polynomial.parse("(x-1)(x-1.000000000001)"))))
                .containsExactly(Complex.ONE, new Complex(1.000000000001));
    }

    @Test
    void aDoubleRootAtANodeIsOneRoot() {
        Roots roots = Roots.of(Polynomial.interpolating(new double[] {0, 1, 2, 4}, new double[] {-3, 0, -1, 9}));
        assertThat(values(roots)).containsExactly(Complex.ONE, new Complex(3));
        assertThat(multiplicities(roots)).containsExactly(2, 1);
    }

    @Test
    void zerosAmongTheCoefficientsGiveExactRootsAndRootsAtInfinity() {
        Roots roots = Roots.of(Basis.monomial().polynomial(0, 0, -3, 1, 0, 0));
        assertThat(values(roots)).containsExactly(Complex.ZERO, new Complex(3));
        assertThat(multiplicities(roots)).containsExactly(2, 1);
        assertThat(roots.atInfinity()).isEqualTo(2);
        assertThat(values(Roots.of(Basis.legendre().polynomial(0, 0, 0, 1))))
                .containsExactly(new Complex(-Math.sqrt(0.6)), Complex.ZERO, new Complex(Math.sqrt(0.6)));
    }

    @Test
    void rootsMaySpanTheRangeOfDoubles() {
        assertThat(values(Roots.of(Basis.monomial().polynomial(1, -1e300, 1))))
                .containsExactly(new Complex(1e-300), new Complex(1e300));
        assertThat(values(Roots.of(Basis.monomial().polynomial(Double.MAX_VALUE, 1))))
                .containsExactly(new Complex(-Double.MAX_VALUE));
        assertThat(Roots.of(Polynomial.parse("x - 1.7e308")).warnings()).isEmpty();
        assertThatThrownBy(() -> Roots.of(Basis.monomial().polynomial(1e300, 1e-300)))
                .isInstanceOf(TooLargeException.class);
        assertThatThrownBy(() -> Roots.of(Basis.monomial().polynomial(1e308, 0, 1e-320)))
                .isInstanceOf(TooLargeException.class);
    }

    @Test
    void rootsCloserThanAnUlpAreOneRoot() {
        Roots roots = Roots.of(Basis.shiftedMonomial(Numbers.of(1e6)).polynomial(1e-40, 0, 1));
        assertThat(values(roots)).containsExactly(new Complex(1e6));
        assertThat(multiplicities(roots)).containsExactly(2);
    }

    @Test
    void rootsAtTheEndsSurviveTheRemovalOfSpareGrade() {
        Roots roots = Roots.of(
                Basis.bernstein().fromRoots(Numbers.of(0, 0, 0, 0.3, 1, 1)).elevated(11));
        assertThat(multiplicities(roots)).containsExactly(3, 1, 2);
    }

    @Test
    void wholeCoefficientsCountAsExact() {
        assertThat(values(Roots.of(Polynomial.parse("(x-30000000)(x-30000001)"))))
                .containsExactly(new Complex(30000000), new Complex(30000001));
    }

    @Test
    void aTinyRootInAnOrthogonalBasisKeepsItsDigits() {
        // The slope at 0 is 0.3 − 3·0.7 + 5·0.11 − 7·0.13 + 9·0.9 = 5.94.
        Roots roots = Roots.of(Basis.chebyshev().polynomial(1e-60, 0.3, 0, 0.7, 0, 0.11, 0, 0.13, 0, 0.9));
        assertThat(roots.realIn(-1e-9, 1e-9).get(0).value().getReal())
                .isCloseTo(-1e-60 / 5.94, withinPercentage(1e-12));
    }

    @Test
    void theThreadsChangeNothing() {
        Polynomial p = SampleBases.polynomial(4, 700, false, new Random(1));
        RootFinder finder = RootFinder.defaults();
        assertThat(values(finder.withExecution(Execution.defaults().withThreads(5))
                        .of(p)))
                .isEqualTo(values(finder.withExecution(Execution.defaults().withThreads(1))
                        .of(p)));
    }

    @Test
    void anInterruptStopsTheSearch() {
        Polynomial p = Polynomial.parse("x^50 - 2");
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> Roots.of(p)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aConstantHasNoRootsAndZeroHasNoIsolatedOnes() {
        assertThat(Roots.of(Polynomial.parse("7")).list()).isEmpty();
        assertThatThrownBy(() -> Roots.of(Basis.bernstein().polynomial(0, 0))).isInstanceOf(NotIsolatedException.class);
    }

    @Test
    void rootsOfUnityTakeFewSweeps() {
        AtomicInteger sweeps = new AtomicInteger();

        Roots roots = RootFinder.defaults()
                .withExecution(Execution.defaults().withListener((stage, done, total) -> sweeps.incrementAndGet()))
                .of(Polynomial.parse("x^1000 - 1"));

        assertThat(roots).hasSize(1000).allMatch(root -> Math.abs(root.value().abs() - 1) < 1e-15);
        assertThat(sweeps.get()).isLessThan(50);
    }
}
