package org.polypencil.gcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.samples.SampleBases;
import org.polypencil.clustering.ClusteringMethod;
import org.polypencil.clustering.MatchingMethod;
import org.polypencil.core.NotIsolatedException;

class GcdByRootsTest {
    @Property(seed = "11", tries = 90)
    void findsPlantedRootsInAnyBases(
            @ForAll @IntRange(max = SampleBases.COUNT - 1) int kind, @ForAll boolean complex, @ForAll long seed) {
        Random random = new Random(seed);
        List<Polynomial> inputs = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            double x = 0.5 + 1e-3 * i;
            List<Complex> roots = List.of(
                    new Complex(x, 0.5),
                    new Complex(x, -0.5),
                    new Complex(-0.502),
                    new Complex(-0.498),
                    new Complex(0.1 * i));
            inputs.add(Checks.withRoots(i == 0 ? kind : random.nextInt(SampleBases.COUNT), roots, complex, random));
        }

        ApproximateGcd gcd = Gcd.byRoots(0.01).of(inputs);

        assertThat(gcd.roots()).map(CommonRoot::multiplicity).containsExactly(2, 1, 1);
        assertThat(gcd.roots().get(0).value().getReal()).isCloseTo(-0.5, within(1e-9));
        assertThat(gcd.distances()).allMatch(distance -> distance < 0.02);
        Checks.assertConsistent(gcd, inputs);
        Checks.assertTrueDistances(gcd, inputs);
    }

    @Property(seed = "12", tries = 150)
    void realInputStaysRealInACrowd(
            @ForAll ClusteringMethod clustering, @ForAll MatchingMethod matching, @ForAll long seed) {
        Random random = new Random(seed);
        List<Polynomial> inputs =
                List.of(SampleBases.polynomial(0, 12, false, random), SampleBases.polynomial(0, 11, false, random));

        ApproximateGcd gcd = Gcd.byRoots(0.2 + random.nextDouble())
                .withClustering(clustering)
                .withMatching(matching)
                .of(inputs);

        Checks.assertConsistent(gcd, inputs);
        Checks.assertTrueDistances(gcd, inputs);
    }

    @Test
    void aDoubleRootMarriesAConjugatePair() {
        ApproximateGcd gcd =
                Gcd.byRoots(0.1).of(Polynomial.parse("(x-1)^2 (x+3)"), Polynomial.parse("(x-1)^2 + 0.0049"));

        assertThat(gcd.roots()).map(CommonRoot::multiplicity).containsExactly(2);
        assertThat(gcd.divisor().coefficients().realParts()).containsExactly(1, -2, 1);
    }

    @Test
    void warnsWhenRoundingMovesRootsFartherThanTheTolerance() {
        Polynomial zero = Basis.monomial().polynomial(0);
        Polynomial crowded = Checks.withRoots(1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9);
        Polynomial line = Checks.withRoots(1.5);

        assertThat(Gcd.byRoots(1e-10).of(zero, line, crowded).warnings())
                .singleElement()
                .asString()
                .contains("input 3");
        assertThat(Gcd.byRoots(1e-3).of(line, crowded).warnings()).isEmpty();
        assertThat(Gcd.byRoots(1e-10).of(line, Polynomial.parse("(x - 1.5)^6")).warnings())
                .isEmpty();
    }

    @Test
    void zeroAndCoprimeInputsStayAsTheyAre() {
        Polynomial zero = Basis.chebyshev().polynomial(0, 0, 0);
        Polynomial p = Checks.withRoots(1, 2);

        ApproximateGcd withZero = Gcd.byRoots(0.1).of(zero, p);
        ApproximateGcd coprime = Gcd.byRoots(0.1).of(p, Checks.withRoots(5));

        assertThat(withZero.divisor()).isEqualTo(Basis.chebyshev().polynomial(5, -6, 1));
        assertThat(withZero.nearby()).containsExactly(zero, p);
        assertThat(coprime.degree()).isZero();
        assertThat(coprime.distances()).containsExactly(0.0, 0.0);
    }

    @Test
    void buildsCofactorsFromRootsAtHighDegree() {
        ApproximateGcd gcd = Gcd.byRoots(1e-6).of(Polynomial.parse("x^1200 - 1"), Polynomial.parse("x^900 - 1"));

        assertThat(gcd.degree()).isEqualTo(300);
        assertThat(gcd.distances()).allMatch(distance -> distance < 1e-12);
    }

    @Test
    void namesBadInput() {
        Polynomial zero = Basis.monomial().polynomial(0);

        assertThatThrownBy(() -> Gcd.byRoots(Double.NaN)).hasMessageContaining("rootTolerance");
        assertThatThrownBy(() -> Gcd.byRoots(1).of(zero)).hasMessageContaining("two or more");
        assertThatThrownBy(() -> Gcd.byRoots(1).of(zero, zero)).isInstanceOf(NotIsolatedException.class);
    }
}
