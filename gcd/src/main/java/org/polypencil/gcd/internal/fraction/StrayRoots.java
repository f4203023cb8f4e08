package org.polypencil.gcd.internal.fraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.core.Note;

/**
 * Converting a state-space model often leaves rounding errors where a first or last coefficient should be 0. They give
 * roots that are far smaller or larger than all the others. The data cannot tell those from true ones, so they stay.
 */
final class StrayRoots {
    /** A root strays if this factor parts it from all the others. */
    private static final double GAP = 1e11;

    private StrayRoots() {}

    static List<Note> notes(List<Complex> zeros, List<Complex> poles) {
        double[] sizes = Stream.concat(zeros.stream(), poles.stream())
                .mapToDouble(Complex::abs)
                .sorted()
                .toArray();
        List<Note> notes = new ArrayList<>();
        for (int k = 1; k < sizes.length; k++) {
            double below = sizes[k - 1];
            if (below == 0 || sizes[k] < GAP * below) {
                continue;
            }
            if (Stream.of(zeros, poles).allMatch(roots -> roots.stream().anyMatch(root -> root.abs() <= below))
                    && notes.isEmpty()
                    && k <= sizes.length / 2) {
                notes.add(Note.of(
                        Note.Code.UNDECIDED,
                        String.format(
                                Locale.ROOT,
                                "a zero and a pole lie within %.0e of 0, far below the other roots; if"
                                        + " their coefficients are rounding errors, set those to 0, or"
                                        + " give a root tolerance",
                                below)));
            } else if (k >= sizes.length / 2) {
                notes.add(Note.of(
                        Note.Code.UNDECIDED,
                        String.format(
                                Locale.ROOT,
                                "a root of size %.0e lies far beyond the others; if a leading coefficient"
                                        + " is a rounding error, drop it, since the gain hangs on it",
                                sizes[k])));
            }
        }
        return notes;
    }
}
