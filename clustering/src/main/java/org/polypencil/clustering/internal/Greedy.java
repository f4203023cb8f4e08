package org.polypencil.clustering.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.points.PointTree;

/** Greedy clustering. Its seeds lie more than σ apart, so at most five of them meet any one point. */
public final class Greedy {
    private Greedy() {}

    /** Partitions the indices of points, taking the seeds in the order given. */
    public static List<int[]> groups(ComplexVector points, double tolerance) {
        PointTree tree = new PointTree(points);
        boolean[] taken = new boolean[points.length()];
        List<int[]> groups = new ArrayList<>();
        for (int seed = 0; seed < taken.length; seed++) {
            if (taken[seed]) {
                continue;
            }
            Checkpoint.pass();
            IntStream.Builder group = IntStream.builder();
            tree.forEachWithin(points.re()[seed], points.im()[seed], tolerance, point -> {
                if (!taken[point]) {
                    taken[point] = true;
                    group.add(point);
                }
            });
            groups.add(group.build().toArray());
        }
        return groups;
    }
}
