package org.polypencil.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Scalings and orders that follow from the sizes and the places of the entries. */
class ScalingTest {
    private static DenseMatrix sparse(int n, Random random) {
        DenseMatrix a = DenseMatrix.zeros(n, n);
        for (int i = 0; i < n; i++) {
            a.set(i, (i + 3) % n, Math.scalb(1.0, random.nextInt(200) - 100), 0);
            a.set(i, random.nextInt(n), Math.scalb(1.0, random.nextInt(200) - 100), 0);
        }
        return a;
    }

    @Property(seed = "1")
    void theAssignmentLeavesNoEntryAboveOneAndATermOfOnes(
            @ForAll @IntRange(min = 1, max = 12) int n, @ForAll long seed) {
        DenseMatrix a = sparse(n, new Random(seed));
        int[][] sizes = Arrays.stream(a.re())
                .map(row -> Arrays.stream(row)
                        .mapToInt(x -> x == 0 ? AssignmentScaling.ABSENT : Math.getExponent(x))
                        .toArray())
                .toArray(int[][]::new);
        AssignmentScaling.of(sizes).orElseThrow().apply(a);
        int[] owners = AssignmentScaling.owners(sizes).orElseThrow();
        assertThat(a.largestPart()).isEqualTo(1);
        assertThat(IntStream.range(0, n).mapToDouble(j -> a.re(owners[j], j)).toArray())
                .containsOnly(1);
        Arrays.fill(sizes[0], AssignmentScaling.ABSENT);
        assertThat(AssignmentScaling.of(sizes)).isEmpty();
    }

    @Property(seed = "2")
    void theLogarithmicBalancingUndoesAnyScaling(@ForAll long seed) {
        Random random = new Random(seed);
        DenseMatrix a = DenseMatrix.zeros(9, 9);
        IntStream.range(0, 81).filter(k -> Math.abs(k / 9 - k % 9) <= 1).forEach(k -> a.set(k / 9, k % 9, 1, 0));
        new Balancing(
                        random.ints(9, -200, 200).toArray(),
                        random.ints(9, -200, 200).toArray())
                .apply(a);
        LogarithmicBalancing.of(List.of(a)).apply(a);
        assertThat(Arrays.stream(a.re())
                        .flatMapToDouble(Arrays::stream)
                        .filter(x -> x != 0)
                        .min()
                        .orElseThrow())
                .isEqualTo(a.largestPart());
    }

    @Property(seed = "3")
    void theBlocksAreTriangular(
            @ForAll @IntRange(min = 1, max = 12) int n, @ForAll boolean similar, @ForAll long seed) {
        DenseMatrix a = sparse(n, new Random(seed));
        BlockTriangular blocks = BlockTriangular.of(List.of(a), similar);
        assertThat(IntStream.range(0, n * n))
                .allMatch(k -> a.re(k / n, k % n) == 0 || blocks.rows()[k / n] <= blocks.columns()[k % n]);
        assertThat(blocks.rows()).containsExactlyInAnyOrder(blocks.columns());
        assertThat(BlockTriangular.of(List.of(DenseMatrix.identity(n)), similar).count())
                .isEqualTo(n);
    }
}
