package org.polypencil.bezier.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.points.Box;

/** Point inversion: the parameters at which a curve comes locally nearest to a point. */
public final class PointInversion {
    /** At a stop each step only halves the error. */
    private static final int STEPS = 60;

    /** A foot may lie this fraction of a piece outside it, so that none is lost between two pieces. */
    private static final double OVERHANG = 0.25;

    private static final double SAME_FOOT = 1e-14;

    private final Probe probe;
    private final Probe point;
    private final double radius;
    private final double leastSize;
    private final List<Double> found = new ArrayList<>();

    private PointInversion(Curve curve, Probe point, double radius) {
        this.point = point;
        this.radius = radius;
        probe = new Probe(curve);
        leastSize = 8 * Doubles.EPSILON * curve.box().magnitude();
    }

    /** Returns the feet within a radius of the point. Near a stop there may be several for one place. */
    public static List<Double> of(Curve curve, Probe point, double radius) {
        if (!curve.box().meets(new Box(point.x(), point.x(), point.y(), point.y()), 2 * radius)) {
            return List.of();
        }
        PointInversion feet = new PointInversion(curve, point, radius);
        feet.visit(Piece.of(curve, point.x(), point.y()));
        return feet.found;
    }

    /**
     * Moves the probe from t to a foot of the point within [lower, upper], by the Gauss–Newton iteration, and returns
     * its parameter. The distance never grows.
     */
    public static double descend(Probe probe, Probe point, double t, double lower, double upper) {
        double here = t;
        double distance = probe.at(here).distanceTo(point);
        double next = Math.max(lower, Math.min(upper, here + probe.stepToward(point)));
        for (int k = 0; k < STEPS && next != here; k++) {
            double nextDistance = probe.at(next).distanceTo(point);
            if (nextDistance < distance) {
                here = next;
                distance = nextDistance;
                next = Math.max(lower, Math.min(upper, here + probe.stepToward(point)));
            } else {
                // Near a stop the tangent leads much too far.
                next = Math.abs(next - here) <= SAME_FOOT ? here : here + (next - here) / 4;
            }
        }
        probe.at(here);
        return here;
    }

    /** Returns the distance from the point to the probe at t, less what the rounding of t alone accounts for. */
    public static double clearance(Probe probe, Probe point, double t) {
        return probe.distanceTo(point) - probe.speed() * Math.ulp(t) / 2;
    }

    private void visit(Piece piece) {
        if (!piece.nearsOrigin(radius + leastSize)) {
            return;
        }
        if (piece.canSplit(leastSize) && !piece.isEven()) {
            visit(piece.half(0));
            visit(piece.half(1));
            return;
        }
        double lower = piece.parameter(-OVERHANG);
        double upper = piece.parameter(1 + OVERHANG);
        double t = descend(probe, point, piece.parameter(0.5), Math.max(0, lower), Math.min(1, upper));
        boolean pinned = (t == lower || t == upper) && piece.canSplit(leastSize);
        boolean known = !found.isEmpty() && Math.abs(found.get(found.size() - 1) - t) <= SAME_FOOT;
        if (!pinned && !known && clearance(probe, point, t) <= radius) {
            found.add(t);
        }
    }
}
