package org.polypencil.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.MultivariatePolynomial;
import org.polypencil.core.Numbers;
import org.polypencil.parametric.Parameters;
import org.polypencil.parametric.ParametricSolution;
import org.polypencil.parametric.ParametricSolver;
import org.polypencil.systems.PolynomialSystem;
import org.polypencil.systems.Solutions;
import org.polypencil.systems.SystemSolver;

class MultivariatePolynomialTest {
    private static final MultivariatePolynomial X = MultivariatePolynomial.variable("x");
    private static final MultivariatePolynomial Y = MultivariatePolynomial.variable("y");

    @Test
    void arithmeticIsExactAndTheTextReadsBack() {
        MultivariatePolynomial p = X.plus(Y)
                .times(X.minus(Y))
                .times(MultivariatePolynomial.parse("(1 + 2i)/3"))
                .plus(0.5);

        assertThat(p).isEqualTo(MultivariatePolynomial.parse("(1 + 2i)(x^2 - y^2)/3 + 1/2"));
        assertThat(p.minus(MultivariatePolynomial.parse(p.toString())).degree()).isEqualTo(-1);
        assertThat(p.powers()).containsExactly(List.of(0, 0), List.of(0, 2), List.of(2, 0));
        assertThat(p.value(Numbers.of(2, 1)).subtract(new Complex(1.5, 2)).abs())
                .isLessThan(1e-15);
    }

    @Test
    void systemsAndParametricProblemsNeedNoStrings() {
        MultivariatePolynomial k = MultivariatePolynomial.variable("k");

        Solutions solutions = SystemSolver.defaults()
                .of(PolynomialSystem.of(
                        X.times(X).plus(Y.times(Y)).plus(-25), Y.minus(X).plus(-1)));
        ParametricSolution regimes = ParametricSolver.over(Parameters.of("k"))
                .ofPolynomials(
                        List.of(k.times(X).plus(Y).plus(-1), X.plus(k.times(Y)).plus(-1)), List.of("x", "y"));

        assertThat(solutions).map(solution -> solution.point().get(0).getReal()).containsExactly(-4.0, 3.0);
        assertThat(regimes.regimes()).hasSize(3);
        assertThatThrownBy(() -> PolynomialSystem.of(List.of(X.plus(Y)), List.of("x")))
                .hasMessageContaining("'y' is not among");
    }
}
