package org.polypencil.gcd.internal.fraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Internals;
import org.polypencil.bases.internal.Space;
import org.polypencil.clustering.internal.BipartiteGraph;
import org.polypencil.clustering.internal.BipartiteGraph.Edge;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.Limits;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.Rational;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.core.internal.expression.Expressions;
import org.polypencil.core.internal.points.Points;
import org.polypencil.gcd.GcdMethod;
import org.polypencil.gcd.internal.exact.ExactGcd;
import org.polypencil.gcd.internal.model.Candidate;
import org.polypencil.gcd.internal.model.DivisorRoot;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.GcdSolution;
import org.polypencil.gcd.internal.model.Projection;
import org.polypencil.gcd.internal.model.RootLists;

/**
 * A rational function that is given by its zeros, poles and gain. There the roots are the data, and each has the
 * relative error; the coefficients of their product would say far less about them.
 */
public final class FactoredFraction {
    /** The work that multiplying the roots out may take, in nominal nanoseconds. */
    private static final double WORK = 2e10;

    private FactoredFraction() {}

    /** Returns factor·Π(x − rᵢ) in monomials, without rounding. */
    public static Polynomial product(Numbers roots, Numbers factor) {
        Limits.require("the grade", roots.size(), Projection.GRADE_LIMIT);
        Arithmetic<Rational> exact = Rational.arithmetic(new Work("multiplying out the zeros and poles", WORK));
        Space<Rational> space = Internals.family(Basis.monomial()).space(roots.size(), exact);
        Rational[] product = exact.of(factor);
        for (Rational root : exact.of(roots)) {
            product = space.timesLinear(product, root);
        }
        List<GaussianRational> coefficients =
                Arrays.stream(product).map(Rational::value).toList();
        return Basis.monomial()
                .polynomial(Expressions.numbers(coefficients, roots.isExact() && factor.isExact() ? 0 : Wide.DIGITS));
    }

    /** Returns the GCD of the two products, from the zeros and poles that agree within the accuracy or to rounding. */
    public static GcdSolution gcd(GcdProblem problem, Numbers zeros, Numbers poles) {
        double rounding = zeros.isExact() && poles.isExact() ? 0 : Candidate.ROUNDING;
        double accuracy = Math.max(problem.standard().dataError(), rounding);
        List<Edge> pairs = problem.inputs().get(0).isZero()
                ? List.of()
                : new BipartiteGraph(edges(zeros, poles, accuracy, problem.isReal())).heaviestMatching();
        if (pairs.stream().allMatch(pair -> zeros.exact(pair.left()).equals(poles.exact(pair.right())))) {
            Optional<GcdSolution> exact = ExactGcd.of(problem, ExactGcd.THOROUGH);
            if (exact.isPresent() || pairs.isEmpty()) {
                return exact.orElseGet(() -> GcdSolution.trivial(problem, GcdMethod.ROOTS));
            }
        }
        Map<Complex, DivisorRoot> common = new LinkedHashMap<>();
        for (Edge pair : pairs) {
            Complex mean = Points.mean(zeros.get(pair.left()), 1, poles.get(pair.right()), 1);
            Complex middle = problem.isReal() && side(zeros.get(pair.left()), accuracy) == 0
                    ? new Complex(mean.getReal())
                    : mean;
            for (Wide root : RootLists.withConjugates(List.of(Wide.of(middle)), problem.isReal())) {
                common.merge(
                        root.toComplex(),
                        new DivisorRoot(root.toComplex(), 1, accuracy * middle.abs()),
                        (old, more) -> new DivisorRoot(old.value(), old.multiplicity() + 1, old.uncertainty()));
            }
        }
        return fitted(
                problem,
                List.copyOf(common.values()),
                pairs.stream().mapToDouble(Edge::distance).max().orElse(0));
    }

    /** For real data only roots on or above the axis are paired, and only with their own kind. */
    private static List<Edge> edges(Numbers zeros, Numbers poles, double accuracy, boolean real) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < zeros.size(); i++) {
            for (int j = 0; j < poles.size(); j++) {
                double distance = Points.distance(zeros.get(i), poles.get(j));
                double relative = distance == 0
                        ? 0
                        : distance / (zeros.get(i).abs() + poles.get(j).abs());
                double side = side(zeros.get(i), accuracy);
                boolean alike = side >= 0 && side == side(poles.get(j), accuracy);
                if (relative <= accuracy && (alike || !real)) {
                    edges.add(new Edge(i, j, 1, relative));
                }
            }
        }
        return edges;
    }

    /** A computed double root is often a conjugate pair, which counts as on the axis if the accuracy reaches that. */
    private static double side(Complex root, double accuracy) {
        return Math.abs(root.getImaginary()) <= accuracy * root.abs() ? 0 : Math.signum(root.getImaginary());
    }

    private static GcdSolution fitted(GcdProblem problem, List<DivisorRoot> roots, double error) {
        Factor divisor = problem.divisor(
                RootLists.repeated(roots.stream().map(DivisorRoot::cluster).toList()));
        Candidate candidate = Candidate.of(
                problem,
                divisor,
                problem.forEachOperand(i -> new Projection(problem.operands().get(i), divisor).cofactor()));
        return new GcdSolution(
                problem, candidate.judgedAs(i -> error), GcdMethod.ROOTS, roots, OptionalDouble.empty(), List.of());
    }
}
