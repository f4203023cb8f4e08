package org.polypencil.gcd.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.Execution;
import org.polypencil.roots.RootMethod;

class CandidateTest {
    private static final Standard IN_NORM = new Standard(false, 0, true);
    private static final Standard OF_DATA = Standard.ofData(0);

    private static Expansion expansion(String text) {
        return Internals.expansion(Polynomial.parse(text));
    }

    private static Factor factor(String text) {
        return Factor.of(expansion(text));
    }

    private static GcdProblem problem(Standard standard, String first, String second, int... fixed) {
        List<Expansion> inputs = List.of(expansion(first), expansion(second));
        return new GcdProblem(
                inputs,
                i -> new Metric(Metric.uniform(inputs.get(i)).weights(), fixed),
                standard,
                RootMethod.AUTO,
                Execution.defaults());
    }

    /** The products are x² + x/2 − 3/2 and x² − 1. */
    private static Candidate inexact(Standard standard, int... fixed) {
        return Candidate.of(
                problem(standard, "x^2 - 1", "x^2 - 2x + 1", fixed),
                factor("2x - 2"),
                List.of(factor("x/2 + 3/4"), factor("x/2 + 1/2")));
    }

    @Test
    void measuresTheProductsAgainstTheInputs() {
        for (Standard standard : List.of(IN_NORM, OF_DATA)) {
            Candidate candidate = inexact(standard, 2);

            assertThat(candidate.divisor().doubles().re()).containsExactly(-1, 1);
            assertThat(candidate.multiples().get(0).nearby().doubles().re()).containsExactly(-1.5, 0.5, 1);
            assertThat(candidate.multiples().get(0).distance()).isCloseTo(0.5, within(1e-15));
            assertThat(candidate.greatestDistance()).isCloseTo(Math.sqrt(8.0 / 6), within(1e-15));
            assertThat(candidate.distance()).isCloseTo(Math.sqrt(0.25 + 8.0 / 6), within(1e-15));
        }
    }

    @Test
    void movingAFixedCoefficientIsInfinitelyFar() {
        assertThat(inexact(IN_NORM, 0).multiples()).allMatch(multiple -> Double.isInfinite(multiple.distance()));
        assertThat(inexact(OF_DATA, 0).multiples()).allMatch(multiple -> Double.isInfinite(multiple.distance()));
    }

    private static double distanceOfExactFactors(Standard standard) {
        Factor cofactor = factor("(7x + 6)^6");
        GcdProblem problem = problem(standard, "(49x^2 - 36)^6", "(49x^2 - 36)^6");
        return Candidate.of(problem, factor("(7x - 6)^6"), List.of(cofactor, cofactor))
                .greatestDistance();
    }

    @Test
    void roundingTheFactorsCountsInANormButNotAgainstTheData() {
        assertThat(distanceOfExactFactors(IN_NORM)).isBetween(0x1p-53, 1e-13);
        assertThat(distanceOfExactFactors(OF_DATA)).isLessThan(1e-28);
    }

    @Test
    void otherDistancesLeaveTheFactorsAlone() {
        Candidate judged = inexact(IN_NORM).judgedAs(i -> 3 + i);

        assertThat(judged.multiples()).extracting(Candidate.Multiple::distance).containsExactly(3.0, 4.0);
        assertThat(judged.multiples().get(0).cofactor().doubles().re()).containsExactly(1.5, 1);
    }

    @Test
    void aNearbyPolynomialIsWrittenAtTheGradeThatWasGiven() {
        Expansion line = Internals.expansion(Basis.bernstein().polynomial(1, 3));
        Expansion given = Internals.expansion(Basis.bernstein().polynomial(1, 2.5, 3));

        assertThat(Candidate.Multiple.unchanged(line, line)
                        .atGradeOf(given)
                        .nearby()
                        .doubles()
                        .re())
                .containsExactly(1, 2, 3);
    }
}
