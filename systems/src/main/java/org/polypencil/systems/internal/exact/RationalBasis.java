package org.polypencil.systems.internal.exact;

import java.util.ArrayList;
import java.util.List;
import org.polypencil.core.Execution;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.internal.Work;
import org.polypencil.systems.internal.equations.Equation;
import org.polypencil.systems.internal.equations.Equations;
import org.polypencil.systems.internal.equations.MonomialTable;
import org.polypencil.systems.internal.equations.Term;

/**
 * The reduced grevlex Gröbner basis over Q or Q(i).
 *
 * @param staircase the basis of the quotient ring
 * @param leadForms the normal form of each leading monomial
 */
public record RationalBasis(StandardMonomials staircase, List<List<GaussianRational>> leadForms) {
    /** The most work that a basis is worth. */
    public static final long WORK = 10_000_000_000L;

    /** Computes the basis modulo as many primes as its coefficients need. */
    public static RationalBasis of(SolutionCount counted, long work, Execution execution) {
        Work budget = new Work("the Gröbner basis over the rationals", work);
        return new RationalBasis(
                counted.staircase(),
                Lifting.of(field -> counted.leadForms(field, budget), counted.equations(), budget, execution));
    }

    /** Returns the elements, each with its leading term first. */
    public Equations equations() {
        MonomialTable table = staircase.table();
        List<Equation> elements = new ArrayList<>();
        for (int k = 0; k < leadForms.size(); k++) {
            List<Term> terms = new ArrayList<>();
            terms.add(new Term(table.exponents(staircase.leads()[k]), GaussianRational.ONE.negate()));
            for (int b = 0; b < staircase.size(); b++) {
                if (!leadForms.get(k).get(b).isZero()) {
                    terms.add(new Term(
                            table.exponents(staircase.monomial(b)),
                            leadForms.get(k).get(b)));
                }
            }
            elements.add(new Equation(terms));
        }
        return new Equations(table.unknowns(), elements);
    }
}
