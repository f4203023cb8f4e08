package org.polypencil.roots.internal.structure;

import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * The Taylor coefficients aⱼ of a polynomial at a point, with what errors in its coefficients do to them.
 *
 * @param values aⱼ
 * @param normwise ‖c‖·‖φ⁽ʲ⁾/j!‖, the greatest change for a unit relative error in the 2-norm
 * @param componentwise the same for a unit relative error in each coefficient
 */
public record LocalView(Wide[] values, Wide[] normwise, Wide[] componentwise) {
    public static LocalView at(Expansion polynomial, Complex z, int order) {
        Wide norm = Vectors.norm(polynomial.wide());
        return at(polynomial, z, order, row -> Vectors.norm(row).times(norm));
    }

    /** Takes {@code normwise} in the weighted norm of a fit. */
    static LocalView at(StructureFit fit, Complex z, int order) {
        return at(fit.polynomial(), z, order, fit::reach);
    }

    private static LocalView at(Expansion polynomial, Complex z, int order, Function<Wide[], Wide> reach) {
        Wide[][] functions = polynomial.space().functions(Wide.of(z), order);
        Wide[] coefficients = polynomial.wide();

        LocalView view =
                new LocalView(Wide.ARITHMETIC.zeros(order + 1), new Wide[order + 1], Wide.ARITHMETIC.zeros(order + 1));
        Wide[] column = new Wide[coefficients.length];
        for (int j = 0; j <= order; j++) {
            for (int k = 0; k < column.length; k++) {
                column[k] = functions[k][j];
                Wide term = column[k].times(coefficients[k]);
                view.values[j] = view.values[j].plus(term);
                view.componentwise[j] = view.componentwise[j].plus(term.abs());
            }
            view.normwise[j] = reach.apply(column);
        }
        return view;
    }

    /** Returns a lower bound on the relative distance to a polynomial for which all these coefficients vanish. */
    double distanceToVanishing() {
        double distance = 0;
        for (int j = 0; j < values.length; j++) {
            distance = Math.max(distance, values[j].ratioTo(normwise[j]));
        }
        return distance;
    }
}
