package org.polypencil.core.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Ranking;

/** Finds the discs that overlap, by a sweep along the real axis. */
public final class DiscOverlaps {
    private DiscOverlaps() {}

    /** Returns the connected groups of two or more discs, as indices. */
    public static List<List<Integer>> groups(ComplexVector centers, double[] radii) {
        int count = radii.length;
        double[] lefts = new double[count];
        DisjointSets sets = new DisjointSets();
        for (int i = 0; i < count; i++) {
            lefts[i] = centers.re()[i] - radii[i];
            sets.add();
        }
        int[] order = Ranking.ascending(lefts);
        boolean[] touched = new boolean[count];
        for (int a = 0; a < count; a++) {
            int i = order[a];
            for (int b = a + 1; b < count && lefts[order[b]] <= centers.re()[i] + radii[i]; b++) {
                int j = order[b];
                if (centers.distance(i, j) <= radii[i] + radii[j]) {
                    sets.join(i, j);
                    touched[i] = true;
                    touched[j] = true;
                }
            }
        }
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            if (touched[i]) {
                groups.computeIfAbsent(sets.least(i), key -> new ArrayList<>()).add(i);
            }
        }
        return List.copyOf(groups.values());
    }

    /** Returns for each disc whether it may meet another, with room for the rounding of this test itself. */
    public static boolean[] meeting(ComplexVector centers, double[] radii) {
        double[] widened = new double[radii.length];
        Arrays.setAll(widened, i -> radii[i] * (1 + 0x1p-40));
        boolean[] meeting = new boolean[radii.length];
        groups(centers, widened).forEach(group -> group.forEach(i -> meeting[i] = true));
        return meeting;
    }
}
