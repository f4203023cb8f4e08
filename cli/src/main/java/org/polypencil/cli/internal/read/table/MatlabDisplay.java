package org.polypencil.cli.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Rows as MATLAB and Octave show them: under a common factor, and in blocks of columns if they are wide. */
final class MatlabDisplay {
    private static final Pattern SCALE = Pattern.compile("\\s*+(1(?:\\.0++)?e[+-]\\d++)\\s++\\*\\s*+");
    private static final Pattern BLOCK = Pattern.compile("\\s*+Columns? \\d++(?: (?:through|and) \\d++)?:?\\s*+");

    private final List<List<Cell>> rows = new ArrayList<>();
    private String scale = "";

    /** The rows of the first block start here; -1 while there is none. */
    private int top = -1;

    private int next;

    /** Returns whether a line is the common factor, such as {@code 1.0e+03 *}. */
    static boolean isScale(String line) {
        return line.contains("*") && SCALE.matcher(line).matches();
    }

    /** Notes a line that is a factor or starts a block, and returns whether it is one. */
    boolean takes(String line) {
        if (isScale(line) && scale.isEmpty()) {
            scale = line.replace('*', ' ').strip();
            return true;
        }
        if (line.contains("Column") && BLOCK.matcher(line).matches()) {
            top = top < 0 ? rows.size() : top;
            next = top;
            return true;
        }
        return false;
    }

    void add(List<Cell> row) {
        if (row.isEmpty()) {
            return;
        }
        if (next < rows.size()) {
            rows.get(next).addAll(row);
        } else {
            rows.add(top < 0 ? row : new ArrayList<>(row));
        }
        next++;
    }

    List<List<Cell>> rows() {
        return rows;
    }

    /** Returns the common factor, or nothing. */
    String scale() {
        return scale;
    }
}
