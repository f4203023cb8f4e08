package org.polypencil.roots.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.points.SingleLinkage;

/** Replaces points by multiple roots, trying the largest clusters first and splitting those that fail. */
final class Merging {
    /** A center this many times nearer to the axis than to other roots is real: its mirror image would be one. */
    private static final double AXIS = 4;

    /** The other roots must lie this factor beyond the cluster's own, or it is only a part of a cloud. */
    private static final double ISOLATION = 1.5;

    private final List<Estimate> estimates;
    private final MultiplicityCheck<?> check;
    private final boolean real;
    private final boolean[] absorbed;
    private final List<Estimate> merged = new ArrayList<>();

    private Merging(List<Estimate> estimates, MultiplicityCheck<?> check, boolean real) {
        this.estimates = estimates;
        this.check = check;
        this.real = real;
        absorbed = new boolean[estimates.size()];
    }

    /** Returns the estimates after merging within each group of indices; {@code real} says that the polynomial is. */
    static List<Estimate> within(
            List<List<Integer>> groups, List<Estimate> estimates, MultiplicityCheck<?> check, boolean real) {
        Merging merging = new Merging(estimates, check, real);
        ComplexVector positions = Estimate.positions(estimates);
        for (List<Integer> group : groups) {
            int[] indices = group.stream().mapToInt(Integer::intValue).toArray();
            merging.descend(SingleLinkage.of(positions.select(indices)), indices);
        }
        for (int i = 0; i < estimates.size(); i++) {
            if (!merging.absorbed[i]) {
                merging.merged.add(estimates.get(i));
            }
        }
        return merging.merged;
    }

    private void descend(SingleLinkage tree, int[] indices) {
        int[] ordered = Arrays.stream(tree.order()).map(i -> indices[i]).toArray();
        Deque<int[]> ranges = new ArrayDeque<>();
        ranges.push(new int[] {0, ordered.length});
        while (!ranges.isEmpty()) {
            int[] range = ranges.pop();
            if (range[1] - range[0] > 1 && !merge(Arrays.copyOfRange(ordered, range[0], range[1]))) {
                int split = tree.split(range[0], range[1]);
                ranges.push(new int[] {range[0], split});
                ranges.push(new int[] {split, range[1]});
            }
        }
    }

    private boolean merge(int[] members) {
        Estimate guess = center(members);
        if (guess == null) {
            return false;
        }
        boolean[] inside = new boolean[estimates.size()];
        double radius = 0;
        for (int i : members) {
            inside[i] = true;
            radius = Math.max(radius, estimates.get(i).distanceTo(guess.re, guess.im));
        }
        double gap = Double.POSITIVE_INFINITY;
        for (int i = 0; i < inside.length; i++) {
            gap = inside[i] ? gap : Math.min(gap, estimates.get(i).distanceTo(guess.re, guess.im));
        }
        if (real && guess.origin != Estimate.Origin.KNOWN && Math.abs(guess.im) < gap / AXIS) {
            guess.im = 0; // No other root is near enough to be its conjugate.
        }
        Estimate root = gap > ISOLATION * radius ? check.apply(guess, gap) : null;
        if (root == null) {
            return false;
        }
        merged.add(root);
        for (int i : members) {
            absorbed[i] = true;
        }
        return true;
    }

    /** Returns the known root among the members, or else their mean; null if they hold two known roots. */
    private @Nullable Estimate center(int[] members) {
        int total =
                Arrays.stream(members).map(i -> estimates.get(i).multiplicity).sum();
        Estimate mean = new Estimate(0, 0, total, Estimate.Origin.MERGED);
        Estimate known = null;
        for (int i : members) {
            Estimate member = estimates.get(i);
            mean.re += member.re * (member.multiplicity / (double) total);
            mean.im += member.im * (member.multiplicity / (double) total);
            if (member.origin == Estimate.Origin.KNOWN) {
                if (known != null) {
                    return null;
                }
                known = new Estimate(member.re, member.im, total, member.origin);
            }
        }
        return known == null ? mean : known;
    }
}
