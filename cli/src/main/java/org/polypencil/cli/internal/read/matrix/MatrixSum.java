package org.polypencil.cli.internal.read.matrix;

import java.util.List;
import org.polypencil.bases.Basis;
import org.polypencil.bases.MatrixPolynomial;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.core.Matrix;
import org.polypencil.pencils.PolynomialTree;

/**
 * The coefficients of a matrix polynomial as they were read. They have one shape, which need not be square.
 *
 * @param first where the first one came from, for errors
 */
public record MatrixSum(Basis basis, List<Matrix> coefficients, JsonValue first) {
    /** Returns the polynomial, which must be square. */
    PolynomialTree square() {
        Matrix matrix = coefficients.get(0);
        if (matrix.rows() != matrix.columns()) {
            throw first.invalid("the matrix is " + matrix.rows() + " by " + matrix.columns()
                    + ", but must be square; eig --structure takes any shape");
        }
        return PolynomialTree.of(MatrixPolynomial.of(basis, coefficients));
    }
}
