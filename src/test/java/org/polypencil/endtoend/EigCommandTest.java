package org.polypencil.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polypencil.cli.internal.read.json.JsonValue;

class EigCommandTest {
    private static final String STIFFNESS = "examples/frame-stiffness.mtx";
    private static final String MASS = "examples/frame-mass.mtx";

    @TempDir
    Path folder;

    private static double[] parts(Run run, String part) {
        return run.json().field("eigenvalues").items().stream()
                .mapToDouble(item -> item.field(part).real())
                .toArray();
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void theEigenvaluesOfAFrameSumToTheTraceOfItsDamping() {
        Run run = Run.of("eig", STIFFNESS, "examples/frame-damping.csv", MASS, "--vectors", "--left-vectors", "--json");
        assertThat(Arrays.stream(parts(run, "re")).sum()).isCloseTo(-(15 / 4.0 + 4 / 3.0 + 1 / 2.0), within(1e-12));
        assertThat(run.json().field("eigenvalues").items())
                .hasSize(6)
                .allMatch(item -> item.field("vector").items().size() == 3 && item.has("leftVector"));
    }

    @Test
    void oneMatrixAloneGivesItsOwnEigenvalues() throws IOException {
        Run run = Run.of("eig", file("a.csv", "\"a\",\"b\"\n2,1\n1,2\n"), "--json");
        assertThat(parts(run, "re")).containsExactly(new double[] {1, 3}, within(1e-14));
    }

    @Test
    void aRequestMayNameFiles() {
        String request = "{\"op\":\"eig\",\"polynomial\":{\"basis\":\"monomial\",\"coefficients\":[\"%s\",\"%s\"]}}";
        assertThat(parts(Run.withInput(request.formatted(STIFFNESS, MASS), "batch"), "re"))
                .containsExactly(parts(Run.of("eig", STIFFNESS, MASS, "--json"), "re"));
    }

    @Test
    void aMatrixOfAnotherSizeIsNamed() throws IOException {
        String small = file("small.csv", "1,0\n0,1\n");
        Run run = Run.of("eig", STIFFNESS, small, MASS);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(small + ": the matrix is 2 by 2, but the first is 3 by 3");
    }

    @Test
    void aSingularPolynomialHasNoAnswer() {
        Run run = Run.of("eig", "[[1,1],[1,1]]", "[[2,2],[3,3]]", "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().field("error").field("kind").text()).isEqualTo("not-isolated");
    }

    @Test
    void aWrittenPencilHasTheRootsOfItsPolynomial() {
        Path output = folder.resolve("triple");
        assertThat(Run.of("linearize", "x^2 - 3x + 2", "--folder", output.toString())
                        .out())
                .contains("Y.mtx");
        assertThat(parts(Run.of("eig", output.resolve("C0.mtx").toString(), "--json"), "re"))
                .containsExactly(new double[] {1, 2}, within(1e-14));
    }

    @Test
    void aFileInPlaceOfTheFolderIsAnError() throws IOException {
        assertThat(Run.of("linearize", "x", "--folder", file("taken", "")).err())
                .contains("--folder: cannot write");
    }

    @Test
    void theStructureOfARectangularSystemComesInEachForm() {
        String system = "[0 1 0; -2 -3 1; 4 1 0; 8 2 0]";
        String slope = "[-1 0 0; 0 -1 0; 0 0 0; 0 0 0]";
        JsonValue response =
                Run.of("eig", system, slope, "--structure", "--json").json();
        assertThat(response.field("eigenvalues").items())
                .map(item -> item.field("re").real())
                .containsExactly(-4.0);
        assertThat(response.field("structure").field("infinite").items())
                .map(JsonValue::real)
                .containsExactly(2.0);
        assertThat(response.field("decisions").items()).isNotEmpty();
        assertThat(Run.of("eig", system, slope, "--structure", "--csv").out()).contains("structure.rank");
        assertThat(Run.of("eig", system, slope, "--structure", "--vectors", "--left-vectors")
                        .out())
                .contains("The normal rank is 3");
        Run.of("eig", system, slope).assertRefused(2, "--structure takes any shape");
        Run.of("eig", "[1 2; 3 4]", "--tolerance", "1e-6").assertRefused(2, "only with structure");
    }

    @Test
    void theMethodNamesTheSymmetry() {
        assertThat(Run.of("eig", "[2 -1; -1 1]", "[1 0; 0 2.5]", "--json")
                        .json()
                        .field("method")
                        .text())
                .isEqualTo("symmetric");
        assertThat(Run.of("linearize", "x^2 + 1e8", "--scaled", "--json").out()).doesNotContain("1.0E8");
    }
}
