package org.polypencil.gcd.internal.pairing;

import org.apache.commons.math3.complex.Complex;
import org.polypencil.core.internal.points.Points;

/**
 * A cluster of one input's roots, and a disc that they cannot leave while the input changes by a given amount. For real
 * data the center is on the axis or above it, and one above stands for its mirror image too.
 *
 * @param multiplicity how many roots the disc holds
 * @param radius 0 if fixed coefficients hold the roots in place
 * @param members the indices of the distinct roots
 */
record ClusterDisc(Complex center, int multiplicity, double radius, int[] members) {
    boolean isHeld() {
        return radius == 0;
    }

    boolean isOffAxis() {
        return center.getImaginary() != 0;
    }

    /** Returns the distance between the centers in units of the radii: the discs meet if it is at most 1. */
    double separation(ClusterDisc other) {
        double distance = Points.distance(center, other.center);
        return distance == 0 ? 0 : distance / (radius + other.radius);
    }
}
