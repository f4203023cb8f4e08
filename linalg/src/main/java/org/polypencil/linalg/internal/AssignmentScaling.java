package org.polypencil.linalg.internal;

import java.util.Arrays;
import java.util.Optional;
import org.polypencil.core.internal.Checkpoint;

/**
 * The scaling after which no entry of a square matrix exceeds 1, and one in each row and each column is 1 (Olschowka
 * and Neumaier, "A new pivoting strategy for Gaussian elimination"). Those entries make the greatest term of the
 * determinant, and the exponents are the dual solution of that assignment problem, found by shortest augmenting paths.
 */
public final class AssignmentScaling {
    /** Stands for the exponent of a zero entry. */
    public static final int ABSENT = Integer.MIN_VALUE;

    /** Each halves the imbalance, which is below 2³⁰. */
    private static final int SWEEPS = 30;

    private final int[][] sizes;
    private final int[] rows;
    private final int[] columns;
    /** The row that each column is matched to, or −1. */
    private final int[] owners;

    private AssignmentScaling(int[][] sizes) {
        this.sizes = sizes;
        this.rows = new int[sizes.length];
        this.columns = new int[sizes.length];
        this.owners = new int[sizes.length];
        Arrays.fill(owners, -1);
    }

    /** Takes the entries' binary exponents. Returns nothing if every term of the determinant holds a zero. */
    public static Optional<Balancing> of(int[][] sizes) {
        AssignmentScaling scaling = new AssignmentScaling(sizes);
        // Many scalings qualify. Sharing the imbalance between rows and columns first avoids the lopsided ones.
        int sweep = 0;
        while (sweep < SWEEPS && scaling.halveImbalance()) {
            sweep++;
        }
        return scaling.matchAll() ? Optional.of(new Balancing(scaling.rows, scaling.columns)) : Optional.empty();
    }

    /** Returns the row of each column in the greatest term of the determinant, if it has one. */
    static Optional<int[]> owners(int[][] sizes) {
        AssignmentScaling scaling = new AssignmentScaling(sizes);
        return scaling.matchAll() ? Optional.of(scaling.owners) : Optional.empty();
    }

    private boolean matchAll() {
        for (int i = 0; i < sizes.length; i++) {
            Checkpoint.pass();
            if (!match(i)) {
                return false;
            }
        }
        return true;
    }

    /** Divides each row and column by the square root of its largest entry, and returns whether any changed. */
    private boolean halveImbalance() {
        int n = sizes.length;
        int[] largest = new int[2 * n];
        Arrays.fill(largest, ABSENT);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (sizes[i][j] != ABSENT) {
                    largest[i] = Math.max(largest[i], -slack(i, j));
                    largest[n + j] = Math.max(largest[n + j], -slack(i, j));
                }
            }
        }
        Arrays.setAll(largest, k -> largest[k] == ABSENT ? 0 : largest[k] / 2);
        for (int k = 0; k < n; k++) {
            rows[k] -= largest[k];
            columns[k] -= largest[n + k];
        }
        return Arrays.stream(largest).anyMatch(change -> change != 0);
    }

    private int slack(int i, int j) {
        return -(sizes[i][j] + rows[i] + columns[j]);
    }

    /** Dijkstra's search from a new row to a free column. Only that row's slacks may be negative. */
    private boolean match(int row) {
        int n = sizes.length;
        int[] distances = new int[n];
        int[] previous = new int[n];
        boolean[] reached = new boolean[n];
        Arrays.fill(distances, Integer.MAX_VALUE);
        int column = -1;
        do {
            column = relax(column < 0 ? row : owners[column], column, distances, previous, reached);
            if (column < 0) {
                return false;
            }
            reached[column] = true;
        } while (owners[column] >= 0);
        rows[row] += distances[column];
        for (int j = 0; j < n; j++) {
            if (reached[j] && j != column) {
                rows[owners[j]] += distances[column] - distances[j];
                columns[j] -= distances[column] - distances[j];
            }
        }
        for (; column >= 0; column = previous[column]) {
            owners[column] = previous[column] < 0 ? row : owners[previous[column]];
        }
        return true;
    }

    /** Shortens the paths through a row that was reached by a column, and returns the nearest column left, or −1. */
    private int relax(int i, int through, int[] distances, int[] previous, boolean[] reached) {
        int base = through < 0 ? 0 : distances[through];
        int nearest = -1;
        int least = Integer.MAX_VALUE;
        for (int j = 0; j < distances.length; j++) {
            if (reached[j]) {
                continue;
            }
            if (sizes[i][j] != ABSENT && base + slack(i, j) < distances[j]) {
                distances[j] = base + slack(i, j);
                previous[j] = through;
            }
            if (distances[j] < least
                    || nearest >= 0 && distances[j] == least && owners[nearest] >= 0 && owners[j] < 0) {
                least = distances[j];
                nearest = j;
            }
        }
        return nearest;
    }
}
