package org.polypencil.bezier.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.polypencil.bezier.internal.curve.Curve;
import org.polypencil.bezier.internal.curve.Probe;
import org.polypencil.bezier.internal.pair.PairScale;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.points.DisjointSets;

/**
 * A path as one list of curves in a frame, with numbered joints. Curves of no length lie inside one joint. A subpath
 * that ends where it began has one joint there, and so have two of which the second goes on where the first ended.
 */
final class Outline {
    /** No joint. */
    static final int NONE = -1;

    /** A curve, and its place in the segment that it is part of. */
    private record Part(Curve curve, int segment, int index) {}

    private final List<Segment> segments;
    private final List<Part> parts = new ArrayList<>();
    private final double tolerance;

    /** Part k starts at 2k and ends at 2k + 1. */
    private final DisjointSets ends = new DisjointSets();

    Outline(List<Segment> segments, PairScale frame) {
        this.segments = segments;
        tolerance = frame.tolerance();
        int subpath = 0;
        int stroke = 0;
        for (int i = 0; i < segments.size(); i++) {
            List<Curve> curves = segments.get(i).curves();
            for (int k = 0; k < curves.size(); k++) {
                int part = parts.size();
                add(new Part(curves.get(k).scaled(frame.power()), i, k));
                if (part > 0 && !joinIfMet(part - 1, part)) {
                    stroke = part;
                }
            }
            if (i + 1 == segments.size() || segments.get(i + 1).startsSubpath()) {
                joinIfMet(parts.size() - 1, subpath);
                joinIfMet(parts.size() - 1, stroke);
                subpath = parts.size();
            }
        }
    }

    private void add(Part part) {
        parts.add(part);
        int start = ends.add();
        int end = ends.add();
        if (part.curve.box().size() <= tolerance) {
            ends.join(start, end);
        }
    }

    /** Makes one joint of the end of a part and the start of another if they meet, and returns whether they do. */
    private boolean joinIfMet(int before, int after) {
        Curve last = curve(before);
        Curve next = curve(after);
        boolean met =
                Doubles.modulus(last.x(last.degree()) - next.x(0), last.y(last.degree()) - next.y(0)) <= tolerance;
        if (met) {
            ends.join(2 * before + 1, 2 * after);
        }
        return met;
    }

    int size() {
        return parts.size();
    }

    Curve curve(int part) {
        return parts.get(part).curve;
    }

    int segment(int part) {
        return parts.get(part).segment;
    }

    /** Returns the parameter on the segment for one on a part. */
    double parameter(int part, double u) {
        return segments.get(segment(part)).parameter(parts.get(part).index, u);
    }

    /** Returns the joint that a part reaches from parameter u without going farther than a distance, or NONE. */
    int joint(int part, double u, double distance) {
        double end = Math.rint(u);
        if (u != end && !new Probe(curve(part)).staysWithin(end, u, distance)) {
            return NONE;
        }
        return ends.least(2 * part + (int) end);
    }
}
