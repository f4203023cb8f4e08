package org.polypencil.clustering.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polypencil.core.internal.ComplexVector;

/** Divide and conquer, where each point has a radius of its own. */
class DiscClusteringTest {
    @Test
    void aWideDiscTakesInPointsThatNarrowOnesLeaveApart() {
        ComplexVector points = ComplexVector.ofReal(1e-6, 2e-6, 900, 1000, 1100, 5000);

        List<int[]> groups =
                DivideAndConquer.groups(points, new int[] {1, 1, 1, 1, 1, 1}, new double[] {1e-7, 1e-7, 1, 100, 1, 1});

        assertThat(groups)
                .map(group -> Arrays.stream(group).sorted().boxed().toList())
                .containsExactlyInAnyOrder(List.of(0), List.of(1), List.of(2, 3, 4), List.of(5));
    }

    @Property(seed = "41", tries = 50)
    void discsThatMeetEndInOneCluster(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 60;
        ComplexVector points = new ComplexVector(
                random.doubles(count).sorted().toArray(), random.doubles(count).toArray());
        double[] radii = random.doubles(count).map(u -> 0.03 * Math.pow(u, 4)).toArray();
        int[] weights = random.ints(count, 1, 4).toArray();
        int[] owners = new int[count];

        List<int[]> groups = DivideAndConquer.groups(points, weights, radii);

        groups.forEach(group -> Arrays.stream(group).forEach(member -> owners[member] = group[0]));
        assertThat(groups.size()).isGreaterThan(1);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                assertThat(owners[i] == owners[j] || points.distance(i, j) > radii[i] + radii[j])
                        .isTrue();
            }
        }
    }
}
