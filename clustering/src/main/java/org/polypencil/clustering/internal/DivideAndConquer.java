package org.polypencil.clustering.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Ranking;
import org.polypencil.core.internal.points.Points;

/**
 * Clustering after the closest-pair algorithm. Each half comes back sorted by imaginary part with its centers more than
 * σ apart, so a center in the strip along the dividing line  has O(1) others to be compared with.
 *
 * <p>Points may have radii of their own in place of σ. Then clusters join where their discs meet, and a cluster's disc
 * covers its members' discs. The strip is as wide as the largest disc, so very unequal radii cost up to O(n²).
 */
public final class DivideAndConquer {
    private final double[] sortedReal;
    private final ComplexVector centers;
    private final double @Nullable [] radii;

    /** No two centers that are farther apart can join. */
    private double tolerance;

    /** The multiplicity of the cluster that a point heads, and 0 once it has joined another. */
    private final int[] weights;

    /** Links the members of each cluster in a ring. */
    private final int[] next;

    /** A range of points keeps the heads of its clusters at the start of the same range here, by imaginary part. */
    private final int[] heads;

    private final int[] spare;

    private DivideAndConquer(ComplexVector points, int[] weights, double tolerance, double @Nullable [] radii) {
        this.radii = radii;
        sortedReal = points.re();
        centers = points.copy();
        this.weights = weights.clone();
        this.tolerance = tolerance;
        next = new int[weights.length];
        heads = new int[weights.length];
        spare = new int[weights.length];
    }

    /** Partitions the indices of points that are sorted by real part. */
    public static List<int[]> groups(ComplexVector points, int[] weights, double tolerance) {
        return new DivideAndConquer(points, weights, tolerance, null).groups();
    }

    /** Partitions the indices of discs whose centers are sorted by real part. */
    public static List<int[]> groups(ComplexVector points, int[] weights, double[] radii) {
        return new DivideAndConquer(
                        points, weights, 2 * Arrays.stream(radii).max().orElse(0), radii.clone())
                .groups();
    }

    private List<int[]> groups() {
        int end = weights.length == 0 ? 0 : cluster(0, weights.length - 1);
        return Arrays.stream(heads, 0, end).mapToObj(this::members).toList();
    }

    private int[] members(int head) {
        int count = 1;
        for (int point = next[head]; point != head; point = next[point]) {
            count++;
        }
        int[] members = new int[count];
        members[0] = head;
        for (int i = 1; i < count; i++) {
            members[i] = next[members[i - 1]];
        }
        return members;
    }

    /** Clusters the points first … last, and returns the end of their heads. */
    private int cluster(int first, int last) {
        if (first == last) {
            next[first] = first;
            heads[first] = first;
            return first + 1;
        }
        Checkpoint.pass();
        int middle = (first + last) >>> 1;
        int leftEnd = cluster(first, middle);
        int rightCount = cluster(middle + 1, last) - (middle + 1);
        System.arraycopy(heads, middle + 1, heads, leftEnd, rightCount);
        Ranking.merge(centers.im(), heads, first, leftEnd, leftEnd + rightCount, spare);
        return joinAcross(sortedReal[middle], first, leftEnd + rightCount);
    }

    /** A merged center may come within σ of a third, so the strip is searched again around the new centers. */
    private int joinAcross(double line, int first, int end) {
        List<Pair> pairs = closePairs(first, end, line, line);
        while (!pairs.isEmpty()) {
            double left = Double.POSITIVE_INFINITY;
            double right = Double.NEGATIVE_INFINITY;
            for (Pair pair : pairs) {
                if (isCurrent(pair)) {
                    merge(pair.lower(), pair.upper());
                }
                left = Math.min(left, centers.re()[pair.lower()]);
                right = Math.max(right, centers.re()[pair.lower()]);
            }
            end = dropJoined(first, end);
            Ranking.sort(centers.im(), heads, first, end);
            pairs = closePairs(first, end, left, right);
        }
        return end;
    }

    private int dropJoined(int first, int end) {
        int kept = first;
        for (int place = first; place < end; place++) {
            if (weights[heads[place]] != 0) {
                heads[kept++] = heads[place];
            }
        }
        return kept;
    }

    /** Two clusters as they were when their distance was measured. */
    private record Pair(int lower, int upper, int lowerWeight, int upperWeight, double distance) {}

    private boolean isCurrent(Pair pair) {
        return weights[pair.lower()] == pair.lowerWeight() && weights[pair.upper()] == pair.upperWeight();
    }

    /** Returns the pairs within σ among the centers whose real part is within σ of [left, right], the nearest first. */
    private List<Pair> closePairs(int first, int end, double left, double right) {
        int[] strip = spare;
        int size = 0;
        List<Pair> pairs = new ArrayList<>();
        for (int place = first; place < end; place++) {
            int upper = heads[place];
            if (left - centers.re()[upper] > tolerance || centers.re()[upper] - right > tolerance) {
                continue;
            }
            for (int i = size - 1; i >= 0 && centers.im()[upper] - centers.im()[strip[i]] <= tolerance; i--) {
                double distance = centers.distance(strip[i], upper);
                if (distance <= (radii == null ? tolerance : radii[strip[i]] + radii[upper])) {
                    pairs.add(new Pair(strip[i], upper, weights[strip[i]], weights[upper], distance));
                }
            }
            strip[size++] = upper;
        }
        pairs.sort(Comparator.comparingDouble(Pair::distance));
        return pairs;
    }

    private void merge(int head, int other) {
        if (radii != null) {
            double step = centers.distance(head, other) / (weights[head] + weights[other]);
            radii[head] = Math.max(radii[head] + step * weights[other], radii[other] + step * weights[head]);
            tolerance = Math.max(tolerance, 2 * radii[head]);
        }
        centers.set(
                head,
                Points.mean(centers.re()[head], weights[head], centers.re()[other], weights[other]),
                Points.mean(centers.im()[head], weights[head], centers.im()[other], weights[other]));
        weights[head] += weights[other];
        weights[other] = 0;
        int afterHead = next[head];
        next[head] = next[other];
        next[other] = afterHead;
    }
}
