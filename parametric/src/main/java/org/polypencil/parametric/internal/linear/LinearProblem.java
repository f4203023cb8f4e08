package org.polypencil.parametric.internal.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polypencil.parametric.internal.algebra.Bareiss;
import org.polypencil.parametric.internal.algebra.Fraction;
import org.polypencil.parametric.internal.algebra.Ideal;
import org.polypencil.parametric.internal.algebra.NumberField;
import org.polypencil.parametric.internal.algebra.ParameterCell;
import org.polypencil.parametric.internal.algebra.Poly;
import org.polypencil.parametric.internal.algebra.Reducible;
import org.polypencil.parametric.internal.algebra.Ring;
import org.polypencil.parametric.internal.regimes.GenericAnswer;
import org.polypencil.parametric.internal.regimes.RegimeProblem;

/** One linear system, at the generic point of any cell. */
public final class LinearProblem implements RegimeProblem<SolutionSet> {
    private final Ring ring;
    private final int n;

    /** The rows of [A | b], without denominators. */
    private final List<List<Poly>> rows;

    private final @Nullable SmithMethod smith;

    /** Takes the rows of [A | b], and whether to use Smith forms or elimination alone. */
    public LinearProblem(Ring ring, List<List<Fraction>> augmented, boolean bySmithForms) {
        this.ring = ring;
        this.n = augmented.get(0).size() - 1;
        this.rows = augmented.stream()
                .map(row -> Fraction.cleared(row, Fraction.commonDenominator(row)))
                .toList();
        this.smith = bySmithForms
                ? new SmithMethod(
                        ring,
                        rows.stream().map(row -> row.subList(0, n)).toList(),
                        rows.stream().map(row -> row.get(n)).toList())
                : null;
    }

    /**
     * A Smith form has denominators that are no minors of A, and Cramer's rule has minors on whose zeros the rank does
     * not fall. So each Smith regime is compared with Cramer's rule, and the one with fewer special cases is kept.
     */
    @Override
    public GenericAnswer<SolutionSet> attempt(ParameterCell cell) {
        GenericAnswer<SolutionSet> byMinors = checked(cell, eliminate(cell));
        // At finitely many points the matrix is one of algebraic numbers, and elimination is all that a Smith form
        // does.
        if (smith == null || cell.ideal().isFinite()) {
            return byMinors;
        }
        GenericAnswer<SolutionSet> bySmith = checked(cell, smith.solve(cell));
        if (!isAlike(bySmith.answer(), byMinors.answer())) {
            List<Poly> conditions = new ArrayList<>(bySmith.conditions());
            conditions.addAll(byMinors.conditions());
            throw new Reducible(conditions);
        }
        Comparator<GenericAnswer<SolutionSet>> order = Comparator.<GenericAnswer<SolutionSet>>comparingInt(
                        a -> degree(cell, a))
                .thenComparingLong(a -> a.answer().length());
        return order.compare(bySmith, byMinors) <= 0 ? bySmith : byMinors;
    }

    private int degree(ParameterCell cell, GenericAnswer<SolutionSet> attempt) {
        return ring.divisors().distinctFactors(attempt.conditions()).stream()
                .mapToInt(p -> cell.unknownPart(p).degree())
                .sum();
    }

    @Override
    public boolean holds(SolutionSet answer, ParameterCell part, SolutionSet knownThere) {
        if (!isAlike(answer, knownThere)) {
            return false;
        }
        Bareiss kernel = Bareiss.triangulate(part, answer.kernel());
        return kernel.pivots().size() == answer.kernel().size() && part.excludes(List.of(kernel.minor()));
    }

    private static boolean isAlike(SolutionSet one, SolutionSet other) {
        return one.kernel().size() == other.kernel().size()
                && one.solution().size() == other.solution().size();
    }

