package org.polypencil.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that a release wrote still open. Each has a polynomial with the root 1, or that root itself. */
class SavedFilesTest {
    static List<Path> files() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of("src/test/saved"))) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void opens(Path file) {
        String name = file.getFileName().toString();
        if (name.startsWith("reduce")) {
            assertThat(Run.of("reduce", file.toString()).out()).containsSubsequence("Given", "x - 1", "---", "x - 3");
            return;
        }
        Run run = name.startsWith("roots")
                ? Run.of("cluster", file.toString(), "--tolerance", "0.1", "--json")
                : Run.of("roots", file.toString(), "--json");
        assertThat(run.json()
                        .field(name.startsWith("roots") ? "clusters" : "roots")
                        .items())
                .anyMatch(root -> new Complex(
                                        root.field("re").real() - 1,
                                        root.field("im").real())
                                .abs()
                        < 1e-13);
    }
}
