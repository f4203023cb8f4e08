package org.polypencil.core.internal.points;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.Ranking;

/**
 * A balanced tree of boxes, split at the median along the longer side. The boxes are sorted once along each axis, and
 * each split keeps both orders, so building it takes O(n log n) time.
 */
public final class BoxTree {
    private final Box box;
    private final int item;
    private final @Nullable BoxTree left;
    private final @Nullable BoxTree right;

    private BoxTree(Box box, int item, @Nullable BoxTree left, @Nullable BoxTree right) {
        this.box = box;
        this.item = item;
        this.left = left;
        this.right = right;
    }

    /** Returns the tree of one box or more. */
    public static BoxTree of(List<Box> boxes) {
        return new Builder(boxes).tree(0, boxes.size());
    }

    private static final class Builder {
        private final List<Box> boxes;
        private final double[] x;
        private final double[] y;
        private final int[] byX;
        private final int[] byY;
        private final boolean[] goesLeft;
        private final int[] spare;

        Builder(List<Box> boxes) {
            this.boxes = boxes;
            x = boxes.stream().mapToDouble(box -> box.minX() + box.maxX()).toArray();
            y = boxes.stream().mapToDouble(box -> box.minY() + box.maxY()).toArray();
            byX = Ranking.ascending(x);
            byY = Ranking.ascending(y);
            goesLeft = new boolean[x.length];
            spare = new int[x.length];
        }

        /** Between these positions both orders hold the same boxes. */
        BoxTree tree(int from, int to) {
            if (to - from == 1) {
                return new BoxTree(boxes.get(byX[from]), byX[from], null, null);
            }
            int middle = (from + to) >>> 1;
            boolean wide = x[byX[to - 1]] - x[byX[from]] >= y[byY[to - 1]] - y[byY[from]];
            divide(wide ? byX : byY, wide ? byY : byX, from, middle, to);
            BoxTree left = tree(from, middle);
            BoxTree right = tree(middle, to);
            return new BoxTree(left.box.union(right.box), left.item, left, right);
        }

        /** Moves the boxes of each half of the leading order into that half of the other. */
        private void divide(int[] leading, int[] other, int from, int middle, int to) {
            for (int k = from; k < to; k++) {
                goesLeft[leading[k]] = k < middle;
                spare[k] = other[k];
            }
            int nextLeft = from;
            int nextRight = middle;
            for (int k = from; k < to; k++) {
                other[goesLeft[spare[k]] ? nextLeft++ : nextRight++] = spare[k];
            }
        }
    }

    /** Reports the index of every box that comes within a margin of the given one. */
    public void forEachNear(Box query, double margin, IntConsumer action) {
        if (!box.meets(query, margin)) {
            return;
        }
        if (left == null || right == null) {
            action.accept(item);
        } else {
            left.forEachNear(query, margin, action);
            right.forEachNear(query, margin, action);
        }
    }
}
