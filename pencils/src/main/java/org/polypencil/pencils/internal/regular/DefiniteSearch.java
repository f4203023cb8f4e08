package org.polypencil.pencils.internal.regular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Ranking;
import org.polypencil.linalg.internal.Balancing;
import org.polypencil.linalg.internal.Cholesky;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.HermitianEigensystem;
import org.polypencil.linalg.internal.Qr;
import org.polypencil.pencils.EigenvalueMethod;
import org.polypencil.pencils.internal.model.Equilibration;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.Regularity;
import org.polypencil.pencils.internal.model.SumProblem;
import org.polypencil.pencils.internal.refine.NormwiseGauge;

/**
 * Solves a Hermitian pencil A + λB of which some combination S is definite, as a Hermitian matrix under S = RᴴR. The
 * values are real and the vectors B-orthogonal.
 *
 * <p>With S = B every value errs by a rounding of the largest, and with S = A + σB those of modulus near |σ| are
 * accurate. So while some fail entry by entry, the pencil is solved again with their modulus as the shift.
 */
final class DefiniteSearch {
    private static final int MOST_SHIFTS = 12;

    /** Shifts within this factor of each other serve the same values. */
    private static final double ALIKE = 8;

    /** Mixing the vectors of a run adds up their errors. */
    private static final double RUN_SLACK = 8;

    private final SumProblem problem;
    private final Orthogonality orthogonality;
    private final DenseMatrix a;
    private final DenseMatrix b;
    /** The sign of the shifts σ at which the diagonals of A and σB add up. */
    private final double side;
    /** The ascending |aᵢᵢ/bᵢᵢ|, which are about as graded as the eigenvalues. */
    private final double[] ratios;

    private final Execution execution;

    private DefiniteSearch(SumProblem problem, Execution execution) {
        this.orthogonality = Orthogonality.of(problem);
        this.problem = problem;
        this.a = orthogonality.a();
        this.b = orthogonality.b();
        this.side = sign(a) * sign(b);
        this.ratios = IntStream.range(0, a.rows())
                .mapToDouble(i -> Math.abs(a.re(i, i) / b.re(i, i)))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        this.execution = execution;
    }

    private static double sign(DenseMatrix matrix) {
        return IntStream.range(0, matrix.rows())
                                .mapToDouble(i -> Math.signum(matrix.re(i, i)))
                                .sum()
                        < 0
                ? -1
                : 1;
    }

    /**
     * Solves such a pencil, or K + λ²M where K + μM is one. Returns nothing for other problems, or if a check fails.
     */
    static Optional<ModeSearch.Result> run(SumProblem problem, SpectralSymmetry symmetry, Execution execution) {
        if (symmetry == SpectralSymmetry.HERMITIAN) {
            return ofPencil(problem, execution)
                    .map(modes -> new ModeSearch.Result(modes, EigenvalueMethod.SYMMETRIC, List.of()));
        }
        if (symmetry != SpectralSymmetry.ALTERNATING
                || problem.grade() != 2
                || !problem.coefficients().get(1).isZero()) {
            return Optional.empty();
        }
        return Optional.of(problem.with(List.of(
                        problem.coefficients().get(0), problem.coefficients().get(2))))
                .filter(pencil -> SpectralSymmetry.of(pencil) == SpectralSymmetry.HERMITIAN)
                .flatMap(pencil -> ofPencil(pencil, execution))
                .map(modes -> new ModeSearch.Result(
                        modes.stream().flatMap(DefiniteSearch::squareRoots).toList(),
                        EigenvalueMethod.UNDAMPED,
                        List.of()));
    }

    /** A square that is positive only by rounding, as that of a rigid-body mode may be, counts as 0. */
    private static Stream<Mode> squareRoots(Mode mode) {
        double square = mode.value().re() > 0 && mode.value().re() <= mode.uncertainty()
                ? 0
                : mode.value().re();
        ComplexDouble root = new ComplexDouble(square, 0).sqrt();
        double uncertainty = Math.sqrt(mode.uncertainty());
        Mode.Entrywise figures = new Mode.Entrywise(
                mode.entrywise().error(),
                square == 0 ? 2 * uncertainty : Math.min(uncertainty, mode.uncertainty() / root.modulus()));
        return Stream.of(mode.at(root, figures), mode.at(ComplexDouble.ZERO.minus(root), figures));
    }

