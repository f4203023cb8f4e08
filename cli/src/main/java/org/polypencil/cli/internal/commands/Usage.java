package org.polypencil.cli.internal.commands;

import java.util.List;
import org.polypencil.cli.internal.read.input.Option;

/**
 * What a command takes. Option parsing, help and the check for unknown fields all follow from it.
 *
 * @param summary one line on what the command does
 * @param arguments the arguments in the synopsis, such as {@code POLYNOMIAL...}
 * @param details what the arguments may be
 * @param inputs the request's fields that arguments fill
 * @param options the request's other fields
 * @param examples calls for help; the launcher runs the first after a build, so it must be quick and write no file
 */
public record Usage(
        String summary,
        String arguments,
        String details,
        List<String> inputs,
        List<Option> options,
        List<Example> examples) {}
