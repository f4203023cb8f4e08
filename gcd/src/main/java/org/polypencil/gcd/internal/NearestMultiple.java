package org.polypencil.gcd.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.clustering.Cluster;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.Limits;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.gcd.internal.model.Candidate;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.FitTarget;
import org.polypencil.gcd.internal.model.Metric;
import org.polypencil.gcd.internal.model.Operand;
import org.polypencil.gcd.internal.model.Projection;
import org.polypencil.gcd.internal.model.RootLists;

/**
 * The nearest polynomial with prescribed roots. It is fitted as a multiple of their product, so it has them exactly.
 */
public final class NearestMultiple {
    private NearestMultiple() {}

    /** The polynomial is not zero, and its grade is no less than the number of roots. */
    public static Expansion of(Expansion polynomial, Metric metric, List<Cluster> roots) {
        Limits.require("the grade", polynomial.grade(), Projection.GRADE_LIMIT);
        Operand operand = new Operand(polynomial, polynomial.grade(), metric);
        List<Wide> all = RootLists.repeated(roots);
        Set<Cluster> mirrored = roots.stream()
                .map(root -> Cluster.of(root.center().conjugate(), root.multiplicity()))
                .collect(Collectors.toSet());
        boolean real = polynomial.family().isReal()
                && roots.stream().allMatch(root -> mirrored.contains(Cluster.of(root.center(), root.multiplicity())));
        Factor divisor = operand.frame(all.size()).fromRoots(all, real);
        Wide[] product = new Projection(operand, divisor).product();
        for (int round = 0;
                round < FitTarget.ROUNDS && operand.target().violation(product) > Doubles.EPSILON;
                round++) {
            operand = operand.with(operand.target().correctedFor(product));
            product = new Projection(operand, divisor).product();
        }
        if (operand.target().violation(product) > Candidate.VIOLATION) {
            throw new NoConvergenceException(
                    "found no polynomial that has these roots and keeps the fixed coefficients");
        }
        return operand.nearby(product);
    }
}
