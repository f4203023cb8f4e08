package org.polypencil.core.internal.points;

import java.util.Arrays;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.Ranking;

/** Pairs the approximate roots of a real function with their conjugates. */
public final class ConjugatePairs {
    private final ComplexVector sorted;
    private final int[] partners;

    private ConjugatePairs(ComplexVector sorted) {
        this.sorted = sorted;
        partners = new int[sorted.length()];
        Arrays.fill(partners, -1);
    }

    /**
     * Returns each point's partner, or its own index if it stands for a real root. The pair nearest to being conjugate
     * is made first. Takes O(n log n) time unless many points share a real part.
     */
    public static int[] partners(ComplexVector points) {
        int[] order = Ranking.ascending(points.re());
        ConjugatePairs pairs = new ConjugatePairs(points.select(order));
        int[] chain = new int[order.length];
        int[] partners = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            if (pairs.partners[i] < 0) {
                pairs.followChain(i, chain);
            }
            partners[order[i]] = order[pairs.partners[i]];
        }
        return partners;
    }

    /** Returns the points moved to the mean of each and its partner's mirror image, so that they pair up exactly. */
    public static ComplexVector averaged(ComplexVector points, int[] partners) {
        ComplexVector averaged = ComplexVector.zeros(points.length());
        for (int i = 0; i < partners.length; i++) {
            int j = partners[i];
            averaged.set(i, points.re()[i] / 2 + points.re()[j] / 2, points.im()[i] / 2 - points.im()[j] / 2);
        }
        return averaged;
    }

    /** Going from each point to its nearest ends at two that are nearest to each other. */
    private void followChain(int start, int[] chain) {
        chain[0] = start;
        int length = 1;
        while (length > 0) {
            int last = chain[length - 1];
            int before = length > 1 ? chain[length - 2] : last;
            int nearest = nearestFree(last, before);
            if (nearest == last || nearest == before) {
                partners[last] = nearest;
                partners[nearest] = last;
                length -= nearest == last ? 1 : 2;
            } else {
                chain[length++] = nearest;
            }
        }
    }

    /** Ties go to the point itself, then to the favourite, so that a chain cannot circle. */
    private int nearestFree(int i, int favourite) {
        int best = gap(i, favourite) < gap(i, i) ? favourite : i;
        double least = gap(i, best);
        // Both sides in turn, so that a partner on either soon narrows the search on the other.
        boolean open = true;
        for (int offset = 1; open; offset++) {
            open = false;
            for (int j = i - offset; j <= i + offset; j += 2 * offset) {
                boolean near = j >= 0 && j < partners.length && Math.abs(sorted.re()[j] - sorted.re()[i]) < least;
                open |= near;
                if (near && partners[j] < 0 && gap(i, j) < least) {
                    best = j;
                    least = gap(i, j);
                }
            }
        }
        return best;
    }

    private double gap(int i, int j) {
        return Doubles.modulus(sorted.re()[i] - sorted.re()[j], sorted.im()[i] + sorted.im()[j]);
    }
}
