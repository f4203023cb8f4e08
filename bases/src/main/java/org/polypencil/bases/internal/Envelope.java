package org.polypencil.bases.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * The size against which the error of each coefficient is measured, when all are good to so many digits. It is the
 * coefficient's own size, but one that has cancelled to nearly 0 has the error of its neighbours. The sizes scale with
 * the coefficients when the unit of x changes, so distances measured against them do not.
 */
public final class Envelope {
    private static final double CANCELLED_BITS = 42;

    private Envelope() {}

    /** Returns a positive size for each coefficient of a polynomial that is not zero. Under zeros that stand for
     * exact roots the envelope goes on along its first edge.
     */
    public static Wide[] sizes(Expansion polynomial) {
        Wide[] coefficients = polynomial.wide();
        double[] logs;
        if (polynomial.space() instanceof NodalSpace<Wide> nodal) {
            logs = atNodes(nodal, coefficients);
        } else if (polynomial.space() instanceof RecurrenceSpace<Wide> recurrence) {
            logs = polynomial.family().isMonomial()
                    ? NewtonPolygon.heights(NewtonPolygon.logs(coefficients))
                    : lowerHull(coefficients, recurrence::monic);
        } else {
            logs = lowerHull(coefficients, polynomial.space()::toWorking);
            raiseCancelledEnd(logs, coefficients, k -> k);
            raiseCancelledEnd(logs, coefficients, k -> coefficients.length - 1 - k);
        }
        int start = rootsAtStart(polynomial);
        for (int k = start - 1; k >= 0 && start < polynomial.trimmed().grade(); k--) {
            logs[k] = 2 * logs[k + 1] - logs[k + 2];
        }
        Wide[] sizes = new Wide[logs.length];
        Arrays.setAll(sizes, k -> Wide.exp2(logs[k]));
        return sizes;
    }

    /**
     * Returns whether the coefficients stay as they are when x and the basis's parameters get another unit. That holds
     * for orthogonal series, Bernstein coefficients and plain values, which may well share one absolute error.
     */
    public static boolean isUnitFree(Expansion polynomial) {
        if (polynomial.space() instanceof RecurrenceSpace<Wide> space) {
            return IntStream.range(0, space.grade())
                    .anyMatch(k -> !space.gamma(k).isZero());
        }
        return !(polynomial.space() instanceof NodalSpace<Wide> nodal) || nodal.nodeCount() > nodal.grade();
    }

    /** Returns how many coefficients from the first on are zero and stand for exact roots. */
    public static int rootsAtStart(Expansion polynomial) {
        int count = 0;
        while (count < polynomial.grade() && polynomial.doubles().isZero(count) && dividesRest(polynomial, count)) {
            count++;
        }
        return count;
    }

    /** Returns whether the functions after φₖ share one more linear factor than those from φₖ on. */
    private static boolean dividesRest(Expansion polynomial, int k) {
        if (polynomial.space() instanceof RecurrenceSpace<Wide> space) {
            return k + 1 == space.grade() || space.gamma(k + 1).isZero();
        }
        return !(polynomial.space() instanceof NodalSpace<Wide> nodal) || nodal.nodeCount() == 1;
    }

    /** Returns how many coefficients from the last back are zero and stand for exact finite roots. */
    public static int rootsAtEnd(Expansion polynomial) {
        int count = 0;
        while (polynomial.family() instanceof BernsteinFamily
                && count < polynomial.grade()
                && polynomial.doubles().isZero(polynomial.grade() - count)) {
            count++;
        }
        return count;
    }

    /**
     * Returns the lower of two Newton polygons: of the coefficients, and of the same with the functions normalised in
     * another way. Factorials and binomials bend log|cₖ|, and a hull over a convex stretch lies far too high.
     */
    private static double[] lowerHull(Wide[] coefficients, UnaryOperator<Wide[]> normalised) {
        double[] logs = NewtonPolygon.logs(coefficients);
        Wide[] ones = new Wide[logs.length];
        Arrays.fill(ones, Wide.ONE);
        double[] shifts = NewtonPolygon.logs(normalised.apply(ones));
        double[] shifted = new double[logs.length];
        Arrays.setAll(shifted, k -> logs[k] + shifts[k]);
        double[] plain = NewtonPolygon.heights(logs);
        double[] other = NewtonPolygon.heights(shifted);
        Arrays.setAll(plain, k -> Math.min(plain[k], other[k] - shifts[k]));
        return plain;
    }

