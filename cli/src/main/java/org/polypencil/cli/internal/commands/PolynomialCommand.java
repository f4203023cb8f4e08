package org.polypencil.cli.internal.commands;

import java.util.List;
import java.util.Map;
import org.polypencil.cli.internal.read.forms.Lists;
import org.polypencil.cli.internal.read.forms.PolynomialInput;
import org.polypencil.cli.internal.read.input.Arguments;
import org.polypencil.cli.internal.read.input.Option;

/** A command that reads polynomials in any form, by default one for the field {@code polynomial}. */
public interface PolynomialCommand extends Command {
    /** What help says of a command's one polynomial. */
    String ARGUMENT = "POLYNOMIAL is " + PolynomialInput.FORMS;

    @Override
    default Map<String, Object> inputs(Arguments arguments) {
        return Map.of("polynomial", PolynomialInput.one(arguments));
    }

    @Override
    default List<Option> readingOptions() {
        return Lists.OPTIONS;
    }
}
