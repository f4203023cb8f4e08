package org.polypencil.bezier.internal.pair;

import java.util.List;
import org.polypencil.bezier.internal.curve.Curve;
import org.polypencil.bezier.internal.curve.PointInversion;
import org.polypencil.bezier.internal.curve.Probe;

/**
 * Two curves, or one curve twice, with a probe on each and the distance within which points count as one. Not
 * thread-safe.
 */
record Pair(Probe first, Probe second, boolean isSelf, double tolerance) {
    /** Between places that are within one tolerance, rounding may part the curves by so many. */
    static final double ROUNDING = 2;

    /** Parameters between which a curve moves by at most so many tolerances name one place. */
    private static final double ONE_PLACE = 4;

    /**
     * Irregular, so that no symmetry of the curves hides a gap, and dense at the ends, where the node of a small loop
     * leaves the diagonal.
     */
    private static final double[] BETWEEN = {0.5, 0.23, 0.79, 0.07, 0.94, 3e-3, 1 - 3e-3, 1e-5, 1 - 1e-5};

    Curve a() {
        return first.curve();
    }

    Curve b() {
        return second.curve();
    }

    Pair swapped() {
        return new Pair(second, first, isSelf, tolerance);
    }

    Hit hit(Place place, int multiplicity) {
        return Hit.of(first, second, place.s(), place.t(), multiplicity);
    }

    /** Returns whether the first curve hardly moves between two parameters. */
    boolean rests(double from, double to) {
        return first.staysWithin(from, to, ONE_PLACE * tolerance);
    }

    /** Returns whether neither curve moves noticeably between two places. */
    boolean coincide(Place one, Place other) {
        return rests(one.s(), other.s()) && swapped().rests(one.t(), other.t());
    }

    /** Returns whether the curves stay within so many tolerances of each other all the way between two places. */
    boolean linked(Place one, Place other, double tolerances) {
        return follows(one, other, tolerances) && swapped().follows(one.swapped(), other.swapped(), tolerances);
    }

    /** Returns whether the curves stay within rounding of each other from a place to one of some others. */
    boolean linked(Place place, List<Place> others) {
        return others.stream().anyMatch(other -> linked(other, place, ROUNDING));
    }

    private boolean follows(Place one, Place other, double tolerances) {
        double lower = Math.min(one.t(), other.t());
        double upper = Math.max(one.t(), other.t());
        for (double share : BETWEEN) {
            first.at(one.s() + share * (other.s() - one.s()));
            double t = PointInversion.descend(second, first, one.t() + share * (other.t() - one.t()), lower, upper);
            if (PointInversion.clearance(second, first, t) > tolerances * tolerance) {
                return false;
            }
        }
        return true;
    }
}
