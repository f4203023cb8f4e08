package org.polypencil.roots.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Polynomial;
import org.polypencil.core.internal.arithmetic.Ball;
import org.polypencil.core.internal.arithmetic.Wide;

/** The discs hold what they claim, on polynomials for which any smaller claim is false. */
class PelletTest {
    private static Ball<?>[] taylor(String polynomial) {
        return Ball.arithmetic(Wide.ARITHMETIC).of(Polynomial.parse(polynomial).coefficients());
    }

    /** All the roots are at 1, while |p/p′| at 0 is only 1/n. */
    @Test
    void theRadiusOfOneRootNeedsItsFactorN() {
        assertThat(Pellet.radiusOfOne(taylor("(x - 1)^8"), 8).orElseThrow().re())
                .isBetween(1.0, 1.0001);
        assertThat(Pellet.radiusOfOne(taylor("x^2 + 1"), 2)).isEmpty();
    }

    /** No disc about 0 holds exactly two of three roots that have one modulus. */
    @Test
    void noDiscIsClaimedWhereNoneExists() {
        assertThat(Pellet.radiusOf(2, taylor("(x - 1)^3"))).isEmpty();
        assertThat(Pellet.radiusOf(2, taylor("x^3 - 1"))).isEmpty();
        assertThat(Pellet.radiusOf(2, taylor("x^2 (x - 1)"))).hasValue(Wide.ZERO);
    }

    @Property(seed = "45", tries = 300)
    void aDiscHoldsExactlyItsRoots(@ForAll long seed) {
        Random random = new Random(seed);
        int m = 1 + random.nextInt(4);
        int gap = random.nextInt(10) == 0 ? 100_000 : 1 << random.nextInt(9);
        int[] roots = IntStream.range(0, m + 3)
                .map(k -> (1 + random.nextInt(9)) * (k < m ? 1 : gap) * (random.nextBoolean() ? 1 : -1))
                .toArray();

        Optional<Wide> radius = Pellet.radiusOf(
                m,
                taylor(Arrays.stream(roots)
                        .mapToObj(root -> "(x - " + root + ")")
                        .collect(Collectors.joining())));

        assertThat(radius.isPresent() || gap < 100_000).isTrue();
        radius.ifPresent(r -> assertThat(Arrays.stream(roots).filter(root -> Math.abs(root) < r.re()))
                .hasSize(m));
    }
}
