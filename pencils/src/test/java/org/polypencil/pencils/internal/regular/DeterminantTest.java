package org.polypencil.pencils.internal.regular;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Basis;
import org.polypencil.bases.MatrixPolynomial;
import org.polypencil.core.Matrix;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.pencils.Eigenvalues;
import org.polypencil.pencils.Spectrum;
import org.polypencil.pencils.internal.companion.Coefficient;
import org.polypencil.pencils.internal.model.EigenProblem;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.SumProblem;
import org.polypencil.pencils.internal.model.TreeProblem;
import org.polypencil.pencils.internal.refine.MissingModes;

class DeterminantTest {
    private static int degree(EigenProblem problem) {
        return ExactDeterminant.degree(problem, new SplittableRandom(1));
    }

    private static Matrix matrix(double a, double b, double c, double d) {
        return Matrix.of(new double[][] {{a, b}, {c, d}});
    }

    private static SumProblem sum(Basis basis, Matrix... coefficients) {
        return SumProblem.of(MatrixPolynomial.of(basis, List.of(coefficients)));
    }

    /** The values at three nodes of [[0, z], [z + 1, z²]], whose determinant has degree 2. */
    private static SumProblem values(double last) {
        return sum(Basis.lagrange(Numbers.of(0, 1, last)), matrix(0, 0, 1, 0), matrix(0, 1, 2, 1), matrix(0, 2, 3, 4));
    }

    @Test
    void findsTheDegreeBelowSizeTimesGrade() {
        assertThat(degree(values(2))).isEqualTo(2);
    }

    @Test
    void theImaginaryUnitSquaresToMinusOne() {
        Matrix singular = Matrix.of(new double[][] {{1, 0}, {0, -1}}, new double[][] {{0, 1}, {1, 0}});
        assertThat(degree(sum(Basis.chebyshev(), matrix(1, 0, 0, 0), singular))).isEqualTo(1);
    }

    @Test
    void aTreeKeepsTheOrderOfItsFactors() {
        // With the nilpotent a = [[0, 1], [0, 0]], det(z·a·D·b + I) is 1 + z·trace(a·D·b).
        TreeProblem.Node a = new TreeProblem.Leaf(sum(Basis.monomial(), matrix(0, 1, 0, 0)));
        TreeProblem.Node b = new TreeProblem.Leaf(sum(Basis.monomial(), matrix(1, 0, 0, 0)));
        List<Coefficient> constants = Coefficient.listOf(List.of(matrix(0, 0, 1, 0), matrix(1, 0, 0, 1)));
        TreeProblem.Node ab = new TreeProblem.Product(0, constants.get(0), 1, constants.get(1));
        TreeProblem.Node ba = new TreeProblem.Product(1, constants.get(0), 0, constants.get(1));
        assertThat(degree(new TreeProblem(List.of(a, b, ab), 1))).isEqualTo(1);
        assertThat(degree(new TreeProblem(List.of(a, b, ba), 1))).isZero();
    }

    @Test
    void aPrimeThatDividesTheLeadingTermChangesNothing() {
        int prime = PrimeField.draw(new SplittableRandom(1)).prime();
        assertThat(degree(sum(Basis.monomial(), matrix(1, 0, 0, 1), matrix(1, 0, 0, prime))))
                .isEqualTo(2);
    }

    @Test
    void theCountOfTheDeterminantShowsWhatAListLacksOrRepeats() {
        SumProblem problem = sum(Basis.monomial(), matrix(-0.5, 0, 0, -1e70), matrix(1, 0, 0, 1));
        Mode small = Mode.along(new ComplexDouble(0.5, 0), 2, 0);
        assertThat(new MissingModes(problem, List.of(small)).beyond(Wide.ONE))
                .singleElement()
                .matches(start -> Math.abs(Math.log10(start.value().modulus()) - 70) < 1);
        assertThat(new MissingModes(problem, List.of(small, small)).surplus(small.point(), 1e-9))
                .isEqualTo(1);
    }

    @Test
    void exactDataKeepAnEigenvalueThatRoundingCouldMakeInfinite() {
        // The determinant is z² + 2nz + 1.
        double n = 0x1p40;
        Spectrum spectrum = Eigenvalues.of(
                MatrixPolynomial.of(Basis.monomial(), List.of(matrix(1, 0, 0, 1), matrix(n, n - 1, n + 1, n))));
        assertThat(spectrum.values())
                .map(value -> value.getReal())
                .hasSize(2)
                .anyMatch(value -> Math.abs(2 * n * value + 1) < 1e-14);
        assertThat(spectrum.warnings()).singleElement().asString().contains("1 of them to infinity");
    }
}
