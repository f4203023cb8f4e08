package org.polypencil.cli.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polypencil.cli.internal.commands.Answer;
import org.polypencil.cli.internal.commands.Command;
import org.polypencil.cli.internal.commands.Example;
import org.polypencil.cli.internal.commands.Job;
import org.polypencil.cli.internal.commands.Usage;
import org.polypencil.cli.internal.read.input.Arguments;
import org.polypencil.cli.internal.read.input.Option;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.cli.internal.write.CsvTable;
import org.polypencil.cli.internal.write.JsonObject;
import org.polypencil.cli.internal.write.text.Report;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.NotIsolatedException;
import org.polypencil.core.Note;

/** The frame, with a command that echoes its input or fails as told. */
class ShellTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private record Echoed(String text, long seed, boolean warned) implements Answer {
        @Override
        public void write(JsonObject response) {
            response.put("text", text).put("seed", seed);
        }

        @Override
        public CsvTable table() {
            return new CsvTable().row(fields());
        }

        @Override
        public List<String> summary() {
            return List.of(text);
        }

        @Override
        public void describe(Report report) {}

        @Override
        public List<Note> notes() {
            return warned ? List.of(Note.of(Note.Code.UNDECIDED, "take care")) : List.of();
        }
    }

    private static final class Echo implements Command {
        @Override
        public Usage usage() {
            return new Usage(
                    "Echoes.",
                    "TEXT",
                    "",
                    List.of("text"),
                    List.of(Option.flag("warnMe", "Warns.")),
                    List.of(Example.of("Plain", "a b")));
        }

        @Override
        public Map<String, Object> inputs(Arguments arguments) {
            return Map.of("text", arguments.list().get(0).value());
        }

        @Override
        public Job read(JsonValue request) {
            String text = request.field("text").text();
            boolean warned = request.has("warnMe") && request.field("warnMe").flag();
            return execution -> switch (text) {
                case "stack" -> throw new StackOverflowError();
                case "heap" -> throw new OutOfMemoryError();
                case "bug" -> throw new IllegalStateException("two\nlines");
                case "zero" -> throw new NotIsolatedException("zero");
                case "stall" -> throw new NoConvergenceException("stalled");
                default -> new Echoed(text, execution.seed(), warned);
            };
        }
    }

    private int run(OutputStream output, String input, String... words) {
        Streams streams = new Streams(
                new ByteArrayInputStream(input.getBytes(UTF_8)), output, new PrintStream(err, true, UTF_8), false);
        return new Shell(Map.of("echo", Echo::new), streams).run(List.of(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"op":"echo","id":1,"text":"stack"}          | 1    | too-large      | stack
            {"op":"echo","id":1,"text":"heap"}           | 1    | too-large      | -Xmx
            {"op":"echo","id":1,"text":"bug"}            | 1    | no-convergence | internal error
            {"op":"echo","id":1,"text":"zero"}           | 1    | not-isolated   | zero
            {"op":"echo","id":1,"text":"stall"}          | 1    | no-convergence | stalled
            {"op":"echo","txet":"a","id":[1]}            | [1]  | invalid-input  | unknown field 'txet'
            {"op":"echo","text":"a","text":"b","id":"a"} | "a"  | invalid-input  | text: the field is given twice
            {"op":"echo","text":null}                    | null | invalid-input  | text: expected a string
            {"op":"echo","text":"a","seed":0.5}          | null | invalid-input  | seed: expected a whole number
            {"op":"nope","id":2}                         | 2    | invalid-input  | unknown op 'nope'
            {"id":3,"op":"echo",                         | 3    | invalid-input  | malformed JSON
            {"id":4} {}                                  | 4    | invalid-input  | column 10
            [1]                                          | null | invalid-input  | expected an object
            """)
    void aBadLineGetsAnErrorAndTheBatchGoesOn(String line, String id, String kind, String cause) {
        int status = run(out, line + "\r\n\n{\"op\":\"echo\",\"id\":9,\"text\":\"é\"}", "batch");

        List<String> responses = out.toString(UTF_8).lines().toList();
        assertThat(responses).hasSize(2).endsWith("{\"id\":9,\"text\":\"é\",\"seed\":0}");
        assertThat(responses.get(0))
                .startsWith("{\"id\":" + id + ",\"error\":{\"kind\":\"" + kind + "\"")
                .contains(cause);
        assertThat(status).isEqualTo(1);
        assertThat(err.size()).isZero();
    }

    @Test
    void aBatchTimesAndSeeds() {
        String requests = "{\"op\":\"echo\",\"text\":\"a\"}\n{\"op\":\"echo\",\"text\":\"a\",\"seed\":-2}\n";

        assertThat(run(out, requests, "batch", "--timing", "--seed", "7")).isZero();
        assertThat(out.toString(UTF_8)).containsSubsequence("\"seed\":7,\"seconds\":", "\"seed\":-2,\"seconds\":");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo -h^2+1           | -h^2+1
            echo -1               | -1
            echo -- --x           | --x
            echo @x               | @x
            echo -                | piped
            echo {"text":"whole"} | whole
            """)
    void takesArguments(String words, String echoed) {
        assertThat(run(out, "piped\n", words.split(" "))).isZero();
        assertThat(out.toString(UTF_8)).isEqualTo(echoed + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo                  | 2 | echo needs TEXT, as in: polypencil echo "a b"
            echo a --warm         | 2 | unknown option '--warm'
            echo a --threads 0    | 2 | --threads: expected a whole number
            echo a --seed         | 2 | --seed needs a value
            echo a --seed --csv   | 2 | --seed needs a value
            echo a --csv=no       | 2 | --csv takes no value
            echo a --csv --csv    | 2 | --csv is given twice
            echo missing.json     | 2 | cannot read missing.json
            echo -                | 2 | standard input is empty
            echo - -              | 2 | only one argument
            echo {"op":"other"}   | 2 | a request for 'other'
            batch missing         | 2 | cannot read missing
            ehco                  | 2 | unknown command 'ehco'
            echo bug              | 1 | two lines
            echo heap             | 1 | heap
            """)
    void failsInOneLine(String words, int status, String cause) {
        assertThat(run(out, "", words.split(" "))).isEqualTo(status);
        assertThat(err.toString(UTF_8))
                .startsWith("polypencil: ")
                .contains(cause)
                .hasLineCount(1);
        assertThat(out.size()).isZero();
    }

    @Test
    void optionsOverrideARequest() {
        run(
                out,
                "{\"id\":5,\"text\":\"a\",\"seed\":1,\"warnMe\":false}",
                "echo",
                "-",
                "--json",
                "--seed=2",
                "--warn-me");

        assertThat(out.toString(UTF_8))
                .isEqualTo("{\"id\":5,\"text\":\"a\",\"seed\":2,\"warnings\":[\"take care\"],"
                        + "\"notes\":[{\"code\":\"undecided\",\"message\":\"take care\"}]}\n");
    }

    @Test
    void jsonGivesErrorsAsResponses() {
        assertThat(run(out, "", "echo", "zero", "--json")).isEqualTo(1);
        assertThat(out.toString(UTF_8))
                .isEqualTo("{\"id\":null,\"error\":{\"kind\":\"not-isolated\",\"message\":\"zero\"}}\n");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0", "No space left on device, 1"})
    void aFailedWriteEndsTheRun(String cause, int complaints) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(cause);
            }
        };

        assertThat(run(failing, "{}\n{}\n", "batch")).isEqualTo(1);
        assertThat(err.toString(UTF_8).lines()).hasSize(complaints);
    }

    @Test
    void theProgressBarWaitsTwoSecondsAndWipesItself() {
        long[] now = {0};
        try (ProgressBar bar = new ProgressBar(new PrintStream(err, true, UTF_8), () -> now[0])) {
            bar.begin();
            now[0] = 1_900_000_000;
            bar.tick();
            assertThat(err.size()).isZero();
            now[0] = 2_100_000_000;
            bar.tick();
            bar.progress("work", 2, 4);
            bar.tick();
        }
        assertThat(err.toString(UTF_8))
                .isEqualTo("2 s working\r2 s [############............] 50% work\r\r" + " ".repeat(39) + "\r");
    }

    @Test
    void waitingForInputIsNoWork() {
        long[] now = {0};
        try (ProgressBar bar = new ProgressBar(new PrintStream(err, true, UTF_8), () -> now[0])) {
            now[0] = 9_000_000_000L;
            bar.tick();
            bar.begin();
            now[0] = 10_000_000_000L;
            bar.tick();
        }
        assertThat(err.size()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        =1+1   | '=1+1
        @SUM   | '@SUM
        -a     | '-a
        -1e-5  | -1e-5
        a,"b"  | "a,""b\"""
        """)
    void textInCsvStaysText(String text, String cell) {
        assertThat(run(out, "", "echo", text, "--csv")).isZero();
        assertThat(out.toString(UTF_8)).isEqualTo("text,seed\n" + cell + ",0\n");
    }

    @Test
    void aFailedRunLeavesTheOldFileAndNoDraft(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("answer.CSV"), "old");
        assertThat(run(out, "", "echo", "stall", "--output", file.toString())).isEqualTo(1);
        assertThat(run(out, "", "echo", file.toString(), "--output", file.toString()))
                .isEqualTo(2);
        assertThat(file).hasContent("old");
        assertThat(run(out, "", "echo", "new", "--output", file.toString())).isZero();
        assertThat(file).hasContent("text,seed\nnew,0");
        assertThat(folder.toFile().list()).containsExactly("answer.CSV");
        assertThat(out.size()).isZero();
    }
}
