package org.polypencil.pencils.internal.companion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.polypencil.bases.internal.NodalSpace;
import org.polypencil.bases.internal.Space;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;

/**
 * A polynomial made ready for the QZ iteration: the eigenvalues that zero coefficients give exactly, and scaled pencils
 * for all others. There are several pencils only where the coefficients' norms span too much for one.
 *
 * @param known values that each stand for as many eigenvalues as the polynomial has rows; they may be infinite
 * @param pencils in ascending order of their eigenvalues' moduli
 */
public record Linearization(List<ComplexDouble> known, List<ScaledPencil> pencils) {
    /** Eigenvalues whose moduli differ by more than 2 to this power do not feel each other in doubles. */
    private static final double SEPARATE = 64;

    /** One pencil holds moduli that differ by 2 to this power at most. */
    private static final double WIDEST = 340;

    /** Takes coefficients that are not all zero. */
    public static Linearization of(Space<Wide> space, List<Coefficient> coefficients) {
        Linearization result = new Linearization(new ArrayList<>(), new ArrayList<>());
        if (space.grade() > 0) {
            Optional<GradedForm> form = GradedForm.of(space, coefficients);
            form.ifPresent(result::add);
            space.<Optional<NodalSpace<Wide>>>match(
                            recurrence -> Optional.empty(), bernstein -> Optional.empty(), Optional::of)
                    .filter(nodal -> form.isEmpty())
                    .ifPresent(nodal -> result.pencils.add(BorderScaling.pencil(nodal, coefficients)));
        }
        return result;
    }

    private void add(GradedForm form) {
        int low = form.zerosAtOrigin();
        int high = form.degree();
        known.addAll(Collections.nCopies(low, form.variable().at(ComplexDouble.ZERO)));
        known.addAll(Collections.nCopies(form.grade() - high, form.variable().at(Variable.INFINITY)));
        if (low == high) {
            return;
        }
        GradedForm core = form.slice(low, high);
        double[] heights = core.heights();
        int cut =
                cut(heights, core.terms().isPowers(), core.coefficients().get(0).size() == 1);
        if (cut == 0) {
            pencils.add(core.pencil(heights));
        } else {
            add(core.slice(0, cut));
            add(core.slice(cut, core.grade()));
        }
    }

    /**
     * Returns the sharpest corner of the Newton polygon if the polynomial should be split there, and otherwise 0. Above
     * the corner the eigenvalues must be so large that every basis is one of powers. A matrix at the corner may be
     * singular and then separates nothing, so it is split only if it must be.
     */
    private static int cut(double[] heights, boolean powers, boolean scalar) {
        int sharpest = 0;
        double widest = 0;
        double total = 0;
        for (int k = 1; k + 1 < heights.length; k++) {
            double drop = heights[k] - heights[k + 1];
            double gap = drop - (heights[k - 1] - heights[k]);
            total += gap;
            if (gap > widest && (powers || drop > SEPARATE)) {
                sharpest = k;
                widest = gap;
            }
        }
        return scalar && widest > SEPARATE || total > WIDEST ? sharpest : 0;
    }
}
