package org.polypencil.pencils.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.polypencil.bases.internal.BernsteinFamily;
import org.polypencil.bases.internal.BernsteinSpace;
import org.polypencil.bases.internal.NodalSpace;
import org.polypencil.bases.internal.Space;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Lu;
import org.polypencil.pencils.internal.companion.Companions;
import org.polypencil.pencils.internal.companion.Realization;

/**
 * Matrices with U(zC1 − C0)V equal to the monomial companion pencil of the same polynomial and order.
 *
 * <p>V turns the column of powers (zᵐ⁻¹, …, z, 1) into the pencil's own column N(z). The monomial pencil has the
 * identity in all block columns of C1 but the first, and e₁ for Y, so U is the inverse of Y beside those block columns
 * of C1·V.
 */
public record MonomialEquivalence(DenseMatrix left, DenseMatrix right) {
    private static final String WHAT = "the equivalence";

    public static MonomialEquivalence of(SumProblem problem) {
        Realization triple = problem.triple();
        int size = problem.size();
        int blocks = triple.order() / size;
        Wide[][] functions = columnFunctions(problem.space(), triple, size);
        DenseMatrix right = DenseMatrix.zeros(triple.order(), triple.order());
        for (int i = 0; i < triple.order(); i++) {
            for (int block = 0; block < blocks; block++) {
                Wide entry = functions[i / size][blocks - 1 - block];
                right.set(i, block * size + i % size, entry.re(), entry.im());
            }
        }
        DenseMatrix inverse = triple.c1().times(Realization.finite(right, WHAT));
        inverse.setBlock(0, 0, triple.y());
        return new MonomialEquivalence(Realization.finite(Lu.of(inverse).inverse(), WHAT), right);
    }

    /** Returns the monomial coefficients of each function in N(z), ascending. */
    private static Wide[][] columnFunctions(Space<Wide> space, Realization triple, int size) {
        int grade = space.grade();
        int blocks = triple.order() / size;
        Wide[][] table = space.functions(Wide.ZERO, blocks - 1);
        if (grade == 0) {
            return table;
        }
        return space.match(
                recurrence -> IntStream.range(0, blocks)
                        .mapToObj(block -> table[grade - 1 - block])
                        .toArray(Wide[][]::new),
                bernstein -> bernsteinFunctions(bernstein, blocks),
                nodal -> nodalFunctions(nodal, table, Wide.of(triple.c0().get(size, 0))));
    }

    /** Bₖ/(1 − t) is g/(g − k) times the function of the grade below. */
    private static Wide[][] bernsteinFunctions(BernsteinSpace<Wide> space, int blocks) {
        int grade = space.grade();
        Wide[][] lower = new BernsteinFamily(Numbers.ofExact(
                        List.of(space.lower().toExact(), space.upper().toExact())))
                .space(grade - 1)
                .functions(Wide.ZERO, blocks - 1);
        return IntStream.range(0, blocks)
                .mapToObj(block ->
                        Vectors.times(lower[grade - 1 - block], Wide.of(grade).dividedBy(Wide.of(block + 1.0))))
                .toArray(Wide[][]::new);
    }

    /** The second block row says that the first function is (z − τ₀) times the second, over that row's weight. */
    private static Wide[][] nodalFunctions(NodalSpace<Wide> space, Wide[][] table, Wide weight) {
        Wide[][] column = new Wide[table.length + 1][];
        for (int i = 0; i < space.nodeCount(); i++) {
            for (int j = 0; j < space.count(i); j++) {
                column[Companions.nodalBlock(space, i, j)] = Vectors.times(
                        table[space.offset(i) + j], space.inverseFactorial(j).reciprocal());
            }
        }
        Wide[] shifted = Wide.ARITHMETIC.zeros(column.length);
        System.arraycopy(column[1], 0, shifted, 1, column.length - 1);
        column[0] =
                Vectors.times(Vectors.plusMultiple(shifted, space.node(0).negate(), column[1]), weight.reciprocal());
        return column;
    }
}
