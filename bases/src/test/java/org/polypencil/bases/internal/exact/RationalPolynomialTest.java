package org.polypencil.bases.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.internal.Work;

class RationalPolynomialTest {
    static Work work() {
        return new Work("a test", 1e9);
    }

    static RationalPolynomial exact(String text) {
        return RationalPolynomial.of(Internals.expansion(Polynomial.parse(text)), work());
    }

    @Test
    void divisionGivesAQuotientOnlyIfNothingRemains() {
        assertThat(exact("(2x^2 + i)(x/3 - 5)").dividedBy(exact("2x^2 + i"), work()))
                .contains(exact("x/3 - 5"));
        assertThat(exact("(x^2 + 1)(x - 5) + 1").dividedBy(exact("x^2 + 1"), work()))
                .isEmpty();
        assertThat(exact("(x^2 + 1)(x - 5) + x").dividedBy(exact("x^2 + 1"), work()))
                .isEmpty();
        assertThat(exact("x + 1").dividedBy(exact("x^3 + 1"), work())).isEmpty();
    }

    @Test
    void thePrimitivePartHasWholeCoprimeParts() {
        assertThat(exact("4x^2/3 + 2i*x/9 - 6").primitive(work())).isEqualTo(exact("6x^2 + i*x - 27"));
    }

    @Test
    void aDifferenceDropsTheTermsThatCancel() {
        assertThat(exact("x^3 + 2x").minus(exact("x^3 - 1"))).isEqualTo(exact("2x + 1"));
        assertThat(exact("x").minus(exact("x^2"))).isEqualTo(exact("x - x^2"));
        assertThat(exact("x").minus(exact("x")).degree()).isEqualTo(-1);
    }

    @Test
    void differentiatesAndChangesBasisExactly() {
        assertThat(exact("x^3/3 + 5x + 7").derivative()).isEqualTo(exact("x^2 + 5"));
        assertThat(exact("4x^2").in(Internals.family(Basis.chebyshev()), work()))
                .containsExactly(GaussianRational.of(2), GaussianRational.ZERO, GaussianRational.of(2));
    }
}
