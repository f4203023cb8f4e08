package org.polypencil.gcd.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Internals;
import org.polypencil.bases.internal.exact.RationalPolynomial;
import org.polypencil.core.Execution;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.Work;
import org.polypencil.gcd.internal.model.DivisorRoot;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.GcdSolution;
import org.polypencil.gcd.internal.model.Metric;
import org.polypencil.gcd.internal.model.Standard;
import org.polypencil.roots.RootMethod;

class ExactDivisorTest {
    private static GcdSolution solve(Expansion... inputs) {
        GcdProblem problem = new GcdProblem(
                List.of(inputs),
                i -> Metric.uniform(inputs[i]),
                Standard.ofData(0),
                RootMethod.AUTO,
                Execution.defaults());
        return ExactGcd.of(problem, ExactGcd.BRIEF).orElseThrow();
    }

    private static Expansion powers(String text) {
        return Internals.expansion(Polynomial.parse(text));
    }

    /** Returns the exact values of a quadratic at 0, 1 and 2. */
    private static Expansion values(String text) {
        Work work = new Work("a test", 1e9);
        Basis basis = Basis.lagrange(0, 1, 2);
        List<GaussianRational> values =
                RationalPolynomial.of(powers(text), work).in(Internals.family(basis), work);
        return Internals.expansion(basis.polynomial(Numbers.ofExact(values)));
    }

    @Test
    void aLeadingPartBelowRoundingStillCounts() {
        GcdSolution solution = solve(values("(x - 5)(1 + x/2^80)"), powers("(x - 5)(x + 1)"));

        assertThat(solution.roots()).extracting(DivisorRoot::value).containsExactly(new Complex(5));
    }

    @Test
    void aDivisorKeepsARootThatItsBasisWouldRoundAway() {
        GcdSolution solution = solve(values("(x - 5)(1 + x/2^80)"), powers("(x - 5)(1 + x/2^80)(x + 1)"));

        assertThat(solution.roots())
                .extracting(DivisorRoot::value)
                .containsExactly(new Complex(-0x1p80), new Complex(5));
    }

    @Test
    void theErrorOfARootCoversItsRoundingAndLittleMore() {
        GcdSolution solution = solve(powers("(x^2 - 200)^2 (x - 1)"), powers("(x^2 - 200)^3"));
        DivisorRoot root = solution.roots().get(1);
        BigDecimal exact = BigDecimal.valueOf(200).sqrt(MathContext.DECIMAL128);
        double error =
                new BigDecimal(root.value().getReal()).subtract(exact).abs().doubleValue();

        assertThat(root.multiplicity()).isEqualTo(2);
        assertThat(root.uncertainty()).isGreaterThan(error).isCloseTo(0x1p-53 * Math.sqrt(200), withinPercentage(1));
    }
}
