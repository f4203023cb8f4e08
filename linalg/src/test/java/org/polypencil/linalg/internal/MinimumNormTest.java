package org.polypencil.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polypencil.core.Execution;

class MinimumNormTest {
    /** The second size starts without the factor. An x that was made as Aᵀy is the least one for its A·x. */
    @ParameterizedTest
    @ValueSource(ints = {7, 420})
    void findsTheSolutionThatLiesInTheRowSpace(int rows) {
        Random random = new Random(rows);
        double[] y = random.doubles(rows).toArray();
        List<double[][]> blocks = new ArrayList<>();
        List<double[]> least = new ArrayList<>();
        double[] b = new double[rows];
        for (int columns : new int[] {rows / 2 + 3, rows}) {
            double[][] block = new double[rows][];
            Arrays.setAll(block, j -> random.doubles(columns, -1, 1).toArray());
            double[] x = RealRows.combination(y, 0, block, columns);
            Arrays.setAll(b, j -> b[j] + RealRows.dot(block[j], x));
            blocks.add(block);
            least.add(x);
        }

        List<double[]> found = new MinimumNorm(blocks, Execution.defaults()).solve(b, 1e-13);

        assertThat(found.get(0)).containsExactly(least.get(0), within(1e-9));
        assertThat(found.get(1)).containsExactly(least.get(1), within(1e-9));
    }
}