    /**
     * A value counts as no smaller than the lesser of its two nearest neighbours. A derivative counts as no smaller
     * than one that would change the value by its own size across all the nodes.
     */
    private static double[] atNodes(NodalSpace<Wide> space, Wide[] data) {
        ComplexVector nodes = ComplexVector.zeros(space.nodeCount());
        double[] own = new double[nodes.length()];
        for (int i = 0; i < own.length; i++) {
            nodes.set(i, space.node(i).re(), space.node(i).im());
        }
        double span = IntStream.range(0, own.length)
                .mapToDouble(i -> nodes.distance(i, 0))
                .max()
                .orElseThrow();
        Wide length = span > 0 ? Wide.of(span) : Wide.ONE;
        Arrays.setAll(own, i -> data[space.offset(i)].log2());
        if (Arrays.stream(own).noneMatch(Double::isFinite) && span > 0) {
            Arrays.setAll(own, i -> reach(space, data, i, length));
        }
        double[] logs = new double[data.length];
        for (int i = 0; i < own.length; i++) {
            Wide[] jet = Arrays.copyOfRange(data, space.offset(i), space.offset(i) + space.count(i));
            if (span > 0) {
                raise(jet, Wide.exp2(Math.max(own[i], lesserNeighbour(nodes, own, i))), length);
            }
            double[] hull = lowerHull(
                    jet,
                    ones -> IntStream.range(0, ones.length)
                            .mapToObj(space::inverseFactorial)
                            .toArray(Wide[]::new));
            System.arraycopy(hull, 0, logs, space.offset(i), hull.length);
        }
        return logs;
    }

    /** Returns log₂ of the most that one derivative at a node changes the value over a length. */
    private static double reach(NodalSpace<Wide> space, Wide[] data, int node, Wide length) {
        return IntStream.range(0, space.count(node))
                .mapToDouble(j -> data[space.offset(node) + j].log2() + j * length.log2())
                .max()
                .orElseThrow();
    }

    private static void raise(Wide[] jet, Wide value, Wide length) {
        Wide least = value;
        for (int j = 0; j < jet.length; j++) {
            jet[j] = jet[j].ratioTo(least) < 1 ? least : jet[j];
            least = least.dividedBy(length);
        }
    }

    /**
     * Returns the lesser logarithm at the two nearest other nodes whose values are not zero. The margin settles ties
     * among equally spaced nodes in the same way for any unit.
     */
    private static double lesserNeighbour(ComplexVector nodes, double[] logs, int node) {
        double nearest = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        for (int i = 0; i < logs.length; i++) {
            if (i != node && Double.isFinite(logs[i])) {
                second = Math.min(second, Math.max(nearest, nodes.distance(i, node)));
                nearest = Math.min(nearest, nodes.distance(i, node));
            }
        }
        double radius = 1.001 * second;
        return IntStream.range(0, logs.length)
                .filter(i -> i != node && Double.isFinite(logs[i]) && nodes.distance(i, node) <= radius)
                .mapToDouble(i -> logs[i])
                .min()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /**
     * A Bernstein polynomial that should vanish at an end often has rounding errors there, and a hull takes them for
     * its corners. They get the size of the first coefficient that is so many bits larger than all of them.
     */
    private static void raiseCancelledEnd(double[] logs, Wide[] coefficients, IntUnaryOperator fromEnd) {
        double largest = coefficients[fromEnd.applyAsInt(0)].log2();
        for (int j = 1; j < logs.length && Double.isFinite(largest); j++) {
            double next = coefficients[fromEnd.applyAsInt(j)].log2();
            for (int k = 0; k < j && next > largest + CANCELLED_BITS; k++) {
                logs[fromEnd.applyAsInt(k)] = next;
            }
            largest = next > largest + CANCELLED_BITS ? Double.NaN : Math.max(largest, next);
        }
    }
}
