package org.polypencil.roots.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.internal.arithmetic.Wide;

class NewtonLadderTest {
    private static NewtonLadder ladder(String text) {
        Expansion polynomial = Internals.expansion(Polynomial.parse(text));
        return new NewtonLadder(polynomial, new Enclosures(polynomial), Wide.of(1e-40));
    }

    @Test
    void aWellConditionedRootGetsASmallDiscThatHoldsIt() {
        Disc disc = ladder("(3x - 1)(x + 2)")
                .climb(GaussianRational.ofDoubles(1.0 / 3, 0))
                .orElseThrow();
        GaussianRational root = GaussianRational.ONE.dividedBy(GaussianRational.of(3));

        assertThat(disc.radius().re())
                .isBetween(Wide.ARITHMETIC.of(disc.center().minus(root)).abs().re(), 1e-40 / 3);
    }

    @Test
    void aDiscThatIsStillTooWideIsNotReturned() {
        // Every step is short, but the neighbour slows them down.
        assertThat(ladder("(x - 1)(x - 1 - 1/2^38)").climb(GaussianRational.ofDoubles(1 - 0x1p-42, 0)))
                .isEmpty();
    }
}
