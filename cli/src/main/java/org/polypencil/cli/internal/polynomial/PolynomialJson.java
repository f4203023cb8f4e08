package org.polypencil.cli.internal.polynomial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.cli.internal.json.JsonObject;
import org.polypencil.cli.internal.json.JsonValue;
import org.polypencil.core.Numbers;

/** Scalar polynomials in requests and responses. */
public final class PolynomialJson {
    private PolynomialJson() {}

    /** Reads an expression or an object, or returns the polynomial that was read from a file of another form. */
    public static Polynomial read(JsonValue value) {
        Optional<Polynomial> parsed = value.parsed(Polynomial.class);
        if (parsed.isPresent()) {
            return parsed.get();
        }
        if (value.isText()) {
            return value.locate(() -> Polynomial.parse(value.text()));
        }
        if (!value.isObject()) {
            throw value.expected(
                    "an expression, or an object such as {\"basis\":\"monomial\",\"coefficients\":[...]},");
        }
        BasisJson object = new BasisJson(value);
        Basis basis = object.basis();
        Numbers coefficients = object.vector().numbers(object.entries());
        return value.locate(() -> basis.polynomial(coefficients));
    }

    /** Returns the object, in doubles. */
    public static JsonObject write(Polynomial polynomial) {
        return BasisJson.write(polynomial.basis(), polynomial.coefficients().toList());
    }

    /** Returns the coefficients exactly, each as an expression such as {@code -1/3}. */
    public static List<String> exactCoefficients(Polynomial polynomial) {
        Numbers coefficients = polynomial.coefficients();
        return IntStream.range(0, coefficients.size())
                .mapToObj(k -> coefficients.exact(k).toString())
                .toList();
    }
}
