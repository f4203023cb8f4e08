package org.polypencil.cli.internal.write.text;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.polypencil.core.DecimalComplex;

/** Numbers with more digits than a double holds. */
public final class Decimals {
    private Decimals() {}

    /** Returns every digit, with an exponent only for a very small or very large number. */
    public static String text(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return exponent >= -6 && exponent <= 20
                ? value.toPlainString()
                : value.toString().replace("E+", "e").replace('E', 'e');
    }

    /** Returns {@code {re, im}} as decimal strings. */
    public static Map<String, String> json(DecimalComplex value) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("re", text(value.real()));
        parts.put("im", text(value.imaginary()));
        return parts;
    }
}
