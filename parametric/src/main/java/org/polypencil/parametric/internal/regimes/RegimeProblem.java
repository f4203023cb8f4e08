package org.polypencil.parametric.internal.regimes;

import java.util.List;
import org.polypencil.parametric.internal.algebra.ParameterCell;
import org.polypencil.parametric.internal.algebra.Poly;
import org.polypencil.parametric.internal.algebra.Reducible;

/** A question about a matrix that can be answered at the generic point of any cell. */
public interface RegimeProblem<A> {
    /**
     * Returns an answer that has been checked against the input modulo the cell's ideal. The cell's inequations only
     * guide the choice of pivots.
     *
     * @throws Reducible if the ideal turns out not to be prime
     */
    GenericAnswer<A> attempt(ParameterCell cell);

    /**
     * Returns equations that hold wherever an attempt's answer meets its requirements and is wrong. They tell nothing
     * if they hold on the whole cell, as no equations do.
     */
    default List<Poly> exceptions(ParameterCell cell, A answer) {
        return List.of();
    }

    /** Returns whether an attempt's answer is right on a part of its cell that meets its requirements. */
    boolean holds(A answer, ParameterCell part, A knownThere);
}
