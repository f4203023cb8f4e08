package org.polypencil.bases.internal.batch;

import java.util.Arrays;
import java.util.Optional;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Family;
import org.polypencil.bases.internal.Space;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Wide;

/** Taylor coefficients at many points near roots, where doubles would leave the small ones without a digit. */
public final class Jets {
    private Jets() {}

    /**
     * Returns p⁽ʲ⁾(z)/j! at [point][j], for j up to an order from 1 up. The last is computed in doubles or better, and
     * the others in 106 bits before they are rounded.
     */
    public static Wide[][] at(Family family, Space<Wide> space, Wide[] coefficients, ComplexVector points, int order) {
        Wide[][] jets = new Wide[points.length()][order + 1];
        Wide[] derived = coefficients;
        for (int j = 0; j < order; j++) {
            Optional<Wide[][]> quick =
                    family.isMonomial() ? RealPowers.valuesAndSlopes(derived, points) : Optional.empty();
            if (quick.isEmpty()) {
                Arrays.setAll(jets, i -> Algebra.taylor(space, coefficients, Wide.of(points.get(i)), order));
                return jets;
            }
            Wide share = Wide.of(j + 1).reciprocal();
            for (int i = 0; i < jets.length; i++) {
                jets[i][j] = quick.get()[i][0];
                jets[i][j + 1] = j == 0 ? quick.get()[i][1] : quick.get()[i][1].times(share);
            }
            derived = j + 1 < order ? derivative(derived, share) : derived;
        }
        return jets;
    }

    private static Wide[] derivative(Wide[] powers, Wide factor) {
        Wide[] derivative = new Wide[powers.length - 1];
        Arrays.setAll(derivative, k -> powers[k + 1].times(Wide.of(k + 1)).times(factor));
        return derivative.length == 0 ? new Wide[] {Wide.ZERO} : derivative;
    }
}