    /** Cramer's rule on a largest minor that does not vanish. */
    private Candidate eliminate(ParameterCell cell) {
        // Linear equations are substitutions, which shorten the entries and keep every division exact.
        Ideal linear = new Ideal(
                ring, cell.ideal().basis().stream().filter(p -> p.degree() == 1).toList());
        Bareiss done = Bareiss.reduce(cell, rows.stream().map(linear::reduce).toList(), n);
        List<List<Poly>> kernel = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            if (!done.pivots().contains(j)) {
                List<Poly> vector = pivotValues(done, j);
                vector.set(j, done.minor().negate());
                kernel.add(vector);
            }
        }
        return new Candidate(pivotValues(done, n), done.minor(), kernel, List.of(done.minor()));
    }

    private List<Poly> pivotValues(Bareiss done, int column) {
        List<Poly> vector = new ArrayList<>(Collections.nCopies(n, ring.zero()));
        for (int i = 0; i < done.pivots().size(); i++) {
            vector.set(done.pivots().get(i), done.rows().get(i).get(column));
        }
        return vector;
    }

    /** Shortens a candidate, finds whether it solves the system, and checks what is left against the input. */
    private GenericAnswer<SolutionSet> checked(ParameterCell cell, Candidate candidate) {
        Ideal ideal = cell.ideal();
        List<Poly> assumed = new ArrayList<>();
        for (Poly factor : ring.divisors().distinctFactors(candidate.conditions())) {
            Poly reduced = ideal.reduce(factor);
            assumed.add(Poly.SIMPLEST_FIRST.compare(reduced, factor) < 0 ? reduced : factor);
        }
        if (ideal.contains(candidate.denominator())) {
            throw new Reducible(assumed);
        }
        List<List<Poly>> kernel = new ArrayList<>();
        for (List<Poly> vector : candidate.kernel()) {
            kernel.add(shortened(ideal, vector));
            residuals(kernel.get(kernel.size() - 1), ring.zero()).forEach(r -> ideal.require(r, assumed));
        }
        Optional<Poly> obstacle = residuals(candidate.numerators(), candidate.denominator()).stream()
                .map(ideal::reduce)
                .filter(p -> !p.isZero())
                .min(Poly.SIMPLEST_FIRST);
        if (obstacle.isPresent()) {
            assumed.add(obstacle.get());
            return new GenericAnswer<>(new SolutionSet(List.of(), kernel), List.of(), assumed);
        }
        List<Fraction> solution = candidate.numerators().stream()
                .map(p -> ideal.fraction(p, candidate.denominator()))
                .toList();
        Poly common = Fraction.commonDenominator(solution);
        residuals(Fraction.cleared(solution, common), common).forEach(r -> ideal.require(r, assumed));
        return new GenericAnswer<>(
                new SolutionSet(solution, kernel),
                solution.stream().map(Fraction::denominator).toList(),
                assumed);
    }

    /** Returns A·vector − scale·b. */
    private List<Poly> residuals(List<Poly> vector, Poly scale) {
        return rows.stream()
                .map(row -> ring.dot(row, vector).minus(row.get(n).times(scale)))
                .toList();
    }

    /** Returns a short multiple of a kernel vector, whose last nonzero entry is positive. */
    private List<Poly> shortened(Ideal ideal, List<Poly> vector) {
        List<Poly> plain = ring.divisors().coprime(ideal.reduce(ring.divisors().coprime(vector)));
        List<Poly> rational = NumberField.inverse(ideal, lastNonzero(plain))
                .map(inverse -> ring.divisors()
                        .coprime(ideal.reduce(plain.stream().map(inverse::times).toList())))
                .orElse(plain);
        List<Poly> shorter = length(rational) <= length(plain) ? rational : plain;
        return lastNonzero(shorter).isNegative()
                ? shorter.stream().map(Poly::negate).toList()
                : shorter;
    }

    private Poly lastNonzero(List<Poly> vector) {
        return vector.stream().reduce(ring.zero(), (last, next) -> next.isZero() ? last : next);
    }

    private static long length(List<Poly> vector) {
        return vector.stream().mapToLong(Poly::length).sum();
    }
}
