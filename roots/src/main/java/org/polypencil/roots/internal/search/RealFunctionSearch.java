package org.polypencil.roots.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;
import org.polypencil.bases.internal.Internals;
import org.polypencil.bases.internal.batch.PreciseEvaluator;
import org.polypencil.bases.internal.batch.PreciseEvaluator.Jet;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.NotIsolatedException;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Wide;

/** Finds the real roots of a smooth function from Chebyshev interpolants, halving the interval until they converge. */
public final class RealFunctionSearch {
    private static final int MOST_PIECES = 20_000;

    /** An interpolant cannot see roots where the function is below its error, so such pieces are halved too. */
    private static final double GREATEST_RANGE = 1e6;

    /** But at most so often in a row, since beside a multiple root no piece is short enough. */
    private static final int HALVINGS_FOR_RANGE = 8;

    /** Each close-up lowers the error by about 10¹². */
    private static final int ZOOMS = 26;

    private final UnivariateFunction function;
    private final Execution execution;
    private final double lower;
    private final double upper;
    private final List<Estimate> roots = new ArrayList<>();
    private int pieces;

    /** The error of the interpolant that gave the last root. */
    private double lastNoise;

    private RealFunctionSearch(UnivariateFunction function, double lower, double upper, Execution execution) {
        this.function = function;
        this.lower = lower;
        this.upper = upper;
        this.execution = execution;
    }

    /** Returns the roots in ascending order. */
    public static List<Estimate> run(UnivariateFunction function, double lower, double upper, Execution execution) {
        RealFunctionSearch search = new RealFunctionSearch(function, lower, upper, execution);
        search.cover(lower, upper, HALVINGS_FOR_RANGE);
        return search.roots;
    }

    private void cover(double a, double b, int spareHalvings) {
        Checkpoint.pass(execution, "sampling the function", Math.round(1e4 * (a - lower) / (upper - lower)), 10_000);
        pieces++;
        ChebyshevPiece piece = ChebyshevPiece.of(function, a, b);
        if (piece.size() == 0) {
            throw new NotIsolatedException("the function is zero all over [" + a + ", " + b + "]");
        }
        boolean narrow = b - a < 1e-11 * Math.max(upper - lower, Math.abs(a));
        if (piece.hasConverged() && (narrow || spareHalvings == 0 || piece.range() < GREATEST_RANGE)) {
            collect(piece, a, b, ZOOMS);
            return;
        }
        if (narrow || pieces > MOST_PIECES) {
            throw new NoConvergenceException("no polynomial follows the function near " + a
                    + ": it is not smooth there, is too noisy, or oscillates too fast");
        }
        // Off centre, since roots like to sit at midpoints.
        double middle = a + 0.4951 * (b - a);
        int spare = piece.hasConverged() ? spareHalvings - 1 : spareHalvings;
        cover(a, middle, spare);
        cover(middle, b, spare);
    }

    /** A root of the interpolant counts if the function is within the interpolant's error of 0 at its real part. */
    private void collect(ChebyshevPiece piece, double a, double b, int zooms) {
        RootProblem problem = RootProblem.of(Internals.expansion(piece.polynomial()));
        List<Estimate> cluster = new ArrayList<>();
        for (Estimate root : RootSearch.run(problem, false, execution).roots()) {
            double x = Math.max(a, Math.min(b, root.re));
            boolean near = root.distanceTo(x, 0) < (b - a) / 32;
            if (!near || Math.abs(function.value(x)) > piece.noise() || !isFlatTowards(problem, root, x, piece)) {
                continue;
            }
            if (!cluster.isEmpty() && !vanishesBetween(cluster.get(cluster.size() - 1).re, root.re, piece.noise())) {
                add(cluster, problem, piece, a, b, zooms);
                cluster.clear();
            }
            cluster.add(root);
        }
        if (!cluster.isEmpty()) {
            add(cluster, problem, piece, a, b, zooms);
        }
    }

