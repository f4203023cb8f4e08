package org.polypencil.cli.internal.commands.parametric;

import java.util.Map;
import java.util.stream.Collectors;
import org.polypencil.core.GaussianRational;

/** The answer at one point. */
record Special<A>(Map<String, GaussianRational> point, A answer) {
    String heading() {
        return point.entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue())
                .collect(Collectors.joining(", ", "at ", ""));
    }
}
