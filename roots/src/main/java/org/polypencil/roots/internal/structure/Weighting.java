package org.polypencil.roots.internal.structure;

import java.util.Arrays;
import java.util.Collections;
import org.polypencil.bases.internal.Envelope;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;

/** How much a change of each coefficient counts. */
@FunctionalInterface
public interface Weighting {
    /** Every coefficient has the same absolute error. */
    Weighting UNIFORM =
            polynomial -> Collections.nCopies(polynomial.grade() + 1, Wide.ONE).toArray(Wide[]::new);

    /** Every coefficient has the same error relative to the {@link Envelope}, so units change nothing. */
    Weighting SCALE_FREE = polynomial ->
            Arrays.stream(Envelope.sizes(polynomial)).map(Wide::reciprocal).toArray(Wide[]::new);

    /** Every coefficient has the same relative error. A zero may err a million times less than its neighbours. */
    Weighting RELATIVE = polynomial -> {
        Wide[] weights = Envelope.sizes(polynomial);
        Arrays.setAll(
                weights,
                k -> (polynomial.doubles().isZero(k) ? weights[k].scaled(-20) : polynomial.wide()[k].abs())
                        .reciprocal());
        return weights;
    };

    /** Returns a positive weight for each coefficient. */
    Wide[] of(Expansion polynomial);

    /** Returns the weights that the user gave. */
    static Weighting given(double[] weights) {
        for (int k = 0; k < weights.length; k++) {
            if (!(weights[k] > 0 && Double.isFinite(weights[k]))) {
                throw new InvalidInputException("weight " + k + " must be positive and finite, got " + weights[k]);
            }
        }
        Wide[] values = Vectors.widen(ComplexVector.ofReal(weights));
        return polynomial -> {
            if (values.length != polynomial.grade() + 1) {
                throw new InvalidInputException("the polynomial has " + (polynomial.grade() + 1) + " coefficients but "
                        + values.length + " weights");
            }
            return values;
        };
    }
}
