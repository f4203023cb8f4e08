package org.polypencil.roots;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polypencil.core.Note;
import org.polypencil.core.Result;
import org.polypencil.roots.internal.pseudozeros.Grid;

/** The result of a {@link PseudozeroFinder}. Immutable. */
public final class Pseudozeros implements Result {
    private final Grid grid;
    private final List<Contour> contours;
    private final Roots roots;

    Pseudozeros(Grid grid, List<Contour> contours, Roots roots) {
        this.grid = grid;
        this.contours = List.copyOf(contours);
        this.roots = roots;
    }

    /** {@return the real parts of the grid's columns, ascending} It is a copy. */
    public double[] realParts() {
        return grid.xs().clone();
    }

    /** {@return the imaginary parts of the grid's rows, ascending} It is a copy. */
    public double[] imaginaryParts() {
        return grid.ys().clone();
    }

    /**
     * {@return |p(z)| / Σ wₖ|φₖ(z)| on the grid, row by row} That is the least ε whose set holds z. It has about four
     * digits or more down to 1e-27; 0/0 is 0. It is a copy.
     */
    public double[][] values() {
        int columns = grid.xs().length;
        return IntStream.range(0, grid.ys().length)
                .mapToObj(row -> Arrays.copyOfRange(grid.heights(), row * columns, (row + 1) * columns))
                .toArray(double[][]::new);
    }

    /** {@return the contours, from the highest level down} */
    public List<Contour> contours() {
        return contours;
    }

    /** {@return all the roots, in the window or not} */
    public Roots roots() {
        return roots;
    }

    @Override
    public String toString() {
        return contours.toString();
    }

    @Override
    public List<Note> notes() {
        return roots().notes();
    }

    /** {@return how the roots were found} */
    public RootMethod method() {
        return roots().method();
    }
}
