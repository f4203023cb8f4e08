package org.polypencil.core.internal.points;

import java.util.Arrays;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;

/**
 * Leja's order: each point has the greatest product of distances to those before it. Every leading part is then spread
 * over the whole set, so it interpolates well and its product of linear factors stays small.
 */
public final class Leja {
    private final ComplexVector points;
    private final double[] mantissas;
    private final long[] exponents;
    private final boolean[] taken;
    private final boolean mirrored;

    private Leja(ComplexVector points, boolean mirrored) {
        this.mirrored = mirrored;
        this.points = points;
        mantissas = new double[points.length()];
        exponents = new long[points.length()];
        taken = new boolean[points.length()];
        Arrays.fill(mantissas, 1);
    }

    /** Returns the indices of all points in Leja's order, in O(n²) time. Repeated points come last, in turn. */
    public static int[] order(ComplexVector points) {
        int first = 0;
        for (int i = 1; i < points.length(); i++) {
            first = points.distance(i, 0) > points.distance(first, 0) ? i : first;
        }
        return points.length() == 0 ? new int[0] : continuing(points, new int[] {first}, points.length());
    }

    /** Returns {@code count} indices: the given ones, then the others in Leja's order. */
    public static int[] continuing(ComplexVector points, int[] given, int count) {
        return new Leja(points, false).choose(given, count);
    }

    /**
     * Returns the first {@code count} indices when each point's product is weighted by 2 to the given power. With
     * {@code mirrored}, each point off the real axis brings its conjugate along.
     */
    public static int[] weighted(ComplexVector points, long[] powers, int count, boolean mirrored) {
        Leja leja = new Leja(points, mirrored);
        int first = 0;
        for (int i = 0; i < powers.length; i++) {
            leja.exponents[i] = powers[i];
            first = powers[i] > powers[first] ? i : first;
        }
        return leja.choose(new int[] {first}, count);
    }

    private int[] choose(int[] given, int count) {
        int[] order = Arrays.copyOf(given, count);
        for (int k = 0; k + 1 < count; k++) {
            Checkpoint.pass();
            int best = take(order[k]);
            if (k + 1 >= given.length) {
                order[k + 1] = best;
            }
        }
        return order;
    }

    /** Takes a point, and returns the best of those that remain. */
    private int take(int chosen) {
        taken[chosen] = true;
        int best = -1;
        for (int i = 0; i < taken.length; i++) {
            if (taken[i]) {
                continue;
            }
            double product = mantissas[i] * clamped(points.distance(i, chosen));
            if (mirrored && points.im()[chosen] != 0) {
                product = clamped(product
                        * Doubles.modulus(points.re()[i] - points.re()[chosen], points.im()[i] + points.im()[chosen]));
            }
            int exponent = Math.getExponent(product);
            mantissas[i] = Doubles.scale(product, -exponent);
            exponents[i] += exponent;
            if (best < 0
                    || exponents[i] > exponents[best]
                    || exponents[i] == exponents[best] && mantissas[i] > mantissas[best]) {
                best = i;
            }
        }
        return best;
    }

    /** A repeated point keeps a positive product, and goes to the back. */
    private static double clamped(double factor) {
        return factor < 0x1p-1020 ? 0x1p-1020 : factor > 0x1p1020 ? 0x1p1020 : factor;
    }
}
