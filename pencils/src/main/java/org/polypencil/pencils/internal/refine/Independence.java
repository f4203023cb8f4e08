package org.polypencil.pencils.internal.refine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.NullVectors;
import org.polypencil.pencils.internal.model.MatrixFunction;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.WeightedValue;

/**
 * Gives equal eigenvalues independent vectors, as far as the function has them. A vector that lies nearly in the span
 * of those of equal eigenvalues before it is replaced by one orthogonal to them, if that passes the check too.
 */
public final class Independence {
    /** A unit vector is independent enough if this much of it lies outside the span. */
    private static final double ENOUGH = 0.5;

    private final MatrixFunction function;
    private final ModeRefinement refinement;
    private final boolean left;
    /** The last value that was found to have no further vector. */
    private @Nullable ComplexDouble exhausted;

    /** Works on the left vectors, or on the right ones. */
    public Independence(MatrixFunction function, ModeRefinement refinement, boolean left) {
        this.function = function;
        this.refinement = refinement;
        this.left = left;
    }

    public List<Mode> apply(List<Mode> modes) {
        return function.size() == 1 ? modes : Mode.mapPairs(modes, function.isReal(), this::separate);
    }

    private List<Mode> separate(List<Mode> modes) {
        List<Mode> result = new ArrayList<>(modes);
        boolean[] done = new boolean[modes.size()];
        for (int first = 0; first < done.length; first++) {
            Checkpoint.pass();
            List<ComplexVector> basis = new ArrayList<>(List.of(vector(modes.get(first))));
            boolean leads = !done[first];
            if (leads && isSplitReal(modes.get(first))) {
                result.set(first, extendByPair(basis, modes.get(first), true));
            }
            for (int k = first + 1; leads && k < done.length && basis.size() < function.size(); k++) {
                if (!done[k] && areEqual(modes.get(first), modes.get(k))) {
                    done[k] = true;
                    Mode mode = modes.get(k);
                    result.set(k, isSplitReal(mode) ? extendByPair(basis, mode, false) : extend(basis, mode));
                }
            }
        }
        return result;
    }

    private boolean areEqual(Mode a, Mode b) {
        double reach = Math.min(reach(a), reach(b));
        return a.value().minus(b.value()).magnitude()
                <= Math.max(0x1p-30 * a.value().magnitude(), reach);
    }

    /** Returns how far from a value rounding errors may have put an equal one. */
    private double reach(Mode mode) {
        return mode.entrywise().isKnown() ? 64 * mode.uncertainty() : 8 * function.tolerance() * mode.condition();
    }

    /** Returns whether this is a multiple real eigenvalue that rounding has made a pair. */
    private boolean isSplitReal(Mode mode) {
        return function.isReal()
                && mode.value().im() != 0
                && 2 * Math.abs(mode.value().im())
                        <= Math.max(0x1p-30 * mode.value().magnitude(), reach(mode));
    }

    private ComplexVector vector(Mode mode) {
        return left ? mode.left() : mode.right();
    }

    private Mode with(Mode mode, ComplexVector vector, WeightedValue at) {
        return mode.withVectors(left ? mode.right() : vector, left ? vector : mode.left())
                .measured(at);
    }

    /** Adds a mode's direction to the orthonormal basis, and returns the mode, with a better vector if need be. */
    private Mode extend(List<ComplexVector> basis, Mode mode) {
        ComplexVector rest = NullVectors.project(vector(mode), basis);
        if (rest.norm() >= ENOUGH) {
            basis.add(NullVectors.unit(rest));
            return mode;
        }
        WeightedValue at = function.at(mode.point());
        Mode better = with(mode, rest, at);
        if (!serves(better, basis)) {
            better = with(mode, nullVectors(at).rightOrthogonalTo(basis), at);
        }
        if (!serves(better, basis) && !mode.value().equals(exhausted)) {
            better = with(mode, nullVectors(at).surelyOrthogonalTo(basis), at);
            exhausted = serves(better, basis) ? exhausted : mode.value();
        }
        if (!serves(better, basis)) {
            return mode;
        }
        basis.add(NullVectors.unit(NullVectors.project(vector(better), basis)));
        return better;
    }

    /**
     * The pair's vectors are u ± iv, so u and v must be real null vectors orthogonal to each other and to the basis.
     */
    private Mode extendByPair(List<ComplexVector> basis, Mode mode, boolean first) {
        List<ComplexVector> extended = new ArrayList<>(first ? List.of() : basis);
        if (extended.size() + 2 > function.size()) {
            return mode;
        }
        NullVectors real = nullVectors(function.at(mode.point().realPart()));
        extended.add(real.rightOrthogonalTo(extended));
        extended.add(real.rightOrthogonalTo(extended));
        ComplexVector both = new ComplexVector(
                extended.get(extended.size() - 2).re(),
                extended.get(extended.size() - 1).re());
        Mode better = with(mode, both, function.at(mode.point()));
        if (!refinement.accepts(better)) {
            return mode;
        }
        basis.clear();
        basis.addAll(extended);
        return better;
    }

    /** What a projection leaves of a dependent vector is rounding errors, which may point along the basis again. */
    private boolean serves(Mode mode, List<ComplexVector> basis) {
        return refinement.accepts(mode)
                && NullVectors.project(vector(mode), basis).norm() >= ENOUGH;
    }

    private NullVectors nullVectors(WeightedValue at) {
        return NullVectors.of(left ? at.value().adjoint() : at.value());
    }
}
