package org.polypencil.parametric.internal.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Elimination without fractions at the generic point of a cell. Entries stay unreduced minors of the input, so every
 * division is exact, and the outcome depends on the last pivot alone: the earlier ones may vanish.
 */
public final class Bareiss {
    private final ParameterCell cell;
    private final List<List<Poly>> rows = new ArrayList<>();
    private final List<Integer> pivots = new ArrayList<>();
    private Poly minor;

    private Bareiss(ParameterCell cell, List<List<Poly>> matrix, int columns, boolean upwards) {
        this.cell = cell;
        this.minor = cell.ring().one();
        matrix.forEach(row -> rows.add(new ArrayList<>(row)));
        for (Candidate pivot = choose(columns); pivot.row >= 0; pivot = choose(columns)) {
            int top = pivots.size();
            Collections.swap(rows, top, pivot.row);
            for (int i = upwards ? 0 : top; i < rows.size(); i++) {
                if (i != top) {
                    eliminate(rows.get(i), rows.get(top), pivot.column);
                }
            }
            minor = rows.get(top).get(pivot.column);
            pivots.add(pivot.column);
        }
    }

    /** Eliminates below and above pivots from the first columns, after which every pivot equals {@link #minor}. */
    public static Bareiss reduce(ParameterCell cell, List<List<Poly>> matrix, int columns) {
        return new Bareiss(cell, matrix, columns, true);
    }

    /** Eliminates below the pivots only, which is enough for the rank and the minor. */
    public static Bareiss triangulate(ParameterCell cell, List<List<Poly>> matrix) {
        return new Bareiss(cell, matrix, matrix.isEmpty() ? 0 : matrix.get(0).size(), false);
    }

    /** Returns the determinant of a square matrix, up to its sign. */
    public static Poly determinant(Ring ring, List<List<Poly>> matrix) {
        Bareiss done = triangulate(new ParameterCell(Ideal.none(ring), List.of()), matrix);
        return done.pivots.size() == matrix.size() ? done.minor : ring.zero();
    }

    /** Returns the rows, those with pivots first. */
    public List<List<Poly>> rows() {
        return rows;
    }

    /** Returns the column of each row's pivot; they number the rank. */
    public List<Integer> pivots() {
        return pivots;
    }

    /** Returns the minor of the rows and columns with pivots, up to its sign. It lies outside the ideal. */
    public Poly minor() {
        return minor;
    }

    private record Candidate(int row, int column, Poly unknown) {}

    /** Prefers a pivot with few new zeros, then the leftmost, which leaves the last unknowns free. */
    private Candidate choose(int columns) {
        Comparator<Candidate> order =
                Comparator.<Candidate>comparingInt(c -> c.unknown.degree()).thenComparingInt(c -> c.unknown.size());
        Candidate best = new Candidate(-1, -1, minor);
        for (int j = 0; j < columns; j++) {
            for (int i = pivots.size(); i < rows.size(); i++) {
                Poly reduced = cell.ideal().normalForm(rows.get(i).get(j)).numerator();
                Candidate candidate = new Candidate(i, j, cell.unknownPart(reduced));
                if (!reduced.isZero() && (best.row < 0 || order.compare(candidate, best) < 0)) {
                    best = candidate;
                }
                if (best.row >= 0 && best.unknown.isConstant()) {
                    return best;
                }
            }
        }
        return best;
    }

    private void eliminate(List<Poly> row, List<Poly> pivotRow, int column) {
        Poly pivot = pivotRow.get(column);
        Poly factor = row.get(column);
        for (int j = 0; j < row.size(); j++) {
            row.set(
                    j,
                    j == column
                            ? cell.ring().zero()
                            : row.get(j)
                                    .times(pivot)
                                    .minus(pivotRow.get(j).times(factor))
                                    .over(minor));
        }
    }
}
