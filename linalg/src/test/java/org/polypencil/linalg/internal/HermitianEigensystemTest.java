package org.polypencil.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polypencil.core.Execution;

class HermitianEigensystemTest {
    @Property(seed = "1", tries = 200)
    void closeEqualAndGradedValuesKeepTheirVectorsApart(@ForAll @IntRange(min = 2, max = 40) int n, @ForAll long seed) {
        Random random = new Random(seed);
        int spread = 1 + random.nextInt(80);
        DenseMatrix a = DenseMatrix.zeros(n, n);
        for (int i = 0; i < n; i++) {
            a.set(i, i, random.nextInt(3) * Math.scalb(1.0, -spread % 2 * i), 0);
            a.set(i, Math.max(i - 1, 0), Math.scalb(1.0, -random.nextInt(spread)), 0);
        }
        a.addBlock(0, 0, a.adjoint(), 1, 0);
        assertSolves(a, HermitianEigensystem.of(a, Execution.defaults()));
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, true", "30, true", "270, false"})
    void theVectorsAreOrthonormalAndTheSameOnAnyThreads(int n, boolean complex) {
        Random random = new Random(n);
        DenseMatrix a = DenseMatrix.zeros(n, n);
        IntStream.range(0, n * n)
                .forEach(k -> a.set(k / n, k % n, random.nextGaussian(), complex ? random.nextGaussian() : 0));
        a.addBlock(0, 0, a.adjoint(), 1, 0);
        HermitianEigensystem system =
                HermitianEigensystem.of(a, Execution.defaults().withThreads(2));
        assertSolves(a, system);
        assertThat(HermitianEigensystem.of(a, Execution.defaults().withThreads(1))
                        .vectors()
                        .re())
                .isDeepEqualTo(system.vectors().re());
    }

    private static void assertSolves(DenseMatrix a, HermitianEigensystem system) {
        int n = a.rows();
        DenseMatrix rows = system.vectors().copy();
        assertThat(rows.times(rows.adjoint()).minus(DenseMatrix.identity(n)).largestPart())
                .isLessThan(n * 1e-15);
        IntStream.range(0, n).forEach(k -> rows.scaleRow(k, system.values()[k], 0));
        assertThat(system.vectors().times(a.transpose()).minus(rows).largestPart())
                .isLessThan(n * 4e-15);
    }
}
