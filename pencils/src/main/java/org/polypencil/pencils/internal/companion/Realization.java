package org.polypencil.pencils.internal.companion;

import java.util.List;
import org.polypencil.core.TooLargeException;
import org.polypencil.linalg.internal.Balancing;
import org.polypencil.linalg.internal.DenseMatrix;

/** The four matrices of a standard triple, X(zC1 − C0)⁻¹Y = P(z)⁻¹, in working form. */
public record Realization(DenseMatrix c0, DenseMatrix c1, DenseMatrix x, DenseMatrix y) {
    public int order() {
        return c0.rows();
    }

    /** Returns the triple with the rows and columns of its pencil balanced. */
    public Realization balanced() {
        Balancing balancing = Balancing.of(c0, c1);
        Realization copy = new Realization(c0.copy(), c1.copy(), x.copy(), y.copy());
        balancing.apply(copy.c0);
        balancing.apply(copy.c1);
        new Balancing(new int[x.rows()], balancing.columns()).apply(copy.x);
        new Balancing(balancing.rows(), new int[y.columns()]).apply(copy.y);
        return copy;
    }

    /** Returns this, or throws {@link TooLargeException} if an entry has overflowed. */
    public Realization requireFinite() {
        for (DenseMatrix matrix : List.of(c0, c1, x, y)) {
            finite(matrix, "the triple");
        }
        return this;
    }

    /**
     * Returns the matrix, or throws {@link TooLargeException} if an entry of it, which {@code what} names, overflowed.
     */
    public static DenseMatrix finite(DenseMatrix matrix, String what) {
        if (!Double.isFinite(matrix.largestPart())) {
            throw new TooLargeException("an entry of " + what + " is beyond the range of doubles");
        }
        return matrix;
    }
}
