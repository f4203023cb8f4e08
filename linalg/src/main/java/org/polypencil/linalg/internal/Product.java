package org.polypencil.linalg.internal;

import org.polypencil.core.Execution;
import org.polypencil.linalg.internal.Kernels.Sum;

/**
 * The matrix product, in tiles of the target, whose rows the threads share out. A tile stays in the second-level cache
 * while a few rows of the source at a time stay in the first. Every entry sums its terms in the same order in any tile.
 *
 * <p>Zeros among the weights cost next to nothing, and neither do those at the ends of the source's rows.
 */
final class Product {
    /** For the callers that have no threads to give. */
    static final Execution ONE_THREAD = Execution.defaults().withThreads(1);

    private static final int TILE_ROWS = 36;
    private static final int TILE_COLUMNS = 448;
    private static final int DEPTH = 9;

    /** A smaller product goes row by row. */
    private static final int LEAST_ROWS = 8;

    private static final int LEAST_COLUMNS = 64;

    /** With fewer multiplications than this, a second thread wakes too late to help. */
    private static final double PARALLEL_WORK = 1e6;

    private record Tile(int top, int bottom, int left, int right) {}

    private final DenseMatrix target;
    private final double sign;
    private final DenseMatrix weights;
    private final DenseMatrix source;

    /** Describes target += sign·weights·source. The rows that are written must not be among those that are read. */
    Product(DenseMatrix target, double sign, DenseMatrix weights, DenseMatrix source) {
        this.target = target;
        this.sign = sign;
        this.weights = weights;
        this.source = source;
    }

    /** Subtracts from the rows top … bottom − 1 of X their sums, weighted by T, of its other rows first … last − 1. */
    static void eliminate(DenseMatrix t, DenseMatrix x, int top, int bottom, int first, int last, int from) {
        if (!t.isReal()) {
            x.im();
        }
        new Product(x.shareRows(top, bottom), -1, t.shareRows(top, bottom), x).add(first, last, from, ONE_THREAD);
    }

    /** Adds the terms of the source's rows first … last − 1, from a column onwards. */
    void add(int first, int last, int from, Execution execution) {
        int rows = target.rows();
        int width = target.columns() - from;
        if (rows < LEAST_ROWS || width < LEAST_COLUMNS) {
            for (int i = 0; i < rows; i++) {
                target.addCombination(i, sign, weights, i, source, first, last, from);
            }
            return;
        }
        if (!weights.isReal() || !source.isReal()) {
            target.im();
        }
        int[] spans = spans(first, last, from);
        int strips = (width - 1) / TILE_COLUMNS + 1;
        boolean large = (double) rows * width * (last - first) >= PARALLEL_WORK;
        Affinity.forEach(large ? execution : ONE_THREAD, (rows - 1) / TILE_ROWS + 1, band -> {
            int top = band * TILE_ROWS;
            for (long strip = 0; strip < strips; strip++) {
                int left = from + (int) (width * strip / strips);
                int right = from + (int) (width * (strip + 1) / strips);
                addTile(new Tile(top, Math.min(top + TILE_ROWS, rows), left, right), first, last, spans);
            }
        });
    }

    /** Returns, for each group of the source's rows, the first column that is not zero and the one after the last. */
    private int[] spans(int first, int last, int from) {
        int[] spans = new int[2 * ((last - first + DEPTH - 1) / DEPTH)];
        for (int group = 0; 2 * group < spans.length; group++) {
            int top = first + group * DEPTH;
            int bottom = Math.min(top + DEPTH, last);
            spans[2 * group] = source.columns();
            spans[2 * group + 1] = from;
            for (int k = top; k < bottom; k++) {
                widen(spans, 2 * group, source.re()[k], from);
                if (!source.isReal()) {
                    widen(spans, 2 * group, source.im()[k], from);
                }
            }
        }
        return spans;
    }

    private static void widen(int[] spans, int at, double[] row, int from) {
        int left = from;
        while (left < spans[at] && row[left] == 0) {
            left++;
        }
        int right = row.length;
        while (right > spans[at + 1] && row[right - 1] == 0) {
            right--;
        }
        spans[at] = left;
        spans[at + 1] = right;
    }

    private void addTile(Tile tile, int first, int last, int[] spans) {
        for (int group = 0; 2 * group < spans.length; group++) {
            int k = first + group * DEPTH;
            int left = Math.max(tile.left, spans[2 * group]);
            int right = Math.min(tile.right, spans[2 * group + 1]);
            if (left < right) {
                addGroup(new Tile(tile.top, tile.bottom, left, right), k, Math.min(k + DEPTH, last));
            }
        }
    }

    private void addGroup(Tile tile, int first, int last) {
        addPart(target.re(), sign, weights.re(), source.re(), tile, first, last);
        if (!weights.isReal()) {
            addPart(target.im(), sign, weights.im(), source.re(), tile, first, last);
        }
        if (!source.isReal()) {
            addPart(target.im(), sign, weights.re(), source.im(), tile, first, last);
            if (!weights.isReal()) {
                addPart(target.re(), -sign, weights.im(), source.im(), tile, first, last);
            }
        }
    }

    private static void addPart(
            double[][] sums, double sign, double[][] factors, double[][] rows, Tile tile, int first, int last) {
        int i = tile.top;
        for (; i + 1 < tile.bottom; i += 2) {
            Sum upper = new Sum(sums[i], sign, factors[i]);
            Sum lower = new Sum(sums[i + 1], sign, factors[i + 1]);
            Kernels.addCombinations(upper, lower, rows, first, last, tile.left, tile.right);
        }
        if (i < tile.bottom) {
            Kernels.addCombination(sums[i], sign, factors[i], rows, first, last, tile.left, tile.right);
        }
    }
}