    private static Optional<List<Mode>> ofPencil(SumProblem given, Execution execution) {
        Optional<Equilibration> even = Equilibration.symmetric(given);
        return new DefiniteSearch(even.map(Equilibration::scaled).orElse(given), execution)
                .search()
                .map(modes -> rightInNorm(
                        given,
                        even.map(scaling -> given.measure(scaling.restore(modes), execution))
                                .orElse(modes),
                        execution));
    }

    /** The general refinement would mend a vector that fails in the given units, but without regard to the others. */
    private static List<Mode> rightInNorm(SumProblem given, List<Mode> modes, Execution execution) {
        NormwiseGauge gauge = new NormwiseGauge(given, true);
        if (modes.stream().allMatch(gauge::accepts)) {
            return modes;
        }
        Orthogonality orthogonality = Orthogonality.of(given);
        return Orthogonality.runs(modes).stream()
                .flatMap(run -> Optional.of(run)
                        .filter(members -> !members.stream().allMatch(gauge::accepts))
                        .map(members ->
                                given.measure(orthogonality.apply(members, mode -> !gauge.accepts(mode)), execution))
                        .filter(better -> better.stream()
                                .allMatch(mode -> mode.entrywise().error() <= RUN_SLACK * given.tolerance()))
                        .orElse(run)
                        .stream())
                .toList();
    }

    private Optional<List<Mode>> search() {
        int n = problem.size();
        List<Double> shifts = new ArrayList<>();
        // A pivot with less of its diagonal entry than this may be a rounding error of zero.
        Optional<List<Mode>> first = solve(Double.POSITIVE_INFINITY, n, n * problem.tolerance());
        if (first.isEmpty()) {
            double typical = ratios.length == 0 ? 1 : ratios[ratios.length / 2];
            for (double shift : new double[] {side * typical, 0}) {
                if (first.isEmpty() && factor(shift, n * problem.tolerance()).isPresent()) {
                    shifts.add(Math.abs(shift));
                    first = finiteCount().flatMap(count -> solve(shift, count, 0));
                }
            }
        }
        return first.flatMap(modes -> completed(modes, shifts));
    }

    /**
     * A definite pencil has no chains at infinity, so the count is the rank of B. Returns nothing if that is in doubt.
     */
    private Optional<Integer> finiteCount() {
        int count = Regularity.find(problem).map(Regularity::finiteCount).orElse(-1);
        if (count >= 0 || !problem.family().isGraded()) {
            return Optional.of(count).filter(known -> known >= 0);
        }
        int[] exponents = new int[b.rows()];
        Arrays.setAll(exponents, i -> b.re(i, i) == 0 ? 0 : -Math.getExponent(b.re(i, i)) / 2);
        DenseMatrix even = b.copy();
        new Balancing(exponents, exponents).apply(even);
        Qr factors = Qr.pivoted(even, execution);
        int rank = factors.rank(problem.tolerance() * factors.pivot(0) / 3);
        boolean agreed = !problem.isExact()
                || ExactDeterminant.isDegreeAffordable(problem)
                        && ExactDeterminant.degree(problem, new SplittableRandom(execution.seed())) == rank;
        return Optional.of(rank).filter(clear -> agreed && clear == factors.rank(0x1p-26 * factors.pivot(0)));
    }

    /** Gathers the modes that pass from further solves, until there are as many as the first one gave. */
    private Optional<List<Mode>> completed(List<Mode> first, List<Double> shifts) {
        List<Mode> passing = first.stream().filter(this::passes).toList();
        List<Mode> last = first;
        int[] failing = IntStream.range(0, first.size()).toArray();
        while (passing.size() < first.size() && shifts.size() < MOST_SHIFTS) {
            List<Mode> tried = last;
            failing = Arrays.stream(failing).filter(k -> !passes(tried.get(k))).toArray();
            OptionalDouble shift = sizesToTry(tried, failing)
                    .filter(size ->
                            size > 0 && shifts.stream().allMatch(used -> size > ALIKE * used || used > ALIKE * size))
                    .findFirst();
            if (shift.isEmpty()) {
                break;
            }
            shifts.add(shift.getAsDouble());
            Optional<List<Mode>> solved = solve(side * shift.getAsDouble(), first.size(), 0);
            last = solved.orElse(last);
            passing = merged(
                    passing,
                    solved.orElse(List.of()).stream().filter(this::passes).toList());
        }
        return Optional.of(passing).filter(modes -> modes.size() == first.size());
    }

