package org.polypencil.pencils;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.Basis;
import org.polypencil.bases.MatrixPolynomial;
import org.polypencil.bases.samples.SampleBases;
import org.polypencil.core.Matrix;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Lu;

/** Inputs and assertions that the tests share. */
final class Samples {
    private static final List<Complex> POINTS =
            List.of(new Complex(0.3, 0.2), new Complex(-0.7, 0.1), new Complex(0.55, -0.4));

    private Samples() {}

    /** Returns a matrix of so many columns from its entries, row by row. */
    static Matrix matrix(int columns, double... entries) {
        return Matrix.of(IntStream.range(0, entries.length / columns)
                .mapToObj(i -> Arrays.copyOfRange(entries, i * columns, (i + 1) * columns))
                .toArray(double[][]::new));
    }

    static Matrix gaussian(int size, boolean complex, Random random) {
        return Matrix.of(IntStream.range(0, size)
                .mapToObj(i ->
                        SampleBases.gaussian(size, complex, random).toList().toArray(Complex[]::new))
                .toArray(Complex[][]::new));
    }

    static MatrixPolynomial polynomial(Basis basis, Matrix... coefficients) {
        return MatrixPolynomial.of(basis, List.of(coefficients));
    }

    static MatrixPolynomial polynomial(int kind, int size, int grade, boolean complex, Random random) {
        return MatrixPolynomial.of(
                SampleBases.basis(kind, grade, complex, random),
                IntStream.rangeClosed(0, grade)
                        .mapToObj(k -> gaussian(size, complex, random))
                        .toList());
    }

    /** Returns a matrix from a rule for its real entries. */
    static Matrix matrix(int rows, int columns, ToDoubleBiFunction<Integer, Integer> entry) {
        return matrix(
                columns,
                IntStream.range(0, rows * columns)
                        .mapToDouble(k -> entry.applyAsDouble(k / columns, k % columns))
                        .toArray());
    }

    /** Returns the stiffness of a chain of unit springs, whose first point is tied to the ground by another. */
    static Matrix chain(int size, double ground) {
        return matrix(
                size,
                size,
                (i, j) -> i.equals(j) ? (i == 0 ? ground + 1 : i == size - 1 ? 1 : 2) : Math.abs(i - j) == 1 ? -1 : 0);
    }

    static Matrix diagonal(int size, IntToDoubleFunction entry) {
        return matrix(size, size, (i, j) -> i.equals(j) ? entry.applyAsDouble(i) : 0);
    }

    static double[] realParts(Spectrum spectrum) {
        return spectrum.values().stream().mapToDouble(Complex::getReal).toArray();
    }

    static void assertClose(Matrix actual, Matrix expected, double tolerance) {
        assertThat(List.of(actual.rows(), actual.columns())).containsExactly(expected.rows(), expected.columns());
        assertThat(DenseMatrix.of(actual).minus(DenseMatrix.of(expected)).frobeniusNorm())
                .isLessThanOrEqualTo(tolerance * DenseMatrix.of(expected).frobeniusNorm());
    }

    /** Asserts that X(zC1 − C0)⁻¹Y·P(z) is I, and that det(zC1 − C0)/det P(z) is a constant. */
    static void assertLinearizes(StandardTriple triple, Function<Complex, Matrix> polynomial) {
        Complex constant = null;
        for (Complex z : POINTS) {
            Lu pencil = Lu.of(DenseMatrix.of(triple.pencil().c1())
                    .times(z.getReal(), z.getImaginary())
                    .minus(DenseMatrix.of(triple.pencil().c0())));
            DenseMatrix value = DenseMatrix.of(polynomial.apply(z));
            DenseMatrix product = DenseMatrix.of(triple.x())
                    .times(pencil.solve(DenseMatrix.of(triple.y())).times(value));
            assertClose(product.toMatrix(), DenseMatrix.identity(value.rows()).toMatrix(), 1e-11);
            Complex ratio = pencil.determinant().divide(Lu.of(value).determinant());
            constant = constant == null ? ratio : constant;
            assertThat(ratio.divide(constant).subtract(1).abs()).isLessThan(1e-11);
        }
    }
}
