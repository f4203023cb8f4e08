package org.polypencil.gcd.internal.model;

import java.util.Arrays;
import java.util.List;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.roots.Root;
import org.polypencil.roots.Roots;
import org.polypencil.roots.internal.search.Estimate;

/**
 * All the finite roots of a polynomial, from left to right. The arrays are shared.
 *
 * @param errors how far each may be from a root of the polynomial, with one rounding of its coefficients
 */
public record RootSet(ComplexVector points, int[] multiplicities, double[] errors) {
    static RootSet of(Roots roots) {
        return new RootSet(
                ComplexVector.of(roots.list().stream().map(Root::value).toList()),
                roots.list().stream().mapToInt(Root::multiplicity).toArray(),
                roots.list().stream().mapToDouble(Root::uncertainty).toArray());
    }

    static RootSet of(List<Estimate> estimates) {
        RootSet roots =
                new RootSet(Estimate.positions(estimates), new int[estimates.size()], new double[estimates.size()]);
        Arrays.setAll(roots.multiplicities, j -> estimates.get(j).multiplicity());
        Arrays.setAll(roots.errors, j -> estimates.get(j).uncertainty());
        return roots;
    }
}
