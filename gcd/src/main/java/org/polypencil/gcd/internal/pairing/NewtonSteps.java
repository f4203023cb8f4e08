package org.polypencil.gcd.internal.pairing;

import java.util.Optional;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Family;
import org.polypencil.bases.internal.Space;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.gcd.internal.model.RealPowers;

/** The steps p/p′, with p in 106 bits. Doubles would not do: errors of roots come back a hundredfold in their product. */
final class NewtonSteps {
    private NewtonSteps() {}

    static ComplexVector of(Expansion polynomial, ComplexVector points) {
        return of(polynomial.family(), polynomial.space(), polynomial.wide(), points);
    }

    static ComplexVector of(Family family, Space<Wide> space, Wide[] coefficients, ComplexVector points) {
        Optional<ComplexVector> quick =
                family.isMonomial() ? RealPowers.newtonSteps(coefficients, points) : Optional.empty();
        return quick.orElseGet(() -> {
            ComplexVector steps = ComplexVector.zeros(points.length());
            for (int j = 0; j < points.length(); j++) {
                Wide[] jet = Algebra.taylor(space, coefficients, Wide.of(points.get(j)), 1);
                Wide step = jet[1].isZero() ? Wide.ZERO : jet[0].dividedBy(jet[1]);
                steps.set(j, step.re(), step.im());
            }
            return steps;
        });
    }
}
