package org.polypencil.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polypencil.core.Execution;

class HermitianEigensystemTest {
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
        DenseMatrix rows = system.vectors().copy();
        assertThat(rows.times(rows.adjoint()).minus(DenseMatrix.identity(n)).largestPart())
                .isLessThan(n * 1e-15);
        IntStream.range(0, n).forEach(k -> rows.scaleRow(k, system.values()[k], 0));
        assertThat(system.vectors().times(a.transpose()).minus(rows).largestPart())
                .isLessThan(n * 4e-15);
        assertThat(HermitianEigensystem.of(a, Execution.defaults().withThreads(1))
                        .vectors()
                        .re())
                .isDeepEqualTo(system.vectors().re());
    }
}
