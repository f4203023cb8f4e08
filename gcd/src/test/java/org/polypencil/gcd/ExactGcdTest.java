package org.polypencil.gcd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.core.Note;
import org.polypencil.core.Numbers;

/** Integers and fractions get their exact GCD. */
class ExactGcdTest {
    private static ApproximateGcd gcd(String... expressions) {
        return Gcd.defaults()
                .of(Arrays.stream(expressions).map(Polynomial::parse).toList());
    }

    private static String product(IntStream roots) {
        return roots.mapToObj(root -> "(x - " + root + ")").collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x-1000)(x-2000)(x-3000)(x-4000) | (x-1500)(x-2500)(x-3500)(x-4700) | 1
            (3x-1)(x^2+7)                    | (3x-1)(7x+2)                     | x - 1/3
            (x-7)^9 (x-8)^4                  | (x-7)^5 (x-8) (x-9)^6            | (x-7)^5 (x-8)
            x^2 + 4/9                        | (3x - 2i)(x + 5)                 | x - 2i/3
            (x - 1 - i)((2+i)x - 3)          | (x + i)((2+i)x - 3)              | x - 3/(2+i)
            (10^40 x - 7)(x + 1)             | (10^40 x - 7)(x + 2)             | x - 7/10^40
            """)
    void theDivisorIsExact(String first, String second, String divisor) {
        ApproximateGcd gcd = gcd(first, second);

        assertThat(gcd.isExact()).isTrue();
        assertThat(gcd.divisor()).isEqualTo(Polynomial.parse(divisor));
        assertThat(gcd.distances()).containsExactly(0.0, 0.0);
        assertThat(Gcd.within(0)
                        .of(Polynomial.parse(first), Polynomial.parse(second))
                        .divisor())
                .isEqualTo(gcd.divisor());
    }

    @Test
    void wilkinsonProductsShareOnlyTheirCommonFactors() {
        ApproximateGcd gcd = gcd(
                product(IntStream.rangeClosed(1, 30)),
                product(IntStream.rangeClosed(28, 60)),
                product(IntStream.rangeClosed(20, 29)));

        assertThat(gcd.roots()).map(root -> root.value().getReal()).containsExactly(28.0, 29.0);
        assertThat(gcd.cofactors().get(0))
                .isEqualTo(Polynomial.parse(product(IntStream.rangeClosed(1, 27)) + "(x - 30)"));
    }

    @Test
    void multiplicitiesAreExactHoweverCloseTheRoots() {
        String divisor = "(x - 1)^3 (x - 1 - 1/10^9)^2";

        assertThat(gcd(divisor + "x", divisor + "(x + 1)").roots())
                .map(CommonRoot::multiplicity)
                .containsExactly(3, 2);
    }

    /** T₂ + T₀ = 2x², the Bernstein polynomial is x(2 − 3x), and the values are those of x(x − 2). */
    @Test
    void everyFamilyIsExact() {
        List<Polynomial> inputs = List.of(
                Basis.lagrange(Numbers.of(-1, 1, 2, 3)).polynomial(3, -1, 0, 3),
                Basis.chebyshev().polynomial(1, 0, 1),
                Basis.bernstein().polynomial(0, 1, -1));

        ApproximateGcd gcd = Gcd.defaults().of(inputs);

        assertThat(gcd.isExact()).isTrue();
        assertThat(gcd.roots())
                .singleElement()
                .satisfies(root -> assertThat(root.value().abs()).isLessThan(1e-15));
        Checks.assertConsistent(gcd, inputs);
    }

    @Test
    void integersThatMayBeRoundedGetANote() {
        ApproximateGcd gcd = gcd("100000000x^2 - 441421356x + 424264069", "100000000x^2 + 58578644x - 282842712");

        assertThat(gcd.degree()).isZero();
        assertThat(gcd.notes()).singleElement().satisfies(note -> {
            assertThat(note.code()).isEqualTo(Note.Code.NEAR_DIVISOR);
            assertThat(note.message()).contains("degree 1");
        });
    }

    @Test
    void typedDecimalsThatCrowdAreTakenAsTyped() {
        String first =
                IntStream.rangeClosed(1, 20).mapToObj(k -> "(x - " + k + ".1)").collect(Collectors.joining());
        String second =
                IntStream.rangeClosed(1, 20).mapToObj(k -> "(x - " + k + ".2)").collect(Collectors.joining());

        assertThat(gcd(first + "(x - 9.15)", second + "(x - 9.15)").roots())
                .map(root -> root.value().getReal())
                .containsExactly(9.15);
    }
}
