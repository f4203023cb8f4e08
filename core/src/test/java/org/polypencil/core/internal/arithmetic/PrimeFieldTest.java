package org.polypencil.core.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.polypencil.core.GaussianRational;

class PrimeFieldTest {
    @Property(seed = "1")
    void aDrawnFieldIsPrimeAndHasAnImaginaryUnit(@ForAll long seed) {
        PrimeField field = PrimeField.draw(new SplittableRandom(seed));
        assertThat(BigInteger.valueOf(field.prime()).isProbablePrime(40)).isTrue();
        assertThat(field.prime()).isGreaterThan(1 << 30);
        assertThat(field.times(field.i(), field.i())).isEqualTo(field.prime() - 1);
        assertThat(field.minus(5, 5)).isZero();
        assertThat(field.keeps(GaussianRational.of(3))).isTrue();
        assertThat(field.keeps(GaussianRational.of(field.prime()))).isFalse();
        assertThat(field.keeps(GaussianRational.ONE.dividedBy(GaussianRational.of(field.prime()))))
                .isFalse();
    }

    @Property(seed = "2")
    void aLongCombinationOfRowsDoesNotOverflow(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        PrimeField field = PrimeField.draw(random);
        int[] weights = random.ints(40, 0, field.prime()).toArray();
        int[][] rows = new int[weights.length][];
        Arrays.setAll(rows, k -> random.ints(3, 0, field.prime()).toArray());
        int[] sum = field.combine(weights, rows, 3);
        for (int j = 0; j < sum.length; j++) {
            BigInteger exact = BigInteger.ZERO;
            for (int k = 0; k < weights.length; k++) {
                exact = exact.add(BigInteger.valueOf((long) weights[k] * rows[k][j]));
            }
            assertThat(sum[j]).isEqualTo(field.image(exact));
        }
    }
}
