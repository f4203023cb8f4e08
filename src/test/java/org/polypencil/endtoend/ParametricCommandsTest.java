package org.polypencil.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.polypencil.cli.internal.read.json.JsonValue;

class ParametricCommandsTest {
    @Test
    void typedEquationsGiveATableOfCases() {
        assertThat(Run.of("parametric", "k x + y = 1", "x + k y = 1", "--parameters", "k", "--at", "k=3")
                        .out())
                .startsWith("3 regimes cover")
                .contains(
                        "if k ≠ 1 and k ≠ -1: one solution\n    x = 1/(k + 1)\n",
                        "if k = 1: infinitely many solutions",
                        "if k = -1: no solution",
                        "at k = 3: one solution\n    x = 1/4");
    }

    @Test
    void aBatchGivesRegimesAndNumbersForAlgebraicConditions() {
        Run run = Run.withInput("""
                {"op": "parametric", "matrix": [["k", 2], [1, "k"]], "rhs": ["1", "0"], "parameters": ["k"]}
                """, "batch");
        JsonValue special = run.json().field("regimes").items().get(1);
        assertThat(run.out()).contains("\"zero\":[\"k^2 - 2\"]", "\"solution\":null");
        assertThat(special.field("values").field("k").items().get(1).field("re").real())
                .isEqualTo(Math.sqrt(2));
    }

    @Test
    void tabsSeparateEntriesAsCommasDo() {
        String[] words = {"normal-form", "-", "--form", "smith", "--parameters", "b", "--json"};
        assertThat(Run.withInput("x\tb\n0\tx\n", words).out())
                .contains("x^2")
                .isEqualTo(Run.withInput("x, b\n0, x\n", words).out());
    }

    @Test
    void typedRowsGiveAFormWithItsTransforms() {
        Run run =
                Run.of("normal-form", "--form", "smith", "--parameters", "b", "--transforms", "--json", "x, b", "0, x");
        JsonValue generic = run.json().field("regimes").items().get(0);
        assertThat(generic.names()).containsExactly("zero", "nonzero", "form", "invariants", "left", "right");
        assertThat(generic.field("invariants").items()).map(JsonValue::text).containsExactly("1", "x^2");
    }

    @Test
    void aProductWithoutASpaceGetsAWarning() {
        assertThat(Run.of("parametric", "kx + y = 1", "--parameters", "k").err())
                .contains("write 'k x'");
    }

    @Test
    void aDecimalThatJsonWouldRoundIsRefused() {
        Run run = Run.withInput("{\"matrix\": [[0.1]], \"parameters\": []}", "parametric", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("matrix[0][0]", "in quotes");
    }

    @Test
    void aLinearConditionGetsNoNumbersEvenIfItsNameEndsAnother() {
        Run run = Run.of("parametric", "x = 1", "--parameters", "a,ba", "--zero", "a, ba^2 - 2", "--json");
        assertThat(run.json().field("regimes").items().get(0).field("values").names())
                .containsExactly("ba");
    }

    @Test
    void workPastTheLimitIsTooLarge() {
        Run run = Run.of("parametric", "k x = 1", "--parameters", "k", "--work-limit", "1e1", "--json");
        assertThat(run.json().field("error").field("kind").text()).isEqualTo("too-large");
    }
}
