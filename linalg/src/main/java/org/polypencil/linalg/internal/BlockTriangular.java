package org.polypencil.linalg.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polypencil.core.internal.Ranking;

/**
 * The finest form of some square matrices as block upper triangular, under one order of their rows and one of their
 * columns (Dulmage and Mendelsohn). The determinant of any combination is the product of those of its diagonal blocks.
 *
 * @param rows the block of each row, from 0
 * @param columns the block of each column
 * @param count how many blocks there are
 */
public record BlockTriangular(int[] rows, int[] columns, int count) {
    /** Returns one block that holds everything. */
    public static BlockTriangular whole(int order) {
        return new BlockTriangular(new int[order], new int[order], 1);
    }

    /**
     * Returns the form, or one block if every combination is singular. With {@code similar}, rows and columns go alike.
     */
    public static BlockTriangular of(List<DenseMatrix> matrices, boolean similar) {
        int n = matrices.get(0).rows();
        int[][] pattern = new int[n][n];
        boolean full = true;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                pattern[i][j] = similar && i == j || isPresent(matrices, i, j) ? 0 : AssignmentScaling.ABSENT;
                full &= pattern[i][j] == 0;
            }
        }
        Optional<int[]> matching = full
                ? Optional.empty()
                : similar ? Optional.of(IntStream.range(0, n).toArray()) : AssignmentScaling.owners(pattern);
        return matching.map(owners -> ofMatched(pattern, owners)).orElseGet(() -> whole(n));
    }

    private static boolean isPresent(List<DenseMatrix> matrices, int i, int j) {
        for (DenseMatrix matrix : matrices) {
            if (matrix.magnitude(i, j) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Column j leads to each column in which its own row has an entry. The blocks are the strong components. */
    private static BlockTriangular ofMatched(int[][] pattern, int[] owners) {
        int n = owners.length;
        int[] finished = new int[n];
        int[] labels = new int[n];
        Arrays.fill(labels, -1);
        int done = 0;
        for (int j = 0; j < n; j++) {
            done = visit(j, (from, to) -> pattern[owners[from]][to] == 0, labels, 0, finished, done);
        }
        // Kosaraju: searched backwards, latest first, the components come in the order of the edges.
        Arrays.fill(labels, -1);
        int count = 0;
        int[] unused = new int[n];
        for (int k = n - 1; k >= 0; k--) {
            count += visit(finished[k], (from, to) -> pattern[owners[to]][from] == 0, labels, count, unused, 0) > 0
                    ? 1
                    : 0;
        }
        int[] rows = new int[n];
        for (int j = 0; j < n; j++) {
            rows[owners[j]] = labels[j];
        }
        return new BlockTriangular(rows, labels, count);
    }

    private interface Edges {
        boolean has(int from, int to);
    }

    /**
     * Labels all that a start leads to, depth first. Appends each to a list as it is finished, and returns the length.
     */
    private static int visit(int start, Edges edges, int[] labels, int label, int[] finished, int length) {
        if (labels[start] >= 0) {
            return length;
        }
        int done = length;
        Deque<int[]> path = new ArrayDeque<>();
        labels[start] = label;
        path.push(new int[] {start, 0});
        while (!path.isEmpty()) {
            int[] top = path.element();
            while (top[1] < labels.length && (labels[top[1]] >= 0 || !edges.has(top[0], top[1]))) {
                top[1]++;
            }
            if (top[1] == labels.length) {
                finished[done++] = path.pop()[0];
            } else {
                labels[top[1]] = label;
                path.push(new int[] {top[1], 0});
            }
        }
        return done;
    }

    /** Returns a copy in this form. Within a block, the rows and the columns keep their order. */
    DenseMatrix apply(DenseMatrix matrix) {
        return count == 1
                ? matrix.copy()
                : matrix.transpose().selectRows(order(columns)).transpose().selectRows(order(rows));
    }

    /** Takes columns that are indexed like the rows or the columns of the form back to the given order. */
    DenseMatrix restore(DenseMatrix vectors, boolean left) {
        if (count == 1) {
            return vectors;
        }
        return vectors.selectRows(order(order(left ? rows : columns)));
    }

    private static int[] order(int[] keys) {
        return Ranking.ascending(Arrays.stream(keys).asDoubleStream().toArray());
    }
}
