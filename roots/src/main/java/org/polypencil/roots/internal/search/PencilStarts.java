package org.polypencil.roots.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.roots.StartingPoints;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Ranking;
import org.polypencil.pencils.internal.companion.PencilRoots;

/** The eigenvalues of the companion pencil, made ready for polishing. */
final class PencilStarts {
    /** Far above rounding, so that two real eigenvalues can become a complex pair; one step takes it back. */
    private static final double NUDGE = 0x1p-36;

    private PencilStarts() {}

    /** Returns one value for each root that is not known, of a polynomial whose grade is its degree. */
    static ComplexVector of(Expansion polynomial, List<Estimate> known, Execution execution) {
        ComplexVector values = without(PencilRoots.of(polynomial, execution), known);
        // QZ is stable in norm only: it may give 0 or ∞ for a root whose modulus the Newton polygon knows.
        ComplexVector guesses = StartingPoints.of(polynomial, values.length());
        double[] moduli = new double[values.length()];
        Arrays.setAll(moduli, guesses::modulus);
        int[] ranks = Ranking.ascending(moduli);
        for (int i = 0; i < values.length(); i++) {
            if (values.isZero(i) || !(values.modulus(i) < 0x1p1023)) {
                values.set(i, guesses.re()[ranks[i]], guesses.im()[ranks[i]]);
            } else {
                StartingPoints.nudge(values, i, NUDGE * values.modulus(i));
            }
        }
        return values;
    }

    /** Drops the values nearest to the known roots. */
    private static ComplexVector without(ComplexVector values, List<Estimate> known) {
        boolean[] dropped = new boolean[values.length()];
        double[] distances = new double[values.length()];
        for (Estimate root : known) {
            Arrays.setAll(distances, i -> root.distanceTo(values.re()[i], values.im()[i]));
            Arrays.stream(Ranking.ascending(distances))
                    .filter(i -> !dropped[i])
                    .limit(root.multiplicity)
                    .forEach(i -> dropped[i] = true);
        }
        return values.select(
                IntStream.range(0, dropped.length).filter(i -> !dropped[i]).toArray());
    }
}