    /** A value that fails may be wrong in size too, so the ratio in its place comes first. */
    private DoubleStream sizesToTry(List<Mode> modes, int[] failing) {
        IntStream places = IntStream.concat(Arrays.stream(failing).skip(failing.length / 2), Arrays.stream(failing));
        return DoubleStream.concat(
                places.mapToObj(k -> DoubleStream.of(
                                k < ratios.length ? ratios[k] : 0,
                                modes.get(k).value().modulus()))
                        .flatMapToDouble(sizes -> sizes),
                Arrays.stream(ratios));
    }

    private boolean passes(Mode mode) {
        return mode.entrywise().error() <= problem.tolerance();
    }

    /** An infinite shift stands for B alone. */
    private Optional<Cholesky> factor(double shift, double leastShare) {
        DenseMatrix sum = combination(shift);
        return Cholesky.of(sum.times(sign(sum), 0), leastShare);
    }

    private DenseMatrix combination(double shift) {
        return Double.isInfinite(shift) ? b : a.minus(b.times(-shift, 0));
    }

    /** Returns so many measured modes, in the order of their distance from the side on which the shifts lie. */
    private Optional<List<Mode>> solve(double shift, int count, double leastShare) {
        boolean plain = Double.isInfinite(shift);
        double sign = sign(combination(shift));
        return factor(shift, leastShare).flatMap(factors -> {
            DenseMatrix reduced = factors.reduce(plain ? a : b);
            if (!(reduced.largestPart() < Double.MAX_VALUE / (4 * reduced.rows()))) {
                return Optional.empty();
            }
            HermitianEigensystem system = HermitianEigensystem.of(reduced, execution);
            DenseMatrix columns = system.vectors().transpose();
            factors.solveUpper(columns);
            DenseMatrix vectors = columns.transpose();
            double[] values = Arrays.stream(system.values())
                    .map(theta -> plain ? -sign * theta : shift - sign / theta)
                    .toArray();
            int[] order = Ranking.ascending(Arrays.stream(values)
                    .map(value -> plain ? -side * value : Math.abs(value - shift))
                    .toArray());
            List<Mode> modes = Arrays.stream(order, 0, count)
                    .mapToObj(k -> {
                        ComplexVector vector = vectors.row(k);
                        // A value that this shift has lost to infinity fails its check wherever it is put.
                        return Mode.of(
                                new ComplexDouble(Double.isFinite(values[k]) ? values[k] : -side * Double.MAX_VALUE, 0),
                                vector,
                                vector);
                    })
                    .toList();
            return Optional.of(problem.measure(problem.pinned(modes), execution));
        });
    }

    /** Joins the modes of two solves. A run of close values comes whole from one of them, if one has it all. */
    private List<Mode> merged(List<Mode> old, List<Mode> found) {
        Set<Mode> isNew = Collections.newSetFromMap(new IdentityHashMap<>());
        isNew.addAll(found);
        List<Mode> merged = new ArrayList<>();
        for (List<Mode> run :
                Orthogonality.runs(Stream.concat(old.stream(), found.stream()).toList())) {
            List<Mode> before =
                    run.stream().filter(mode -> !isNew.contains(mode)).toList();
            List<Mode> now = run.stream().filter(isNew::contains).toList();
            List<Mode> added = Mode.notAmong(before, now, mode -> 4 * mode.uncertainty());
            merged.addAll(
                    added.isEmpty()
                            ? before
                            : before.size() + added.size() == now.size()
                                    ? now
                                    : orthogonal(Stream.concat(before.stream(), added.stream())
                                            .toList()));
        }
        return merged;
    }

    /** A mode that fails once it is orthogonal is left to a later solve. */
    private List<Mode> orthogonal(List<Mode> run) {
        return problem.measure(orthogonality.apply(run, mode -> false), execution).stream()
                .filter(mode -> mode.entrywise().error() <= RUN_SLACK * problem.tolerance())
                .toList();
    }
}
