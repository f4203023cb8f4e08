package org.polypencil.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.ComplexVector;

class JointSpectrumTest {
    /** Multiplication by x and by x² modulo (x − 1)²(x − 3), times a common factor. */
    private static JointSpectrum spectrum() {
        DenseMatrix x = DenseMatrix.wrap(new double[][] {{0, 1, 0}, {0, 0, 1}, {3, -7, 5}});
        DenseMatrix b = DenseMatrix.wrap(new double[][] {{2, 1, 0}, {0, 1, 1}, {1, 0, 3}});
        return new JointSpectrum(List.of(b.times(x), b.times(x).times(x)), b);
    }

    @Test
    void findsTheSimplePointEitherWay() {
        SplittableRandom random = new SplittableRandom(1);
        Predicate<ComplexVector> simple = point -> Math.abs(point.re()[0] - 3) + Math.abs(point.re()[1] - 9) < 1e-12;
        assertThat(spectrum().points(random, Execution.defaults())).anyMatch(simple);
        assertThat(spectrum().carefulPoints(random, Execution.defaults())).anyMatch(simple);
    }

    @Test
    void findsTheDoublePointToFullAccuracy() {
        InvariantSubspace group = InvariantSubspace.of(
                        spectrum(),
                        List.of(ComplexVector.ofReal(3, 9)),
                        1,
                        new SplittableRandom(1),
                        Execution.defaults())
                .get(0);
        assertThat(group.size()).isEqualTo(2);
        assertThat(group.centre().re()).containsExactly(new double[] {1, 1}, within(1e-13));
    }
}
