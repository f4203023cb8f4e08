package org.polypencil.gcd;

import java.util.List;
import org.polypencil.bases.Polynomial;
import org.polypencil.core.Note;
import org.polypencil.core.Result;

/** A rational function with its approximate common factor cancelled. Immutable. */
public final class ReducedFraction implements Result {
    private final ApproximateGcd cancelled;

    ReducedFraction(ApproximateGcd cancelled) {
        this.cancelled = cancelled;
    }

    /** {@return the reduced numerator, in the basis of the given one} */
    public Polynomial numerator() {
        return cancelled.cofactors().get(0);
    }

    /** {@return the reduced denominator, in the basis of the given one} */
    public Polynomial denominator() {
        return cancelled.cofactors().get(1);
    }

    /** {@return the cancelled factor with its roots, and how far the numerator and the denominator had to move} */
    public ApproximateGcd cancelled() {
        return cancelled;
    }

    @Override
    public String toString() {
        return "ReducedFraction[numerator=" + numerator() + ", denominator=" + denominator() + "]";
    }

    @Override
    public List<Note> notes() {
        return cancelled.notes();
    }
}
