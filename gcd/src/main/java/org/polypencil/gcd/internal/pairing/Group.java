package org.polypencil.gcd.internal.pairing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A common root in the making: one cluster of each input so far.
 *
 * @param cost about the least change of the inputs that lets the clusters meet
 */
public record Group(List<ClusterDisc> discs, double cost) {
    Group with(ClusterDisc disc, double moreCost) {
        return new Group(Stream.concat(discs.stream(), Stream.of(disc)).toList(), Math.max(cost, moreCost));
    }

    /** Returns the multiplicity in the divisor, which is the least of the clusters'. */
    int multiplicity() {
        int least = Integer.MAX_VALUE;
        for (ClusterDisc disc : discs) {
            least = Math.min(least, disc.multiplicity());
        }
        return least;
    }

    /** Returns the disc that places the root best: one that is held, or else the smallest that the root takes whole. */
    ClusterDisc anchor() {
        int multiplicity = multiplicity();
        ClusterDisc best = null;
        for (ClusterDisc disc : discs) {
            if ((disc.isHeld() || disc.multiplicity() == multiplicity)
                    && (best == null || disc.radius() < best.radius())) {
                best = disc;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** Returns what it adds to the divisor's degree. */
    int degree(boolean real) {
        return multiplicity() * (real && discs.get(0).isOffAxis() ? 2 : 1);
    }

    /** Returns whether each cluster is one simple root, or is held in place. */
    public boolean isSharp() {
        return discs.stream().allMatch(disc -> disc.multiplicity() == 1 || disc.isHeld());
    }
}
