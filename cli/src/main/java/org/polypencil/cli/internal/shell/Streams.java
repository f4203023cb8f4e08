package org.polypencil.cli.internal.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.polypencil.cli.internal.read.json.Words;

/**
 * The three standard streams.
 *
 * @param in standard input
 * @param out standard output, unwrapped so that a failed write is noticed
 * @param err standard error
 * @param terminal whether a person watches standard error
 */
public record Streams(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    void print(String text) throws IOException {
        print(text.getBytes(StandardCharsets.UTF_8));
    }

    void print(byte[] bytes) throws IOException {
        out.write(bytes);
        out.flush();
    }

    void complain(String message) {
        err.println("polypencil: " + Words.oneLine(message));
    }
}
