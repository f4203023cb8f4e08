package org.polypencil.bases.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.TooLargeException;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.BigComplex;
import org.polypencil.core.internal.arithmetic.Scalar;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * A polynomial, or the product of two, written in a target basis at a precision that rises until two runs agree.
 * Values, conversions and products can cancel any number of bits, so no fixed precision would do.
 *
 * @param polynomial the polynomial
 * @param factor a second one, if a product is wanted
 * @param family the target's basis, which fits its grade
 * @param grade the target's grade, which holds the result
 */
public record Substitution(Expansion polynomial, @Nullable Expansion factor, Family family, int grade) {
    /** Any number without a short binary form changes every rounding, and so shows the size of their effect. */
    private static final Wide DISTURBANCE = Wide.ONE.dividedBy(Wide.of(Math.E));

    private static final double AGREEMENT = 0x1p-58;

    /** Below this a result is 0 as a double. */
    private static final int LEAST_LOG = -1100;

    /** Nominal nanoseconds to get small entries right relative to themselves, and to get the largest right. */
    private static final double WORK_FOR_SMALL_ENTRIES = 1e9;

    private static final double WORK = 6e10;

    /** Returns the coefficients in the target. */
    public Wide[] coefficients() {
        if (factor == null && grade == polynomial.grade() && family.continues(polynomial)) {
            return polynomial.wide();
        }
        Wide[] last = Vectors.times(inWide(DISTURBANCE), DISTURBANCE.reciprocal());
        Wide[] result = inWide(Wide.ONE);
        for (int bits = 256; !agree(last, result, Wide.ZERO); bits *= 2) {
            double work = (polynomial.grade() + 1.0) * (grade + 1) * (3000 + 4.0 * bits);
            if (work > WORK_FOR_SMALL_ENTRIES
                    && agree(last, result, Vectors.largest(result).abs())) {
                break;
            }
            if (work > WORK) {
                throw new TooLargeException("so many digits cancel that the result passes the limit on work");
            }
            last = result;
            result = in(BigComplex.arithmetic(bits));
        }
        return result;
    }

    static boolean agree(Wide[] a, Wide[] b, Wide floor) {
        for (int k = 0; k < a.length; k++) {
            Wide gap = a[k].minus(b[k]);
            if (gap.ratioTo(b[k].abs().plus(floor)) > AGREEMENT && gap.log2() > LEAST_LOG) {
                return false;
            }
        }
        return true;
    }

    private Wide[] inWide(Wide scale) {
        Space<Wide> target = family.space(grade);
        Wide[] start = Vectors.times(target.one(), scale);
        if (factor != null) {
            start = working(factor, factor.space(), Vectors.times(factor.wide(), scale), target);
        }
        return target.fromWorking(
                factor == null && family.continues(polynomial)
                        ? target.toWorking(Vectors.times(polynomial.wide(), scale))
                        : polynomial.space().substitute(polynomial.wide(), target, start));
    }

    private <T extends Scalar<T>> Wide[] in(Arithmetic<T> arithmetic) {
        Space<T> target = family.space(grade, arithmetic);
        Space<T> source = polynomial.family().space(polynomial.grade(), arithmetic);
        T[] start = factor == null
                ? target.one()
                : working(
                        factor,
                        factor.family().space(factor.grade(), arithmetic),
                        arithmetic.of(factor.coefficients()),
                        target);
        T[] result = target.fromWorking(source.substitute(arithmetic.of(polynomial.coefficients()), target, start));
        return Arrays.stream(result).map(Scalar::wide).toArray(Wide[]::new);
    }

    private <T extends Scalar<T>> T[] working(Expansion p, Space<T> space, T[] coefficients, Space<T> target) {
        return family.continues(p)
                ? target.toWorking(coefficients)
                : space.substitute(coefficients, target, target.one());
    }
}
