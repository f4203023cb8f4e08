package org.polypencil.cli.internal.read.matrix;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.cli.internal.read.json.Words;
import org.polypencil.cli.internal.read.table.Numerals;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.Matrix;

/**
 * The Matrix Market exchange format. Where a coordinate file lists a place twice the entries add up, as in the assembly
 * of finite elements. A file with a symmetry may hold either triangle, but not both.
 */
public final class MatrixMarket {
    private enum Format {
        COORDINATE,
        ARRAY
    }

    private enum Field {
        REAL,
        DOUBLE,
        INTEGER,
        COMPLEX,
        PATTERN
    }

    private enum Symmetry {
        GENERAL,
        SYMMETRIC,
        SKEW_SYMMETRIC,
        HERMITIAN
    }

    private static final Pattern BANNER = Pattern.compile("\\s*%+\\s*matrixmarket", Pattern.CASE_INSENSITIVE);
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");

    private final Iterator<String> lines;
    private final Format format;
    private final Field field;
    private final Symmetry symmetry;

    /** The places below the diagonal that were given there, and those that were given above it. */
    private final BitSet below = new BitSet();

    private final BitSet above = new BitSet();
    private int line;
    private int columns;

    private MatrixMarket(String text) {
        this.lines = text.lines().iterator();
        String first = "";
        while (first.isBlank() && lines.hasNext()) {
            first = nextLine();
        }
        Matcher banner = BANNER.matcher(first.toLowerCase(Locale.ROOT));
        List<String> header = banner.lookingAt() ? words(banner.replaceFirst("")) : List.of();
        if (header.size() != 4 || !header.get(0).equals("matrix")) {
            throw invalid("expected a header such as '%%MatrixMarket matrix coordinate real general'");
        }
        format = JsonValue.of(header.get(1), place()).choice("format", Format.values());
        field = JsonValue.of(header.get(2), place()).choice("field", Field.values());
        symmetry = JsonValue.of(header.get(3), place()).choice("symmetry", Symmetry.values());
        if (format == Format.ARRAY && field == Field.PATTERN) {
            throw invalid("a pattern needs the coordinate format");
        }
    }

    /** Returns whether a text starts with this format's banner. */
    static boolean isIn(String text) {
        return BANNER.matcher(text).lookingAt();
    }

    /** Reads the text of a file; errors name the line. */
    static Matrix read(String text) {
        return new MatrixMarket(text).read();
    }

    private Matrix read() {
        List<String> sizes =
                format == Format.ARRAY ? next(2, "rows and columns") : next(3, "rows, columns and entries");
        int rows = whole(sizes.get(0), 0, Integer.MAX_VALUE);
        columns = whole(sizes.get(1), 0, Integer.MAX_VALUE);
        if (symmetry != Symmetry.GENERAL && rows != columns) {
            throw invalid("a " + Words.of(symmetry) + " matrix must be square, not " + rows + " by " + columns);
        }
        Entries entries = new Entries(rows, columns);
        if (format == Format.ARRAY) {
            readArray(entries, rows);
        } else {
            readCoordinates(entries, rows, whole(sizes.get(2), 0, Integer.MAX_VALUE));
        }
        if (!nextWords().isEmpty()) {
            throw invalid("there are more entries than the size line announces");
        }
        return entries.toMatrix();
    }

    private void readArray(Entries entries, int rows) {
        for (int j = 0; j < columns; j++) {
            int first = symmetry == Symmetry.GENERAL ? 0 : symmetry == Symmetry.SKEW_SYMMETRIC ? j + 1 : j;
            for (int i = first; i < rows; i++) {
                store(entries, i, j, value(next(valueWords(), "an entry of the array"), 0));
            }
        }
    }

    private void readCoordinates(Entries entries, int rows, int count) {
        String expected = "one of the " + count + " entries";
        for (int k = 0; k < count; k++) {
            List<String> words = next(2 + valueWords(), expected);
            store(entries, whole(words.get(0), 1, rows) - 1, whole(words.get(1), 1, columns) - 1, value(words, 2));
        }
    }

