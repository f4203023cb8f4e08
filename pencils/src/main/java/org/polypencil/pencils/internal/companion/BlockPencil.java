package org.polypencil.pencils.internal.companion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.TooLargeException;
import org.polypencil.core.internal.Limits;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.DenseMatrix;

/**
 * A pencil zC1 − C0 as a list of blocks, each a linear function of z times a coefficient or the identity. The factors
 * have unbounded exponents, and rows and columns are scaled by powers of two before anything is rounded to doubles.
 * Only the top row holds coefficients, and Y is the first block column of the identity.
 */
final class BlockPencil {
    /** The block (slope·z − constant)·coefficient; no coefficient means the identity. */
    private record Term(
            int row,
            int column,
            Wide slope,
            Wide constant,
            @Nullable Coefficient coefficient) {
        double logNorm() {
            return coefficient == null ? 0 : coefficient.norm().log2();
        }
    }

    /** Entries between the powers of two with this exponent and its negative are normal doubles, with room to add. */
    private static final int RANGE = 1020;

    private final int size;
    private final List<Term> terms = new ArrayList<>();
    private final Wide[] one;
    private final long[] rowShifts;
    private final long[] columnShifts;
    private long slopeShift;

    BlockPencil(int blocks, int size) {
        Limits.require("the order of the pencil", (long) blocks * size, Limits.MATRIX_ORDER);
        this.size = size;
        this.one = Wide.ARITHMETIC.zeros(blocks);
        this.rowShifts = new long[blocks];
        this.columnShifts = new long[blocks];
    }

    int blocks() {
        return one.length;
    }

    /** Adds (slope·z − constant)·coefficient to a block of the top row. */
    void addTop(int column, Wide slope, Wide constant, Coefficient coefficient) {
        if (!coefficient.isZero()) {
            terms.add(new Term(0, column, slope, constant, coefficient));
        }
    }

    /** Adds (slope·z − constant)·I to a block. */
    void add(int row, int column, Wide slope, Wide constant) {
        terms.add(new Term(row, column, slope, constant, null));
    }

    /** Sets a block of X: the weight of this column's function in the expansion of 1. */
    void setOne(int column, Wide weight) {
        one[column] = weight;
    }

    /** Multiplies a block column by the power of two nearest to 2^log. */
    void scaleColumn(int column, double log) {
        columnShifts[column] += Math.round(log);
    }

    /** Multiplies a block row by the power of two nearest to 2^log. */
    void scaleRow(int row, double log) {
        rowShifts[row] += Math.round(log);
    }

    /** Takes over the scales of the rows and columns of a pencil with the same blocks. */
    BlockPencil scaledLike(BlockPencil model) {
        System.arraycopy(model.rowShifts, 0, rowShifts, 0, blocks());
        System.arraycopy(model.columnShifts, 0, columnShifts, 0, blocks());
        return this;
    }

    /** Scales the top row so that its largest coefficient is near 1, and the other rows to match. */
    BlockPencil withEvenRows() {
        scaleRow(
                0,
                -terms.stream()
                        .filter(term -> term.row == 0)
                        .mapToDouble(Term::logNorm)
                        .max()
                        .orElse(0));
        normalizeLowerRows();
        return this;
    }

    /** Scales each row below the top so that its largest block of C0 is near 1. */
    void normalizeLowerRows() {
        double[] largest = new double[blocks()];
        Arrays.fill(largest, Double.NEGATIVE_INFINITY);
        for (Term term : terms) {
            largest[term.row] = Math.max(largest[term.row], logSize(term, term.constant));
        }
        for (int row = 1; row < blocks(); row++) {
            scaleRow(row, -largest[row]);
        }
    }

    /** Changes the variable to μ = z/2^shift so that the largest block of C1 is near 1, and returns that shift. */
    long normalizeSlopes() {
        slopeShift = -Math.round(terms.stream()
                .mapToDouble(term -> logSize(term, term.slope))
                .max()
                .orElseThrow());
        return slopeShift;
    }

    private double logSize(Term term, Wide factor) {
        return factor.log2() + term.logNorm() + (double) (rowShifts[term.row] + columnShifts[term.column]);
    }

    DenseMatrix c0() {
        return assemble(false);
    }

    DenseMatrix c1() {
        return assemble(true);
    }

    private DenseMatrix assemble(boolean slopes) {
        DenseMatrix matrix = DenseMatrix.zeros(blocks() * size, blocks() * size);
        for (Term term : terms) {
            Wide factor = (slopes ? term.slope.scaled(slopeShift) : term.constant)
                    .scaled(rowShifts[term.row] + columnShifts[term.column]);
            if (term.coefficient == null) {
                addIdentity(matrix, term.row, term.column, factor);
            } else {
                term.coefficient.addTo(matrix, 0, term.column * size, factor);
            }
        }
        return matrix;
    }

    private void addIdentity(DenseMatrix matrix, int row, int column, Wide factor) {
        for (int i = 0; i < size; i++) {
            matrix.add(row * size + i, column * size + i, factor.re(), factor.im());
        }
    }

    /**
     * Returns the triple in doubles. A row that would leave their range is scaled into it, and so is the first column
     * where it holds barycentric weights.
     */
    Realization realize() {
        if (one[0].isZero() && terms.stream().noneMatch(term -> term.row == 0 && term.column == 0)) {
            columnShifts[0] += shiftIntoRange(
                    terms.stream().filter(term -> term.column == 0).toList(), RANGE / 2);
        }
        List<List<Term>> rows = new ArrayList<>();
        Arrays.stream(one).forEach(unused -> rows.add(new ArrayList<>()));
        terms.forEach(term -> rows.get(term.row).add(term));
        DenseMatrix x = DenseMatrix.zeros(size, blocks() * size);
        for (int k = 0; k < blocks(); k++) {
            rowShifts[k] += shiftIntoRange(rows.get(k), RANGE);
            addIdentity(x, 0, k, one[k].scaled(columnShifts[k]));
        }
        if (Math.abs(rowShifts[0]) > RANGE) {
            throw beyondDoubles();
        }
        DenseMatrix y = DenseMatrix.zeros(blocks() * size, size);
        addIdentity(y, 0, 0, Wide.ONE.scaled(rowShifts[0]));
        return new Realization(c0(), c1(), x, y);
    }

    /** Returns 0 if the blocks lie within 2^±range, and otherwise the least shift that brings them there. */
    private long shiftIntoRange(List<Term> line, int range) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Term term : line) {
            for (Wide factor : List.of(term.slope, term.constant)) {
                if (!factor.isZero()) {
                    least = Math.min(least, logSize(term, factor));
                    most = Math.max(most, logSize(term, factor));
                }
            }
        }
        if (most - least > 2 * RANGE) {
            throw beyondDoubles();
        }
        if (most - least > 2 * range) {
            return -Math.round((most + least) / 2);
        }
        return most > range ? (long) (range - most) : least < -range ? (long) (-range - least) : 0;
    }

    private static TooLargeException beyondDoubles() {
        return new TooLargeException("the entries of the pencil span more than the range of doubles");
    }
}
