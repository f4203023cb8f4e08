package org.polypencil.bezier.internal.pair;

import java.util.ArrayList;
import java.util.List;
import org.polypencil.bezier.internal.curve.Piece;

/**
 * The places where curves come close with clearly different curvatures. The gap is convex there, so it has one
 * tangency, two crossings or nothing, and one series settles all the doubtful pieces about it.
 */
final class NearTangencies {
    /** The opposite corners of a rectangle of parameters in which the gap is convex. */
    record Valley(Place one, Place other) {
        boolean holds(Piece a, Piece b) {
            return isBetween(a, one.s(), other.s()) && isBetween(b, one.t(), other.t());
        }

        private static boolean isBetween(Piece piece, double end, double otherEnd) {
            return Math.min(end, otherEnd) <= piece.parameter(0) && piece.parameter(1) <= Math.max(end, otherEnd);
        }
    }

    private final SeedRefinement roots;
    private final List<Valley> valleys = new ArrayList<>();

    NearTangencies(Pair pair) {
        roots = new SeedRefinement(pair);
    }

    /** Returns the roots in the valleys so far. */
    SeedRefinement roots() {
        return roots;
    }

    /** Returns whether a known valley holds both pieces. */
    boolean hold(Piece a, Piece b) {
        for (Valley valley : valleys) {
            if (valley.holds(a, b)) {
                return true;
            }
        }
        return false;
    }

    /** Looks for a new valley that holds two even pieces, and returns whether there is one. */
    boolean settle(Piece a, Piece b) {
        Valley valley = roots.searchValley(new Place(a.parameter(0.5), b.parameter(0.5)));
        return valley != null && valley.holds(a, b) && valleys.add(valley);
    }
}
