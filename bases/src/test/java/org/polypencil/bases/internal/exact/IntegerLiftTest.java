package org.polypencil.bases.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.polypencil.core.internal.arithmetic.PrimeField;

class IntegerLiftTest {
    private static int[] images(RationalPolynomial polynomial, PrimeField field) {
        return polynomial.coefficients().stream().mapToInt(field::image).toArray();
    }

    @Test
    void changesUntilThePrimesCoverEveryPartWithItsSign() {
        for (String text : List.of("-2^70 x + 5", "(3 - 2^70 i) x - 7 + i")) {
            RationalPolynomial wanted = RationalPolynomialTest.exact(text);
            IntegerLift lift = new IntegerLift(2, RationalPolynomialTest.work());
            SplittableRandom random = new SplittableRandom(1);

            // Each prime has 31 bits, so three are needed.
            for (int primes = 1; primes <= 4; primes++) {
                PrimeField field = lift.nextField(random);
                assertThat(lift.isChangedBy(field, images(wanted, field), images(wanted, field.conjugate())))
                        .isEqualTo(primes <= 3);
            }
            assertThat(lift.polynomial()).isEqualTo(wanted);
        }
    }

    @Test
    void noPrimeIsDrawnTwice() {
        IntegerLift lift = new IntegerLift(1, RationalPolynomialTest.work());
        PrimeField first = lift.nextField(new SplittableRandom(1));
        lift.isChangedBy(first, new int[] {1}, new int[] {1});

        assertThat(lift.nextField(new SplittableRandom(1)).prime()).isNotEqualTo(first.prime());
    }
}
