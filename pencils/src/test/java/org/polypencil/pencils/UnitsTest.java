package org.polypencil.pencils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.polypencil.pencils.Samples.chain;
import static org.polypencil.pencils.Samples.diagonal;
import static org.polypencil.pencils.Samples.matrix;
import static org.polypencil.pencils.Samples.polynomial;
import static org.polypencil.pencils.Samples.realParts;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polypencil.bases.Basis;
import org.polypencil.bases.MatrixPolynomial;
import org.polypencil.bases.samples.SampleBases;
import org.polypencil.core.Matrix;
import org.polypencil.core.Numbers;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Svd;

/** The units of rows, columns and the variable change no eigenvalue, count or uncertainty. */
class UnitsTest {
    /** Returns a cubic in one basis of each family, with the variable in another unit. */
    private static MatrixPolynomial cubic(int family, double unit, List<Matrix> data) {
        Basis basis =
                switch (family) {
                    case 0 -> Basis.monomial();
                    case 1 -> Basis.chebyshev().withInterval(-unit, 2 * unit);
                    case 2 -> Basis.bernstein().withInterval(0, unit);
                    case 3 -> Basis.lagrange(Numbers.of(-unit, 0.3 * unit, unit, 2 * unit));
                    default -> Basis.hermite(Numbers.of(-unit, unit), new int[] {2, 2});
                };
        return MatrixPolynomial.of(
                basis,
                IntStream.range(0, 4)
                        .mapToObj(k -> DenseMatrix.of(data.get(k))
                                .times(Math.pow(unit, family == 0 ? -k : family == 4 ? -(k % 2) : 0), 0)
                                .toMatrix())
                        .toList());
    }

