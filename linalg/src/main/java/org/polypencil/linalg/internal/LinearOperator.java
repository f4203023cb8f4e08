package org.polypencil.linalg.internal;

import java.util.function.UnaryOperator;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Doubles;

/** A square matrix that is known by what it does to vectors. */
public interface LinearOperator {
    int order();

    /** Returns the image of each column. */
    DenseMatrix apply(DenseMatrix columns);

    /** Returns the inverse, by forming the matrix and factoring it. Takes O(n³) time and O(n²) memory. */
    default LinearOperator denseInverse() {
        int order = order();
        int width = 128; // enough columns at a time for blocked kernels, and few enough to stay in the cache
        DenseMatrix matrix = DenseMatrix.zeros(order, order);
        for (int first = 0; first < order; first += width) {
            Checkpoint.pass();
            DenseMatrix units = DenseMatrix.zeros(order, Math.min(width, order - first));
            units.addBlock(first, 0, DenseMatrix.identity(units.columns()), 1, 0);
            matrix.addBlock(0, first, apply(units), 1, 0);
        }
        return of(order, Lu.of(matrix, Doubles.EPSILON * Doubles.EPSILON)::solve);
    }

    static LinearOperator of(int order, UnaryOperator<DenseMatrix> map) {
        return new LinearOperator() {
            @Override
            public int order() {
                return order;
            }

            @Override
            public DenseMatrix apply(DenseMatrix columns) {
                return map.apply(columns);
            }
        };
    }
}
