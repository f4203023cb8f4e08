package org.polypencil.systems.internal.select;

import java.util.List;
import java.util.Objects;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.systems.internal.equations.Equation;
import org.polypencil.systems.internal.equations.Equations;
import org.polypencil.systems.internal.equations.Scaling;
import org.polypencil.systems.internal.points.Point;
import org.polypencil.systems.internal.points.SystemEvaluator;

/**
 * A polynomial whose modulus is to be least or greatest.
 *
 * @param polynomial a
 * @param maximize whether the greatest |a| is wanted
 */
public record Objective(Equation polynomial, boolean maximize) {
    /** Returns the same objective in scaled unknowns. */
    public Objective scaled(Scaling scaling) {
        return new Objective(scaling.apply(polynomial), maximize);
    }

    /** Returns an evaluator of a. */
    SystemEvaluator<Wide> evaluator(int unknowns) {
        return new SystemEvaluator<>(new Equations(unknowns, List.of(polynomial)), Wide.ARITHMETIC);
    }

    /** Returns the best point alone, or an empty list if there is none. */
    public List<Point> best(List<Point> points) {
        if (points.isEmpty()) {
            return points;
        }
        SystemEvaluator<Wide> evaluator = evaluator(points.get(0).coordinates().length);
        Point best = null;
        Wide record = Wide.ZERO;
        for (Point point : points) {
            Wide value = evaluator.values(evaluator.monomials(point.coordinates()))[0];
            // Squares keep all 106 bits, which a modulus would not.
            Wide square = value.times(value.conjugate()).realPart();
            Wide gain = maximize ? square.minus(record) : record.minus(square);
            if (best == null || !gain.isZero() && gain.argument() == 0) {
                best = point;
                record = square;
            }
        }
        return List.of(Objects.requireNonNull(best));
    }
}
