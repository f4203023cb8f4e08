package org.polypencil.pencils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.polypencil.pencils.Samples.chain;
import static org.polypencil.pencils.Samples.diagonal;
import static org.polypencil.pencils.Samples.matrix;
import static org.polypencil.pencils.Samples.polynomial;
import static org.polypencil.pencils.Samples.realParts;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Basis;
import org.polypencil.core.Matrix;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.linalg.internal.DenseMatrix;

/** Symmetric problems keep their eigenvalues on an axis, and their vectors orthogonal. */
class SymmetryTest {
    private static final EigenvalueFinder WITH_VECTORS =
            EigenvalueFinder.defaults().withRightVectors(true);

    private static void assertOrthogonal(Spectrum spectrum, Matrix mass) {
        DenseMatrix x = DenseMatrix.zeros(mass.rows(), spectrum.list().size());
        IntStream.range(0, x.columns())
                .forEach(j -> x.setColumn(
                        j, ComplexVector.of(spectrum.list().get(j).rightVector().orElseThrow())));
        DenseMatrix gram = x.adjoint().times(DenseMatrix.of(mass).times(x));
        for (int i = 0; i < gram.rows(); i++) {
            for (int j = 0; j < i; j++) {
                assertThat(gram.modulus(i, j)).isLessThan(1e-10 * Math.sqrt(gram.re(i, i) * gram.re(j, j)));
            }
        }
    }

    @Property(seed = "1")
    void aDefinitePencilHasRealValuesAndOrthogonalVectors(@ForAll boolean complex, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(12);
        DenseMatrix factor = DenseMatrix.of(Samples.gaussian(n, complex, random));
        // The values are 1, 1, 2, 2, … so that each is double.
        Matrix stiffness = factor.adjoint()
                .times(DenseMatrix.of(diagonal(n, i -> -(i / 2 + 1))).times(factor))
                .toMatrix();
        Matrix mass = factor.adjoint().times(factor).toMatrix();
        Spectrum spectrum = WITH_VECTORS.of(polynomial(Basis.monomial(), stiffness, mass));
        assertThat(spectrum.method()).isEqualTo(EigenvalueMethod.SYMMETRIC);
        for (int k = 0; k < n; k++) {
            Eigenpair pair = spectrum.list().get(k);
            assertThat(pair.imaginary()).isZero();
            assertThat(pair.real()).isCloseTo(k / 2 + 1, within(8 * pair.uncertainty()));
        }
        assertOrthogonal(spectrum, mass);
    }

    @Test
    void aStiffSupportAndAHeavyEndNeedSeveralShifts() {
        int n = 30;
        Matrix mass = diagonal(n + 2, i -> i == n + 1 ? 1e30 : 1);
        Spectrum spectrum = WITH_VECTORS.of(polynomial(Basis.monomial(), chain(n + 2, 1e30), mass));
        assertThat(spectrum.method()).isEqualTo(EigenvalueMethod.SYMMETRIC);
        double[] values = realParts(spectrum);
        for (int k = 1; k <= n; k++) {
            assertThat(values[k]).isCloseTo(-2 - 2 * Math.cos(k * Math.PI / (n + 1)), within(1e-13));
        }
        assertThat(values[n + 1]).isCloseTo(-1e-30 / (n + 1), withinPercentage(1e-9));
        assertOrthogonal(spectrum, mass);
    }

    @Property(seed = "2", tries = 200)
    void rigidModesStayOrthogonalUnderAHeavyMass(@ForAll long seed) {
        // Second differences, as in a free beam, leave two rigid modes.
        Random random = new Random(seed);
        int n = 4 + random.nextInt(8);
        DenseMatrix bending =
                DenseMatrix.of(matrix(n - 2, n, (i, j) -> j == i + 1 ? -2.2 : j.equals(i) || j == i + 2 ? 1.1 : 0));
        Matrix mass = diagonal(n, i -> Math.pow(10, 7 * random.nextDouble()));
        assertOrthogonal(
                WITH_VECTORS.of(polynomial(
                        Basis.monomial(), bending.transpose().times(bending).toMatrix(), mass)),
                mass);
    }

    @Test
    void masslessPointsGoToInfinity() {
        // Two springs in series hold each mass.
        Spectrum spectrum = Eigenvalues.of(polynomial(Basis.monomial(), chain(4, 1), diagonal(4, i -> i % 2 * 0.5)));
        assertThat(spectrum.method()).isEqualTo(EigenvalueMethod.SYMMETRIC);
        assertThat(realParts(spectrum))
                .containsExactly(new double[] {-(3 + Math.sqrt(5)) / 2, -(3 - Math.sqrt(5)) / 2}, within(1e-14));
    }

    @Test
    void anUndampedFreeStructureHasImaginaryValues() {
        Spectrum spectrum = Eigenvalues.of(
                polynomial(Basis.monomial(), chain(9, 0), diagonal(9, i -> 0), diagonal(9, i -> 0.3 + i)));
        assertThat(spectrum.method()).isEqualTo(EigenvalueMethod.UNDAMPED);
        assertThat(realParts(spectrum)).hasSize(18).containsOnly(0.0);
    }

    @Test
    void aRotorHasImaginaryValuesUnlessItIsUnstable() {
        Matrix spin = matrix(6, 6, (i, j) -> 0.1 * (i - j));
        Spectrum stable = Eigenvalues.of(polynomial(Basis.monomial(), chain(6, 1), spin, diagonal(6, i -> 1.1)));
        assertThat(stable.method()).isEqualTo(EigenvalueMethod.GYROSCOPIC);
        assertThat(realParts(stable)).hasSize(12).containsOnly(0.0);
        Spectrum unstable = Eigenvalues.of(polynomial(Basis.monomial(), chain(6, -1), spin, diagonal(6, i -> 1.1)));
        assertThat(unstable.method()).isNotEqualTo(EigenvalueMethod.GYROSCOPIC);
        assertThat(realParts(unstable)[11]).isGreaterThan(0.1);
    }

    @Test
    void anIndefinitePencilKeepsItsComplexValues() {
        Spectrum spectrum =
                Eigenvalues.of(polynomial(Basis.monomial(), matrix(2, 0, 0.5, 0.5, 0), matrix(2, 1, 0, 0, -1)));
        assertThat(spectrum.list()).map(Eigenpair::imaginary).containsExactly(-0.5, 0.5);
    }
}
