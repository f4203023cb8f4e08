package org.polypencil.cli.internal.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.cli.internal.read.polynomial.BasisJson;
import org.polypencil.core.Numbers;

/** Polynomials in responses, in the forms that a request or a file may hold. */
public final class PolynomialOutput {
    private PolynomialOutput() {}

    /** Returns the object, in doubles. */
    public static JsonObject json(Polynomial polynomial) {
        return json(polynomial.basis(), polynomial.coefficients().toList());
    }

    /** Returns the object for a basis and its flat coefficient vector. */
    public static JsonObject json(Basis basis, List<?> entries) {
        JsonObject object = new JsonObject().put("basis", basis.name());
        for (Map.Entry<String, Numbers> parameter : basis.parameters().entrySet()) {
            Numbers numbers = parameter.getValue();
            object.put(
                    parameter.getKey(),
                    BasisJson.SINGLE.contains(parameter.getKey()) ? numbers.get(0) : numbers.toList());
        }
        if (!basis.name().equals("hermite")) {
            return object.put(basis.confluencies().isEmpty() ? "coefficients" : "values", entries);
        }
        List<List<?>> rows = new ArrayList<>();
        int start = 0;
        for (int count : basis.confluencies()) {
            rows.add(entries.subList(start, start + count));
            start += count;
        }
        return object.put("values", rows);
    }

    /** Returns the coefficients exactly, each as an expression such as {@code -1/3}. */
    public static List<String> exactCoefficients(Polynomial polynomial) {
        Numbers coefficients = polynomial.coefficients();
        return IntStream.range(0, coefficients.size())
                .mapToObj(k -> coefficients.exact(k).toString())
                .toList();
    }

    /** Returns the fields, for {@link CsvTable#beside}. */
    public static JsonObject csv(Polynomial polynomial) {
        JsonObject object = json(polynomial);
        List<Integer> counts = polynomial.basis().confluencies();
        if (counts.isEmpty()) {
            return object;
        }
        Numbers nodes = Objects.requireNonNull(polynomial.basis().parameters().get("nodes"));
        List<Complex> repeated = new ArrayList<>();
        for (int k = 0; k < counts.size(); k++) {
            repeated.addAll(Collections.nCopies(counts.get(k), nodes.get(k)));
        }
        return object.put("nodes", repeated)
                .put("values", polynomial.coefficients().toList());
    }
}
