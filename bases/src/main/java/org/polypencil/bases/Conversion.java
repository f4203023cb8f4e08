package org.polypencil.bases;

import java.util.List;
import org.polypencil.core.Note;
import org.polypencil.core.Numbers;
import org.polypencil.core.Result;

/** The result of a {@link Converter}. The figures use B(x) = Σ|cₖ||φₖ(x)|. Immutable. */
public final class Conversion implements Result {
    private final Polynomial polynomial;
    private final Numbers interval;
    private final double digitsLost;
    private final double change;

    Conversion(Polynomial polynomial, Numbers interval, double digitsLost, double change) {
        this.polynomial = polynomial;
        this.interval = interval;
        this.digitsLost = digitsLost;
        this.change = change;
    }

    /** {@return the polynomial in the new basis, with its coefficients rounded to doubles} */
    public Polynomial polynomial() {
        return polynomial;
    }

    /** {@return the two ends of the interval over which the figures are taken} */
    public Numbers interval() {
        return interval;
    }

    /**
     * {@return log₁₀ of the greatest B in the new basis over that in the old} Errors in the coefficients, or in an
     * evaluation in doubles, spoil so many more digits of the values than before. It is negative for a gain.
     */
    public double digitsLost() {
        return digitsLost;
    }

    /** {@return the greatest change of the polynomial's value that rounding the new coefficients did cause} */
    public double change() {
        return change;
    }

    /** {@return a note that a digit or more is lost, if it is} */
    @Override
    public List<Note> notes() {
        long digits = Math.round(digitsLost);
        return digitsLost < 1
                ? List.of()
                : List.of(Note.of(
                        Note.Code.DIGITS_LOST,
                        "the conversion loses about " + digits + (digits == 1 ? " digit" : " digits") + ": in the "
                                + polynomial.basis().name() + " basis the values are 1e" + digits
                                + " times as sensitive to the coefficients"));
    }

    @Override
    public String toString() {
        return polynomial + ", " + digitsLost + " digits lost";
    }
}
