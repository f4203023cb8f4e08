package org.polypencil.parametric.internal.regimes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.parametric.internal.algebra.Ideal;
import org.polypencil.parametric.internal.algebra.ParameterCell;
import org.polypencil.parametric.internal.algebra.Poly;
import org.polypencil.parametric.internal.algebra.Reducible;

/**
 * Covers cells with answers: one for the generic point, then the same again wherever an irreducible factor of its
 * conditions vanishes. Each step enlarges the ideal, so the recursion ends. A factor on whose zeros the generic answer
 * stays right gives no special case.
 */
public final class Cover<A> {
    /** From this degree on, the zeros of an assumed factor cost more to visit than the exceptions cost to find. */
    private static final int COSTLY_DEGREE = 3;

    private final RegimeProblem<A> problem;
    private final Execution execution;
    private final Map<Ideal, GenericAnswer<A>> attempts = new HashMap<>();
    private long opened;
    private long closed;

    private Cover(RegimeProblem<A> problem, Execution execution) {
        this.problem = problem;
        this.execution = execution;
    }

    /** Returns pieces that together are the cells, each generic piece before its special cases. */
    public static <A> List<Piece<A>> of(RegimeProblem<A> problem, List<ParameterCell> cells, Execution execution) {
        return new Cover<>(problem, execution).cover(cells);
    }

    private List<Piece<A>> cover(List<ParameterCell> cells) {
        List<Piece<A>> pieces = new ArrayList<>();
        opened += cells.size();
        for (ParameterCell cell : cells) {
            pieces.addAll(cover(cell));
            Checkpoint.pass(execution, "regimes", ++closed, opened);
        }
        return pieces;
    }

    private List<Piece<A>> cover(ParameterCell cell) {
        GenericAnswer<A> generic;
        try {
            generic = attempt(cell);
        } catch (Reducible reducible) {
            List<Poly> factors = cell.ring().divisors().distinctFactors(reducible.factors());
            if (factors.stream().anyMatch(cell.ideal()::contains)
                    || !cell.without(factors).isEmpty()) {
                throw new IllegalStateException("an answer failed its check against the input", reducible);
            }
            return specialCases(cell, factors);
        }
        ParameterCell open = cell.without(generic.required());
        List<Poly> assumed = cell.ring().divisors().distinctFactors(generic.assumed());
        if (!cell.ideal().isFinite()
                && assumed.stream().anyMatch(p -> open.unknownPart(p).degree() >= COSTLY_DEGREE)) {
            List<Poly> exceptions = problem.exceptions(cell, generic.answer());
            if (!exceptions.stream().allMatch(cell.ideal()::contains)) {
                return around(cell, generic, exceptions);
            }
        }
        List<Poly> boundary = boundary(cell, generic, assumed);
        return assemble(generic, List.of(cell.without(boundary)), specialCases(cell, boundary));
    }

    /** Covers a cell on which the generic answer is right wherever one of some equations fails. */
    private List<Piece<A>> around(ParameterCell cell, GenericAnswer<A> generic, List<Poly> exceptions) {
        ParameterCell open = cell.without(generic.required());
        List<ParameterCell> exceptional = open.where(exceptions);
        List<ParameterCell> ordinary = new ArrayList<>();
        List<Poly> earlier = new ArrayList<>();
        for (Poly equation : exceptions.stream().sorted(Poly.SIMPLEST_FIRST).toList()) {
            if (!exceptional.isEmpty() && !open.without(List.of(equation)).excludes(earlier)) {
                ordinary.add(open.without(List.of(equation)));
                earlier.add(equation);
            }
        }
        List<Piece<A>> specials = specialCases(cell, cell.ring().divisors().distinctFactors(generic.required()));
        specials.addAll(cover(exceptional));
        return assemble(generic, exceptional.isEmpty() ? List.of(open) : ordinary, specials);
    }

    private List<Piece<A>> assemble(GenericAnswer<A> generic, List<ParameterCell> ordinary, List<Piece<A>> specials) {
        List<Piece<A>> pieces = new ArrayList<>();
        ordinary.stream()
                .filter(cell -> !cell.isEmpty())
                .forEach(cell -> pieces.add(new Piece<>(cell, generic.answer())));
        for (Piece<A> special : specials) {
            pieces.add(extendsTo(generic, special) ? new Piece<>(special.cell(), generic.answer()) : special);
        }
        return pieces;
    }

    /** Covers the zeros of each factor, but for those of the factors before it. */
    private List<Piece<A>> specialCases(ParameterCell cell, List<Poly> factors) {
        List<ParameterCell> cells = new ArrayList<>();
        for (int k = 0; k < factors.size(); k++) {
            cells.addAll(cell.without(factors.subList(0, k)).where(List.of(factors.get(k))));
        }
        return cover(cells);
    }

    /** Returns irreducible polynomials outside the ideal, off whose zeros the generic answer is right. */
    private List<Poly> boundary(ParameterCell cell, GenericAnswer<A> generic, List<Poly> assumed) {
        List<Poly> boundary = new ArrayList<>(cell.ring().divisors().distinctFactors(generic.required()));
        List<Poly> doubtful = new ArrayList<>();
        // Factors that change the answer on most of their zeros come first: the others often matter only there.
        for (Poly factor : assumed) {
            List<ParameterCell> zeros = cell.without(boundary).where(List.of(factor));
            (zeros.stream().anyMatch(part -> changes(generic, part)) ? boundary : doubtful).add(factor);
        }
        for (Poly factor : doubtful) {
            for (Piece<A> piece : cover(cell.without(boundary).where(List.of(factor)))) {
                Ideal special = piece.cell().ideal();
                if (boundary.stream().noneMatch(special::contains) && !extendsTo(generic, piece)) {
                    boundary.add(Stream.concat(Stream.of(factor), special.basis().stream())
                            .filter(p -> !cell.ideal().contains(p))
                            .min(Poly.SIMPLEST_FIRST)
                            .orElseThrow());
                }
            }
        }
        return cell.ring().divisors().distinctFactors(boundary);
    }

    private boolean changes(GenericAnswer<A> generic, ParameterCell part) {
        try {
            GenericAnswer<A> special = attempt(part);
            return !problem.holds(generic.answer(), part.without(special.conditions()), special.answer());
        } catch (Reducible reducible) {
            return false;
        }
    }

    private boolean extendsTo(GenericAnswer<A> generic, Piece<A> piece) {
        return generic.required().stream().noneMatch(piece.cell().ideal()::contains)
                && problem.holds(generic.answer(), piece.cell(), piece.answer())
                && generic.required().stream()
                        .distinct()
                        .allMatch(p -> piece.cell().excludes(List.of(p)));
    }

    private GenericAnswer<A> attempt(ParameterCell cell) {
        return attempts.computeIfAbsent(cell.ideal(), ideal -> problem.attempt(cell));
    }
}
