package org.polypencil.cli.internal.read.matrix;

import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.Matrix;
import org.polypencil.core.internal.Limits;

/** A matrix while it is being read. */
final class Entries {
    private final double[][] re;
    private double @Nullable [][] im;

    /** Takes a shape within the limit on a matrix's order. */
    Entries(long rows, long columns) {
        Limits.require("the order of the matrix", Math.max(rows, columns), Limits.MATRIX_ORDER);
        re = new double[(int) rows][(int) columns];
    }

    void add(int row, int column, Complex value) {
        re[row][column] += value.getReal();
        if (value.getImaginary() != 0) {
            if (im == null) {
                im = new double[re.length][re[0].length];
            }
            im[row][column] += value.getImaginary();
        }
    }

    Matrix toMatrix() {
        return im == null ? Matrix.of(re) : Matrix.of(re, im);
    }
}
