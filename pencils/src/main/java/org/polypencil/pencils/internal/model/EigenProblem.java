package org.polypencil.pencils.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.Ranking;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.core.internal.arithmetic.Residue;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.NullVectors;
import org.polypencil.pencils.internal.companion.Coefficient;
import org.polypencil.pencils.internal.companion.Linearization;
import org.polypencil.pencils.internal.companion.Realization;

/** A matrix polynomial as the solver sees it: a sum in one basis, or a tree of such sums. */
public abstract class EigenProblem extends MatrixFunction {
    public abstract int grade();

    /** Returns the standard triple, whether or not the polynomial is regular. */
    public abstract Realization triple();

    /** Returns a standard triple whose pencil is scaled for the QZ iteration. The polynomial is not zero. */
    public abstract Realization scaledTriple();

    /** Returns the scaled pencils of a polynomial that is not zero. */
    public abstract Linearization linearization();

    /** Returns the middle of the region that the basis is made for. */
    public abstract Wide centre();

    /** Returns points of all the scales on which the polynomial lives. */
    abstract List<Wide> probes();

    /** Returns whether every number of the data is exact. */
    public abstract boolean isExact();

    /** Returns z ↦ P(z) modulo a prime. Each value is a new matrix. */
    public abstract Function<Residue, ResidueMatrix> modular(PrimeField field);

    /** Returns this if it is a sum, whose entries can be scaled and measured one by one. */
    public Optional<SumProblem> asSum() {
        return Optional.empty();
    }

    /** Returns points that the pattern of zeros may make eigenvalues. */
    abstract List<Complex> specialPoints();

    /**
     * Returns how many eigenvalues lie at a point whatever the entries that are not zero; the step is tiny beside it.
     */
    int evidentMultiplicity(Wide point, Wide step) {
        return at(point).weight().isZero()
                ? size()
                        * (int) Math.round(
                                at(point.plus(step.scaled(1))).weight().log2()
                                        - at(point.plus(step)).weight().log2())
                : 0;
    }

    /**
     * Returns the relative change, in norm or else in the entries, that makes P(z) singular; any figure above {@code
     * enough} will do.
     */
    final double clearance(Wide z, double enough) {
        double inNorm = NullVectors.of(at(z).value()).leastSingularValue();
        return inNorm > enough
                ? inNorm
                : Math.max(inNorm, asSum().map(sum -> sum.local(z).clearance()).orElse(0.0));
    }

    /**
     * Returns the modes with the nearest values put on each evident eigenvalue, since no point beside one passes a
     * check.
     */
    public final List<Mode> pinned(List<Mode> given) {
        List<Mode> modes = new ArrayList<>(given);
        for (Complex special : specialPoints()) {
            Wide point = Wide.of(special);
            int count = Math.min(
                    modes.size(),
                    evidentMultiplicity(point, point.isZero() ? Wide.ONE.scaled(-8192) : point.scaled(-80)));
            if (count > 0) {
                ComplexDouble value = ComplexDouble.of(special);
                boolean vanishes = at(point).weight().isZero();
                int[] ranks = Ranking.ascending(modes.stream()
                        .mapToDouble(mode -> mode.entrywise().equals(Mode.Entrywise.EXACT)
                                ? Double.MAX_VALUE
                                : mode.value().minus(value).modulus())
                        .toArray());
                for (int k = 0; k < count; k++) {
                    modes.set(
                            ranks[k],
                            (vanishes ? Mode.along(value, size(), k) : modes.get(ranks[k]))
                                    .at(value, Mode.Entrywise.EXACT));
                }
            }
        }
        return modes;
    }

    @Override
    public final double tolerance() {
        return 3 * Math.max((double) size() * grade(), 10) * Doubles.EPSILON;
    }

    /** Returns the rough time of the QZ iteration with vectors, in nanoseconds. */
    public final double pencilCost() {
        double order = (double) size() * grade();
        return order * order * (3 * order + 200);
    }

    /** Returns P(z), whose entries may overflow. */
    public final DenseMatrix value(Complex z) {
        WeightedValue at = at(Wide.of(z));
        return WeightedValue.sum(List.of(Coefficient.of(at.value())), k -> at.weight(), Wide.ONE);
    }
}
