package org.polypencil.gcd.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.polypencil.bases.internal.Family;
import org.polypencil.bases.internal.Space;
import org.polypencil.bases.internal.batch.RealPowers;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;

/** A basis at one grade, with its functions. */
public record BasisAtGrade(Family family, Space<Wide> space) {
    static BasisAtGrade of(Family family, int grade) {
        Family fitted = family.atGrade(grade);
        return new BasisAtGrade(fitted, fitted.space(grade));
    }

    public int grade() {
        return space.grade();
    }

    public boolean isMonomial() {
        return family.isMonomial();
    }

    public Factor one() {
        return new Factor(this, space.fromWorking(space.one()));
    }

    /** Returns Π(x − rᵢ), for as many roots as the grade. With {@code real}, they come in conjugate pairs. */
    public Factor fromRoots(List<Wide> roots, boolean real) {
        List<Wide> upper =
                roots.stream().filter(root -> !real || root.im() >= 0).toList();
        return fromOrderedRoots(RootLists.withConjugates(RootLists.inLejaOrder(upper, real), real), real);
    }

    /** As {@link #fromRoots}, for roots that are in a good order already. */
    public Factor fromOrderedRoots(List<Wide> roots, boolean real) {
        Optional<Wide[]> quick = real && isMonomial() ? RealPowers.fromRoots(roots) : Optional.empty();
        return quick.isPresent() ? new Factor(this, quick.get()) : fromWorking(product(roots), real);
    }

    /** Returns factor·Π(x − rᵢ), for a few roots. The grades sum to this one. */
    public Factor times(Factor factor, List<Wide> roots, boolean real) {
        return fromWorking(factor.times(space, product(roots)), real);
    }

    private Wide[] product(List<Wide> roots) {
        Wide[] product = space.one();
        for (Wide root : roots) {
            Checkpoint.pass();
            product = space.timesLinear(product, root);
        }
        return product;
    }

    private Factor fromWorking(Wide[] working, boolean real) {
        Wide[] coefficients = space.fromWorking(working);
        if (real) {
            Arrays.setAll(coefficients, k -> coefficients[k].realPart());
        }
        return new Factor(this, coefficients);
    }

    /** Returns a polynomial of at most this grade in this basis. */
    public Factor converted(Factor factor) {
        return new Factor(this, space.fromWorking(factor.workingIn(this)));
    }

    /** Returns the coefficients of each of these functions in another basis of this grade. */
    Wide[][] functionsIn(BasisAtGrade target) {
        Wide[][] columns = new Wide[grade() + 1][];
        for (int j = 0; j < columns.length; j++) {
            Wide[] unit = Wide.ARITHMETIC.zeros(columns.length);
            unit[j] = Wide.ONE;
            columns[j] = target.converted(new Factor(this, unit)).coefficients();
        }
        return columns;
    }

    /** Returns φₖ(z)·scale[k] for each k, times a power of two that brings the largest to about 1. */
    public ComplexVector functions(Wide z, Wide[] scale) {
        Wide[][] table = space.functions(z, 0);
        Wide[] values = new Wide[table.length];
        Arrays.setAll(values, k -> table[k][0].times(scale[k]));
        return Vectors.toDoubles(values, Vectors.unitShift(values));
    }
}
