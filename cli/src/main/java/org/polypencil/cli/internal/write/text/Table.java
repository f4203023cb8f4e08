package org.polypencil.cli.internal.write.text;

import java.util.ArrayList;
import java.util.List;

/** Rows under a header. A column of numbers is aligned on the decimal point, and any other on the left. */
public final class Table {
    private static final String GAP = "  ";

    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts a table with these column titles. */
    public Table(String... header) {
        this.header = List.of(header);
    }

    /** Adds a row with one cell for each column. */
    public void row(String... cells) {
        if (cells.length != header.size()) {
            throw new IllegalArgumentException(cells.length + " cells under " + header);
        }
        rows.add(List.of(cells));
    }

    List<String> lines() {
        List<StringBuilder> lines = new ArrayList<>();
        for (int k = 0; k <= rows.size(); k++) {
            lines.add(new StringBuilder());
        }
        int start = 0;
        for (int column = 0; column < header.size(); column++) {
            start += GAP.length();
            append(lines.get(0), start, header.get(column));
            int point = pointOf(column);
            for (int k = 0; k < rows.size(); k++) {
                String cell = rows.get(k).get(column);
                append(lines.get(k + 1), start + (point == 0 ? 0 : point - wholePart(cell)), cell);
            }
            for (StringBuilder line : lines) {
                start = Math.max(start, line.length());
            }
        }
        List<String> text = new ArrayList<>();
        for (StringBuilder line : lines) {
            text.add(line.toString().stripTrailing());
        }
        return text;
    }

    /** Returns the longest whole part in a column, or 0 if it holds no number. */
    private int pointOf(int column) {
        int point = 0;
        for (List<String> row : rows) {
            point = Math.max(point, wholePart(row.get(column)));
        }
        return point;
    }

    /** Returns the length of the sign and digits that a cell starts with. */
    private static int wholePart(String cell) {
        int length = cell.startsWith("-") ? 1 : 0;
        while (length < cell.length() && Character.isDigit(cell.charAt(length))) {
            length++;
        }
        return length;
    }

    private static void append(StringBuilder line, int position, String cell) {
        line.append(" ".repeat(position - line.length())).append(cell);
    }
}