    @Property(seed = "1", tries = 150)
    void rescalingChangesNothingInAnyFamily(@ForAll @IntRange(max = 4) int family, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(4);
        // Zeros make some eigenvalues infinite or evident; the diagonal of one coefficient keeps it regular.
        List<Matrix> data = IntStream.range(0, 4)
                .mapToObj(k -> matrix(
                        n, n, (i, j) -> k == 0 && i.equals(j) || random.nextBoolean() ? random.nextGaussian() : 0))
                .toList();
        double[] scales = random.doubles(2L * n + 1, -15, 15)
                .map(power -> Math.pow(10, power))
                .toArray();
        double unit = scales[2 * n];
        Spectrum plain = Eigenvalues.of(cubic(family, 1, data));
        Spectrum scaled = Eigenvalues.of(cubic(
                family,
                unit,
                data.stream()
                        .map(m -> matrix(n, n, (i, j) -> scales[i] * m.real(i, j) * scales[n + j]))
                        .toList()));
        assertThat(scaled.atInfinity()).isEqualTo(plain.atInfinity());
        for (Eigenpair pair : plain) {
            assertThat(scaled.list())
                    .anyMatch(other ->
                            other.value().divide(unit).subtract(pair.value()).abs()
                                            <= 4 * (pair.uncertainty() + other.uncertainty() / unit)
                                                    + 1e-15 * pair.value().abs()
                                    && other.uncertainty() / unit <= 1e3 * pair.uncertainty() + 1e-15);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e4})
    void aSystemInControllerFormHasTheZerosOfItsNumerator(double unit) {
        int order = 9;
        Numbers poles = Basis.monomial()
                .fromRoots(Numbers.of(IntStream.rangeClosed(1, order)
                        .mapToDouble(k -> -1.1 * k * unit)
                        .toArray()))
                .coefficients();
        double[] output = {0, 0, 0, 0, 0, 0, 1, 2.5 * unit, unit * unit, 0};
        Matrix system = matrix(
                order + 1,
                order + 1,
                (i, j) -> i == order
                        ? output[j]
                        : i > 0 ? (j == i - 1 ? 1 : 0) : j == order ? 1 : -poles.real(order - 1 - j));
        Spectrum zeros =
                Eigenvalues.of(polynomial(Basis.monomial(), system, diagonal(order + 1, i -> i < order ? -1 : 0)));
        assertThat(realParts(zeros)).containsExactly(new double[] {-2 * unit, -0.5 * unit}, within(1e-14 * unit));
        assertThat(zeros.list()).allMatch(pair -> pair.uncertainty() < 1e-13 * unit);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 60})
    void aPenaltySpringActsAsAClamp(int size) {
        // Behind the clamp is a fixed-free chain, with the frequencies 2·sin((2k − 1)π/(4m + 2)).
        Spectrum modes = Eigenvalues.of(polynomial(
                Basis.monomial(), chain(size + 1, 1e60), diagonal(size + 1, i -> 0.01), diagonal(size + 1, i -> 1)));
        assertThat(modes.atInfinity()).isZero();
        for (int k = 1; k <= size; k++) {
            double frequency = 2 * Math.sin((2 * k - 1) * Math.PI / (4 * size + 2));
            Complex expected = new Complex(-0.005, Math.sqrt(frequency * frequency - 0.005 * 0.005));
            assertThat(modes.list())
                    .anyMatch(pair -> pair.value().subtract(expected).abs() < 1e-12 && pair.uncertainty() < 1e-11);
        }
    }

    @Test
    void aConvectionMatrixKeepsItsRealSpectrum() {
        int n = 80;
        Matrix a = matrix(n, n, (i, j) -> i.equals(j) ? 2 : j == i + 1 ? -1.6 : j == i - 1 ? -0.4 : 0);
        double[] expected = IntStream.rangeClosed(1, n)
                .mapToDouble(k -> 2 - 1.6 * Math.cos(k * Math.PI / (n + 1)))
                .toArray();
        assertThat(realParts(Eigenvalues.of(polynomial(Basis.monomial(), a, diagonal(n, i -> -1)))))
                .containsExactly(expected, within(1e-13));
    }

    @Test
    void aTriangularMatrixInAnyOrderHasItsDiagonal() {
        int n = 61;
        Random random = new Random(1);
        Matrix a = matrix(
                n, n, (i, j) -> i.equals(j) ? 0.1 * (i / 2 + 1) : i * 7 % n < j * 7 % n ? random.nextGaussian() : 0);
        Spectrum spectrum = Eigenvalues.of(polynomial(Basis.monomial(), a, diagonal(n, i -> -1)));
        assertThat(realParts(spectrum))
                .containsExactly(
                        IntStream.range(0, n).mapToDouble(i -> a.real(i, i)).toArray(), within(1e-14));
        assertThat(spectrum.list()).allMatch(pair -> pair.uncertainty() < 1e-13);
    }

    @Property(seed = "2", tries = 300)
    void entriesOfAnySizeKeepTheProductOfTheEigenvalues(@ForAll long seed) {
        // For a 2 × 2 quadratic it is det P₀/det P₂, which no scaling makes easy when each entry has its own size.
        Random random = new Random(seed);
        Matrix[] p = Stream.generate(() ->
                        matrix(2, 2, (i, j) -> random.nextGaussian() * Math.pow(10, 40 * random.nextDouble() - 20)))
                .limit(3)
                .toArray(Matrix[]::new);
        Spectrum spectrum = Eigenvalues.of(polynomial(Basis.monomial(), p));
        double expected = (p[0].real(0, 0) * p[0].real(1, 1) - p[0].real(0, 1) * p[0].real(1, 0))
                / (p[2].real(0, 0) * p[2].real(1, 1) - p[2].real(0, 1) * p[2].real(1, 0));
        assertThat(spectrum.values().stream()
                        .reduce(Complex.ONE, Complex::multiply)
                        .getReal())
                .isCloseTo(expected, withinPercentage(1e-9));
    }

    @Property(seed = "3")
    void theScaledTripleIsStillAStandardTriple(
            @ForAll @IntRange(max = SampleBases.COUNT - 1) int kind,
            @ForAll @IntRange(max = 4) int grade,
            @ForAll long seed) {
        MatrixPolynomial plain = polynomial(kind, 3, grade, false, new Random(seed));
        MatrixPolynomial p = MatrixPolynomial.of(
                plain.basis(),
                plain.coefficients().stream()
                        .map(m -> matrix(3, 3, (i, j) -> Math.scalb(m.real(i, j), 40 + 2 * i - 3 * j)))
                        .toList());
        Samples.assertLinearizes(Companion.scaled(p), p::value);
    }

    @Test
    void theScaledPencilHasEntriesOfOneSize() {
        Matrix k = matrix(2, 2e20, -1e10, -1e10, 1);
        Matrix c0 = Companion.scaled(
                        polynomial(Basis.monomial(), k, matrix(2, 1e14, 0, 0, 1e-6), matrix(2, 1e8, 0, 0, 1e-12)))
                .pencil()
                .c0();
        assertThat(Svd.of(DenseMatrix.of(c0)).values()[3])
                .isGreaterThan(DenseMatrix.of(c0).largestPart() / 100);
    }
}
