package org.polypencil.pencils.internal.model;

import java.util.List;
import java.util.function.IntFunction;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.pencils.internal.companion.Coefficient;

/**
 * A matrix function at one point: P = value·weight and P′ = slope·slopeWeight, where both matrices have norm about 1 at
 * most. The weight is the measure of backward errors. Where a weight is 0, so is its matrix.
 */
public record WeightedValue(DenseMatrix value, Wide weight, DenseMatrix slope, Wide slopeWeight) {
    /** Returns Σ ‖matrices[k]‖·|factors[k]|. */
    static Wide weight(List<Coefficient> matrices, IntFunction<Wide> factors) {
        Wide sum = Wide.ZERO;
        for (int k = 0; k < matrices.size(); k++) {
            sum = sum.plus(matrices.get(k).norm().times(factors.apply(k).abs()));
        }
        return sum;
    }

    /** Returns Σ matrices[k]·factors[k] / weight. */
    public static DenseMatrix sum(List<Coefficient> matrices, IntFunction<Wide> factors, Wide weight) {
        int size = matrices.get(0).size();
        DenseMatrix sum = DenseMatrix.zeros(size, size);
        Wide inverse = inverse(weight);
        for (int k = 0; k < matrices.size(); k++) {
            matrices.get(k).addTo(sum, 0, 0, factors.apply(k).times(inverse));
        }
        return sum;
    }

    /** Returns 1/weight, or 0 for 0. */
    public static Wide inverse(Wide weight) {
        return weight.isZero() ? Wide.ZERO : weight.reciprocal();
    }
}
