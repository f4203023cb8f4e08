package org.polypencil.parametric.internal.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.polypencil.parametric.internal.algebra.Division;
import org.polypencil.parametric.internal.algebra.Ideal;
import org.polypencil.parametric.internal.algebra.NumberField;
import org.polypencil.parametric.internal.algebra.ParameterCell;
import org.polypencil.parametric.internal.algebra.Poly;
import org.polypencil.parametric.internal.algebra.Ring;

/**
 * Euclid's algorithm in one symbol on the rows of [A | I], over the function field of a cell and without fractions. It
 * gives U·A·R = H, where H is a Hermite form but for the scale of its rows.
 */
final class Triangulation {
    private record Entry(int row, int column, int degree, Poly unknown, long length) {}

    /** The least degree, then the leading coefficient with the fewest new zeros, then the shortest row. */
    private static final Comparator<Entry> BEST_PIVOT = Comparator.comparingInt(Entry::degree)
            .thenComparingInt(entry -> entry.unknown.degree())
            .thenComparingLong(Entry::length);

    private final ParameterCell cell;
    private final Ideal ideal;
    private final List<List<Poly>> matrix;
    private final int x;
    private final int n;
    private final List<List<Poly>> rows = new ArrayList<>();
    private final List<List<Poly>> right;
    private final List<Integer> pivots = new ArrayList<>();
    private final List<Poly> columnScales = new ArrayList<>();
    private final List<Poly> divisors = new ArrayList<>();

    Triangulation(ParameterCell cell, List<List<Poly>> matrix, int x) {
        this.cell = cell;
        this.ideal = cell.ideal();
        this.matrix = matrix;
        this.x = x;
        this.n = matrix.get(0).size();
        this.right = identity(cell.ring(), n);
        List<List<Poly>> left = identity(cell.ring(), matrix.size());
        for (int i = 0; i < matrix.size(); i++) {
            List<Poly> row = new ArrayList<>(matrix.get(i));
            row.addAll(left.get(i));
            rows.add(new ArrayList<>(ideal.reduce(row)));
        }
    }

