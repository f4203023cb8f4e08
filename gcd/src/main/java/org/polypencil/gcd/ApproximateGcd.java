package org.polypencil.gcd;

import java.util.List;
import java.util.OptionalDouble;
import org.polypencil.bases.Polynomial;
import org.polypencil.core.Note;
import org.polypencil.core.Result;
import org.polypencil.gcd.internal.model.Answer;

/**
 * A divisor, and polynomials near the inputs that it divides. Every list but {@link #roots} follows the inputs.
 * Immutable.
 */
public final class ApproximateGcd implements Result {
    private final Answer answer;

    ApproximateGcd(Answer answer) {
        this.answer = answer;
    }

    /** {@return the degree of the divisor; 0 if the inputs share nothing} */
    public int degree() {
        return answer.divisor().grade();
    }

    /**
     * Returns the divisor, in the first input's basis; it is real if all the inputs are. Unless the range of doubles
     * forbids, its leading coefficient is 1, or its largest for Bernstein, Lagrange and Hermite data.
     *
     * @return the divisor
     */
    public Polynomial divisor() {
        return answer.divisor();
    }

    /** {@return the cofactors, each in its input's basis; that of a zero input is zero} */
    public List<Polynomial> cofactors() {
        return answer.cofactors();
    }

    /** {@return the products divisor × cofactor, rounded once, each in its input's basis and grade} */
    public List<Polynomial> nearby() {
        return answer.nearby();
    }

    /** {@return ‖nearby − input‖₂ / ‖input‖₂ on the coefficients, weighted if there are {@link Weights}} */
    public List<Double> distances() {
        return answer.distances();
    }

    /** {@return the divisor's roots, sorted by real and then imaginary part; exactly conjugate if it is real} */
    public List<CommonRoot> roots() {
        return answer.roots().stream().map(CommonRoot::new).toList();
    }

    /**
     * Returns the divisor's condition number κ: to first order, relative changes ε of the inputs turn its coefficient
     * vector by an angle of at most about κε. It is the Frobenius norm of that derivative, estimated from four random
     * changes when the roots are well separated.
     *
     * @return κ; empty for degree 0 and for a GCD by roots
     */
    public OptionalDouble condition() {
        return answer.condition();
    }

    @Override
    public List<Note> notes() {
        return answer.notes();
    }

    @Override
    public String toString() {
        return "ApproximateGcd[divisor=" + divisor() + ", distances=" + distances() + "]";
    }
}
