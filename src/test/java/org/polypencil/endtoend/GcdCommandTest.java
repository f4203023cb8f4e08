package org.polypencil.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polypencil.cli.internal.read.json.JsonValue;

class GcdCommandTest {
    private static JsonValue typed(String line) {
        return Run.of((line + " --json").split(" ")).json();
    }

    private static double[] coefficients(JsonValue polynomial) {
        return polynomial.field("coefficients").numbers().realParts();
    }

    @Test
    void theDefaultTakesOnlyWhatIsClearAndPointsOutWhatIsNear() {
        assertThat(coefficients(typed("gcd x^2-3x+2 x^2-1").field("gcd"))).containsExactly(-1, 1);
        Run printed = Run.of("gcd", "examples/chebyshev-pair.json");
        assertThat(printed.out()).contains("degree 0", "--accuracy");
        assertThat(printed.err()).contains("a divisor of degree 3");
    }

    @Test
    void theProfileSuggestsAToleranceThatWorks() {
        JsonValue profile = typed("gcd --profile examples/chebyshev-pair.json");
        JsonValue gcd = typed("gcd examples/chebyshev-pair.json --tolerance "
                + profile.field("suggestedTolerance").real());

        assertThat(profile.field("supportedDegree").real()).isEqualTo(3);
        assertThat(gcd.field("roots").items().stream()
                        .mapToDouble(root -> root.field("re").real())
                        .toArray())
                .containsExactly(new double[] {-0.6, 0.25, 0.8}, within(1e-6));
    }

    /** A PI controller whose zero cancels the motor's slow pole leaves the closed loop 200/(s² + 9.9975s + 200). */
    @Test
    void reducesTheMotorLoop() {
        JsonValue reduced = typed("reduce --tolerance 1e-5 examples/motor-loop.json");

        assertThat(coefficients(reduced.field("numerator"))).containsExactly(new double[] {200}, within(1e-3));
        assertThat(coefficients(reduced.field("denominator")))
                .containsExactly(new double[] {200, 9.9975, 1}, within(1e-3));
        assertThat(reduced.field("cancelled").items()).hasSize(4);
    }

    @Test
    void takesWeightsForEachPolynomial() {
        String request = """
                {"op": "gcd", "polynomials": ["x - 1", "x - 1.1"], "degree": 1,
                 "weights": ["relative", [1, 2]], "fixed": [[0, "leading"], []]}""";

        JsonValue response = Run.withInput(request, "gcd", "-", "--json").json();

        assertThat(coefficients(response.field("nearby").items().get(0))).containsExactly(-1, 1);
        assertThat(coefficients(response.field("nearby").items().get(1)))
                .containsExactly(new double[] {-1.02, 1.02}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gcd x x --profile --degree 1                  | give only one
            gcd x x --fixed first                         | --fixed: expected leading, zeros or an index
            gcd x x --fixed 2                             | has no coefficient 2
            gcd x x --weights heavy                       | unknown weights
            gcd x x --clustering greedy                   | only with rootTolerance
            gcd x x --root-tolerance 1 --weights relative | not with rootTolerance
            reduce x                                      | a numerator and a denominator
            reduce x 0                                    | the denominator is zero
            """)
    void namesBadInput(String line, String message) {
        Run run = Run.of(line.split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
