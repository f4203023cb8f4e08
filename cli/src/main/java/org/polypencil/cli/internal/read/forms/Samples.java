package org.polypencil.cli.internal.read.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.cli.internal.read.json.Words;
import org.polypencil.core.Numbers;

/** Columns of values beside their nodes: Lagrange data, or Hermite data if derivatives follow them. */
final class Samples {
    private Samples() {}

    /** Returns a polynomial for each column of values. */
    static List<Polynomial> read(Column nodes, List<Column> columns) {
        boolean one =
                columns.stream().filter(column -> column.heading().order() == 0).count() == 1;
        List<List<Column>> groups = new ArrayList<>();
        for (Column column : one
                ? columns.stream()
                        .sorted(Comparator.comparingInt(each -> each.heading().order()))
                        .toList()
                : columns) {
            int order = column.heading().order();
            if (order == 0) {
                groups.add(new ArrayList<>());
            } else if (groups.isEmpty() || groups.get(groups.size() - 1).size() != order) {
                throw nodes.sheet()
                        .invalid("the column " + Words.quoted(column.title())
                                + " must follow the values and every lower derivative");
            }
            groups.get(groups.size() - 1).add(column);
        }
        return groups.stream()
                .map(group -> interpolant(nodes, group, groups.size() > 1))
                .toList();
    }

    /** One of several polynomials may have fewer samples than there are nodes. */
    private static Polynomial interpolant(Column nodes, List<Column> orders, boolean mayEndEarly) {
        int length = mayEndEarly
                ? orders.stream().mapToInt(Column::length).max().orElse(0)
                : nodes.cells().size();
        int[] counts = new int[length];
        List<JsonValue> values = new ArrayList<>();
        for (int row = 0; row < length; row++) {
            counts[row] = orders.size();
            while (counts[row] > 1 && !orders.get(counts[row] - 1).has(row)) {
                counts[row]--;
            }
            for (Column order : orders.subList(0, counts[row])) {
                values.add(order.number(row));
            }
        }
        JsonValue source = nodes.sheet().source();
        Numbers places = source.numbers(nodes.numbers(length));
        Basis basis = source.locate(() -> orders.size() == 1 ? Basis.lagrange(places) : Basis.hermite(places, counts));
        return Lists.of(source, basis, values);
    }
}
