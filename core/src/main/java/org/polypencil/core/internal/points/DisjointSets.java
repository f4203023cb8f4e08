package org.polypencil.core.internal.points;

import java.util.Arrays;

/** Disjoint sets of the numbers 0, 1, 2, …, each named by its least member. */
public final class DisjointSets {
    private int[] parents = new int[16];
    private int size;

    /** Returns the next number, which is a set of its own. */
    public int add() {
        if (size == parents.length) {
            parents = Arrays.copyOf(parents, 2 * size);
        }
        parents[size] = size;
        return size++;
    }

    public void join(int one, int other) {
        int first = least(one);
        int second = least(other);
        parents[Math.max(first, second)] = Math.min(first, second);
    }

    /** Returns the least member of a number's set, and halves the way to it. */
    public int least(int member) {
        int k = member;
        while (parents[k] != k) {
            parents[k] = parents[parents[k]];
            k = parents[k];
        }
        return k;
    }
}
