package org.polypencil.systems.internal.matrices;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.JointSpectrum;
import org.polypencil.systems.internal.equations.Equations;
import org.polypencil.systems.internal.exact.StandardMonomials;

/** Multiplication matrices in the basis of monomials that a Gröbner basis leaves. */
public final class GroebnerMatrices implements StandardMonomials.Forms<DenseMatrix> {
    private final StandardMonomials staircase;
    private final Equations basis;

    private GroebnerMatrices(StandardMonomials staircase, Equations basis) {
        this.staircase = staircase;
        this.basis = basis;
    }

    /** Returns the matrices for a reduced basis whose elements have their leading terms first. */
    public static JointSpectrum of(StandardMonomials staircase, Equations basis) {
        List<DenseMatrix> matrices = new ArrayList<>();
        for (List<@Nullable DenseMatrix> rows : staircase.products(new GroebnerMatrices(staircase, basis))) {
            DenseMatrix matrix = DenseMatrix.zeros(staircase.size(), staircase.size());
            for (int b = 0; b < rows.size(); b++) {
                matrix.addBlock(b, 0, Objects.requireNonNull(rows.get(b)), 1, 0);
            }
            matrices.add(matrix);
        }
        return new JointSpectrum(matrices, null);
    }

    @Override
    public DenseMatrix ofBasis(int place) {
        DenseMatrix form = DenseMatrix.zeros(1, staircase.size());
        form.set(0, place, 1, 0);
        return form;
    }

    @Override
    public DenseMatrix ofLead(int index) {
        Wide[] coefficients = basis.list().get(index).wideCoefficients();
        int[] monomials = basis.list().get(index).monomials(staircase.table());
        DenseMatrix form = DenseMatrix.zeros(1, staircase.size());
        for (int k = 1; k < monomials.length; k++) {
            Wide value = coefficients[k].dividedBy(coefficients[0]).negate();
            form.set(0, staircase.place(monomials[k]), value.re(), value.im());
        }
        return form;
    }

    @Override
    public DenseMatrix combine(DenseMatrix weights, List<@Nullable DenseMatrix> rows) {
        DenseMatrix sum = DenseMatrix.zeros(1, staircase.size());
        for (int k = 0; k < rows.size(); k++) {
            DenseMatrix row = rows.get(k);
            if (row != null) {
                sum.addScaledRow(0, weights.re(0, k), weights.im(0, k), row, 0, 0, staircase.size());
            }
        }
        return sum;
    }
}
