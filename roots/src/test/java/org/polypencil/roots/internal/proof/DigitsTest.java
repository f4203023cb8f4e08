package org.polypencil.roots.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.Execution;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.roots.internal.search.Estimate;

class DigitsTest {
    private static List<Estimate> refined(String polynomial, Estimate... starts) {
        return Digits.run(Internals.expansion(Polynomial.parse(polynomial)), List.of(starts), 30, Execution.defaults());
    }

    private static Estimate at(double re, double im) {
        return Estimate.ofCluster(re, im, 1);
    }

    private static Disc disc(double center, double radius) {
        return new Disc(GaussianRational.ofDoubles(center, 0), Wide.of(radius), 1);
    }

    @Test
    void aStartNearEachRootGivesAllTheirDigits() {
        BigDecimal root = BigDecimal.valueOf(2).sqrt(new MathContext(30));

        assertThat(refined("x^2 - 2", at(1.41, 0), at(-1.42, 0)))
                .extracting(estimate -> estimate.digits().real())
                .usingElementComparator(BigDecimal::compareTo)
                .containsExactly(root.negate(), root);
    }

    @Test
    void rootsThatDifferInTheLastDigitAreParted() {
        assertThat(refined("(x - 1)(x - 1 - 4/10^29)", Estimate.ofCluster(1, 0, 2)))
                .extracting(estimate -> estimate.digits().real())
                .usingElementComparator(BigDecimal::compareTo)
                .containsExactly(BigDecimal.ONE, BigDecimal.ONE.add(new BigDecimal("4e-29")));
    }

    @Test
    void twoStartsThatEndOnOneRootAreRefused() {
        assertThatThrownBy(() -> refined("x^2 - 2", at(1.41, 0), at(1.42, 0)))
                .isInstanceOf(NoConvergenceException.class);
    }

    @Test
    void discsThatHoldTooFewRootsAreRefused() {
        // Starts below the axis are left to their mirror images, and these have none.
        assertThatThrownBy(() -> refined("(x^2 + 1)(x - 3)", at(3, 0), at(0, -1), at(0, -1.1)))
                .isInstanceOf(NoConvergenceException.class);
    }

    @Test
    void discsAreApartOnlyIfBothRadiiLeaveAGap() {
        assertThat(Digits.areApart(disc(1, 0.25), disc(2, 0.7))).isTrue();
        assertThat(Digits.areApart(disc(1, 0.25), disc(2, 0.75))).isFalse();
        assertThat(Digits.areApart(disc(1, 0.75), disc(2, 0.5))).isFalse();
        assertThat(Digits.areApart(disc(1, 0), disc(1, 0))).isFalse();
    }
}
