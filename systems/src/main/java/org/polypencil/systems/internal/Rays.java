package org.polypencil.systems.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.systems.SystemMethod;
import org.polypencil.systems.internal.equations.Equation;
import org.polypencil.systems.internal.equations.Equations;
import org.polypencil.systems.internal.points.Point;
import org.polypencil.systems.internal.points.Polisher;
import org.polypencil.systems.internal.points.SystemEvaluator;

/** The real solutions of a ray's two equations that lie on the patch and ahead of the origin. */
public final class Rays {
    private Rays() {}

    /** The patch's parameters, the ray's, and the order of contact. */
    public record Hit(double u, double v, double t, int multiplicity) {}

    /** Returns the hits by ascending t, where the travel is t as a polynomial in u and v. */
    public static List<Hit> hits(Equations planes, Equation travel, Execution execution) {
        ScaledSystem problem =
                ScaledSystem.of(planes, ScaledSystem.SOLUTIONS, execution).orElse(null);
        if (problem == null) {
            return List.of();
        }
        SystemEvaluator<Wide> evaluator = new SystemEvaluator<>(new Equations(2, List.of(travel)), Wide.ARITHMETIC);
        List<Hit> hits = new ArrayList<>();
        for (Point point : solve(problem, execution)) {
            Wide[] at = problem.scaling().restore(point.coordinates());
            Wide[] monomials = evaluator.monomials(at);
            Wide value = evaluator.values(monomials)[0];
            // A ray that starts on the patch must not lose that hit to the sign of a rounding error.
            double t = value.ratioTo(evaluator.sizes(monomials)[0]) <= 0x1p-70 ? 0 : value.re();
            if (point.isReal() && t >= 0 && Arrays.stream(at).allMatch(x -> x.re() >= 0 && x.re() <= 1)) {
                hits.add(new Hit(at[0].re(), at[1].re(), t, point.multiplicity()));
            }
        }
        hits.sort(Comparator.comparingDouble(Hit::t));
        return hits;
    }

    /** The Macaulay matrix of two unknowns is small, while the exact basis of coefficients with 53 bits is long. */
    private static List<Point> solve(ScaledSystem problem, Execution execution) {
        Polisher polisher = new Polisher(problem.counted().equations(), 0);
        try {
            return Search.run(problem, SystemMethod.MACAULAY, polisher, execution)
                    .points();
        } catch (NoConvergenceException tooRough) {
            return Search.run(problem, SystemMethod.AUTO, polisher, execution).points();
        }
    }
}
