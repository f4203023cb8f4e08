package org.polypencil.gcd.internal.matrices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.clustering.Cluster;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.core.internal.points.Points;
import org.polypencil.gcd.internal.model.BasisAtGrade;
import org.polypencil.gcd.internal.model.DivisorRoots;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.RootLists;

/** Starts for a descent, made from a fit by adding or dropping roots. A real divisor gains or loses pairs together. */
final class Moves {
    /** New roots come from the cofactors of so many inputs at most. */
    private static final int SOURCES = 4;

    private final GcdProblem problem;
    private final Descent descent;

    Moves(GcdProblem problem, Descent descent) {
        this.problem = problem;
        this.descent = descent;
    }

    /** Returns the most promising divisors with one more root, and for real input also with one more pair. */
    List<Factor> grown(Fit fit, int count) {
        descent.work().charge(12);
        List<List<Complex>> groups = groups(fit);
        List<Factor> starts = new ArrayList<>();
        if (!problem.isReal()) {
            grow(fit, groups, false, count, starts);
            return starts;
        }
        grow(fit, mapped(groups, group -> group.map(z -> new Complex(z.getReal()))), false, count, starts);
        if (fit.degree() + 2 <= problem.leastDegree()) {
            grow(fit, mapped(groups, group -> group.filter(z -> z.getImaginary() > 0)), true, count, starts);
        }
        return starts;
    }

    private static List<List<Complex>> mapped(List<List<Complex>> groups, UnaryOperator<Stream<Complex>> change) {
        return groups.stream()
                .map(group -> change.apply(group.stream()).toList())
                .filter(group -> !group.isEmpty())
                .toList();
    }

    /** Returns for each root of a cofactor the nearest root of every cofactor, and their mean. */
    private List<List<Complex>> groups(Fit fit) {
        List<List<Complex>> sources = fit.cofactors().stream()
                .sorted(Comparator.comparingInt(Factor::grade))
                .limit(SOURCES)
                .map(cofactor -> problem.finder().rough(cofactor.shape()))
                .map(roots -> roots.stream().map(Cluster::center).toList())
                .filter(roots -> !roots.isEmpty())
                .toList();
        Set<List<Complex>> groups = new LinkedHashSet<>();
        for (Complex root : sources.stream().flatMap(List::stream).toList()) {
            List<Complex> group = new ArrayList<>();
            Complex mean = root;
            for (List<Complex> source : sources) {
                Complex nearest = Collections.min(source, Comparator.comparingDouble(z -> Points.distance(z, root)));
                mean = Points.mean(mean, group.size(), nearest, 1);
                group.add(nearest);
            }
            group.add(mean);
            groups.add(group);
        }
        return List.copyOf(groups);
    }

    /** The points of a group lead to one minimum, so only the cheapest of each is tried. */
    private void grow(Fit fit, List<List<Complex>> groups, boolean pair, int count, List<Factor> starts) {
        List<Complex> points = groups.stream().flatMap(List::stream).distinct().toList();
        if (points.isEmpty()) {
            return;
        }
        Map<Complex, Double> costs = new HashMap<>();
        for (double[] part : problem.forEachOperand(i -> fit.parts().get(i).costsOfRoots(points, pair))) {
            for (int j = 0; j < part.length; j++) {
                costs.merge(points.get(j), part[j], Double::sum);
            }
        }
        Comparator<Complex> cheapest = Comparator.comparingDouble(z -> costs.getOrDefault(z, Double.NaN));
        BasisAtGrade frame = problem.divisorFrame(fit.degree() + (pair ? 2 : 1));
        groups.stream()
                .map(group -> Collections.min(group, cheapest))
                .distinct()
                .sorted(cheapest)
                .limit(count)
                .map(z -> frame.times(
                        fit.divisor(), RootLists.withConjugates(List.of(Wide.of(z)), pair), problem.isReal()))
                .forEach(starts::add);
    }

    /** Returns the divisors that lack one root or pair of a fit's, and still have a root. */
    List<Factor> shrunk(Fit fit) {
        List<Wide> roots = representatives(fit);
        List<Factor> starts = new ArrayList<>();
        for (int j = 0; j < roots.size() && roots.size() > 1; j++) {
            if (j == 0 || !roots.get(j).minus(roots.get(j - 1)).isZero()) {
                List<Wide> kept = new ArrayList<>(roots);
                kept.remove(j);
                starts.add(problem.divisor(RootLists.withConjugates(kept, problem.isReal())));
            }
        }
        return starts;
    }

    /**
     * Returns a divisor of a lower degree, with roots that are spread among a fit's so that its product stays small.
     */
    Factor part(Fit fit, int degree) {
        List<Wide> singles = new ArrayList<>();
        List<Wide> pairs = new ArrayList<>();
        for (Wide root : RootLists.inLejaOrder(representatives(fit), problem.isReal())) {
            (problem.isReal() && root.im() != 0 ? pairs : singles).add(root);
        }
        int paired =
                Math.min(degree / 2, Math.max(pairs.size() * degree / fit.degree(), (degree - singles.size() + 1) / 2));
        if (singles.size() < degree - 2 * paired) {
            singles.add(
                    Collections.min(pairs, Comparator.comparingDouble(Wide::im)).realPart());
        }
        List<Wide> chosen = RootLists.withConjugates(pairs.subList(0, paired), true);
        chosen.addAll(singles.subList(0, degree - 2 * paired));
        return problem.divisor(chosen);
    }

    private List<Wide> representatives(Fit fit) {
        descent.work().charge(3);
        Expansion divisor = fit.divisor().shape();
        return RootLists.repeated(
                        DivisorRoots.completed(divisor, problem.finder().rough(divisor)))
                .stream()
                .filter(root -> !problem.isReal() || root.im() >= 0)
                .toList();
    }
}
