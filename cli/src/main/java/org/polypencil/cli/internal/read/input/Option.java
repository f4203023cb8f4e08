package org.polypencil.cli.internal.read.input;

import java.util.List;
import org.polypencil.cli.internal.read.json.Words;

/**
 * An optional field of a request, and the option that sets it.
 *
 * @param field the JSON name, such as {@code rootTolerance}
 * @param label what help calls the value, such as {@code SIGMA}; empty for a flag, which sets the field to true. Any
 *     other option sets it to a string, which every numeric field accepts.
 * @param help one or two sentences
 * @param choices the values that a shell's completion offers; for the labels FILE and FOLDER it offers paths
 */
public record Option(String field, String label, String help, List<String> choices) {
    /** The option of a command whose answer has a a figure. The frame reads it and writes the file. */
    public static final Option PLOT = new Option("plot", "FILE", "Also draws the answer in FILE.svg or FILE.png.");

    /** Makes an option with no values to offer. */
    public Option(String field, String label, String help) {
        this(field, label, help, List.of());
    }

    /** Returns this option with values for completion. */
    public Option among(List<String> values) {
        return new Option(field, label, help, values);
    }

    /** Returns this option with the names of some constants for completion. */
    public Option among(Enum<?>[] constants) {
        return among(Words.ofAll(constants));
    }

    /** Returns an option that takes no value. */
    public static Option flag(String field, String help) {
        return new Option(field, "", help);
    }

    /** Returns whether the option takes no value. */
    public boolean isFlag() {
        return label.isEmpty();
    }

    /** Returns the name on the command line, such as {@code --root-tolerance}. */
    public String name() {
        StringBuilder name = new StringBuilder("--");
        for (int k = 0; k < field.length(); k++) {
            char letter = field.charAt(k);
            name.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return name.toString();
    }
}
