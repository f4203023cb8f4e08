package org.polypencil.gcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Internals;
import org.polypencil.bases.samples.SampleBases;
import org.polypencil.core.Execution;
import org.polypencil.core.Note;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.gcd.internal.matrices.MatrixSearch;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.Metric;
import org.polypencil.gcd.internal.model.Standard;
import org.polypencil.roots.RootMethod;

/** Divisors are planted, hidden under noise, and recovered. */
class GcdPropertiesTest {
    private static final double NOISE = 1e-11;

    private static double total(ApproximateGcd gcd) {
        return Math.sqrt(gcd.distances().stream().mapToDouble(d -> d * d).sum());
    }

    private static void assertRecovered(Planted planted, ApproximateGcd gcd) {
        double noise = NOISE * Math.sqrt(planted.inputs().size());
        assertThat(gcd.degree()).isEqualTo(planted.divisor().grade());
        assertThat(total(gcd)).isLessThan(noise);
        assertThat(planted.error(gcd)).isLessThan(3 * gcd.condition().orElseThrow() * noise);
        Checks.assertConsistent(gcd, planted.inputs());
        Checks.assertTrueDistances(gcd, planted.inputs());
    }

    @Property(seed = "21", tries = 4)
    void toleranceRecoversTheDivisorInEveryBasis(@ForAll boolean complex, @ForAll long seed) {
        Random random = new Random(seed);
        for (int kind = 0; kind < SampleBases.COUNT; kind++) {
            Planted planted = Planted.of(1 + random.nextInt(3), 3, NOISE, complex, random, kind, kind);

            assertRecovered(planted, Gcd.within(2 * NOISE).of(planted.inputs()));
        }
    }

    @Property(seed = "22", tries = 4)
    void degreeRecoversTheDivisorOfThreeInMixedBases(@ForAll boolean complex, @ForAll long seed) {
        Random random = new Random(seed);
        for (int kind = 0; kind < SampleBases.COUNT; kind++) {
            int[] kinds = {kind, random.nextInt(SampleBases.COUNT), random.nextInt(SampleBases.COUNT)};
            Planted planted = Planted.of(3, 2, NOISE, complex, random, kinds);

            assertRecovered(planted, Gcd.ofDegree(3).of(planted.inputs()));
        }
    }

    /**
     * The matrices are asked directly, since these inputs never need them.
     */
    @Property(seed = "23", tries = 6)
    void rootsAndMatricesAgree(@ForAll boolean chebyshev, @ForAll long seed) {
        Basis basis = chebyshev ? Basis.chebyshev() : Basis.monomial();
        Planted planted = Planted.gaussian(basis, 12, 14, NOISE, new Random(seed));
        List<Expansion> inputs =
                planted.inputs().stream().map(Internals::expansion).toList();
        GcdProblem problem = new GcdProblem(
                inputs,
                i -> Metric.uniform(inputs.get(i)),
                new Standard(false, 0, true),
                RootMethod.AUTO,
                Execution.defaults());

        ApproximateGcd byRoots = Gcd.within(2 * NOISE).of(planted.inputs());
        ApproximateGcd byMatrices =
                new ApproximateGcd(new MatrixSearch(problem, 2 * NOISE).highest(OptionalInt.empty()));

        assertRecovered(planted, byRoots);
        assertThat(byRoots.method()).isEqualTo(GcdMethod.ROOTS);
        assertThat(total(byRoots)).isCloseTo(total(byMatrices), withinPercentage(0.2));
        assertThat(byRoots.condition().orElseThrow() / byMatrices.condition().orElseThrow())
                .isBetween(0.2, 5.0);
    }

    @Property(seed = "24", tries = 4)
    void recoversAtHigherDegreeOnAnInterval(@ForAll long seed) {
        Random random = new Random(seed);
        for (Planted planted : List.of(
                Planted.gaussian(Basis.bernstein().withInterval(100, 103), 8, 10, NOISE, random),
                Planted.of(10, 10, NOISE, false, random, 2, 3),
                Planted.of(10, 10, NOISE, true, random, 2, 0, 11))) {
            assertRecovered(planted, Gcd.within(2 * NOISE).of(planted.inputs()));
        }
    }

    /** For one real root z the least squared distance is Σ p(z)²/(‖p‖²‖φ(z)‖²), which a scan can minimise. */
    @Property(seed = "25", tries = 20)
    void degreeOneIsTheGlobalMinimum(@ForAll long seed) {
        Random random = new Random(seed);
        List<Polynomial> inputs =
                List.of(SampleBases.polynomial(0, 7, false, random), SampleBases.polynomial(0, 6, false, random));
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < 2000; j++) {
            double z = Math.tan(Math.PI * (j + 0.5) / 2000);
            double square = 0;
            for (Polynomial p : inputs) {
                double norm = ComplexVector.of(p.coefficients()).norm();
                square += Math.pow(p.value(z) / norm, 2) * (1 - z * z) / (1 - Math.pow(z, 2 * p.grade() + 2));
            }
            least = Math.min(least, Math.sqrt(square));
        }

        assertThat(total(Gcd.ofDegree(1).of(inputs))).isLessThan(1.0001 * least);
    }

    @Test
    void threadsChangeNothing() {
        Planted planted = Planted.gaussian(Basis.monomial(), 150, 250, NOISE, new Random(26));
        Gcd question = Gcd.within(2 * NOISE);

        ApproximateGcd gcd =
                question.withExecution(Execution.defaults().withThreads(4)).of(planted.inputs());

        assertRecovered(planted, gcd);
        assertThat(question.withExecution(Execution.defaults().withThreads(1))
                        .of(planted.inputs())
                        .nearby())
                .isEqualTo(gcd.nearby());
    }

    @Test
    void choosesAmongManyCommonRootsAtHighDegree() {
        List<Polynomial> inputs = Planted.gaussian(Basis.monomial(), 150, 200, NOISE, new Random(27))
                .inputs();

        ApproximateGcd tight = Gcd.within(NOISE / 4).of(inputs);

        assertThat(tight.degree()).isBetween(50, 149);
        assertThat(tight.distances()).allMatch(distance -> distance <= NOISE / 4);
        assertThat(tight.notes())
                .filteredOn(note -> note.code() == Note.Code.SEARCH_CUT_SHORT)
                .singleElement()
                .asString()
                .contains("150 roots");
        assertThat(Gcd.ofDegree(60).of(inputs).distances()).allMatch(distance -> distance <= NOISE / 4);
    }
}
