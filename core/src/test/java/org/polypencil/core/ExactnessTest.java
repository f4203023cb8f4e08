package org.polypencil.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polypencil.core.internal.expression.Expressions;

/** One rule says what is exact: integers and fractions are, and decimals may have been rounded. */
class ExactnessTest {
    @ParameterizedTest
    @CsvSource({
        "x^2 - 1/3, 0",
        "123456789012345678901234567890 x, 0",
        "2.0 x + 1e3, 0",
        "x - 0.25, 2",
        "1.5e20 x, 2",
        "x + 1.50i, 3",
        "0.30000000000000004, 17"
    })
    void anExpressionHasTheDigitsOfItsLongestDecimal(String text, int digits) {
        assertThat(Expressions.decimalDigits(text)).isEqualTo(digits);
    }

    @Test
    void onlyWholeDoublesBelowTwoToThe53AreExact() {
        assertThat(Numbers.of(-3, 0, 0x1p53 - 1).isExact()).isTrue();
        assertThat(Numbers.of(1, 0x1p53).isExact()).isFalse();
        assertThat(Numbers.of(1, 0.5).isExact()).isFalse();
        assertThat(Numbers.of(new double[] {1}, new double[] {0.5}).isExact()).isFalse();
    }

    @Test
    void aListRemembersHowItWasGiven() {
        List<GaussianRational> halves = List.of(Expressions.number("1/2"), GaussianRational.ONE);

        assertThat(Numbers.ofExact(halves).select(0).isExact()).isTrue();
        assertThat(Numbers.ofDecimals(halves, 3).select(0).digits()).isEqualTo(3);
        assertThatThrownBy(() -> Numbers.ofDecimals(halves, 0)).isInstanceOf(InvalidInputException.class);
    }
}
