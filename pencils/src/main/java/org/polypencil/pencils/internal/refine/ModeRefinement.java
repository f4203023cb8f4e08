package org.polypencil.pencils.internal.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.TooLargeException;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.points.ConjugatePairs;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.aberth.Aberth;
import org.polypencil.pencils.internal.model.MatrixFunction;
import org.polypencil.pencils.internal.model.Mode;

/**
 * Brings modes to pass a {@link Gauge}, working on the function itself. A mode that fails gets new vectors by
 * inverse iteration. If that is not enough, its value moves by the Ehrlich–Aberth iteration on det P, whose Newton step
 * is 1/tr(P⁻¹P′) and whose repulsion keeps two values off one eigenvalue.
 */
public final class ModeRefinement {

    private static final int ROUNDS = 6;

    private final MatrixFunction function;
    private final Gauge gauge;
    private final Execution execution;

    public ModeRefinement(MatrixFunction function, Gauge gauge, Execution execution) {
        this.function = function;
        this.gauge = gauge;
        this.execution = execution;
    }

    public boolean accepts(Mode mode) {
        return gauge.accepts(mode);
    }

    /** Returns finite modes with their figures; if all have them already, as they are. */
    public List<Mode> measure(List<Mode> modes) {
        return modes.stream().noneMatch(mode -> Double.isNaN(mode.backwardError()))
                ? modes
                : Mode.mapPairs(modes, function.isReal(), upper -> function.measure(upper, execution));
    }

    /**
     * Returns measured modes that all pass, or throws {@link NoConvergenceException}. Values that move to a place that
     * {@code outside} names are dropped.
     */
    public List<Mode> refine(List<Mode> given, Predicate<ComplexDouble> outside) {
        List<Mode> modes = improve(given, ROUNDS, outside);
        for (Mode mode : modes) {
            if (!accepts(mode)) {
                throw failure(mode);
            }
        }
        return modes;
    }

    /** As {@link #refine}, but modes that still fail after so many rounds are returned too. */
    List<Mode> improve(List<Mode> given, int rounds, Predicate<ComplexDouble> outside) {
        return failures(given).contains(true) ? moveFailing(withNewVectors(given), rounds, outside) : given;
    }

    /** As {@link #improve}, for modes whose vectors are the best for their values. */
    List<Mode> moveFailing(List<Mode> given, int rounds, Predicate<ComplexDouble> outside) {
        List<Mode> modes = given;
        for (int round = 0; round < rounds && failures(modes).contains(true); round++) {
            modes = withNewVectors(moved(modes, failures(modes), round, outside));
        }
        return modes;
    }

    /** As {@link #refine}, but every value first moves until rounding errors stop it. */
    public List<Mode> polish(List<Mode> given, Predicate<ComplexDouble> outside) {
        List<Mode> start = withNewVectors(given);
        return refine(withNewVectors(moved(start, Collections.nCopies(start.size(), true), 0, outside)), outside);
    }

    public static TooLargeException beyondDoubles() {
        return new TooLargeException("an eigenvalue is beyond the range of doubles");
    }

    private RuntimeException failure(Mode mode) {
        if (mode.value().magnitude() > 0x1p1000) {
            return beyondDoubles();
        }
        return new NoConvergenceException(String.format(
                Locale.ROOT,
                "the eigenvalue near %.6g%+.6gi keeps the backward error %.1e, above the limit of %.1e",
                mode.value().re(),
                mode.value().im(),
                Math.max(mode.backwardError(), mode.leftError()),
                function.tolerance()));
    }

    /** A real function's value also fails if it is not real and its partner is missing. */
    private List<Boolean> failures(List<Mode> modes) {
        List<Boolean> failures = new ArrayList<>();
        boolean real = function.isReal();
        for (int k = 0; k < modes.size(); k++) {
            Mode mode = modes.get(k);
            boolean paired = !real
                    || mode.value().im() == 0
                    || k > 0 && mode.mirrors(modes.get(k - 1))
                    || k + 1 < modes.size() && modes.get(k + 1).mirrors(mode);
            failures.add(!paired || !accepts(mode));
        }
        return failures;
    }

