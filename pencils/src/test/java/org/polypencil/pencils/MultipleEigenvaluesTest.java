package org.polypencil.pencils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polypencil.pencils.Samples.diagonal;
import static org.polypencil.pencils.Samples.matrix;
import static org.polypencil.pencils.Samples.polynomial;
import static org.polypencil.pencils.Samples.realParts;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.core.Matrix;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Svd;

/** Defective eigenvalues: exact for integers, and with honest figures and all their vectors otherwise. */
class MultipleEigenvaluesTest {
    private static Spectrum of(Matrix a) {
        return EigenvalueFinder.defaults()
                .withRightVectors(true)
                .of(polynomial(Basis.monomial(), a, diagonal(a.rows(), i -> -1)));
    }

    /** Returns the companion matrix of a monic polynomial. */
    private static Matrix companion(String polynomial) {
        Numbers c = Polynomial.parse(polynomial).coefficients();
        int n = c.size() - 1;
        return matrix(n, n, (i, j) -> i == n - 1 ? -c.real(j) : j == i + 1 ? 1 : 0);
    }

    @Test
    void anIntegerMatrixHasItsExactMultipleEigenvalues() {
        Spectrum spectrum = of(companion("(x - 3)^5 (x^2 - 2)^2 (x + 7)"));
        double root = Math.sqrt(2);
        assertThat(realParts(spectrum)).containsExactly(-7, -root, -root, root, root, 3, 3, 3, 3, 3);
        assertThat(spectrum.list()).allMatch(pair -> pair.imaginary() == 0 && pair.uncertainty() < 1e-14);
        assertThat(spectrum.notes()).isEmpty();
    }

    @Test
    void soHasAGaussianOneInAnotherBasis() {
        // With P₁ = x, this is x·I − A for the A of trace 2i and determinant −1.
        Matrix minusA = Matrix.of(new double[][] {{-1, -1}, {1, 1}}, new double[][] {{-1, 0}, {0, -1}});
        Spectrum spectrum =
                Eigenvalues.of(polynomial(Basis.legendre(), minusA, diagonal(2, i -> 1), diagonal(2, i -> 0)));
        assertThat(spectrum.values()).containsExactly(Complex.I, Complex.I);
    }

    @Test
    void aRoundedDefectiveEigenvalueHasAnHonestUncertainty() {
        assertThat(of(companion("(x - 0.1)^3")).list())
                .hasSize(3)
                .allMatch(pair -> pair.value().subtract(0.1).abs() <= pair.uncertainty() && pair.uncertainty() < 1e-4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDefectiveEigenvalueKeepsAllItsVectors(boolean atZero) {
        List<Eigenpair> pairs = of(atZero
                        ? matrix(3, -1, 1, 1, -1, 1, 1, 0, 0, 0)
                        : matrix(3, 1, 1, 1, 0, 1, 0, 0, 0, 1))
                .list();
        DenseMatrix vectors = DenseMatrix.zeros(3, 3);
        IntStream.range(0, 3)
                .forEach(k -> vectors.setRow(
                        k, ComplexVector.of(pairs.get(k).rightVector().orElseThrow())));
        assertThat(Svd.of(vectors).rank(0.1)).isEqualTo(2);
    }
}
