package org.polypencil.gcd.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.clustering.Cluster;
import org.polypencil.clustering.Clustering;
import org.polypencil.clustering.ClusteringMethod;
import org.polypencil.clustering.Match;
import org.polypencil.clustering.Matching;
import org.polypencil.clustering.MatchingMethod;
import org.polypencil.core.Note;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.core.internal.points.Points;
import org.polypencil.gcd.GcdMethod;
import org.polypencil.gcd.internal.model.Candidate;
import org.polypencil.gcd.internal.model.DivisorRoot;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.GcdSolution;
import org.polypencil.gcd.internal.model.Operand;
import org.polypencil.gcd.internal.model.Projection;
import org.polypencil.gcd.internal.model.RootLists;
import org.polypencil.roots.Roots;

/** The GCD by roots: cluster each input's roots, marry the clusters, and fit multiples of the divisor to the inputs. */
public final class RootToleranceGcd {
    /** Above this degree a cofactor is built from its roots alone, in O(n²) time, and not fitted in O(n³). */
    private static final int FITTED_DEGREE = 1000;

    private final GcdProblem problem;
    private final double tolerance;
    private final Clustering clustering;
    private final Matching matching;

    /** A common root, and the cluster that it takes from each input so far. */
    private record Common(Cluster root, List<Cluster> sources) {}

    public RootToleranceGcd(
            GcdProblem problem, double tolerance, ClusteringMethod clustering, MatchingMethod matching) {
        this.problem = problem;
        this.tolerance = tolerance;
        this.clustering = Clustering.within(tolerance).withMethod(clustering).withExecution(problem.execution());
        this.matching = Matching.within(tolerance).withMethod(matching).withExecution(problem.execution());
    }

    public GcdSolution solve() {
        List<List<Cluster>> clusters = new ArrayList<>();
        Set<Note> notes = new LinkedHashSet<>();
        for (Operand operand : problem.operands()) {
            Roots found = problem.finder()
                    .cached(operand.input())
                    .orElseGet(() -> problem.finder().find(operand.input()));
            clusters.add(clusters(RootLists.weighted(found)));
            doubt(operand, found).ifPresent(notes::add);
        }
        List<Common> common = clusters.get(0).stream()
                .map(root -> new Common(root, List.of(root)))
                .toList();
        for (List<Cluster> next : clusters.subList(1, clusters.size())) {
            common = marry(common, next);
        }
        List<Cluster> roots = unfolded(common.stream().map(Common::root).toList());
        List<List<Cluster>> unmarried = new ArrayList<>();
        for (int i = 0; i < clusters.size(); i++) {
            unmarried.add(unmarried(clusters.get(i), common, i));
        }
        Candidate candidate = roots.isEmpty() ? Candidate.trivial(problem) : fit(roots, unmarried);
        return new GcdSolution(
                problem,
                candidate,
                GcdMethod.ROOTS,
                common.stream().flatMap(this::listed).toList(),
                OptionalDouble.empty(),
                List.copyOf(notes));
    }

    /** A common root is as uncertain as the roots that it stands for are far from it. */
    private Stream<DivisorRoot> listed(Common common) {
        Complex center = common.root().center();
        double spread = common.sources().stream()
                .mapToDouble(source -> Points.distance(center, source.center()) + source.radius())
                .max()
                .orElseThrow();
        return unfolded(List.of(common.root())).stream()
                .map(root -> new DivisorRoot(
                        root.center(), root.multiplicity(), Math.max(spread, Doubles.UNIT_ROUNDOFF * center.abs())));
    }

    /** A multiple root is left out: its corners scatter far, but their mean stays. */
    private Optional<Note> doubt(Operand operand, Roots roots) {
        long loose = roots.list().stream()
                .filter(root -> root.multiplicity() == 1 && root.uncertainty() > tolerance)
                .count();
        return loose == 0
                ? Optional.empty()
                : Optional.of(Note.of(
                        Note.Code.ILL_CONDITIONED,
                        "rounding the coefficients of input "
                                + (problem.inputs().indexOf(operand.input()) + 1) + " can move " + loose
                                + " of its roots by more than the root tolerance, so common roots may"
                                + " be missed; an accuracy of the coefficients suits such data better"));
    }

    private List<Cluster> clusters(List<Cluster> roots) {
        return problem.isReal() ? Folding.clusters(roots, clustering, tolerance) : clustering.ofWeighted(roots);
    }

    private List<Cluster> unfolded(List<Cluster> clusters) {
        return problem.isReal()
                ? clusters.stream()
                        .flatMap(cluster -> Folding.unfold(cluster).stream())
                        .toList()
                : clusters;
    }

    private List<Common> marry(List<Common> common, List<Cluster> next) {
        IdentityHashMap<Cluster, List<Cluster>> sources = new IdentityHashMap<>();
        common.forEach(each -> sources.put(each.root(), each.sources()));
        List<Common> married = new ArrayList<>();
        for (Match marriage : matching.of(common.stream().map(Common::root).toList(), next)) {
            List<Cluster> all = new ArrayList<>(Objects.requireNonNull(sources.get(marriage.first())));
            all.add(marriage.second());
            // A real cluster that marries a conjugate pair stays real.
            boolean real = problem.isReal()
                    && all.stream().anyMatch(source -> source.center().getImaginary() == 0);
            Cluster root = real
                    ? Folding.onAxis(marriage.center(), marriage.multiplicity())
                    : Cluster.of(marriage.center(), marriage.multiplicity());
            married.add(new Common(root, all));
        }
        return married;
    }

    private List<Cluster> unmarried(List<Cluster> clusters, List<Common> common, int input) {
        IdentityHashMap<Cluster, Integer> taken = new IdentityHashMap<>();
        common.forEach(each -> taken.put(each.sources().get(input), each.root().multiplicity()));
        List<Cluster> left = new ArrayList<>();
        for (Cluster cluster : clusters) {
            int multiplicity = cluster.multiplicity() - taken.getOrDefault(cluster, 0);
            if (multiplicity > 0) {
                left.add(Cluster.of(cluster.center(), multiplicity));
            }
        }
        return unfolded(left);
    }

    private Candidate fit(List<Cluster> roots, List<List<Cluster>> unmarried) {
        Factor exact = problem.divisor(RootLists.repeated(roots));
        Factor divisor = exact.dividedBy(exact.unit()).rounded();
        return Candidate.of(
                problem,
                divisor,
                problem.forEachOperand(
                        i -> cofactor(problem.operands().get(i), divisor, RootLists.repeated(unmarried.get(i)))));
    }

    /**
     * The least-squares cofactor is the nearer in exact arithmetic, but an ill-conditioned one may not survive
     * rounding.
     */
    private Factor cofactor(Operand operand, Factor divisor, List<Wide> roots) {
        Factor monic = operand.frame(roots.size()).fromRoots(roots, problem.isReal());
        Factor built = monic.times(operand.target().bestMultiple(operand.product(divisor, monic)))
                .rounded();
        if (operand.frame().grade() > FITTED_DEGREE) {
            return built;
        }
        Factor fitted = new Projection(operand, divisor).cofactor().rounded();
        double gap = operand.target().residual(operand.product(divisor, fitted)).norm();
        return gap <= operand.target().residual(operand.product(divisor, built)).norm() ? fitted : built;
    }
}
