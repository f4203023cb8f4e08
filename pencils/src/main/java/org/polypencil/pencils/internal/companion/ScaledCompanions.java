package org.polypencil.pencils.internal.companion;

import java.util.List;
import org.polypencil.bases.internal.Space;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.DenseMatrix;

/** Whole companion pencils, scaled. Unlike a {@link Linearization} they keep the eigenvalues at 0 and at infinity. */
public final class ScaledCompanions {
    /**
     * A strong linearization of a polynomial taken at some grade, which is also its number of blocks. Its right minimal
     * indices are the polynomial's plus that grade less one, and the rest of the structure is the same.
     */
    public record Strong(ScaledPencil pencil, int grade) {}

    private ScaledCompanions() {}

    /** Returns the standard triple of a polynomial that is not zero, with its blocks scaled as for the QZ iteration. */
    public static Realization triple(Space<Wide> space, List<Coefficient> coefficients) {
        BlockPencil pencil = Companions.pencil(space, coefficients);
        if (space.grade() == 0) {
            return pencil.withEvenRows().realize();
        }
        return space.match(
                        recurrence -> {
                            GradedForm form = GradedForm.of(space, coefficients).orElseThrow();
                            boolean whole = form.zerosAtOrigin() == 0 && form.degree() == form.grade();
                            return pencil.scaledLike(form.blocks(whole ? form.heights() : form.evenHeights()));
                        },
                        bernstein -> pencil.withEvenRows(),
                        nodal -> nodal.nodeCount() > 1
                                ? pencil.scaledLike(BorderScaling.blocks(nodal, coefficients))
                                : pencil.withEvenRows())
                .realize();
    }

    /** Returns a pencil that is scaled for decisions on rank, for a polynomial that is not zero. */
    public static Strong strong(Space<Wide> space, List<Coefficient> coefficients) {
        if (space.grade() == 0) {
            return constant(coefficients.get(0));
        }
        return space.match(
                recurrence -> graded(space, coefficients),
                bernstein -> new Strong(
                        ScaledPencil.of(
                                Companions.bernstein(bernstein, bernstein.lower(), coefficients)
                                        .withEvenRows(),
                                Variable.from(bernstein.lower()),
                                0),
                        space.grade()),
                nodal -> nodal.nodeCount() > 1
                        ? new Strong(BorderScaling.pencil(nodal, coefficients), space.grade() + 2)
                        : graded(space, coefficients));
    }

    private static Strong graded(Space<Wide> space, List<Coefficient> coefficients) {
        GradedForm whole = GradedForm.of(space, coefficients).orElseThrow();
        if (whole.degree() == 0) {
            return constant(coefficients.get(0));
        }
        GradedForm form = whole.slice(0, whole.degree());
        return new Strong(form.pencil(form.evenHeights()), form.grade());
    }

    private static Strong constant(Coefficient value) {
        DenseMatrix c0 = value.given().timesPowerOfTwo(-Math.round(value.norm().log2()));
        return new Strong(
                new ScaledPencil(
                        c0::copy,
                        () -> DenseMatrix.zeros(value.size(), value.size()),
                        Variable.from(Wide.ZERO),
                        0,
                        null),
                1);
    }
}