    /** Tells a root that errors have pushed off the interval from one that only lies above another. */
    private static boolean isFlatTowards(RootProblem problem, Estimate root, double x, ChebyshevPiece piece) {
        Wide halfway = Wide.of((root.re + x) / 2, root.im / 2);
        return PreciseEvaluator.of(problem.given()).taylor(halfway, 0)[0].abs().re() <= 2 * piece.noise();
    }

    private boolean vanishesBetween(double left, double right, double noise) {
        double inside = Math.max(lower, Math.min(upper, left + 0.382 * (right - left)));
        double other = Math.max(lower, Math.min(upper, left + 0.707 * (right - left)));
        return Math.abs(function.value(inside)) <= noise && Math.abs(function.value(other)) <= noise;
    }

    private void add(List<Estimate> cluster, RootProblem problem, ChebyshevPiece piece, double a, double b, int zooms) {
        int m = cluster.stream().mapToInt(Estimate::multiplicity).sum();
        double mean = cluster.stream()
                .mapToDouble(root -> root.re * root.multiplicity / m)
                .sum();
        double x = Math.max(a, Math.min(b, mean));
        Jet jet = PreciseEvaluator.of(problem.given()).jet(Wide.of(x), m);
        double reach = Math.pow(Wide.of(piece.noise()).ratioTo(jet.values()[m]), 1.0 / m);
        if (m > 1 && zooms > 0 && zoom(Math.max(a, x - 2 * reach), Math.min(b, x + 2 * reach), piece, zooms)) {
            return;
        }
        Estimate root = new Estimate(m == 1 ? polished(x, 2 * reach) : x, 0, m, Estimate.Origin.MERGED);
        root.scatter = reach;
        root.condition = Wide.of(piece.size()).ratioTo(jet.values()[1]);
        root.step = Wide.of(function.value(root.re)).ratioTo(jet.values()[1]);
        root.backwardError = Math.abs(function.value(root.re)) / piece.size();
        Estimate last = roots.isEmpty() ? null : roots.get(roots.size() - 1);
        // A root at a joint comes from both pieces, and one beside a cluster from its close-up too.
        boolean repeated = last != null
                && root.re - last.re <= 2 * (reach + last.scatter)
                && vanishesBetween(last.re, root.re, Math.max(lastNoise, piece.noise()));
        if (!repeated) {
            roots.add(root);
            lastNoise = piece.noise();
        }
    }

    /**
     * A cluster may be several roots, or none, under the interpolant's error. Looks again at close range, unless the
     * function's own errors fill the view there.
     */
    private boolean zoom(double a, double b, ChebyshevPiece wide, int zooms) {
        if (!(a < b)) {
            return false;
        }
        ChebyshevPiece close = ChebyshevPiece.of(function, a, b);
        boolean clearer = close.hasConverged() && close.size() > 0x1p-900 && close.noise() < wide.noise() / 16;
        if (clearer) {
            collect(close, a, b, zooms - 1);
        }
        return clearer;
    }

    /** Closes in on a change of sign of the function itself, if there is one within reach. */
    private double polished(double x, double reach) {
        double[] ends = {Math.max(lower, x - reach), Math.min(upper, x + reach)};
        double[] values = Arrays.stream(ends).map(function::value).toArray();
        if (values[0] == 0 || values[1] == 0) {
            return values[0] == 0 ? ends[0] : ends[1];
        }
        if (ends[0] < 0 && ends[1] > 0 && function.value(0) == 0) {
            return 0;
        }
        // The solver tests signs by products, which underflow for tiny values.
        double size = Math.max(Math.abs(values[0]), Math.abs(values[1]));
        return ends[0] < ends[1] && (values[0] < 0) != (values[1] < 0)
                ? new BracketingNthOrderBrentSolver(Doubles.EPSILON, Doubles.EPSILON * reach, 0, 5)
                        .solve(
                                10_000,
                                point -> function.value(point) / size,
                                ends[0],
                                ends[1],
                                AllowedSolution.ANY_SIDE)
                : x;
    }
}
