package org.polypencil.roots.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Internals;
import org.polypencil.bases.internal.batch.PreciseEvaluator;
import org.polypencil.bases.internal.batch.PreciseEvaluator.Jet;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Wide;

class MultiplicityCheckTest {
    private static Estimate checked(double budget) {
        RootProblem problem = RootProblem.of(Internals.expansion(Polynomial.parse("(3x - 1)^4 (x + 2)")));
        Work work = new Work("a test", budget);
        return new MultiplicityCheck<>(problem, PreciseEvaluator.of(problem.given()), work)
                .apply(Estimate.ofCluster(0.3333, 0, 4), 2);
    }

    @Test
    void aCheckThatRunsOutOfWorkDoesNotConfirm() {
        List<String> outcomes = DoubleStream.iterate(1, budget -> budget < 1e10, budget -> 1.5 * budget)
                .mapToObj(MultiplicityCheckTest::checked)
                .map(root -> root == null ? "refused" : root.isUnconfirmed() ? "unconfirmed" : "confirmed")
                .distinct()
                .toList();

        assertThat(outcomes).containsExactly("refused", "unconfirmed", "confirmed");
    }

    private static Estimate merged(String polynomial, Estimate guess, double gap) {
        RootProblem problem = RootProblem.of(Internals.expansion(Polynomial.parse(polynomial)));
        return new MultiplicityCheck<>(problem, PreciseEvaluator.of(problem.given()), new Work("a test", 1e10))
                .apply(guess, gap);
    }

    private static boolean isTriple(String polynomial, double center) {
        return merged(polynomial, Estimate.ofCluster(center, 0, 3), 1) != null;
    }

    @Test
    void moreBitsRefuteAClusterThatPassesAtTheFirstPrecision() {
        assertThat(isTriple("(x - 1)^3", 1)).isTrue();
        assertThat(isTriple("(x - 1)^3 - 1/2^110", 1)).isFalse();
    }

    @Test
    void onlyRootsWithinFourUlpsAreMergedThoughTheyDiffer() {
        // At 8 that is h = 2⁻⁴⁷, so the coefficients may be those of (x + h)³: h³ and 3h².
        assertThat(isTriple("(x - 8)^3 - 9/10/2^141", 8)).isTrue();
        assertThat(isTriple("(x - 8)^3 - 11/10/2^141", 8)).isFalse();
        assertThat(isTriple("(x - 8)^3 - 29/10/2^94 * (x - 8)", 8)).isTrue();
        assertThat(isTriple("(x - 8)^3 - 31/10/2^94 * (x - 8)", 8)).isFalse();
    }

    @Test
    void noiseMustScatterTheRootByLessThanHalfTheGap() {
        // The noise is 48·2⁻¹⁰⁶ and B₀ is 4, so the scatter is √192·2⁻⁵³, or 1.54e-15.
        assertThat(merged("(x - 1)^2", Estimate.ofCluster(1, 0, 2), 3.2e-15)).isNotNull();
        assertThat(merged("(x - 1)^2", Estimate.ofCluster(1, 0, 2), 3.0e-15)).isNull();
    }

    @Test
    void aMergedRootHasTheScatterOfOneRounding() {
        Estimate root = merged("(x - 1)^3", Estimate.ofCluster(1.001, 0, 3), 1);

        assertThat(root.re()).isEqualTo(1);
        assertThat(root.origin).isEqualTo(Estimate.Origin.MERGED);
        assertThat(root.scatter()).isCloseTo(Math.cbrt(8 * 0x1p-53), withinPercentage(1e-6));
    }

    private static boolean outweighs(double level, double radius) {
        Wide[] values = Stream.of(0, 0, 8, -2, 4).map(Wide::of).toArray(Wide[]::new);
        Wide[] bounds = Stream.of(1, 1, 8, 4, 4).map(Wide::of).toArray(Wide[]::new);
        return MultiplicityCheck.outweighsTail(new Jet(values, bounds), 2, Wide.of(level), radius);
    }

    @Test
    void theLeadingTermMustBeTwiceTheLaterOnesAndAllTheirErrors() {
        // 2r + 4r² reaches 4 at r = 0.78; at r = ½ it is 2, and the errors add 11 times the level.
        assertThat(outweighs(0, 0.77)).isTrue();
        assertThat(outweighs(0, 0.79)).isFalse();
        assertThat(outweighs(0.18, 0.5)).isTrue();
        assertThat(outweighs(0.19, 0.5)).isFalse();
    }

    @Test
    void aPairInsideATighterClusterIsNoDoubleRoot() {
        // At 1, p and p′ vanish, but the noise reaches as far as the third root, which the gap has missed.
        Estimate pair = new Estimate(1, 0, 2, Estimate.Origin.KNOWN);

        assertThat(merged("(x - 1)^2 (x - 1 - 1/2^20)", pair, 1)).isNotNull();
        assertThat(merged("(x - 1)^2 (x - 1 - 1/2^40)", pair, 1)).isNull();
    }
}
