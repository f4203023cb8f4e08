package org.polypencil.pencils.internal.model;

import java.util.List;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.arithmetic.Wide;

/** A square matrix that depends analytically on z. Thread-safe. */
public abstract class MatrixFunction {
    public abstract int size();

    /** Returns whether P(z̄) is the conjugate of P(z). */
    public abstract boolean isReal();

    public abstract WeightedValue at(Wide z);

    /** Returns the backward error that the solver promises. */
    public abstract double tolerance();

    /** Returns the rough time of an evaluation and its factorization, in nanoseconds. */
    public abstract double cost();

    /** Returns finite modes with their figures. */
    public List<Mode> measure(List<Mode> modes, Execution execution) {
        return Mode.mapEach(modes, cost(), execution, mode -> mode.measured(at(mode.point())));
    }
}
