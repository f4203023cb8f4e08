package org.polypencil.cli.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.polypencil.cli.internal.read.input.Source;

/** The timeout only turns a deadlock into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchLoopTest {
    private final ExecutorService helpers = Executors.newFixedThreadPool(3);
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @AfterEach
    void stopHelpers() {
        helpers.shutdownNow();
    }

    private void run(String input, OutputStream output, UnaryOperator<String> answer) throws IOException {
        BatchLoop.Responder responder = new BatchLoop.Responder() {
            @Override
            public byte[] answer(String line) {
                return (answer.apply(line) + "\n").getBytes(UTF_8);
            }

            @Override
            public byte[] refuse(String line, Throwable fault) {
                return ("refused " + line + "\n").getBytes(UTF_8);
            }
        };
        InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
        new BatchLoop(Source.open("-", in), responder, helpers, new Streams(in, output, System.err, false)).run();
    }

    private static String numbers(int count) {
        return IntStream.range(0, count).mapToObj(k -> k + "\n").collect(Collectors.joining());
    }

    @Test
    void aSlowLineKeepsItsPlaceWhileOnlySoManyOvertakeIt() throws IOException {
        CompletableFuture<Void> overtaken = new CompletableFuture<>();
        AtomicInteger answered = new AtomicInteger();

        run(numbers(5000), out, line -> {
            if (line.equals("0")) {
                overtaken.join();
                assertThat(answered).hasValue(1023);
            } else if (answered.incrementAndGet() == 1023) {
                overtaken.complete(null);
            }
            return line;
        });

        assertThat(out.toString(UTF_8)).isEqualTo(numbers(5000));
    }

    @Test
    void aLineThatLostTheHeapToItsNeighbourRunsAgainAlone() throws IOException {
        CompletableFuture<Void> hogging = new CompletableFuture<>();
        CompletableFuture<Void> starved = new CompletableFuture<>();

        run("hog\nsmall\nlast\n", out, line -> {
            if (line.equals("hog")) {
                hogging.complete(null);
                starved.join();
                throw new OutOfMemoryError();
            }
            hogging.join();
            if (line.equals("small") && starved.complete(null)) {
                throw new OutOfMemoryError();
            }
            return line;
        });

        assertThat(out.toString(UTF_8)).isEqualTo("refused hog\nsmall\nlast\n");
    }

    @Test
    void aClosedOutputEndsTheBatch() {
        AtomicInteger answered = new AtomicInteger();
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };

        assertThatThrownBy(() -> run(numbers(5000), closed, line -> "" + answered.incrementAndGet()))
                .hasMessage("Broken pipe");
        assertThat(answered).hasValueLessThan(1100);
    }
}
