package org.polypencil.parametric.internal.forms;

import java.util.ArrayList;
import java.util.List;
import org.polypencil.parametric.internal.algebra.Division;
import org.polypencil.parametric.internal.algebra.Ideal;
import org.polypencil.parametric.internal.algebra.ParameterCell;
import org.polypencil.parametric.internal.algebra.Poly;
import org.polypencil.parametric.internal.algebra.Reducible;
import org.polypencil.parametric.internal.algebra.Ring;

/**
 * U·A·R = H modulo an ideal, with H in echelon form. H and A·R have the same row module, and R is unimodular, wherever
 * none of the {@link #conditions} vanishes.
 *
 * @param x the symbol that serves as the variable
 * @param rows those of [H | U]
 * @param right the columns of R
 * @param pivots the column of each nonzero row's pivot
 * @param columnScales their product is ±det R
 * @param divisors all that the derivation took for nonzero
 */
public record Echelon(
        Ideal ideal,
        int x,
        List<List<Poly>> rows,
        List<List<Poly>> right,
        List<Integer> pivots,
        List<Poly> columnScales,
        List<Poly> divisors) {

    /** Returns a triangular Smith form at the generic point of a cell whose equations are free of the symbol x. */
    public static Echelon triangularSmith(ParameterCell cell, List<List<Poly>> matrix, int x) {
        return new Triangulation(cell, matrix, x).smith();
    }

    /** Returns the number of nonzero rows. */
    public int rank() {
        return pivots.size();
    }

    /** Returns the pivot of a nonzero row. */
    public Poly pivot(int i) {
        return rows.get(i).get(pivots.get(i));
    }

    /** Returns a row of U. */
    public List<Poly> left(int i) {
        return rows.get(i).subList(right.size(), rows.get(i).size());
    }

    /** Returns the denominators of the thesis: the leading coefficients of the pivots, and the factors of det R. */
    public List<Poly> conditions() {
        List<Poly> conditions = new ArrayList<>(columnScales);
        for (int i = 0; i < rank(); i++) {
            conditions.add(pivot(i).leading(x));
        }
        return conditions;
    }

    /** Checks that U·A·R = H, and that H divides every row of A·R. */
    Echelon checked(List<List<Poly>> matrix) {
        Ring ring = ideal.ring();
        for (int i = 0; i < rank(); i++) {
            if (pivot(i).isZero()
                    || rows.get(i).subList(0, pivots.get(i)).stream().anyMatch(p -> !p.isZero())) {
                throw new Reducible(divisors);
            }
        }
        if (columnScales.stream().anyMatch(ideal::contains)) {
            throw new Reducible(divisors);
        }
        List<List<Poly>> product = matrix.stream()
                .map(row -> right.stream().map(column -> ring.dot(row, column)).toList())
                .toList();
        for (int j = 0; j < right.size(); j++) {
            List<Poly> column = column(product, j);
            for (int i = 0; i < rows.size(); i++) {
                Poly entry = i < rank() ? rows.get(i).get(j) : ring.zero();
                ideal.require(ring.dot(left(i), column).minus(entry), divisors);
            }
        }
        product.forEach(this::requireInRowModule);
        return this;
    }

    private void requireInRowModule(List<Poly> row) {
        List<Poly> rest = row;
        for (int i = 0; i < rank(); i++) {
            rest = ideal.reduce(
                    Division.of(rest.get(pivots.get(i)), pivot(i), x).apply(rest, rows.get(i)));
        }
        for (Poly entry : rest) {
            entry.coefficients(x).forEach(coefficient -> ideal.require(coefficient, divisors));
        }
    }

    /** Checks, for a triangular Smith form, that each pivot divides its row and the next pivot. */
    void requireDivisibility() {
        for (int i = 0; i < rank(); i++) {
            List<Poly> multiples = new ArrayList<>(rows.get(i).subList(i, right.size()));
            multiples.add(pivot(Math.min(i + 1, rank() - 1)));
            for (Poly multiple : multiples) {
                Division.of(multiple, pivot(i), x).remainder().coefficients(x).forEach(c -> ideal.require(c, divisors));
            }
        }
    }

    /**
     * Returns column j of a V that makes U·A·V diagonal, for a triangular Smith form, by back substitution. One more
     * entry follows: the multiple of pivot j that U·A·V has in this column. It divides a power of the conditions.
     */
    public List<Poly> diagonalising(int j) {
        Ring ring = ideal.ring();
        int n = right.size();
        List<Poly> column = augmented(j, ring.one());
        for (int i = Math.min(j, rank()) - 1; i >= 0; i--) {
            column = Division.of(column.get(n + 1 + i), pivot(i), x).apply(column, augmented(i, ring.zero()));
            Poly content = ring.divisors()
                    .gcd(column.stream()
                            .flatMap(p -> p.coefficients(x).stream())
                            .toList());
            column = column.stream().map(p -> p.over(content)).toList();
        }
        return column.subList(0, n + 1);
    }

    /** Returns column j of R, a scale, and column j of H. */
    private List<Poly> augmented(int j, Poly scale) {
        List<Poly> column = new ArrayList<>(right.get(j));
        column.add(scale);
        column.addAll(column(rows, j));
        return column;
    }

    static <T> List<T> column(List<List<T>> matrix, int j) {
        return matrix.stream().map(row -> row.get(j)).toList();
    }
}
