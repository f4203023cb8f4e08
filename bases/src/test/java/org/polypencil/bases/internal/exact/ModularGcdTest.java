package org.polypencil.bases.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.internal.arithmetic.PrimeField;

/** The seed fixes the primes, so the inputs can be made to suit them badly. */
class ModularGcdTest {
    private static final long SEED = 7;

    private static ModularGcd modular() {
        return new ModularGcd(new SplittableRandom(SEED), RationalPolynomialTest.work());
    }

    /** Puts the first two primes for P and Q, and the first one's root of −1 for J. */
    private static String withPrimes(String text) {
        SplittableRandom random = new SplittableRandom(SEED);
        PrimeField first = PrimeField.draw(random);
        return text.replace("P", String.valueOf(first.prime()))
                .replace("J", String.valueOf(first.i()))
                .replace("Q", String.valueOf(PrimeField.draw(random).prime()));
    }

    private static RationalPolynomial exact(String text) {
        return RationalPolynomialTest.exact(withPrimes(text));
    }

    private static RationalPolynomial monic(RationalPolynomial polynomial) {
        return polynomial.times(GaussianRational.ONE.dividedBy(polynomial.leading()));
    }

    private static void assertGcd(String first, String second, String gcd) {
        assertThat(monic(modular().of(exact(first), exact(second)))).isEqualTo(monic(exact(gcd)));
        assertThat(monic(modular().of(exact(second), exact(first)))).isEqualTo(monic(exact(gcd)));
    }

    private static boolean provesCoprime(String... texts) {
        return modular()
                .provesCoprime(Stream.of(texts)
                        .map(text -> Internals.expansion(Polynomial.parse(withPrimes(text))))
                        .toList());
    }

    @Test
    void findsDivisorsThatAreLongComplexOrTrivial() {
        assertGcd("(3x^2 - 2^90)(x^3 + 1/7)", "(3x^2 - 2^90)(5x + 2)", "3x^2 - 2^90");
        assertGcd("((2 + i)x - 3i)(x + 1)", "((2 + i)x - 3i)(x - i)", "(2 + i)x - 3i");
        assertGcd("x^2 + 1", "(x - i)(x + 3)", "x - i");
        assertGcd("x^2 + 1", "x^3 - 2", "1");
        assertGcd("x + 2", "3", "1");
        assertThat(modular().of(exact("2x + 4"), new RationalPolynomial(List.of())))
                .isEqualTo(exact("x + 2"));
    }

    @Test
    void aFactorThatTwoPrimesAgreeOnMustStillDivideBothInputs() {
        assertGcd("(x - 1)(x + 2)", "(x - 1)(x + 2 + P*Q)", "x - 1");
        assertGcd("x + 2", "x + 2 + P*Q", "1");
    }

    @Test
    void aPrimeThatRaisesTheDegreeIsPassedOver() {
        assertGcd("(x - 2^70)(x + 2)", "(x - 2^70)(x + 2 + Q)", "x - 2^70");
        assertGcd("(x - 1)(x + i)", "(x - 1)(x + J)", "x - 1");
        assertGcd("(x - 1)(x + i)", "(x - 1)(x - J)", "x - 1");
    }

    @Test
    void aPrimeThatCancelsALeadingCoefficientIsPassedOver() {
        assertGcd("(P*x + 1)(x + 2)", "(P*x + 1)(x + 3)", "P*x + 1");
        assertGcd("((J - i)x + 1)(x + 2)", "((J - i)x + 1)(x + 3)", "(J - i)x + 1");
        assertGcd("((J + i)x + 1)(x + 2)", "((J + i)x + 1)(x + 3)", "(J + i)x + 1");
        // A false factor takes the place of the lost one, so the degree gives no warning.
        assertGcd("((J + i)x + 1)(x + 2)", "((J + i)x + 1)(x + 2 + J + i)", "(J + i)x + 1");
    }

    @Test
    void onePrimeProvesCoprimeOnlyWhatIs() {
        assertThat(provesCoprime("x^2 - 1", "x^2 - x", "x^2 + x")).isTrue();
        assertThat(provesCoprime("P*x + 1", "x + 3")).isTrue();
        assertThat(provesCoprime("x^2 - 1", "x^2 - x")).isFalse();
        assertThat(provesCoprime("(P*x + 1)(x + 2)", "(P*x + 1)(x + 3)")).isFalse();
        assertThat(provesCoprime("(x + 1/P)(x + 2)", "(x + 1/P)(x + 3)")).isFalse();
    }

    @Test
    void squareFreeFactorsStandAtTheirMultiplicities() {
        assertThat(modular().squareFree(exact("(x^2 + 1)(2x - 1)^3 (x + 5)^4")))
                .map(ModularGcdTest::monic)
                .containsExactly(exact("x^2 + 1"), RationalPolynomial.ONE, exact("x - 1/2"), exact("x + 5"));
        assertThat(modular().squareFree(exact("3"))).isEmpty();
    }
}
