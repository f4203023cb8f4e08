package org.polypencil.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polypencil.cli.internal.read.json.JsonValue;

class ReduceCommandTest {
    private static double[] coefficients(JsonValue response, String part) {
        return response.field(part).field("coefficients").numbers().realParts();
    }

    static List<String> formsOfOneFunction() {
        return List.of(
                "(2s^2 + 6s + 4)/(s^3 + 4s^2 + 3s)",
                "G(s) = 2(s+1)(s+2)/(s*(s+1)*(s+3));",
                "zpk([-1 -2], [0, -1, -3], 2)",
                "G = tf([2 6 4], [1, 4, 3, 0], 0.1);",
                "{\"zeros\": [-1, -2], \"poles\": [0, -1, -3], \"gain\": 2}",
                "{\"function\": \"(2s^-1 + 6s^-2 + 4s^-3)/(1 + 4s^-1 + 3s^-2)\"}",
                """
                sys =

                   2 s^2 + 6 s + 4
                  -----------------
                  s^3 + 4 s^2

                       + 3 s

                Continuous-time transfer function.
                """,
                """
                <TransferFunction>: sys[0]
                Inputs (1): ['u[0]']
                Outputs (1): ['y[0]']

                 2 s^2 + 6 s + 4
                -----------------
                s^3 + 4 s^2 + 3 s
                """,
                """
                Transfer function 'sys' from input 'u1' to output ...

                      2 s^2 + 6 s + 4
                 y1:  -----------------
                      s^3 + 4 s^2 + 3 s

                Continuous-time model.
                """,
                """
                           2 z^2 + 6 z + 4
                  z^(-1) * ---------------
                            z^2 + 4 z + 3

                Sample time: 0.1 seconds
                """);
    }

    @ParameterizedTest
    @MethodSource("formsOfOneFunction")
    void readsEveryFormOfATransferFunction(String text) {
        JsonValue response = Run.withInput(text, "reduce", "-", "--json").json();

        assertThat(coefficients(response, "numerator")).containsExactly(4, 2);
        assertThat(coefficients(response, "denominator")).containsExactly(0, 3, 1);
        assertThat(response.field("gain").complex().getReal()).isEqualTo(2);
        assertThat(response.field("cancellations")
                        .items()
                        .get(0)
                        .field("pole")
                        .complex()
                        .getReal())
                .isEqualTo(-1);
    }

    @Test
    void theAnswerComesFirstInTheUsersVariable() {
        assertThat(Run.of("reduce", "(s + 1)/(s^2 - 1)").out())
                .startsWith("1 pole cancels, which leaves 1/(s - 1)\nThat is exact");
        assertThat(Run.of("reduce", "[1 0 -1]", "[1 -0.5 -0.5]", "--variable", "z^-1")
                        .out())
                .startsWith("1 pole cancels, which leaves (1 + z^-1)/(1 + 0.5 z^-1)\n");
    }

    @Test
    void eachWarningHasANoteInJsonAndInCsv() {
        JsonValue response = Run.of("reduce", "(s - 1)/(s^2 - 1)", "--json").json();
        JsonValue note = response.field("notes").items().get(0);

        assertThat(note.field("code").text()).isEqualTo("unstable-cancellation");
        assertThat(response.field("warnings").items())
                .map(JsonValue::text)
                .containsExactly(note.field("message").text());
        assertThat(Run.of("reduce", "(s - 1)/(s^2 - 1)", "--csv").out())
                .contains("notes.code", "unstable-cancellation");
    }

    @Test
    void drawsTheFrequencyResponseInPlaceOfTheRoots(@TempDir Path folder) throws IOException {
        Path response = folder.resolve("response.svg");
        Path roots = folder.resolve("roots.svg");
        String function = "(s + 1)/((s + 1)(s^2 + 0.1s + 4))";

        Run.of("reduce", function, "--plot", response.toString(), "--show", "response");
        Run.of("reduce", function, "--plot", roots.toString());

        assertThat(response).content().contains("<svg").isNotEqualTo(Files.readString(roots));
    }

    @Test
    void twoFractionsInOneFileAreRefused() {
        Run run = Run.withInput("s + 1\n-----\ns + 2\n\ns\n-----\ns + 3\n", "reduce", "-");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line 2");
    }
}
