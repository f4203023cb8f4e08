package org.polypencil.pencils.internal.regular;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.pencils.internal.companion.GradedForm;
import org.polypencil.pencils.internal.model.Equilibration;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.SumProblem;
import org.polypencil.pencils.internal.refine.EntrywiseGauge;
import org.polypencil.pencils.internal.refine.EntrywiseRefinement;

/**
 * Solves the pencil again, scaled for the values that fail entry by entry, where that is cheaper than refining them one
 * by one. No single scaling serves a stiff spring or a heavy base and the rest of the structure too.
 */
final class Rescaling {
    private static final int MOST_SOLVES = 8;

    /** Scalings for points whose moduli differ by less than 2 to this power are much the same. */
    private static final double ALIKE = 3;

    private Rescaling() {}

    /** Returns as many measured modes, more of which may pass. */
    static List<Mode> improve(SumProblem problem, List<Mode> given, Execution execution) {
        EntrywiseGauge gauge = new EntrywiseGauge(problem, true);
        List<Mode> modes = given;
        List<Double> tried = new ArrayList<>();
        int fruitless = 0;
        while (tried.size() < MOST_SOLVES
                && fruitless < 2
                && problem.size() > 1
                && EntrywiseRefinement.cost(gauge, modes) > 4 * problem.pencilCost()) {
            double[] logs = modes.stream()
                    .filter(mode -> !gauge.accepts(mode))
                    .mapToDouble(mode -> mode.point().minus(problem.centre()).log2())
                    .filter(log ->
                            Double.isFinite(log) && tried.stream().allMatch(other -> Math.abs(log - other) > ALIKE))
                    .sorted()
                    .toArray();
            if (logs.length == 0) {
                break;
            }
            tried.add(logs[logs.length / 2]);
            Wide point = problem.centre().plus(GradedForm.OBLIQUE.times(Wide.exp2(logs[logs.length / 2])));
            List<Mode> merged = merged(modes, solvedAt(problem, point, execution), gauge);
            fruitless = EntrywiseRefinement.cost(gauge, merged) < EntrywiseRefinement.cost(gauge, modes)
                    ? 0
                    : fruitless + 1;
            modes = merged;
        }
        return modes;
    }

    private static List<Mode> solvedAt(SumProblem problem, Wide point, Execution execution) {
        return Equilibration.at(problem, point)
                .map(local -> {
                    List<Mode> found =
                            PencilModes.whole(local.scaled().linearization().pencils(), problem, execution).stream()
                                    .flatMap(part -> part.byQz().stream())
                                    .filter(mode -> mode.value().isFinite())
                                    .toList();
                    return Mode.mapPairs(
                            found,
                            problem.isReal(),
                            upper -> problem.measure(
                                    local.restore(local.scaled().measure(upper, execution)), execution));
                })
                .orElse(List.of());
    }

    /**
     * Each new mode that passes takes the place of the nearest that fails. The other new ones are no better as starts.
     */
    private static List<Mode> merged(List<Mode> old, List<Mode> found, EntrywiseGauge gauge) {
        List<Mode> passing = old.stream().filter(gauge::accepts).toList();
        List<Mode> failing = new ArrayList<>(
                old.stream().filter(mode -> !gauge.accepts(mode)).toList());
        // A sensitive value cannot be told from another, and may be an infinite one.
        List<Mode> sharp = found.stream()
                .filter(mode -> gauge.accepts(mode)
                        && mode.uncertainty() < 0x1p-16 * mode.value().modulus())
                .toList();
        List<Mode> added = Mode.notAmong(passing, sharp, mode -> 16 * mode.uncertainty());
        if (added.size() > failing.size()) {
            return old;
        }
        added.forEach(mode -> failing.remove(Mode.nearest(failing, mode.value())));
        return Stream.of(passing, added, failing).flatMap(List::stream).toList();
    }
}
