package org.polypencil.systems.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.Note;
import org.polypencil.core.PolypencilException;
import org.polypencil.core.TooLargeException;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Parallel;
import org.polypencil.pencils.internal.JointSpectrum;
import org.polypencil.systems.SystemMethod;
import org.polypencil.systems.internal.equations.Scaling;
import org.polypencil.systems.internal.exact.Census;
import org.polypencil.systems.internal.exact.Multiplicities;
import org.polypencil.systems.internal.exact.RationalBasis;
import org.polypencil.systems.internal.points.ExactPoints;
import org.polypencil.systems.internal.points.MultiplePoints;
import org.polypencil.systems.internal.points.Point;
import org.polypencil.systems.internal.points.Polisher;

/**
 * Finds all solutions. Every simple one that Newton's method confirms is kept, through new random forms, scalings and
 * methods, until the multiplicities add up to the exact count. Where doubles fail, the exact parametrization serves.
 */
public final class Search {
    private static final int SHIFT = 3;
    private static final long WORK_TO_SHARPEN = 3_000_000_000L;
    private static final long PARAMETRIZATION_WORK = 20_000_000_000L;
    private static final long LEAST_BASIS_WORK = 2_000_000_000L;

    private final Problem problem;
    private final Census census;
    private final Polisher polisher;
    private final Execution execution;
    private final SplittableRandom random;
    private final List<Point> simple = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private @Nullable Multiplicities multiplicities;
    private @Nullable PolypencilException firstFailure;

    private Search(Problem problem, Polisher polisher, Execution execution) {
        this.problem = problem;
        this.polisher = polisher;
        this.execution = execution;
        census = problem.census();
        random = new SplittableRandom(execution.seed());
    }

    /** Returns every solution once, or throws. */
    public static Found run(Problem problem, SystemMethod asked, Polisher polisher, Execution execution) {
        Search search = new Search(problem, polisher, execution);
        Census census = problem.census();
        boolean mayBeExact = asked == SystemMethod.AUTO || asked == SystemMethod.GROEBNER;
        Builder builder = new Builder(census, asked, mayBeExact ? basisWork(census) : RationalBasis.WORK, execution);
        List<Supplier<Found>> attempts = new ArrayList<>();
        for (SystemMethod method : builder.methods()) {
            attempts.add(() -> new Found(search.by(builder, method), method, search.notes));
        }
        if (mayBeExact) {
            // In three or more unknowns, solutions at infinity can make the Macaulay matrix large and inaccurate.
            boolean early = !census.complete() && census.equations().unknowns() > 2;
            attempts.add(early ? 1 : attempts.size(), search::exactly);
        }
        for (Supplier<Found> attempt : attempts) {
            Found found = attempt.get();
            if (!found.points().isEmpty()) {
                return found;
            }
        }
        throw search.failure();
    }

    /**
     * The exact parametrization has far shorter numbers than a basis over the rationals, but costs 2D³ for each prime.
     * So the basis is given up early where the count D is small.
     */
    private static long basisWork(Census census) {
        long count = census.count();
        return Math.min(RationalBasis.WORK, LEAST_BASIS_WORK + 200 * count * count * count);
    }

    /** Finds no points if the parametrization fails. */
    private Found exactly() {
        List<Point> points = List.of();
        try {
            points = exactPoints(1, PARAMETRIZATION_WORK);
        } catch (TooLargeException | NoConvergenceException failure) {
            note(failure);
        }
        return new Found(points, SystemMethod.GROEBNER, List.of());
    }

    private void note(PolypencilException failure) {
        firstFailure = firstFailure == null ? failure : firstFailure;
    }

    private PolypencilException failure() {
        if (simple.isEmpty() && firstFailure != null) {
            return firstFailure;
        }
        return new NoConvergenceException("of " + census.count() + " solutions, counted with multiplicity, only "
                + simple.size() + " were confirmed" + (firstFailure == null ? "" : ", and " + firstFailure.getMessage())
                + "; another method or seed may find the rest");
    }

    /** Returns an empty list if the method fails under every scaling. */
    private List<Point> by(Builder builder, SystemMethod method) {
        for (Scaling scaling : scalings()) {
            try {
                List<Point> points = from(builder.build(method, scaling), scaling);
                if (!points.isEmpty()) {
                    return points;
                }
            } catch (NoConvergenceException failure) {
                note(failure);
            } catch (TooLargeException failure) {
                note(failure);
                break;
            }
        }
        return List.of();
    }

    /** The fitted scaling, then the user's own, then ones that favour large and small solutions. */
    private List<Scaling> scalings() {
        int n = census.equations().unknowns();
        List<Scaling> scalings = new ArrayList<>(List.of(Scaling.uniform(n, 0)));
        if (!problem.scaling().isIdentity()) {
            scalings.add(problem.scaling().inverse());
        }
        IntStream.of(SHIFT, -SHIFT, 4 * SHIFT, -4 * SHIFT).forEach(shift -> scalings.add(Scaling.uniform(n, shift)));
        return scalings;
    }

    private List<Point> from(JointSpectrum spectrum, Scaling scaling) {
        collect(spectrum.points(random, execution), scaling);
        if (simple.size() < census.count()) {
            collect(spectrum.carefulPoints(random, execution), scaling);
        }
        if (simple.size() == census.count()) {
            return simple;
        }
        if (simple.size() != multiplicities().counts().getOrDefault(1, 0)) {
            return List.of();
        }
        List<Point> multiple =
                MultiplePoints.of(spectrum, scaling, simple, multiplicities().counts(), polisher, random, execution);
        return multiple.isEmpty()
                ? multiple
                : Stream.concat(simple.stream(), sharpened(multiple).stream()).toList();
    }

    private void collect(List<ComplexVector> estimates, Scaling scaling) {
        Checkpoint.pass(execution, "polishing the solutions", simple.size(), census.count());
        @Nullable Point[] polished = new Point[estimates.size()];
        Parallel.forEach(execution, polished.length, k -> polished[k] = polisher.polish(estimates.get(k), scaling));
        boolean real = census.equations().isReal();
        for (Point point : polished) {
            if (point != null && simple.stream().noneMatch(point::meets)) {
                simple.addAll(point.withConjugate(real));
            }
        }
    }

    /** Newton's method is of no use at a multiple solution, but on the exact parametrization that one is simple. */
    private List<Point> sharpened(List<Point> multiple) {
        try {
            return exactPoints(2, polisher.digits() > 0 ? PARAMETRIZATION_WORK : WORK_TO_SHARPEN);
        } catch (TooLargeException | NoConvergenceException failure) {
            if (polisher.digits() > 0) {
                throw failure;
            }
            notes.add(Note.of(
                    Note.Code.DIGITS_LOST,
                    "the multiple solutions could not be refined and may have as few as 8 digits, because "
                            + failure.getMessage()));
            return multiple;
        }
    }

    private List<Point> exactPoints(int leastMultiplicity, long work) {
        return multiplicities().parametrize(leastMultiplicity, work).stream()
                .flatMap(part -> ExactPoints.of(part, polisher, execution).stream())
                .toList();
    }

    private Multiplicities multiplicities() {
        if (multiplicities == null) {
            multiplicities = new Multiplicities(census, execution);
        }
        return multiplicities;
    }
}
