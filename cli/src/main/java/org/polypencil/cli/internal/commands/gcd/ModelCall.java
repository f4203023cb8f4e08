package org.polypencil.cli.internal.commands.gcd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polypencil.cli.internal.read.input.Argument;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.core.InvalidInputException;

/** A call that builds a model in MATLAB, SciPy or python-control: tf(num, den) or zpk(z, p, k), with a sample time. */
final class ModelCall {
    private static final Pattern CALL = Pattern.compile(
            "(?s)(?:\\w++\\h*+=\\h*+)?(?:\\w++\\.)*+(zpk|ZerosPolesGain|tf|TransferFunction)\\((.*)\\);?");
    private static final Pattern ARGUMENT = Pattern.compile("\\[[^\\]]*+]|[^,\\s][^,]*+");

    private ModelCall() {}

    /** Returns the fields of a request, or nothing if the text is no such call. */
    static Optional<Map<String, Object>> fields(Argument argument) {
        Matcher call = CALL.matcher(argument.lines().content().strip());
        if (!call.matches()) {
            return Optional.empty();
        }
        List<String> given = ARGUMENT.matcher(call.group(2))
                .results()
                .map(MatchResult::group)
                .toList();
        boolean factored = call.group(1).toLowerCase(Locale.ROOT).startsWith("z");
        int count = factored ? 3 : 2;
        if (given.size() != count && given.size() != count + 1) {
            throw new InvalidInputException(argument.origin() + ": " + call.group(1) + " takes " + count
                    + " arguments and perhaps a sample time, but has " + given.size());
        }
        Map<String, Object> fields = new HashMap<>();
        for (int k = 0; k < 2; k++) {
            List<String> entries = entries(given.get(k));
            if (factored) {
                fields.put(TransferFunction.FACTORS.get(k), JsonValue.of(entries, argument.origin()));
            } else {
                Collections.reverse(entries);
                fields.put(
                        TransferFunction.PARTS.get(k),
                        JsonValue.of(Map.of("basis", "monomial", "coefficients", entries), argument.origin()));
            }
        }
        if (factored) {
            fields.put(TransferFunction.FACTORS.get(2), JsonValue.of(given.get(2), argument.origin()));
        }
        boolean sampled = given.size() > count && !given.get(count).matches("(?:dt\\h*+=\\h*+)?0\\h*+");
        fields.put(TransferFunction.VARIABLE, JsonValue.of(sampled ? "z" : "s", argument.origin()));
        return Optional.of(fields);
    }

    /** Blanks part the entries, except around a sign, as in {@code [-1 + 2i -3]}. */
    private static List<String> entries(String list) {
        String inside = list.replaceAll("^\\[|]$", "")
                .replaceAll("\\h*([-+])\\h+", "$1")
                .strip();
        return new ArrayList<>(inside.isEmpty() ? List.of() : List.of(inside.split("[\\s,;]+")));
    }
}
