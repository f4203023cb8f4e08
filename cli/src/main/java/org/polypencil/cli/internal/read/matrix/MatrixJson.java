package org.polypencil.cli.internal.read.matrix;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.Basis;
import org.polypencil.bases.MatrixPolynomial;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Internals;
import org.polypencil.cli.internal.read.forms.Lists;
import org.polypencil.cli.internal.read.forms.PolynomialInput;
import org.polypencil.cli.internal.read.input.Argument;
import org.polypencil.cli.internal.read.input.Arguments;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.cli.internal.read.json.Words;
import org.polypencil.cli.internal.read.polynomial.BasisJson;
import org.polypencil.cli.internal.read.polynomial.PolynomialJson;
import org.polypencil.cli.internal.read.table.PastedList;
import org.polypencil.core.Matrix;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.pencils.PolynomialTree;

/** Matrices, matrix polynomials and trees in requests and responses. */
public final class MatrixJson {
    private static final List<String> TREE_FIELDS = List.of("left", "right", "middle", "plus");

    /** A string that is a number, whatever files there are. */
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.][-+\\d./eEij ]*");

    private MatrixJson() {}

    /**
     * Returns the request's {@code polynomial} for a command's arguments: one polynomial, or its coefficients.
     * One matrix A alone stands for A − zI.
     */
    public static Object polynomial(Arguments arguments) {
        List<Argument> list = arguments.list();
        if (list.size() == 1) {
            return alone(list.get(0), arguments);
        }
        Lists lists = new Lists(arguments);
        List<JsonValue> contents = list.stream().map(MatrixJson::content).toList();
        List<Matrix> coefficients = alike(contents);
        return new MatrixSum(lists.basis(list.size() - 1), lists.ascending(coefficients), contents.get(0));
    }

    private static Object alone(Argument only, Arguments arguments) {
        if (only.isObject()) {
            return PolynomialInput.isResponse(only.value()) ? PolynomialInput.one(arguments) : only.value();
        }
        if (!MatrixMarket.isIn(only.text()) && PolynomialInput.isScalar(only, arguments)) {
            return PolynomialInput.one(arguments);
        }
        JsonValue content = content(only);
        Matrix matrix = matrix(content);
        if (matrix.rows() != matrix.columns() || matrix.rows() == 0) {
            throw content.invalid("the matrix is " + shape(matrix) + ", but must be square and not empty to stand for"
                    + " A - z I; a rectangular pencil takes two matrices, and --structure");
        }
        Matrix minusIdentity = DenseMatrix.identity(matrix.rows()).times(-1, 0).toMatrix();
        return new MatrixSum(Basis.monomial(), List.of(matrix, minusIdentity), content);
    }

    /** Returns a file's JSON, or its text as a string of lines. Either way errors name the file. */
    private static JsonValue content(Argument argument) {
        return argument.isJson() && !PastedList.isIn(argument.lines())
                ? argument.value()
                : JsonValue.of(argument.text() + "\n", argument.origin());
    }

    /** Returns a value that holds the polynomial of an expression, or else the value. */
    public static JsonValue withExpressionRead(JsonValue value) {
        return value.isText() ? JsonValue.of(PolynomialJson.read(value), "") : value;
    }

    /** Reads an expression, a polynomial whose coefficients are numbers or matrices, or a tree of those. */
    public static PolynomialTree tree(JsonValue value) {
        if (!isTree(value)) {
            return sum(value).square();
        }
        value.allowOnly(TREE_FIELDS);
        PolynomialTree left = tree(value.field("left"));
        PolynomialTree right = tree(value.field("right"));
        Matrix plus = square(resolved(value.field("plus")));
        if (!value.has("middle")) {
            return value.locate(() -> PolynomialTree.of(left, right, plus));
        }
        Matrix middle = square(resolved(value.field("middle")));
        return value.locate(() -> PolynomialTree.of(left, middle, right, plus));
    }

    private static boolean isTree(JsonValue value) {
        return value.isObject() && !value.has("basis") && TREE_FIELDS.stream().anyMatch(value::has);
    }

    /** Reads an expression, or a polynomial whose coefficients are numbers or matrices of any one shape. */
    public static MatrixSum sum(JsonValue value) {
        Optional<MatrixSum> parsed = value.parsed(MatrixSum.class);
        if (parsed.isPresent()) {
            return parsed.get();
        }
        if (isTree(value)) {
            throw value.invalid(
                    "a tree has no coefficients, so its structure is not offered; give the polynomial in one basis");
        }
        if (!value.isObject()) {
            MatrixPolynomial scalar = MatrixPolynomial.of(PolynomialJson.read(value));
            return new MatrixSum(scalar.basis(), scalar.coefficients(), value);
        }
        BasisJson object = new BasisJson(value);
        Basis basis = object.basis();
        List<JsonValue> entries =
                object.entries().stream().map(MatrixJson::resolved).toList();
        List<Matrix> coefficients = alike(entries);
        return value.locate(() -> {
            Expansion.requireCount(Internals.family(basis), coefficients.size());
            return new MatrixSum(basis, coefficients, entries.get(0));
        });
    }

    private static List<Matrix> alike(List<JsonValue> entries) {
        List<Matrix> coefficients = new ArrayList<>();
        for (JsonValue entry : entries) {
            Matrix matrix = matrix(entry);
            coefficients.add(matrix);
            if (matrix.columns() == 0) {
                throw entry.invalid("the matrix is " + shape(matrix) + ", but must not be empty");
            }
            if (!shape(matrix).equals(shape(coefficients.get(0)))) {
                throw entry.invalid(
                        "the matrix is " + shape(matrix) + ", but the first is " + shape(coefficients.get(0)));
            }
        }
        return coefficients;
    }

    private static Matrix square(JsonValue value) {
        Matrix matrix = matrix(value);
        if (matrix.rows() != matrix.columns() || matrix.rows() == 0) {
            throw value.invalid("the matrix is " + shape(matrix) + ", but must be square and not empty");
        }
        return matrix;
    }

    private static String shape(Matrix matrix) {
        return matrix.rows() + " by " + matrix.columns();
    }

    /** Returns the content of the file that a value names, or else the value. */
    private static JsonValue resolved(JsonValue value) {
        if (!value.isText()
                || value.text().contains("\n")
                || NUMBER.matcher(value.text()).matches()) {
            return value;
        }
        Argument file = value.locate(() -> Argument.of(value.text(), 1, InputStream.nullInputStream()));
        return file.origin().equals(value.text()) ? content(file) : value;
    }

    /** Reads a list of rows, the lines of a file, or a number as a matrix of order 1. */
    private static Matrix matrix(JsonValue value) {
        if (value.isText() && value.text().contains("\n")) {
            String text = value.text();
            return value.locate(() -> MatrixMarket.isIn(text) ? MatrixMarket.read(text) : MatrixCsv.read(text));
        }
        if (!value.isList()) {
            return Matrix.of(new Complex[][] {{value.complex()}});
        }
        List<JsonValue> rows = value.items();
        int width = rows.isEmpty() ? 0 : rows.get(0).items().size();
        Entries entries = value.locate(() -> new Entries(rows.size(), width));
        for (int i = 0; i < rows.size(); i++) {
            List<JsonValue> row = rows.get(i).items();
            if (row.size() != width) {
                throw rows.get(i)
                        .invalid("the row has " + Words.count(row.size(), "number") + ", but the first has " + width);
            }
            for (int j = 0; j < width; j++) {
                entries.add(i, j, row.get(j).complex());
            }
        }
        return entries.toMatrix();
    }

    /** Returns the rows, whose entries are made only as they are written. */
    public static Iterable<List<Complex>> write(Matrix matrix) {
        return () -> IntStream.range(0, matrix.rows())
                .mapToObj(i -> IntStream.range(0, matrix.columns())
                        .mapToObj(j -> matrix.get(i, j))
                        .toList())
                .iterator();
    }
}
