package org.polypencil.gcd.internal.fraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.Basis;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Family;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Ranking;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.core.internal.points.ConjugatePairs;
import org.polypencil.core.internal.points.Points;
import org.polypencil.gcd.internal.model.DivisorRoot;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.RootLists;

/** The roots of a numerator or a denominator, parted into those that a divisor takes and those that it leaves. */
final class Removal {
    /** A root within this many times the distance of those that are taken belongs to their cluster. */
    private static final double CLUSTER = 4;

    private final GcdProblem problem;
    private final List<DivisorRoot> common;
    private final List<Complex> left = new ArrayList<>();

    /** For each common root, those that it takes. */
    private final List<List<Complex>> taken = new ArrayList<>();

    /** Each common root takes the nearest, and the nearest pairs are made first. */
    Removal(GcdProblem problem, List<DivisorRoot> common, List<Complex> roots) {
        this.problem = problem;
        this.common = common;
        left.addAll(roots);
        common.forEach(root -> taken.add(new ArrayList<>()));
        double[] distances = common.stream()
                .mapToDouble(root -> Points.distance(root.value(), nearest(root.value())))
                .toArray();
        for (int g : Ranking.ascending(distances)) {
            while (taken.get(g).size() < common.get(g).multiplicity()) {
                Complex root = nearest(common.get(g).value());
                taken.get(g).add(root);
                left.remove(root);
            }
            taken.get(g).sort(Points.LEFT_TO_RIGHT);
        }
    }

    /** Returns the point itself if no root is left, as for a zero numerator, which vanishes everywhere. */
    private Complex nearest(Complex point) {
        Complex nearest = point;
        double least = Double.POSITIVE_INFINITY;
        for (Complex root : left) {
            double distance = Points.distance(point, root);
            nearest = distance < least ? root : nearest;
            least = Math.min(least, distance);
        }
        return nearest;
    }

    /** Returns the roots that are taken, in the order of the common roots. */
    List<Complex> taken() {
        return taken.stream().flatMap(List::stream).toList();
    }

    List<Complex> left() {
        return left;
    }

    /**
     * Returns the roots for the cofactor. Noise scatters a multiple root, so where a divisor takes only some copies,
     * the others are no roots of the input: they come from dividing the cluster's own factor.
     */
    List<Complex> leftAfterDividingClusters() {
        List<Complex> roots = new ArrayList<>(left);
        for (int g = 0; g < common.size(); g++) {
            Complex center = common.get(g).value();
            double radius = CLUSTER
                    * taken.get(g).stream()
                            .mapToDouble(root -> Points.distance(center, root))
                            .max()
                            .orElseThrow();
            List<Complex> near = roots.stream()
                    .filter(root -> Points.distance(center, root) < radius)
                    .toList();
            if (!near.isEmpty()) {
                List<Complex> quotient = quotient(
                        Stream.concat(near.stream(), taken.get(g).stream()).toList(), near.size(), center, radius);
                if (quotient.size() == near.size()) {
                    near.forEach(roots::remove);
                    roots.addAll(quotient);
                }
            }
        }
        return roots;
    }

    /** Dividing by a power of x − center drops the lowest Taylor coefficients there. */
    private List<Complex> quotient(List<Complex> cluster, int degree, Complex center, double unit) {
        Family powers = Internals.family(Basis.monomial());
        ComplexVector offsets = ComplexVector.of(
                cluster.stream().map(root -> root.subtract(center).divide(unit)).toList());
        Wide[] factor = Algebra.fromRoots(offsets, powers, cluster.size());
        Expansion quotient = Expansion.rounded(
                powers, Arrays.copyOfRange(factor, cluster.size() - degree, factor.length), "a quotient");
        return RootLists.repeated(problem.finder().all(quotient)).stream()
                .map(offset -> offset.toComplex().multiply(unit).add(center))
                .toList();
    }

    /** Returns roots in exactly conjugate pairs. One whose partner is gone goes to the axis. */
    static List<Wide> symmetric(List<Complex> roots) {
        ComplexVector points = ComplexVector.of(roots);
        return List.of(Vectors.widen(ConjugatePairs.averaged(points, ConjugatePairs.partners(points))));
    }
}