    private void store(Entries entries, int i, int j, Complex value) {
        entries.add(i, j, value);
        Complex mirror = symmetry == Symmetry.HERMITIAN
                ? value.conjugate()
                : symmetry == Symmetry.SKEW_SYMMETRIC ? value.negate() : value;
        if (i == j && value.subtract(mirror).abs() > 0) {
            throw invalid("the diagonal of a " + Words.of(symmetry) + " matrix must be "
                    + (symmetry == Symmetry.HERMITIAN ? "real" : "0") + ", and entry (" + (i + 1) + ", " + (j + 1)
                    + ") is not");
        }
        if (i != j && symmetry != Symmetry.GENERAL) {
            int index = Math.max(i, j) * columns + Math.min(i, j);
            (i > j ? below : above).set(index);
            if (below.get(index) && above.get(index)) {
                throw invalid("entry (" + (i + 1) + ", " + (j + 1) + ") and its mirror image are both listed; a "
                        + Words.of(symmetry) + " file holds one triangle, and a general one both");
            }
            entries.add(j, i, mirror);
        }
    }

    private int valueWords() {
        return field == Field.PATTERN ? 0 : field == Field.COMPLEX ? 2 : 1;
    }

    private Complex value(List<String> words, int first) {
        return field == Field.PATTERN
                ? Complex.ONE
                : new Complex(real(words.get(first)), field == Field.COMPLEX ? real(words.get(first + 1)) : 0);
    }

    /** Fortran writes the exponent of a double with D. */
    private double real(String word) {
        Complex value = Numerals.nearest(
                word.contains("D") || word.contains("d") ? word.replaceFirst("(?<=[\\d.])[dD]", "e") : word,
                this::place);
        if (value.getImaginary() != 0) {
            throw invalid("expected a real number but found " + Words.quoted(word));
        }
        return value.getReal();
    }

    private int whole(String word, int least, int greatest) {
        double value = real(word);
        if (value != Math.rint(value) || value < least || value > greatest) {
            throw invalid(
                    "expected a whole number from " + least + " to " + greatest + " but found " + Words.quoted(word));
        }
        return (int) value;
    }

    private List<String> next(int count, String what) {
        List<String> words = nextWords();
        if (words.size() != count) {
            throw invalid("expected " + what + " (" + Words.count(count, "number") + ") but found "
                    + (words.isEmpty() ? "the end of the file" : Words.quoted(String.join(" ", words))));
        }
        return words;
    }

    /** Returns the words of the next line that has any outside a comment, or none at the end. */
    private List<String> nextWords() {
        List<String> words = List.of();
        while (words.isEmpty() && lines.hasNext()) {
            String text = nextLine();
            words = words(text.indexOf('%') < 0 ? text : text.substring(0, text.indexOf('%')));
        }
        return words;
    }

    private String nextLine() {
        line++;
        return lines.next();
    }

    private static List<String> words(String text) {
        return BLANKS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }

    private String place() {
        return "line " + line;
    }

    private InvalidInputException invalid(String cause) {
        return new InvalidInputException(place() + ": " + cause);
    }

    /** Returns the text of a general coordinate file, whose numbers read back equal. */
    public static String write(Matrix matrix) {
        StringBuilder body = new StringBuilder();
        int count = 0;
        for (int j = 0; j < matrix.columns(); j++) {
            for (int i = 0; i < matrix.rows(); i++) {
                if (matrix.real(i, j) != 0 || matrix.imaginary(i, j) != 0) {
                    body.append(i + 1).append(' ').append(j + 1).append(' ').append(matrix.real(i, j));
                    body.append(matrix.isReal() ? "" : " " + matrix.imaginary(i, j))
                            .append('\n');
                    count++;
                }
            }
        }
        return "%%MatrixMarket matrix coordinate " + (matrix.isReal() ? "real" : "complex") + " general\n"
                + matrix.rows() + " " + matrix.columns() + " " + count + "\n" + body;
    }
}
