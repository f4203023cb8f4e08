package org.polypencil.cli.internal.read.polynomial;

import java.util.Optional;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.core.Numbers;

/** Scalar polynomials in requests. */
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
}
