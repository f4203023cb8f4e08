package org.polypencil.roots.internal.structure;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.points.ConjugatePairs;
import org.polypencil.roots.internal.search.Estimate;

/** Distinct roots with their multiplicities: the polynomial Π(x − zᵢ)^mᵢ, up to a factor. */
public record MultiplicityStructure(ComplexVector roots, int[] multiplicities) {
    public static MultiplicityStructure of(List<Estimate> estimates) {
        return new MultiplicityStructure(
                Estimate.positions(estimates),
                estimates.stream().mapToInt(Estimate::multiplicity).toArray());
    }

    public int distinct() {
        return multiplicities.length;
    }

    public int degree() {
        return Arrays.stream(multiplicities).sum();
    }

    /** Returns each root as often as its multiplicity less {@code fewer}. */
    ComplexVector repeated(int fewer) {
        return roots.select(IntStream.range(0, distinct())
                .flatMap(i -> IntStream.range(fewer, multiplicities[i]).map(copy -> i))
                .toArray());
    }

    MultiplicityStructure select(int[] indices) {
        return new MultiplicityStructure(
                roots.select(indices),
                Arrays.stream(indices).map(i -> multiplicities[i]).toArray());
    }

    /** Returns one root for each group of indices, at its weighted mean. */
    MultiplicityStructure merged(Collection<int[]> groups) {
        MultiplicityStructure merged =
                new MultiplicityStructure(ComplexVector.zeros(groups.size()), new int[groups.size()]);
        int next = 0;
        for (int[] group : groups) {
            int total = select(group).degree();
            for (int i : group) {
                merged.roots.re()[next] += roots.re()[i] * (multiplicities[i] / (double) total);
                merged.roots.im()[next] += roots.im()[i] * (multiplicities[i] / (double) total);
            }
            merged.multiplicities[next++] = total;
        }
        return merged;
    }

    /** Returns the structure after a Gauss–Newton step. */
    MultiplicityStructure moved(ComplexVector steps) {
        ComplexVector moved = ComplexVector.zeros(distinct());
        Arrays.setAll(moved.re(), i -> roots.re()[i] + steps.re()[i]);
        Arrays.setAll(moved.im(), i -> roots.im()[i] + steps.im()[i]);
        int[] simple = IntStream.range(0, distinct())
                .filter(i -> multiplicities[i] == 1)
                .toArray();
        if (simple.length > 1 && IntStream.range(0, distinct()).allMatch(moved::isFinite)) {
            ComplexVector exact = new SecularStep(roots.select(simple), steps.select(simple)).take();
            for (int i = 0; i < simple.length; i++) {
                moved.set(simple[i], exact.re()[i], exact.im()[i]);
            }
        }
        return new MultiplicityStructure(moved, multiplicities);
    }

    /** Returns the nearest structure that is symmetric about the real axis, unless the multiplicities forbid one. */
    Optional<MultiplicityStructure> symmetric() {
        int[] partners = ConjugatePairs.partners(roots);
        return IntStream.range(0, partners.length).allMatch(i -> multiplicities[i] == multiplicities[partners[i]])
                ? Optional.of(new MultiplicityStructure(ConjugatePairs.averaged(roots, partners), multiplicities))
                : Optional.empty();
    }

    /** Returns whether the roots are finite and no two coincide. */
    boolean isProper() {
        return IntStream.range(0, distinct()).allMatch(roots::isFinite)
                && roots.toList().stream().distinct().count() == distinct();
    }
}
