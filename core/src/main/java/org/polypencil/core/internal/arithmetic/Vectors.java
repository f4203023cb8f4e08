package org.polypencil.core.internal.arithmetic;

import java.util.Arrays;
import org.polypencil.core.Numbers;
import org.polypencil.core.TooLargeException;
import org.polypencil.core.internal.ComplexVector;

/** Operations on arrays of scalars. None changes its arguments. */
public final class Vectors {
    private Vectors() {}

    /** Returns y + a·x; the shorter vector counts as padded with zeros. */
    public static <T extends Scalar<T>> T[] plusMultiple(T[] y, T a, T[] x) {
        if (a.isZero() && y.length >= x.length) {
            return y;
        }
        T[] sum = Arrays.copyOf(y, Math.max(y.length, x.length));
        for (int i = 0; i < x.length; i++) {
            if (i >= y.length) {
                sum[i] = x[i].times(a);
            } else if (!x[i].isZero()) {
                sum[i] = y[i].plus(x[i].times(a));
            }
        }
        return sum;
    }

    /** Returns a·x. */
    public static <T extends Scalar<T>> T[] times(T[] x, T a) {
        T[] product = x.clone();
        for (int i = 0; i < x.length; i++) {
            product[i] = x[i].times(a);
        }
        return product;
    }

    /** Returns xₖyₖ for each k. */
    public static Wide[] entrywise(Wide[] x, Wide[] y) {
        Wide[] product = new Wide[x.length];
        Arrays.setAll(product, k -> x[k].times(y[k]));
        return product;
    }

    /** Returns Σ xₖyₖ, without conjugation. */
    public static Wide dot(Wide[] x, Wide[] y) {
        Wide sum = Wide.ZERO;
        for (int k = 0; k < x.length; k++) {
            sum = sum.plus(x[k].times(y[k]));
        }
        return sum;
    }

    /** Returns the c that minimises ‖c·x − y‖₂, for an x that is not zero. */
    public static Wide bestMultiple(Wide[] x, Wide[] y) {
        Wide overlap = Wide.ZERO;
        Wide square = Wide.ZERO;
        for (int k = 0; k < x.length; k++) {
            overlap = overlap.plus(x[k].conjugate().times(y[k]));
            square = square.plus(x[k].conjugate().times(x[k]));
        }
        return overlap.dividedBy(square.realPart());
    }

    /** Returns the entry of greatest modulus, or 0. */
    public static Wide largest(Wide[] x) {
        Wide largest = Wide.ZERO;
        for (Wide entry : x) {
            if (entry.ratioTo(largest) > 1) {
                largest = entry;
            }
        }
        return largest;
    }

    /** Returns the power of two that brings the largest entry into about [1, 2). */
    public static long unitShift(Wide[] x) {
        Wide largest = largest(x);
        return largest.isZero() ? 0 : -(long) Math.floor(largest.log2());
    }

    /** Returns the 2-norm, to double precision. */
    public static Wide norm(Wide[] x) {
        long shift = unitShift(x);
        return Wide.of(toDoubles(x, shift).norm()).scaled(-shift);
    }

    /** Returns x·2^shift in doubles, which may overflow or underflow. */
    public static ComplexVector toDoubles(Wide[] x, long shift) {
        ComplexVector rounded = ComplexVector.zeros(x.length);
        for (int i = 0; i < x.length; i++) {
            Wide entry = x[i].scaled(shift);
            rounded.set(i, entry.re(), entry.im());
        }
        return rounded;
    }

    /** Returns doubles as wide numbers. */
    public static Wide[] widen(ComplexVector x) {
        Wide[] wide = new Wide[x.length()];
        Arrays.setAll(wide, i -> Wide.of(x.re()[i], x.im()[i]));
        return wide;
    }

    /**
     * Rounds coefficients for the user.
     *
     * @throws TooLargeException if the largest overflows or vanishes in doubles; {@code what} names the result
     */
    public static Numbers round(Wide[] x, String what) {
        Wide largest = largest(x);
        if (!largest.isZero() && largest.re() == 0 && largest.im() == 0) {
            throw beyondDoubles(largest, what);
        }
        return roundValues(x, what);
    }

    /** As {@link #round}, but values too small for doubles become 0, as in any other arithmetic on them. */
    public static Numbers roundValues(Wide[] x, String what) {
        ComplexVector rounded = toDoubles(x, 0);
        if (!Double.isFinite(rounded.largestPart())) {
            throw beyondDoubles(largest(x), what);
        }
        return Numbers.of(rounded.re(), rounded.im());
    }

    private static TooLargeException beyondDoubles(Wide size, String what) {
        return new TooLargeException(what + " is beyond the range of doubles: its size is about 1e"
                + Math.round(size.log2() * Math.log10(2)));
    }
}
