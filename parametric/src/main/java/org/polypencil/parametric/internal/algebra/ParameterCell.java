package org.polypencil.parametric.internal.algebra;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * The parameter values at which an ideal vanishes and some polynomials do not.
 *
 * @param ideal one of {@link Ideal#components}
 * @param nonzero irreducible polynomials
 */
public record ParameterCell(Ideal ideal, List<Poly> nonzero) {
    /** Returns the cells, none of them empty, that make up the values that some constraints allow. */
    public static List<ParameterCell> allowed(Ring ring, List<Poly> zero, List<Poly> nonzero) {
        if (nonzero.stream().anyMatch(Poly::isZero)) {
            return List.of();
        }
        return new ParameterCell(Ideal.none(ring), List.of()).without(nonzero).where(zero);
    }

    /** Returns the ring of its polynomials. */
    public Ring ring() {
        return ideal.ring();
    }

    /** Returns the part where none of some polynomials, which are not 0, vanishes. It may be empty. */
    public ParameterCell without(Collection<Poly> polynomials) {
        return new ParameterCell(
                ideal,
                Stream.concat(nonzero.stream(), ring().divisors().distinctFactors(polynomials).stream())
                        .distinct()
                        .toList());
    }

    /** Returns the cells, none of them empty, that make up the part where all of some polynomials vanish. */
    public List<ParameterCell> where(List<Poly> equations) {
        if (excludes(equations)) {
            return List.of();
        }
        return ideal.components(equations).stream()
                .map(component -> new ParameterCell(component, nonzero))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Returns whether it holds no complex point. */
    public boolean isEmpty() {
        return ideal.isEvidentlyPrime()
                ? nonzero.stream().anyMatch(ideal::contains)
                : ring().groebner().isEmpty(ideal.basis(), nonzero);
    }

    /** Returns whether some polynomials vanish together at none of its points. */
    public boolean excludes(List<Poly> equations) {
        List<Poly> generators = new ArrayList<>(ideal.basis());
        for (Poly equation : equations) {
            Poly rest = unknownPart(equation);
            if (rest.degree() == 0) {
                return true;
            }
            generators.add(rest);
        }
        if (equations.isEmpty()) {
            return isEmpty();
        }
        // A lone polynomial with a factor that is not among the nonzero ones has zeros outside theirs.
        return generators.size() > 1 && ring().groebner().isEmpty(generators, nonzero);
    }

    /** Returns whether it is evidently a part of another cell. */
    public boolean liesIn(ParameterCell other) {
        return ideal.includes(other.ideal) && other.nonzero.stream().allMatch(p -> excludes(List.of(p)));
    }

    /** Returns whether a polynomial, which may hold the variable, vanishes at all of its points. */
    public boolean annuls(Poly p) {
        Poly rest = ideal.reduce(p);
        return rest.isZero()
                || !ideal.isEvidentlyPrime()
                        && rest.coefficients(ring().variable()).stream()
                                .allMatch(coefficient -> ring().groebner()
                                        .isEmpty(
                                                ideal.basis(),
                                                Stream.concat(nonzero.stream(), Stream.of(coefficient))
                                                        .toList()));
    }

    /** Returns a polynomial without the factors that are known not to vanish. */
    public Poly unknownPart(Poly p) {
        Poly rest = p;
        for (Poly unit : nonzero) {
            while (rest.degree() >= unit.degree()) {
                Poly quotient = rest.overOrNull(unit);
                if (quotient == null) {
                    break;
                }
                rest = quotient;
            }
        }
        return rest;
    }

    /** Returns the same set, which is not empty, with short inequations of which none follows from the others. */
    public ParameterCell tidied() {
        List<Poly> shortest = new ArrayList<>();
        for (Poly p : nonzero) {
            Poly reduced = ideal.reduce(p);
            shortest.add(reduced.length() <= 2 * p.length() ? reduced : p);
        }
        List<Poly> kept = new ArrayList<>(ring().divisors().distinctFactors(shortest));
        for (int k = kept.size() - 1; k >= 0; k--) {
            Poly candidate = kept.remove(k);
            if (!new ParameterCell(ideal, kept).excludes(List.of(candidate))) {
                kept.add(k, candidate);
            }
        }
        return new ParameterCell(ideal, List.copyOf(kept));
    }
}
