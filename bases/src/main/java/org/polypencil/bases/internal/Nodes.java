package org.polypencil.bases.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.core.internal.points.Leja;

/** Chooses interpolation nodes. */
public final class Nodes {
    private Nodes() {}

    /** Returns the roots of the Chebyshev polynomial of degree {@code count}, mapped to [lower, upper], ascending. */
    public static double[] chebyshev(double lower, double upper, int count) {
        double[] points = new double[count];
        for (int k = 0; k < count; k++) {
            // The sine makes the points exactly symmetric.
            double t = Math.sin(Math.PI * (2.0 * k + 1 - count) / (2.0 * count));
            points[k] = lower / 2 + upper / 2 + (upper / 2 - lower / 2) * t;
        }
        return points;
    }

    /**
     * Returns points in the range of the functions' zeros, about βₖ ± 2√(αₖ₋₁γₖ), or in β₀ ± 1 for powers. They are
     * Leja points weighted by 1/max|φₖ|, so that the huge values far out do not swamp the others.
     */
    static Numbers forRecurrence(RecurrenceSpace<Wide> space, int count) {
        double lower = space.beta(0).re();
        double upper = lower;
        for (int k = 1; k < space.grade(); k++) {
            double reach = 2 * Math.pow(2, space.coupling(k).log2() / 2);
            lower = Math.min(lower, space.beta(k).re() - reach);
            upper = Math.max(upper, space.beta(k).re() + reach);
        }
        boolean narrow = lower == upper;
        double[] re = narrow ? chebyshev(lower - 1, upper + 1, count) : chebyshev(lower, upper, 3 * count);
        double[] im = new double[re.length];
        Arrays.fill(im, space.beta(0).im());
        if (narrow) {
            return Numbers.of(re, im);
        }
        long[] powers = new long[re.length];
        for (int i = 0; i < re.length; i++) {
            Checkpoint.pass();
            Wide[][] functions = space.functions(Wide.of(re[i], im[i]), 0);
            powers[i] = Vectors.unitShift(
                    Arrays.stream(functions).map(jet -> jet[0]).toArray(Wide[]::new));
        }
        return Numbers.of(re, im).select(Leja.weighted(new ComplexVector(re, im), powers, count, false));
    }

    /** Returns distinct nodes followed by new ones among them, {@code count} in all, that keep interpolation stable. */
    static Numbers extended(Numbers nodes, int count) {
        int given = nodes.size();
        ComplexVector candidates = withCandidates(ComplexVector.of(nodes), count);
        int[] order = Leja.continuing(candidates, IntStream.range(0, given).toArray(), count);
        List<GaussianRational> all = new ArrayList<>();
        for (int i : order) {
            all.add(
                    i < given
                            ? nodes.exact(i)
                            : GaussianRational.ofDoubles(
                                    candidates.re()[i], candidates.im()[i]));
        }
        return Numbers.ofDecimals(all, Wide.DIGITS);
    }

    /** Appends points of the real nodes' hull, or of the segments from each complex node to its two neighbours. */
    private static ComplexVector withCandidates(ComplexVector nodes, int count) {
        int given = nodes.length();
        if (nodes.isReal() || given == 1) {
            double lower = Arrays.stream(nodes.re()).min().orElseThrow();
            double upper = Arrays.stream(nodes.re()).max().orElseThrow();
            double margin = given == 1 ? Math.max(1, Math.abs(lower) / 1024) : 0;
            double[] hull = chebyshev(lower - margin, upper + margin, 3 * count);
            ComplexVector all = nodes.slice(0, given + hull.length);
            System.arraycopy(hull, 0, all.re(), given, hull.length);
            Arrays.fill(all.im(), given, all.length(), nodes.im()[0]);
            return all;
        }
        double[] fractions = chebyshev(0, 1, 2 * (count / given) + 1);
        ComplexVector all = nodes.slice(0, given * (1 + 2 * fractions.length));
        int next = given;
        for (int i = 0; i < given; i++) {
            int nearest = nearest(nodes, i, i);
            for (int j : new int[] {nearest, given > 2 ? nearest(nodes, i, nearest) : nearest}) {
                for (double t : fractions) {
                    all.set(
                            next++,
                            (1 - t) * nodes.re()[i] + t * nodes.re()[j],
                            (1 - t) * nodes.im()[i] + t * nodes.im()[j]);
                }
            }
        }
        return all;
    }

    /** Returns the index of the node nearest to node i, other than i and {@code except}; −1 if there is none. */
    public static int nearest(ComplexVector nodes, int i, int except) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < nodes.length(); j++) {
            double distance = nodes.distance(i, j);
            if (j != i && j != except && (best < 0 || distance < least)) {
                best = j;
                least = distance;
            }
        }
        return best;
    }
}
