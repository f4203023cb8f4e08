package org.polypencil.gcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Internals;
import org.polypencil.bases.samples.SampleBases;
import org.polypencil.core.Execution;
import org.polypencil.core.Note;
import org.polypencil.core.Numbers;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.Metric;
import org.polypencil.gcd.internal.model.Standard;
import org.polypencil.roots.RootMethod;

/** With no question, or an accuracy, the answer is what the data support, in any units. */
class SupportedGcdTest {
    private static final List<String> FAMILIES =
            List.of("monomial", "taylor", "newton", "chebyshev", "bernstein", "lagrange", "hermite");

    /** Returns a basis of a grade, laid out for roots from −10 units to 0. */
    private static Basis basis(String family, int grade, double unit) {
        int count = family.equals("hermite") ? (grade + 1) / 2 : family.equals("newton") ? grade : grade + 1;
        Numbers nodes = Numbers.of(IntStream.range(0, count)
                .mapToDouble(k -> -unit * (5 + 5 * Math.cos(Math.PI * (k + 0.5) / count)))
                .toArray());
        return switch (family) {
            case "monomial" -> Basis.monomial();
            case "taylor" -> Basis.taylor(0);
            case "newton" -> Basis.newton(nodes);
            case "chebyshev" -> Basis.chebyshev().withInterval(-10 * unit, 0);
            case "bernstein" -> Basis.bernstein().withInterval(-10 * unit, 0);
            case "lagrange" -> Basis.lagrange(nodes);
            default ->
                Basis.hermite(nodes, IntStream.range(0, count).map(k -> 2).toArray());
        };
    }

    private static Polynomial withRoots(String family, double unit, double scale, List<Double> roots) {
        return basis(family, roots.size(), unit)
                .fromRoots(Numbers.of(
                        roots.stream().mapToDouble(root -> root * unit).toArray()))
                .times(new Complex(scale));
    }

