package org.polypencil.systems;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.NotIsolatedException;
import org.polypencil.core.Note;
import org.polypencil.core.Result;
import org.polypencil.core.TooLargeException;

/**
 * The finite solutions of a polynomial system, each once: the real ones first, and then by their coordinates.
 * Immutable.
 */
public final class Solutions implements Result, Iterable<Solution> {
    private final List<String> unknowns;
    private final List<Solution> list;
    private final int count;
    private final SystemMethod method;
    private final List<Note> notes;

    Solutions(List<String> unknowns, List<Solution> solutions, int count, SystemMethod method, List<Note> notes) {
        this.unknowns = unknowns;
        this.list = solutions.stream().sorted(Solutions::compare).toList();
        this.count = count;
        this.method = method;
        List<Note> all = new ArrayList<>(notes);
        if (IntStream.range(1, list.size()).anyMatch(k -> compare(list.get(k - 1), list.get(k)) == 0)) {
            all.add(Note.of(
                    Note.Code.DIGITS_LOST,
                    "some distinct solutions round to the same doubles; more digits tell them apart"));
        }
        this.notes = List.copyOf(all);
    }

    /**
     * Solves a system with the default options. D solutions take O(D³) operations, besides a Gröbner basis modulo a
     * prime.
     *
     * @param equations as {@link PolynomialSystem#parse(String...)} reads them
     * @return all the solutions, as {@link SystemSolver#of} finds them
     * @throws InvalidInputException if an equation is not polynomial, or there is no equation or no unknown
     * @throws NotIsolatedException if there are infinitely many complex solutions
     * @throws TooLargeException past 3,000 solutions, or a limit on the input, a matrix or exact work
     * @throws NoConvergenceException if not all solutions could be confirmed
     */
    public static Solutions of(String... equations) {
        return SystemSolver.defaults().of(PolynomialSystem.parse(equations));
    }

    private static int compare(Solution a, Solution b) {
        int order = Boolean.compare(b.isReal(), a.isReal());
        for (int j = 0; order == 0 && j < a.point().size(); j++) {
            order = Double.compare(a.point().get(j).getReal(), b.point().get(j).getReal());
        }
        for (int j = 0; order == 0 && j < a.point().size(); j++) {
            order = Double.compare(
                    a.point().get(j).getImaginary(), b.point().get(j).getImaginary());
        }
        return order;
    }

    /** {@return the names of the coordinates} */
    public List<String> unknowns() {
        return unknowns;
    }

    /** {@return the solutions that were asked for} */
    public List<Solution> list() {
        return list;
    }

    /** {@return the number of all complex solutions with multiplicity, also of those that were not asked for} */
    public int count() {
        return count;
    }

    /** {@return the method that gave the answer} */
    public SystemMethod method() {
        return method;
    }

    @Override
    public List<Note> notes() {
        return notes;
    }

    @Override
    public Iterator<Solution> iterator() {
        return list.iterator();
    }

    @Override
    public String toString() {
        return unknowns + " = " + list;
    }
}
