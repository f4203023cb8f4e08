package org.polypencil.systems.internal.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.systems.internal.equations.Equation;
import org.polypencil.systems.internal.equations.MonomialTable;

/** A polynomial or a sparse row modulo a prime: monomials or columns, the leading one first, and their values. */
record Row(int[] places, int[] values) {
    /** Returns an equation's image, by descending monomials. */
    static Row of(Equation equation, MonomialTable table, PrimeField field) {
        int[] monomials = equation.monomials(table);
        Map<Integer, Integer> values = new HashMap<>();
        for (int k = 0; k < monomials.length; k++) {
            values.put(monomials[k], field.image(equation.terms().get(k).coefficient()));
        }
        int[] sorted = table.descending(Arrays.stream(monomials));
        return new Row(
                sorted,
                Arrays.stream(sorted).map(m -> values.getOrDefault(m, 0)).toArray());
    }

    int lead() {
        return places[0];
    }

    /** Returns the product with a monomial. */
    Row times(int monomial, MonomialTable table) {
        int[] products = new int[places.length];
        for (int k = 0; k < products.length; k++) {
            products[k] = table.product(places[k], monomial);
        }
        return new Row(products, values);
    }

    /** Returns the row with every place looked up in a table. */
    Row renumbered(int[] numbers) {
        int[] moved = new int[places.length];
        for (int k = 0; k < moved.length; k++) {
            moved[k] = numbers[places[k]];
        }
        return new Row(moved, values);
    }
}
