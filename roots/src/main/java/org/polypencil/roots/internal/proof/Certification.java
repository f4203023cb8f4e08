package org.polypencil.roots.internal.proof;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.core.Execution;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.Parallel;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Ball;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.core.internal.points.DiscOverlaps;
import org.polypencil.roots.internal.search.Estimate;

/** Proves a disc about each root that holds at least as many roots of the exact polynomial as its multiplicity. */
public final class Certification {
    private static final int LAST_BITS = 1 << 14;

    /** Nominal nanoseconds for all roots together, of which each gets an equal share. */
    private static final double WORK = 1.2e11;

    private static final int ROOTS_BETWEEN_REPORTS = 32;

    private final Enclosures enclosures;
    private final double share;

    private Certification(Expansion polynomial, int roots) {
        enclosures = new Enclosures(polynomial);
        share = WORK / roots;
    }

    /** Returns a disc for each root. */
    public static List<Inclusion> run(Expansion polynomial, List<Estimate> roots, Execution execution) {
        Certification certification = new Certification(polynomial, roots.size());
        double[] radii = new double[roots.size()];
        for (int from = 0; from < radii.length; from += ROOTS_BETWEEN_REPORTS) {
            Checkpoint.pass(execution, "certifying roots", from, radii.length);
            int first = from;
            Parallel.forEach(
                    execution,
                    Math.min(ROOTS_BETWEEN_REPORTS, radii.length - from),
                    i -> radii[first + i] = certification.radius(roots.get(first + i)));
        }
        boolean[] meeting = DiscOverlaps.meeting(Estimate.positions(roots), radii);
        return IntStream.range(0, radii.length)
                .mapToObj(i -> new Inclusion(radii[i], !meeting[i] && radii[i] < Double.POSITIVE_INFINITY))
                .toList();
    }

    /** Doubles the precision while the enclosures, and not the root's own error, decide the radius. */
    private double radius(Estimate root) {
        GaussianRational center = GaussianRational.ofDoubles(root.re(), root.im());
        int m = root.multiplicity();
        int order = enclosures.orderFor(m);
        double negligible = Doubles.UNIT_ROUNDOFF * Doubles.modulus(root.re(), root.im());
        double best = Double.POSITIVE_INFINITY;
        Work work = new Work("a proof", share);
        for (int bits = Enclosures.FIRST_BITS; bits <= LAST_BITS; bits = Math.max(256, 2 * bits)) {
            // A simple root always gets its first try, which is cheap.
            if (!work.trySpend(enclosures.cost(order, bits)) && (m > 1 || bits > Enclosures.FIRST_BITS)) {
                break;
            }
            Ball<?>[] taylor = enclosures.taylor(center, order, bits);
            Optional<Wide> radius = enclosures.radius(m, taylor);
            best = Math.min(best, radius.map(Certification::roundedUp).orElse(best));
            if (best <= Math.max(negligible, Double.MIN_NORMAL) || isSharp(taylor, m)) {
                break;
            }
        }
        return best;
    }

    private static double roundedUp(Wide radius) {
        return radius.isZero() ? 0 : Math.nextUp(radius.re());
    }

    /** Returns whether a₀ and aₘ are both known to a few per cent. */
    private static boolean isSharp(Ball<?>[] taylor, int m) {
        return taylor[0].isBounded()
                && taylor[m].isBounded()
                && taylor[0].radius().ratioTo(taylor[0].wide()) < 0.02
                && taylor[m].radius().ratioTo(taylor[m].wide()) < 0.02;
    }
}
