package org.polypencil.pencils.internal.companion;

import java.util.List;
import org.polypencil.bases.internal.BernsteinSpace;
import org.polypencil.bases.internal.NodalSpace;
import org.polypencil.bases.internal.Space;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * The companion pencil L(z) of each family. In each, L(z)·(N(z) ⊗ I) = e₁ ⊗ P(z) for a column N(z) of functions of
 * the basis, so X is the expansion of 1 in those functions.
 */
public final class Companions {
    private static final Wide MINUS_ONE = Wide.of(-1);

    private Companions() {}

    /** Returns the standard triple of Σ Pₖφₖ, whether or not that is regular. */
    public static Realization triple(Space<Wide> space, List<Coefficient> coefficients) {
        return pencil(space, coefficients).realize();
    }

    static BlockPencil pencil(Space<Wide> space, List<Coefficient> coefficients) {
        if (space.grade() == 0) {
            BlockPencil pencil = new BlockPencil(1, coefficients.get(0).size());
            pencil.addTop(0, Wide.ZERO, MINUS_ONE, coefficients.get(0));
            pencil.setOne(0, Wide.ONE);
            return pencil;
        }
        return space.match(
                recurrence -> recurrence(RecurrenceTerms.of(recurrence, Wide.ZERO), coefficients),
                bernstein -> bernstein(bernstein, Wide.ZERO, coefficients),
                nodal -> nodal(nodal, Wide.ZERO, coefficients));
    }

    /** N(z) holds φₖ for k from the grade less one down to 0. Each lower row is one step of the recurrence. */
    static BlockPencil recurrence(RecurrenceTerms terms, List<Coefficient> coefficients) {
        int last = terms.grade() - 1;
        Coefficient leading = coefficients.get(last + 1);
        BlockPencil pencil = new BlockPencil(last + 1, leading.size());
        Wide inverse = terms.alpha()[last].reciprocal();
        pencil.addTop(0, inverse, terms.beta()[last].times(inverse), leading);
        if (last > 0) {
            pencil.addTop(1, Wide.ZERO, terms.gamma()[last].times(inverse), leading);
        }
        for (int k = last; k >= 0; k--) {
            int block = last - k;
            pencil.addTop(block, Wide.ZERO, MINUS_ONE, coefficients.get(k));
            if (k < last) {
                pencil.add(block, block - 1, Wide.ZERO, terms.alpha()[k]);
                pencil.add(block, block, Wide.ONE, terms.beta()[k]);
            }
            if (k < last && k > 0) {
                pencil.add(block, block + 1, Wide.ZERO, terms.gamma()[k]);
            }
        }
        pencil.setOne(last, Wide.ONE);
        return pencil;
    }

    /**
     * N(z) holds Bₖ(t)/(1 − t) for k from the grade less one down to 0, with t = (z − a)/(b − a). The variable is z −
     * origin.
     */
    static BlockPencil bernstein(BernsteinSpace<Wide> space, Wide origin, List<Coefficient> coefficients) {
        int grade = space.grade();
        Wide slope = space.upper().minus(space.lower()).reciprocal();
        Wide lower = space.lower().minus(origin).times(slope);
        Wide upper = space.upper().minus(origin).times(slope);
        BlockPencil pencil = new BlockPencil(grade, coefficients.get(0).size());
        for (int block = 0; block < grade; block++) {
            Wide ratio = Wide.of(block + 1.0).dividedBy(Wide.of(grade - block));
            pencil.addTop(block, slope.negate(), upper.negate(), coefficients.get(grade - 1 - block));
            if (block == 0) {
                pencil.addTop(0, slope.times(ratio), lower.times(ratio), coefficients.get(grade));
            } else {
                pencil.add(block, block - 1, slope, upper);
                pencil.add(block, block, slope.times(ratio), lower.times(ratio));
            }
            pencil.setOne(block, Wide.of(block + 1.0).dividedBy(Wide.of(grade)));
        }
        return pencil;
    }

    /**
     * N(z) holds the node polynomial and then, node by node, the cardinal functions of the Taylor coefficients from the
     * highest down. The variable is z − origin. Two blocks of eigenvalues are infinite and not P's.
     */
    static BlockPencil nodal(NodalSpace<Wide> space, Wide origin, List<Coefficient> data) {
        BlockPencil pencil = new BlockPencil(space.grade() + 2, data.get(0).size());
        for (int i = 0; i < space.nodeCount(); i++) {
            for (int j = 0; j < space.count(i); j++) {
                int block = nodalBlock(space, i, j);
                pencil.addTop(block, Wide.ZERO, space.inverseFactorial(j).negate(), data.get(space.offset(i) + j));
                pencil.add(block, 0, Wide.ZERO, space.weight(i, j));
                pencil.add(block, block, Wide.ONE, space.node(i).minus(origin));
                if (j + 1 < space.count(i)) {
                    pencil.add(block, block - 1, Wide.ZERO, Wide.ONE);
                }
            }
            pencil.setOne(nodalBlock(space, i, 0), Wide.ONE);
        }
        return pencil;
    }

    /** Returns the block of derivative j at node i. */
    public static int nodalBlock(NodalSpace<Wide> space, int i, int j) {
        return space.offset(i) + space.count(i) - j;
    }
}
