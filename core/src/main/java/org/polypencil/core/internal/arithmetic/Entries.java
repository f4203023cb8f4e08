package org.polypencil.core.internal.arithmetic;

/**
 * Receives the entries of a matrix, in any order. Those that never come are zero.
 *
 * @param <T> the numbers
 */
@FunctionalInterface
public interface Entries<T> {
    void accept(int row, int column, T value);
}
