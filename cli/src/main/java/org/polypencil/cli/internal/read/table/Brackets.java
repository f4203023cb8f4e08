package org.polypencil.cli.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.internal.Limits;

/** Finds the rows between the brackets of a pasted list. Its calls go through the text from start to end. */
final class Brackets {
    private static final String OPENING = "[{<(";
    private static final String CLOSING = "]}>)";

    /** NumPy breaks a list before column 76, and prints at most eight decimals. */
    private static final int WRAP_FROM = 55;

    private static final int WRAP_TO = 75;
    private static final Pattern LONG_FRACTION = Pattern.compile("\\.\\d{9}");

    /** MATLAB's mark of a row that goes on. */
    private static final Pattern CONTINUATION = Pattern.compile("\\.\\.\\.\\h*+$");

    /** Mathematica and Maple break a line with a backslash, even inside a number. */
    private static final Pattern BREAK = Pattern.compile("\\\\\\h*+\\n\\h*+");

    private final String text;
    private final String origin;
    private final boolean matrixWanted;
    private int counted;
    private int line = 1;

    Brackets(String text, String origin, boolean matrixWanted) {
        this.matrixWanted = matrixWanted;
        this.text = text;
        this.origin = origin;
    }

    /** Returns the place of the bracket that closes one, or -1. */
    static int close(String text, int open) {
        char opening = text.charAt(open);
        char closing = CLOSING.charAt(OPENING.indexOf(opening));
        int depth = 0;
        for (int k = open; k < text.length(); k++) {
            depth += text.charAt(k) == opening ? 1 : text.charAt(k) == closing ? -1 : 0;
            if (depth == 0) {
                return k;
            }
        }
        return -1;
    }

    int requireClose(int open) {
        int close = close(text, open);
        if (close < 0) {
            throw at(open).invalid("the bracket '" + text.charAt(open)
                    + "' is not closed; on a command line, put a list in quotes");
        }
        return close;
    }

    /** Returns the one row of a list, or the rows of a matrix or of a list of lists. */
    List<List<Cell>> rows(int open, int close) {
        int position = skip(open + 1, " \t\n");
        if (!opensList(position)) {
            return flat(open + 1, close);
        }
        List<List<Cell>> rows = new ArrayList<>();
        while (position < close) {
            int end = opensList(position) ? requireClose(position) : close;
            if (end >= close) {
                throw expected("another row", position);
            }
            rows.add(joined(flat(position + 1, end)));
            Limits.require("the number of rows", rows.size(), Cutter.MOST);
            position = skip(end + 1, " \t\n,;");
        }
        return Cutter.joinPadded(rows);
    }

    /** Round brackets make a row only with a comma in them, as in Python's [(0, 1), (1, 2)]. */
    private boolean opensList(int position) {
        if (text.charAt(position) != '(') {
            return OPENING.indexOf(text.charAt(position)) >= 0;
        }
        return text.substring(position, requireClose(position)).contains(",");
    }

    private List<List<Cell>> flat(int from, int to) {
        for (int k = from; k < to; k++) {
            if ("[{<".indexOf(text.charAt(k)) >= 0) {
                throw expected("a number, since lists nest only two deep,", k);
            }
        }
        // Only MATLAB and NumPy do without commas, and they use square brackets.
        boolean square = text.charAt(from - 1) == '[';
        String inside = BREAK.matcher(text.substring(from, to))
                .replaceAll("")
                .replace('\'', ' ')
                .replace('|', ',');
        inside = square ? inside : inside.replace('\n', ' ');
        char delimiter = inside.contains(",") || !square ? ',' : ' ';
        int firstLine = lineAt(from);
        String[] lines = inside.split("\n", -1);
        List<List<Cell>> rows = new ArrayList<>();
        boolean goesOn = false;
        for (int k = 0; k < lines.length; k++) {
            String content =
                    k + 1 < lines.length ? CONTINUATION.matcher(lines[k]).replaceFirst("") : lines[k];
            for (String part : content.split(";", -1)) {
                add(rows, Cell.row(Cutter.cut(part, delimiter), firstLine + k), goesOn);
                goesOn = false;
            }
            goesOn = content.length() < lines[k].length() || content.strip().endsWith(",");
        }
        if (rows.isEmpty()) {
            throw at(to).invalid("the list is empty");
        }
        refuseCutExpressions(rows, delimiter == ' ', from);
        rows = delimiter == ' ' ? Cutter.joinPadded(rows) : rows;
        return !inside.contains(";") && isWrapped(lines, rows) ? List.of(joined(rows)) : rows;
    }

    /** A blank or a new line may also lie inside one expression. */
    private void refuseCutExpressions(List<List<Cell>> rows, boolean blanks, int position) {
        if (rows.stream().flatMap(List::stream).noneMatch(Cell::isExpression)) {
            return;
        }
        for (List<Cell> row : rows) {
            boolean looseEnd = row.get(0).line() > rows.get(0).get(0).line()
                    && row.get(0).text().matches("[+\\-−].*");
            if (blanks && row.size() > 1 || looseEnd) {
                throw at(position).expected("numbers, or expressions with commas between them,");
            }
        }
    }

    private static void add(List<List<Cell>> rows, List<Cell> cells, boolean goesOn) {
        if (goesOn && !rows.isEmpty()) {
            rows.get(rows.size() - 1).addAll(cells);
        } else if (!cells.isEmpty()) {
            rows.add(new ArrayList<>(cells));
            Limits.require("the number of rows", rows.size(), Cutter.MOST);
        }
    }

    /** A new line starts a row in MATLAB, but NumPy breaks a long list. A square may be either. */
    private boolean isWrapped(String[] lines, List<List<Cell>> rows) {
        for (int k = 0; k < lines.length - 1; k++) {
            if (lines[k].length() < WRAP_FROM
                    || lines[k].length() > WRAP_TO
                    || LONG_FRACTION.matcher(lines[k]).find()) {
                return false;
            }
        }
        return !matrixWanted || rows.stream().anyMatch(row -> row.size() != rows.size());
    }

    private static List<Cell> joined(List<List<Cell>> rows) {
        return rows.stream().flatMap(List::stream).toList();
    }

    private int skip(int from, String characters) {
        int position = from;
        while (characters.indexOf(text.charAt(position)) >= 0) {
            position++;
        }
        return position;
    }

    InvalidInputException expected(String wanted, int position) {
        return at(position).expected(wanted);
    }

    private JsonValue at(int position) {
        String rest = text.substring(position).lines().findFirst().orElse("");
        return JsonValue.of(rest, (origin.isEmpty() ? "" : origin + ", ") + "line " + lineAt(position));
    }

    private int lineAt(int position) {
        for (; counted < position; counted++) {
            line += text.charAt(counted) == '\n' ? 1 : 0;
        }
        return line;
    }
}
