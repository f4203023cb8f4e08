package org.polypencil.systems.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.Limits;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.systems.internal.equations.Equations;
import org.polypencil.systems.internal.equations.Exponents;
import org.polypencil.systems.internal.equations.MonomialTable;

/**
 * The part of a Macaulay matrix that reduces every monomial of low degree to the basis of the quotient ring.
 *
 * @param degree the highest degree of a column
 * @param rank that of the whole matrix of this degree
 * @param rows all the multiples of the equations up to this degree
 * @param pivots independent columns, as many as the rank; none are listed for a complete system
 */
public record MacaulayShape(int degree, int rank, List<Multiple> rows, List<int[]> pivots) {
    private static final long WORK = 5_000_000_000L;

    /** An equation, by its index, times a monomial. */
    public record Multiple(int equation, int[] monomial) {
        /** Returns the numbers of its monomials, in the order of the equation's terms. */
        public int[] monomials(Equations equations, MonomialTable table) {
            int factor = table.number(monomial);
            return Arrays.stream(equations.list().get(equation).monomials(table))
                    .map(m -> table.product(m, factor))
                    .toArray();
        }
    }

    /**
     * Returns the least matrix that reduces the products of the basis with monomials of degree up to a reach. Unless
     * the system is complete, the degree is raised until the exact ranks show a gap that wide above the basis, beyond
     * which lie the solutions at infinity.
     */
    public static MacaulayShape of(SolutionCount counted, int reach, int columnLimit, Execution execution) {
        Equations equations = counted.equations();
        int needed = counted.staircase().degreeCounts().length - 1 + reach;
        Work budget = new Work("the rank of the Macaulay matrix", WORK);
        SplittableRandom random = new SplittableRandom(execution.seed() + 3);
        for (int degree = needed; ; degree++) {
            long columns = Exponents.countUpTo(equations.unknowns(), degree);
            Limits.require("the number of columns of the Macaulay matrix", columns, columnLimit);
            List<Multiple> all = multiples(equations, degree);
            if (counted.complete()) {
                return new MacaulayShape(degree, (int) columns - counted.count(), all, List.of());
            }
            MacaulayShape shape = reduce(equations, degree, all, equations.drawField(random), budget);
            long reduced = shape.pivots.stream()
                    .filter(pivot -> Exponents.degree(pivot) <= needed)
                    .count();
            if (reduced + counted.count() == Exponents.countUpTo(equations.unknowns(), needed)) {
                return shape;
            }
        }
    }

    private static List<Multiple> multiples(Equations equations, int degree) {
        List<Multiple> rows = new ArrayList<>();
        for (int i = 0; i < equations.list().size(); i++) {
            for (int[] monomial : Exponents.upTo(
                    equations.unknowns(), degree - equations.list().get(i).degree())) {
                rows.add(new Multiple(i, monomial));
            }
            Limits.require("the number of rows of the Macaulay matrix", rows.size(), 1_000_000);
        }
        return rows;
    }

    private static MacaulayShape reduce(
            Equations equations, int degree, List<Multiple> all, PrimeField field, Work budget) {
        MonomialTable table = new MonomialTable(equations.unknowns());
        int[] monomials = table.descending(
                Exponents.upTo(equations.unknowns(), degree).stream().mapToInt(table::number));
        int[] columns = new int[monomials.length];
        for (int column = 0; column < monomials.length; column++) {
            columns[monomials[column]] = column;
        }
        List<Row> images = equations.list().stream()
                .map(equation -> Row.of(equation, table, field))
                .toList();
        Echelon echelon = new Echelon(monomials.length, field, budget);
        List<int[]> pivots = new ArrayList<>();
        for (Multiple multiple : all) {
            Row row = images.get(multiple.equation()).times(table.number(multiple.monomial()), table);
            int column = echelon.add(row.renumbered(columns));
            if (column >= 0) {
                pivots.add(table.exponents(monomials[column]));
            }
        }
        return new MacaulayShape(degree, pivots.size(), all, pivots);
    }
}
