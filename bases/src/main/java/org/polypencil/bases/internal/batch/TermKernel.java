package org.polypencil.bases.internal.batch;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.core.TooLargeException;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.expression.SparsePolynomial;

/** Evaluates a polynomial in several variables in doubles, from one table of powers for each. Thread-safe. */
public final class TermKernel {
    private final ComplexVector coefficients;

    /** The exponents of each variable, term by term. */
    private final int[][] exponents;

    /** Takes the coefficients in the order of the terms. */
    public TermKernel(SparsePolynomial polynomial, ComplexVector coefficients) {
        this.coefficients = coefficients;
        exponents = new int[polynomial.names().size()][];
        Arrays.setAll(
                exponents,
                j -> polynomial.terms().keySet().stream()
                        .mapToInt(term -> term.exponent(j))
                        .toArray());
    }

    /** Throws {@link TooLargeException} if a term overflows. */
    public Complex value(ComplexVector point) {
        ComplexVector terms = coefficients.copy();
        for (int j = 0; j < exponents.length; j++) {
            ComplexVector powers =
                    ComplexVector.zeros(Arrays.stream(exponents[j]).max().orElse(0) + 1);
            powers.set(0, 1, 0);
            for (int k = 1; k < powers.length(); k++) {
                powers.set(k, point.re()[j], point.im()[j]);
                multiply(powers, k, powers, k - 1);
            }
            for (int term = 0; term < terms.length(); term++) {
                multiply(terms, term, powers, exponents[j][term]);
            }
        }
        Complex sum = new Complex(
                Arrays.stream(terms.re()).sum(), Arrays.stream(terms.im()).sum());
        if (sum.isNaN() || sum.isInfinite()) {
            throw new TooLargeException("a term at this point is beyond the range of doubles");
        }
        return sum;
    }

    private static void multiply(ComplexVector x, int i, ComplexVector y, int k) {
        x.set(i, x.re()[i] * y.re()[k] - x.im()[i] * y.im()[k], x.re()[i] * y.im()[k] + x.im()[i] * y.re()[k]);
    }
}
