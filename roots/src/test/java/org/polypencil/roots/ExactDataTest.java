package org.polypencil.roots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.core.Execution;
import org.polypencil.core.Numbers;

/** Exact coefficients get their own roots, however badly conditioned. */
class ExactDataTest {
    @Test
    void aRingOfSimpleRootsIsNoMultipleRoot() {
        assertThat(Roots.of(Polynomial.parse("(x + 3)^150 - 1")).list())
                .hasSize(150)
                .allMatch(root ->
                        root.multiplicity() == 1 && Math.abs(root.value().add(3).abs() - 1) < 2e-15);
    }

    @Test
    void theMultiplicitiesAreThoseOfTheFactors() {
        Roots roots = Roots.of(Polynomial.parse("x^2 (x - 1)^80 (x - 2)^60 (3x - 7)"));
        assertThat(roots.list()).map(Root::real).containsExactly(0.0, 1.0, 2.0, 7.0 / 3);
        assertThat(roots.list()).map(Root::multiplicity).containsExactly(2, 80, 60, 1);
        assertThat(roots.notes()).isEmpty();
    }

    @Property(seed = "1")
    void tightClustersComeApart(@ForAll long seed) {
        long[] offsets =
                new Random(seed).longs(0, 60).distinct().limit(7).sorted().toArray();
        Polynomial p = Polynomial.parse(Arrays.stream(offsets)
                .mapToObj(k -> "(x - " + (1_000_000_000_000L + k) + ")")
                .collect(Collectors.joining()));
        assertThat(Roots.of(p).list())
                .map(root -> (long) (root.real() - 1e12))
                .containsExactlyElementsOf(Arrays.stream(offsets).boxed().toList());
    }

    @Test
    void exactControlPointsKeepTheirRootsAtALowerDegree() {
        // t²⁰⁰ = (1 − t)²⁰⁰ on the line Re t = ½.
        double[] points = new double[201];
        points[0] = -1;
        points[200] = 1;
        assertThat(Roots.of(Basis.bernstein().polynomial(Numbers.of(points))).list())
                .hasSize(199)
                .allMatch(root -> Math.abs(root.real() - 0.5) < 1e-13);
    }

    @Test
    void aTrinomialDoesNotScatterItsStarts() {
        // Each sweep reports once.
        AtomicInteger reports = new AtomicInteger();
        Execution counting = Execution.defaults().withListener((stage, done, total) -> reports.incrementAndGet());
        assertThat(RootFinder.defaults()
                        .withExecution(counting)
                        .of(Polynomial.parse("x^830 - x^415 - 1"))
                        .list())
                .hasSize(830);
        assertThat(reports.get()).isBetween(1, 100);
    }

    @Test
    void aSensitiveRootIsNotTakenForReal() {
        assertThat(Roots.of(Polynomial.parse("(x - 1000)(x - 1000.001)(x - 1000.002)(x - 1000.003 - 0.01i)"))
                        .real())
                .map(Root::real)
                .containsExactly(1000.0, 1000.001, 1000.002);
    }

    @Test
    void aProofDecidesWhetherADoubleRootIsReal() {
        RootFinder proving = RootFinder.defaults().withCertification(true);
        assertThat(proving.of(Basis.monomial().polynomial(Numbers.of(Math.nextUp(1.0), -2, 1)))
                        .real())
                .isEmpty();
        assertThat(proving.of(Basis.monomial().polynomial(Numbers.of(1 + 0x1p-26, -2 - 0x1p-26, 1)))
                        .realIn(0, 1))
                .map(Root::real)
                .containsExactly(1.0);
    }

    @Test
    void aFunctionMayBeTinyAtItsRoots() {
        assertThat(FunctionRoots.onInterval(0, 20).of(x -> Math.exp(-x * x) * Math.cos(3 * x)))
                .hasSize(19);
    }
}
