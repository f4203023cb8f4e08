package org.polypencil.systems.internal.exact;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.PrimeField;

/** Monic sparse rows modulo a prime, at most one for each leading column. */
final class Echelon {
    private final PrimeField field;
    private final Work budget;
    private final @Nullable Row[] pivots;
    /** Zero between calls. Entries stay in [0, p²) and are reduced only when their column is reached. */
    private final long[] dense;

    private final int[] places;
    private final int[] values;

    Echelon(int columns, PrimeField field, Work budget) {
        this.field = field;
        this.budget = budget;
        pivots = new Row[columns];
        dense = new long[columns];
        places = new int[columns];
        values = new int[columns];
    }

    /** Takes a monic row as it is. */
    void put(Row row) {
        pivots[row.lead()] = row;
    }

    /** Reduces a row and takes what is left. Returns its leading column, or −1 if the row depends on the others. */
    int add(Row row) {
        int length = reduce(row);
        return length == 0 ? -1 : store(length).lead();
    }

    /** Reduces the row that leads in a column by all the others, and returns it. */
    Row reducePivot(int column) {
        Row row = Objects.requireNonNull(pivots[column]);
        pivots[column] = null;
        return store(reduce(row));
    }

    private int reduce(Row row) {
        for (int k = 0; k < row.places().length; k++) {
            dense[row.places()[k]] = row.values()[k];
        }
        int length = 0;
        long work = (long) dense.length - row.lead();
        for (int column = row.lead(); column < dense.length; column++) {
            if (dense[column] != 0) {
                int value = (int) (dense[column] % field.prime());
                dense[column] = 0;
                Row pivot = pivots[column];
                if (value != 0 && pivot != null) {
                    subtract(value, pivot.places(), pivot.values());
                    work += 10 + pivot.places().length;
                } else if (value != 0) {
                    places[length] = column;
                    values[length++] = value;
                }
            }
        }
        budget.spend((double) work);
        return length;
    }

    private void subtract(long factor, int[] columns, int[] entries) {
        long square = (long) field.prime() * field.prime();
        for (int k = 1; k < columns.length; k++) {
            long difference = dense[columns[k]] - factor * entries[k];
            dense[columns[k]] = difference + (difference >> 63 & square);
        }
    }

    private Row store(int length) {
        budget.spend(20.0 * length);
        int factor = field.inverse(values[0]);
        int[] monic = new int[length];
        Arrays.setAll(monic, k -> field.times(values[k], factor));
        Row row = new Row(Arrays.copyOf(places, length), monic);
        put(row);
        return row;
    }
}
