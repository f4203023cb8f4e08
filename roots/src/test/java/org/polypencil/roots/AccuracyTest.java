package org.polypencil.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.core.Note;
import org.polypencil.core.Numbers;

/** Coefficients that are each good to so many digits. */
class AccuracyTest {
    private static final Polynomial SMALL_ROOTS = Polynomial.parse("(x + 0.001)(x + 0.002)(x + 0.003)(x + 0.004)");

    @Property(seed = "44", tries = 10)
    void multiplicitiesAreFoundInAnyUnit(@ForAll long seed) {
        double unit = Math.pow(10, new Random(seed).nextDouble(-8, 8));
        double[] exact = Basis.monomial()
                .fromRoots(Numbers.of(DoubleStream.of(0, 0, 1, 1, 1, 20, 300, 300)
                        .map(root -> root * unit)
                        .toArray()))
                .coefficients()
                .realParts();
        Polynomial printed = Basis.monomial()
                .polynomial(Arrays.stream(exact)
                        .map(c -> new BigDecimal(c).round(new MathContext(9)).doubleValue())
                        .toArray());

        Roots roots = RootFinder.defaults().withAccuracy(1e-8).of(printed);

        assertThat(roots).map(Root::multiplicity).containsExactly(2, 3, 1, 2);
        assertThat(roots.list().get(0).value()).isEqualTo(Complex.ZERO);
        assertThat(roots.list().get(1).value().getReal() / unit).isCloseTo(1, within(1e-7));
    }

    @Test
    void aToleranceSaysWhatTheUnitsHide() {
        Roots roots = RootFinder.defaults().withTolerance(1e-10).of(SMALL_ROOTS);

        assertThat(roots.list().size()).isLessThan(4);
        assertThat(roots.notes())
                .filteredOn(note -> note.code() == Note.Code.DEPENDS_ON_SCALE)
                .singleElement()
                .asString()
                .contains("4 distinct roots");
    }

    @Test
    void weightsKeepSmallCoefficientsInSight() {
        RootFinder finder = RootFinder.defaults().withTolerance(1e-10);

        assertThat(finder.withRelativeWeights().of(SMALL_ROOTS)).hasSize(4);
        assertThat(finder.withWeights(1e12, 1e9, 1e6, 1e3, 1).of(SMALL_ROOTS)).hasSize(4);
        assertThatThrownBy(() -> finder.withWeights(1, 1).of(SMALL_ROOTS))
                .hasMessageContaining("5 coefficients but 2 weights");
    }

    @Test
    void onlyDecimalsAsLongAsADoubleAllowForItsRounding() {
        assertThat(Roots.of(Polynomial.parse("x^2 - 0.6666666666666666x + 0.1111111111111111")))
                .hasSize(1);
        assertThat(Roots.of(Polynomial.parse("(x - 1)(x - 1.00000001)(x - 3.141592653589793)")))
                .hasSize(3);
    }
}