    /** Equal values are factored once. */
    private List<Mode> withNewVectors(List<Mode> modes) {
        return Mode.mapPairs(modes, function.isReal(), upper -> {
            Map<ComplexDouble, Mode> failing = new LinkedHashMap<>();
            upper.stream().filter(mode -> !accepts(mode)).forEach(mode -> failing.putIfAbsent(mode.value(), mode));
            Mode.mapEach(List.copyOf(failing.values()), function.cost(), execution, gauge::renewed)
                    .forEach(mode -> failing.put(mode.value(), mode));
            return upper.stream()
                    .map(mode -> accepts(mode) ? mode : failing.getOrDefault(mode.value(), mode))
                    .toList();
        });
    }

    private List<Mode> moved(List<Mode> modes, List<Boolean> chosen, int round, Predicate<ComplexDouble> outside) {
        ComplexVector points = ComplexVector.zeros(modes.size());
        List<Mode> result = new ArrayList<>();
        for (int k = 0; k < modes.size(); k++) {
            ComplexDouble start = chosen.get(k)
                    ? nudged(modes.get(k), k, round)
                    : modes.get(k).value();
            points.set(k, start.re(), start.im());
            if (!chosen.get(k)) {
                result.add(modes.get(k));
            }
        }
        int[] moving = IntStream.range(0, modes.size()).filter(chosen::get).toArray();
        int[] ones = new int[modes.size()];
        Arrays.fill(ones, 1);
        Aberth.Settings settings =
                new Aberth.Settings(gauge.noise(), 0, gauge.sweeps(), Long.MAX_VALUE, 4 * function.cost());
        Aberth.refine(gauge::probe, points, ones, moving, settings, execution);
        int[] kept = Arrays.stream(moving)
                .filter(k -> !outside.test(ComplexDouble.of(points, k)))
                .toArray();
        paired(points.select(kept), function.isReal())
                .forEach(value -> result.add(Mode.along(value, function.size(), 0)));
        return result;
    }

    /**
     * Moves a start by a part of its likely error, so that equal values part and a real one may leave the axis. In odd
     * rounds a real one stays on it: inside a cloud of rounding errors the way back to the axis may lead out of the
     * cloud.
     */
    private ComplexDouble nudged(Mode mode, int index, int round) {
        double size = mode.value().isZero()
                ? Math.min(Double.isNaN(mode.condition()) ? 1 : mode.condition(), 1)
                : mode.value().modulus();
        double error = Math.min(mode.uncertainty() / 4, size / 1024);
        double distance = Math.max(Double.isNaN(error) ? size / 1024 : error, 8 * Doubles.EPSILON * size);
        double angle = 1 + 2.4 * index + round;
        boolean staysReal = round % 2 == 1 && function.isReal() && mode.value().im() == 0;
        return mode.value().plus(new ComplexDouble(Math.cos(angle), staysReal ? 0 : Math.sin(angle)).times(distance));
    }

    /** One of each pair is mirrored. A mean could fall outside the cloud in which both are eigenvalues to rounding. */
    public static List<ComplexDouble> paired(ComplexVector points, boolean real) {
        List<ComplexDouble> values = new ArrayList<>();
        int[] partners = ConjugatePairs.partners(points);
        for (int k = 0; k < points.length(); k++) {
            ComplexDouble upper = new ComplexDouble(points.re()[k], Math.abs(points.im()[k]));
            if (!real) {
                values.add(ComplexDouble.of(points, k));
            } else if (partners[k] == k) {
                values.add(new ComplexDouble(upper.re(), 0));
            } else if (partners[k] > k) {
                values.addAll(List.of(upper, upper.conjugate()));
            }
        }
        return values;
    }
}
