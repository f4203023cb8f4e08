package org.polypencil.systems.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.polypencil.core.Execution;
import org.polypencil.core.InvalidInputException;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.systems.Samples;
import org.polypencil.systems.SystemMethod;
import org.polypencil.systems.internal.equations.Equations;

class CheckedMatricesTest {
    private static double residual(String first, String second, double x, double y) {
        return CheckedMatrices.residual(
                Samples.equations(List.of(first, second)),
                List.of(DenseMatrix.wrap(new double[][] {{x}}), DenseMatrix.wrap(new double[][] {{y}})));
    }

    @Test
    void matricesThatSatisfyEveryEquationLeaveNothing() {
        assertThat(residual("x^2 - 4", "x y - 6", 2, 3)).isLessThan(1e-15);
    }

    @Test
    void anyEquationThatFailsShows() {
        assertThat(residual("x^2 - 4", "x y - 6", 3, 2)).isBetween(0.2, 5.0 / 13);
        assertThat(residual("x^2 - 4", "x y - 6", 2, -3)).isBetween(0.5, 1.0);
    }

    @Test
    void aSingularMatrixHidesNoFailure() {
        assertThat(residual("x^2 - 4", "x y", 3, 0)).isBetween(0.2, 5.0 / 13);
    }

    @Test
    void aSystemWithNoSolutionHasNoMatrices() {
        Equations equations = Samples.equations(List.of("x y - 1", "x y - 2"));

        assertThatThrownBy(() -> CheckedMatrices.of(equations, SystemMethod.AUTO, Execution.defaults()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no solution");
    }
}