    @Property(seed = "43", tries = 12)
    void scalingTheVariableOrAnInputChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<Double> roots = IntStream.range(0, 10)
                .mapToObj(k -> -k - 0.2 - 0.6 * random.nextDouble())
                .collect(Collectors.toList());
        Collections.shuffle(roots, random);
        int shared = random.nextInt(4);
        List<Double> common = roots.subList(5 - shared, 5).stream().sorted().toList();
        for (String family : FAMILIES) {
            for (double unit : new double[] {1, Math.pow(10, random.nextDouble(-12, 12))}) {
                Polynomial p = withRoots(
                        family, unit, unit == 1 ? 1 : Math.pow(10, random.nextDouble(-30, 30)), roots.subList(0, 5));
                Polynomial q = withRoots(family, unit, 1, roots.subList(5 - shared, 10 - shared));
                for (Gcd job : List.of(Gcd.defaults(), Gcd.ofAccuracy(1e-12))) {
                    ApproximateGcd gcd = job.of(p, q);

                    assertThat(gcd.roots().stream()
                                    .mapToDouble(root -> root.value().getReal() / unit)
                                    .toArray())
                            .as(family)
                            .containsExactly(
                                    common.stream().mapToDouble(root -> root).toArray(), within(1e-9));
                    assertThat(gcd.notes()).map(Note::code).as(family).isSubsetOf(Note.Code.NEAR_DIVISOR);
                }
            }
        }
    }

    private static Polynomial printed(int digits, double... roots) {
        return Basis.monomial()
                .polynomial(Arrays.stream(Checks.withRoots(roots).coefficients().realParts())
                        .map(c ->
                                new BigDecimal(c).round(new MathContext(digits)).doubleValue())
                        .toArray());
    }

    @Test
    void printedDigitsNeedTheirAccuracyAndANoteSaysSo() {
        Polynomial p = printed(7, -1234.5678, -31.41592, -98765.432);
        Polynomial q = printed(7, -1234.5678, -2.718281, -7071.067, -555555.5);

        ApproximateGcd unasked = Gcd.defaults().of(p, q);
        CommonRoot root = Gcd.ofAccuracy(1e-6).of(p, q).roots().get(0);

        assertThat(unasked.degree()).isZero();
        assertThat(unasked.notes()).map(Note::code).containsExactly(Note.Code.NEAR_DIVISOR);
        assertThat(root.value().getReal()).isCloseTo(-1234.5678, within(root.uncertainty()));
        assertThat(root.uncertainty()).isLessThan(0.01);
    }

    @ParameterizedTest
    @EnumSource(RootMethod.class)
    void noisyMultipleRootsAreClusteredAndMatched(RootMethod method) {
        Polynomial p = printed(11, -1.7, -1.7, -1.7, -30.3, -30.3, -411.1);
        Polynomial q = printed(11, -1.7, -1.7, -30.3, -30.3, -0.0123);

        ApproximateGcd gcd = Gcd.ofAccuracy(1e-10).withRootMethod(method).of(p, q);

        assertThat(gcd.method()).isEqualTo(GcdMethod.ROOTS);
        assertThat(gcd.roots()).map(CommonRoot::multiplicity).containsExactly(2, 2);
        assertThat(gcd.roots().get(0).value().getReal()).isCloseTo(-30.3, within(1e-8));
        assertThat(gcd.roots().get(1).value().getReal()).isCloseTo(-1.7, within(1e-9));
    }

    @Test
    void crowdedPolesAreNotCommonWithAZeroBesideThem() {
        Polynomial poles = Checks.withRoots(0.9973, 0.9972, 0.986, 0.908);

        assertThat(Gcd.defaults().of(Checks.withRoots(1, 1, 1, 1), poles).degree())
                .isZero();
        assertThat(Gcd.defaults()
                        .of(Checks.withRoots(1), Checks.withRoots(0.999, 0.9981, 0.9972, 0.9963))
                        .degree())
                .isZero();
    }

    @Test
    void whereRoundingCouldJoinRootsOnlyTheClearOnesAreTaken() {
        double[] first = DoubleStream.concat(
                        DoubleStream.of(-0.3), IntStream.range(0, 8).mapToDouble(k -> 0.99 - 0.0031 * k))
                .toArray();
        double[] second = DoubleStream.concat(
                        DoubleStream.of(-0.3), IntStream.range(0, 8).mapToDouble(k -> 0.95 - 0.0047 * k))
                .toArray();

        ApproximateGcd gcd = Gcd.defaults().of(Checks.withRoots(first), Checks.withRoots(second));

        assertThat(gcd.roots())
                .singleElement()
                .satisfies(root -> assertThat(root.value().getReal()).isCloseTo(-0.3, within(1e-13)));
        assertThat(gcd.notes()).map(Note::code).containsExactly(Note.Code.UNDECIDED);
    }

    @Test
    void aDecayingSeriesMayCarryOneAbsoluteError() {
        Random random = new Random(5);
        Basis basis = Basis.chebyshev();
        Polynomial p = Planted.noisy(basis.fromRoots(Numbers.of(0.3, 7, -9, 11, 13)), 1e-12, random);
        Polynomial q = Planted.noisy(basis.fromRoots(Numbers.of(-0.6, 7, 2, -3, 4)), 1e-12, random);

        assertThat(Gcd.defaults().of(p, q).degree()).isEqualTo(1);
    }

    @Test
    void aToleranceKeepsItsMeaningButSaysWhatTheUnitsHide() {
        Polynomial p = Polynomial.parse("(x-1000)(x-2000)(x-3000)(x-4000)");
        Polynomial q = Polynomial.parse("(x-1500)(x-2500)(x-3500)(x-4700)");

        ApproximateGcd gcd = Gcd.within(1e-10).of(p, q);

        assertThat(gcd.degree()).isEqualTo(3);
        assertThat(gcd.notes())
                .filteredOn(note -> note.code() == Note.Code.DEPENDS_ON_SCALE)
                .singleElement()
                .asString()
                .contains("degree is 0, not 3");
        assertThat(Gcd.ofDegree(2).of(p, q).notes()).map(Note::code).contains(Note.Code.DEPENDS_ON_SCALE);
    }

    @Test
    void doubleRootsAtHighDegreeNeedNoMatrices() {
        Random random = new Random(6);
        Polynomial factor = Basis.monomial().polynomial(SampleBases.gaussian(41, false, random));
        List<Polynomial> inputs = Stream.generate(
                        () -> Basis.monomial().polynomial(SampleBases.gaussian(81, false, random)))
                .limit(2)
                .map(cofactor -> Basis.monomial()
                        .polynomial(Arrays.stream(cofactor.times(factor)
                                        .times(factor)
                                        .coefficients()
                                        .realParts())
                                .map(c -> c * (1 + 1e-13 * random.nextGaussian()))
                                .toArray()))
                .toList();

        ApproximateGcd gcd = Gcd.defaults().of(inputs);

        assertThat(gcd.method()).isEqualTo(GcdMethod.ROOTS);
        assertThat(gcd.roots()).hasSize(40).allMatch(root -> root.multiplicity() == 2);
        assertThat(Gcd.within(1e-11).of(inputs).distances()).allMatch(distance -> distance < 1e-13);
    }

    @Test
    void thePencilMethodNeverRunsTheIterationInDoubles() {
        Polynomial p = Checks.withRoots(0.1, 0.7, 1.3);
        Polynomial q = Checks.withRoots(0.1, 0.7, 2.9);
        GcdProblem problem = new GcdProblem(
                List.of(Internals.expansion(p), Internals.expansion(q)),
                i -> Metric.uniform(Internals.expansion(i == 0 ? p : q)),
                Standard.ofData(0),
                RootMethod.PENCIL,
                Execution.defaults());

        assertThat(problem.finder().unpolished(problem.inputs().get(0))).isEmpty();
        assertThat(problem.finder().find(problem.inputs().get(0)).method()).isEqualTo(RootMethod.PENCIL);
        assertThat(Gcd.defaults().withRootMethod(RootMethod.PENCIL).of(p, q).degree())
                .isEqualTo(2);
    }

    @Test
    void noiseAtSpareNodesGivesNoCommonRoots() {
        Basis samples = Basis.lagrange(
                Numbers.of(IntStream.range(0, 7).mapToDouble(k -> k / 6.0).toArray()));
        Random random = new Random(7);
        List<Polynomial> inputs = Stream.of(Checks.withRoots(0.21, 0.9), Checks.withRoots(0.45, 0.9))
                .map(p -> Planted.noisy(p.convertedTo(samples), 1e-7, random))
                .toList();

        ApproximateGcd gcd = Gcd.ofAccuracy(1e-5).of(inputs);

        assertThat(gcd.roots())
                .singleElement()
                .satisfies(root -> assertThat(root.value().getReal()).isCloseTo(0.9, within(1e-6)));
        Checks.assertConsistent(gcd, inputs);
        Checks.assertTrueDistances(gcd, inputs);
    }

    @Test
    void aBernsteinEndThatCancelledIsARoot() {
        assertThat(Gcd.defaults()
                        .of(
                                Basis.bernstein().polynomial(1.5, -0.5, 0x1p-54),
                                Basis.bernstein().polynomial(0.5, 0.7, 0))
                        .roots())
                .map(root -> root.value().getReal())
                .containsExactly(1.0);
    }

    /** Once the crowd's zeros are used up the next degree is far, though the fourth pair is 2e-4 apart. */
    @Test
    void usingUpACrowdMakesNoGap() {
        Polynomial p = Checks.withRoots(1, 0.999, 0.998, 0.9995, -1);
        Polynomial q = Checks.withRoots(1, 0.999, 0.998, 0.9997, 0.9987, 0.5);

        assertThat(Gcd.defaults().of(p, q).degree()).isLessThanOrEqualTo(3);
    }
}
