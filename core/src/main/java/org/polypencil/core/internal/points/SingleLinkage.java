package org.polypencil.core.internal.points;

import java.util.Arrays;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Ranking;

/**
 * The single-linkage tree of some points. In the order in which Prim's algorithm reaches them, every cluster of the
 * tree is a contiguous range.
 *
 * @param order the indices of the points
 * @param links for each place in that order, the distance to the nearest point before it
 */
public record SingleLinkage(int[] order, double[] links) {
    /** Takes O(n²) time. */
    public static SingleLinkage of(ComplexVector points) {
        int count = points.length();
        int[] order = new int[count];
        double[] links = new double[count];
        Arrays.setAll(order, i -> i);
        Arrays.fill(links, Double.POSITIVE_INFINITY);
        for (int reached = 1; reached < count; reached++) {
            Checkpoint.pass();
            int nearest = reached;
            for (int i = reached; i < count; i++) {
                links[i] = Math.min(links[i], points.distance(order[i], order[reached - 1]));
                nearest = links[i] < links[nearest] ? i : nearest;
            }
            int index = order[nearest];
            double link = links[nearest];
            order[nearest] = order[reached];
            links[nearest] = links[reached];
            order[reached] = index;
            links[reached] = link;
        }
        return new SingleLinkage(order, links);
    }

    /** Returns where the cluster from … to − 1, of two or more points, falls in two: at its longest link. */
    public int split(int from, int to) {
        int longest = from + 1;
        for (int i = from + 2; i < to; i++) {
            longest = links[i] > links[longest] ? i : longest;
        }
        return longest;
    }

    /** Cuts the longest links to leave so many clusters, and returns each point's cluster. */
    public int[] labels(int count) {
        boolean[] starts = new boolean[order.length];
        int[] ranked = Ranking.ascending(links);
        Arrays.stream(ranked, Math.max(0, ranked.length - count), ranked.length).forEach(place -> starts[place] = true);
        int[] labels = new int[order.length];
        int label = -1;
        for (int place = 0; place < order.length; place++) {
            label += starts[place] ? 1 : 0;
            labels[order[place]] = label;
        }
        return labels;
    }
}
