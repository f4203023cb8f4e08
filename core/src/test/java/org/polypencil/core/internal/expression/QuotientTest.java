package org.polypencil.core.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.Numbers;

class QuotientTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (s^2 + s)/(2s)             | 1            | s^2 + s   | 2s
            1/(s+1) + 2/(s+1)          | 1            | 3         | s + 1
            1/(s+1) - 1/(s+2)          | 1            | 1         | (s+1)(s+2)
            1 + z^-1                   | 1 - z^-2/4   | z^2 + z   | z^2 - 1/4
            1 + 2/z + 3/z^2            | 1            | z^2+2z+3  | z^2
            z^(-3) * (z - 1)           | z + 1        | z - 1     | z^4 + z^3
            (s + 1)^-2                 | 1/s          | s         | (s+1)^2
            (1/(s+1))/(1 + 1/(s+1))    | 1            | s + 1     | (s+1)(s+2)
            """)
    void nothingIsCancelledButThePowersThatClearingBringsIn(
            String above, String below, String numerator, String denominator) {
        assertThat(Expressions.quotient(above, below))
                .containsExactly(
                        Numbers.ofExact(Expressions.univariate(numerator)),
                        Numbers.ofExact(Expressions.univariate(denominator)));
    }

    @ParameterizedTest
    @CsvSource({
        "1/(s - s), division by zero",
        "1/s(s + 1), where the denominator ends",
        "s^(1/2), whole number",
        "s^(1/s), whole number",
        "1/(s + t), the name 't'",
        "(s-s)^-1, division by zero"
    })
    void aFaultIsNamed(String text, String cause) {
        assertThatThrownBy(() -> Expressions.quotient(text, "1"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
