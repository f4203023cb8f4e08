package org.polypencil.cli.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.polypencil.cli.internal.shell.Shell;
import org.polypencil.cli.internal.shell.Streams;

/** Runs each command's first example, so that the launcher can archive the loaded classes for a quick start. */
public final class ClassPreloader {
    private ClassPreloader() {}

    /** Takes no arguments; the working directory is the project's root. */
    public static void main(String[] arguments) {
        Streams streams =
                new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, false);
        Shell shell = new Shell(Commands.all(), streams);
        shell.usages().forEach((name, usage) -> {
            List<String> words = new ArrayList<>(List.of(name));
            words.addAll(usage.examples().get(0).arguments());
            shell.run(words);
        });
    }
}