    private static List<List<Poly>> identity(Ring ring, int order) {
        List<List<Poly>> identity = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            identity.add(new ArrayList<>(Collections.nCopies(order, ring.zero())));
            identity.get(i).set(i, ring.one());
        }
        return identity;
    }

    /** Returns the Hermite form, with R = I. */
    Echelon hermite() {
        for (int column = 0; column < n; column++) {
            if (clear(column)) {
                pivots.add(column);
                reduceAbove();
            }
        }
        return result();
    }

    /**
     * Returns a triangular Smith form: a Hermite form in which each diagonal entry divides all below and to its right.
     * The thesis takes a random constant R, but for [x, x + 1] none will do. So R exchanges columns, and subtracts
     * multiples of one from another only where a pivot fails to divide.
     */
    Echelon smith() {
        for (int k = 0; k < n; k++) {
            Optional<Entry> pivot = best(k, n);
            if (pivot.isEmpty()) {
                break;
            }
            swapColumns(k, pivot.get().column);
            boolean found = clear(k);
            while (found && lowerPivot(k)) {
                found = clear(k);
            }
            if (!found) {
                break;
            }
            pivots.add(k);
        }
        // Modulo equations that are not linear nothing cancels, so this would only lengthen the rows.
        if (ideal.basis().stream().allMatch(p -> p.degree() == 1)) {
            reduceAbove();
        }
        Echelon form = result();
        form.requireDivisibility();
        return form;
    }

    private Echelon result() {
        return new Echelon(ideal, x, rows, right, pivots, columnScales, divisors).checked(matrix);
    }

    /** Returns the best pivot in some columns of the rows that have none yet. */
    private Optional<Entry> best(int from, int to) {
        List<Entry> entries = new ArrayList<>();
        for (int i = pivots.size(); i < rows.size(); i++) {
            long length = rows.get(i).stream().mapToLong(Poly::length).sum();
            for (int j = from; j < to; j++) {
                Poly p = rows.get(i).get(j);
                if (!p.isZero()) {
                    entries.add(new Entry(i, j, p.degree(x), cell.unknownPart(p.leading(x)), length));
                }
            }
        }
        return entries.stream().min(BEST_PIVOT);
    }

    /** Leaves the gcd of a column in the next row and zeros below it. Returns false if the column is zero there. */
    private boolean clear(int column) {
        int top = pivots.size();
        while (true) {
            Optional<Entry> pivot = best(column, column + 1);
            if (pivot.isEmpty()) {
                return false;
            }
            Collections.swap(rows, top, pivot.get().row);
            NumberField.inverse(ideal, rows.get(top).get(column).leading(x))
                    .ifPresent(inverse -> store(
                            top, rows.get(top).stream().map(inverse::times).toList()));
            divisors.add(rows.get(top).get(column).leading(x));
            boolean cleared = true;
            for (int i = top + 1; i < rows.size(); i++) {
                reduce(i, top, column);
                cleared &= rows.get(i).get(column).isZero();
            }
            if (cleared) {
                return true;
            }
        }
    }

    /** If pivot k fails to divide a later entry, brings their remainder into column k and returns true. */
    private boolean lowerPivot(int k) {
        Poly pivot = rows.get(k).get(k);
        for (int i = k; i < rows.size() && pivot.degree(x) > 0; i++) {
            for (int j = k + 1; j < n; j++) {
                if (!ideal.contains(Division.of(rows.get(i).get(j), pivot, x).remainder())) {
                    if (i > k) {
                        Poly one = cell.ring().one();
                        store(k, new Division(one, one, one).apply(rows.get(k), rows.get(i)));
                    }
                    reduceColumn(j, k);
                    swapColumns(j, k);
                    return true;
                }
            }
        }
        return false;
    }

    private void reduceColumn(int j, int k) {
        Division division = Division.of(rows.get(k).get(j), rows.get(k).get(k), x);
        columnScales.add(division.multiplier());
        right.set(j, division.apply(right.get(j), right.get(k)));
        for (int i = 0; i < rows.size(); i++) {
            List<Poly> row = rows.get(i);
            row.set(j, division.apply(List.of(row.get(j)), List.of(row.get(k))).get(0));
            store(i, row);
        }
    }

    private void swapColumns(int j, int k) {
        Collections.swap(right, j, k);
        rows.forEach(row -> Collections.swap(row, j, k));
    }

    /** Makes the form unique, which cancels every leading coefficient that only the order of the steps brought in. */
    private void reduceAbove() {
        for (int i = pivots.size() - 2; i >= 0; i--) {
            for (int k = i + 1; k < pivots.size(); k++) {
                reduce(i, k, pivots.get(k));
            }
        }
    }

    private void reduce(int i, int k, int column) {
        Poly entry = rows.get(i).get(column);
        Poly pivot = rows.get(k).get(column);
        if (!pivot.isZero() && entry.degree(x) >= pivot.degree(x)) {
            store(i, Division.of(entry, pivot, x).apply(rows.get(i), rows.get(k)));
        }
    }

    /** The content goes first: reduction would hide the factors that elimination is known to bring in. */
    private void store(int i, List<Poly> row) {
        List<Poly> primitive = withoutContent(row);
        List<Poly> reduced = ideal.reduce(primitive);
        rows.set(i, new ArrayList<>(reduced.equals(primitive) ? reduced : withoutContent(reduced)));
    }

    private List<Poly> withoutContent(List<Poly> row) {
        Poly content = cell.ring()
                .divisors()
                .gcd(row.stream().flatMap(p -> p.coefficients(x).stream()).toList());
        if (ideal.contains(content)) {
            return row;
        }
        divisors.add(content);
        return row.stream().map(p -> p.over(content)).toList();
    }
}
