package org.polypencil.cli.internal.commands;

import java.util.List;

/**
 * A call that help shows. The tests run every one from the project's root.
 *
 * @param purpose a few words on what it does
 * @param arguments what follows the command's name, unquoted
 */
public record Example(String purpose, List<String> arguments) {
    /** Returns an example with these arguments. */
    public static Example of(String purpose, String... arguments) {
        return new Example(purpose, List.of(arguments));
    }
}
