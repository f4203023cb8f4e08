package org.polypencil.pencils.internal.nonlinear;

import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.polypencil.core.Matrix;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Lu;

/**
 * Counts the eigenvalues of an analytic matrix function inside a loop, as the turns that its determinant makes along
 * it.
 */
final class ArgumentPrinciple {
    /** A step is halved until the determinant's logarithm changes by less than this, so that no turn is overlooked. */
    private static final double GREATEST_CHANGE = 1;

    /** An eigenvalue this near the loop, in parts of its length, counts as on it. */
    private static final double LEAST_STEP = 0x1p-36;

    /** A determinant that needs this many times the first steps is rounding errors. */
    private static final int MOST_STEPS = 64;

    private ArgumentPrinciple() {}

    /**
     * Takes the function along the loop, anticlockwise from 0 to 1. Returns nothing if the turns cannot be followed.
     */
    static OptionalInt count(DoubleFunction<Matrix> loop, int steps) {
        double angle = 0;
        double at = 0;
        double step = 1.0 / steps;
        ComplexDouble last = Lu.of(DenseMatrix.of(loop.apply(0))).logDeterminant();
        for (long taken = 0; at < 1; taken++) {
            if (step < LEAST_STEP || taken > (long) MOST_STEPS * steps) {
                return OptionalInt.empty();
            }
            double to = Math.min(at + step, 1);
            ComplexDouble next = Lu.of(DenseMatrix.of(loop.apply(to))).logDeterminant();
            double turn = Math.IEEEremainder(next.im() - last.im(), 2 * Math.PI);
            if (Math.abs(turn) + Math.abs(next.re() - last.re()) < GREATEST_CHANGE) {
                angle += turn;
                at = to;
                last = next;
                step = Math.min(1.5 * step, 1.0 / steps);
            } else {
                step /= 2;
            }
        }
        return OptionalInt.of((int) Math.round(angle / (2 * Math.PI)));
    }
}
