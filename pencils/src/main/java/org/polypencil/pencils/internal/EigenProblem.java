package org.polypencil.pencils.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Residue;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.pencils.internal.companion.Coefficient;
import org.polypencil.pencils.internal.companion.Linearization;
import org.polypencil.pencils.internal.companion.Realization;

/** A matrix polynomial as the solver sees it: a sum in one basis, or a tree of such sums. */
public abstract class EigenProblem extends MatrixFunction {
    public abstract int grade();

    /** Returns the standard triple, whether or not the polynomial is regular. */
    public abstract Realization triple();

    /** Returns the scaled pencils of a polynomial that is not zero. */
    abstract Linearization linearization();

    /** Returns the middle of the region that the basis is made for. */
    abstract Wide centre();

    /** Returns points of all the scales on which the polynomial lives. */
    abstract List<Wide> probes();

    /** Returns whether every number of the data is exact. */
    abstract boolean isExact();

    /** Returns z ↦ P(z) modulo a prime. Each value is a new matrix. */
    abstract Function<Residue, ResidueMatrix> modular();

    /** Returns this with its rows and columns evened out, if they differ widely. */
    Optional<Equilibration> equilibration() {
        return Optional.empty();
    }

    @Override
    final double tolerance() {
        return 3 * Math.max((double) size() * grade(), 10) * Doubles.EPSILON;
    }

    /** Returns P(z), whose entries may overflow. */
    public final DenseMatrix value(Complex z) {
        WeightedValue at = at(Wide.of(z));
        return WeightedValue.sum(List.of(Coefficient.of(at.value())), k -> at.weight(), Wide.ONE);
    }
}
