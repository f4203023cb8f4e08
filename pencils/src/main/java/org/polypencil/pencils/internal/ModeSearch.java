package org.polypencil.pencils.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.Note;
import org.polypencil.core.internal.Attempts;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.pencils.EigenvalueMethod;
import org.polypencil.pencils.internal.companion.Linearization;
import org.polypencil.pencils.internal.companion.ScaledPencil;
import org.polypencil.pencils.internal.companion.Variable;

/**
 * Finds all finite eigenvalues of a regular polynomial. The cheapest pencil method whose modes mostly pass the check
 * gives the starts, and the others are refined on the polynomial itself.
 */
public final class ModeSearch {
    /** Which vectors the caller will read. Both are always computed, since the figures need them. */
    public record Wanted(boolean right, boolean left) {}

    /** The finite modes, and what the user should know besides. */
    public record Result(List<Mode> modes, EigenvalueMethod method, List<Note> notes) {}

    /** A value is plainly finite if the tolerance moves it by under this part of its distance from the centre. */
    private static final double SETTLED = 4096;

    private final EigenProblem problem;
    private final Regularity regularity;
    private final ModeRefinement refinement;
    private final Execution execution;
    private final List<Note> notes;
    private EigenvalueMethod method = EigenvalueMethod.QZ;

    private ModeSearch(EigenProblem problem, boolean leftWanted, Execution execution, List<Note> notes) {
        this.notes = notes;
        this.problem = problem;
        this.regularity = Regularity.of(problem);
        this.refinement = new ModeRefinement(problem, leftWanted, execution);
        this.execution = execution;
    }

    /** Returns the modes, each checked against the polynomial as it was given. */
    public static Result run(EigenProblem problem, Wanted wanted, Execution execution) {
        ModeRefinement refinement = new ModeRefinement(problem, wanted.left, execution);
        Optional<Equilibration> equilibration = problem.equilibration();
        List<Note> notes = new ArrayList<>();
        ModeSearch search = new ModeSearch(
                equilibration.<EigenProblem>map(Equilibration::scaled).orElse(problem), wanted.left, execution, notes);
        List<Mode> modes = search.search();
        if (equilibration.isPresent()) {

            modes = refinement.refine(
                    refinement.measure(
                            modes.stream().map(equilibration.get()::restore).toList()),
                    value -> false);
            if (Regularity.find(problem).isEmpty()) {
                notes.add(Note.of(
                        Note.Code.DEPENDS_ON_SCALE,
                        "some rows or columns are so small that the polynomial is singular to rounding in norm;"
                                + " they were taken as exact and scaled up, and the condition"
                                + " numbers overstate the errors"));
            }
        }
        return new Result(withIndependentVectors(problem, refinement, modes, wanted), search.method, notes);
    }

    static List<Mode> withIndependentVectors(
            MatrixFunction function, ModeRefinement refinement, List<Mode> modes, Wanted wanted) {
        List<Mode> result = wanted.right ? new Independence(function, refinement, false).apply(modes) : modes;
        return wanted.left ? new Independence(function, refinement, true).apply(result) : result;
    }

    private List<Mode> search() {
        if (regularity.finiteCount() == 0) {
            return List.of();
        }
        Linearization linearization = problem.linearization();
        List<Mode> known = new ArrayList<>();
        for (ComplexDouble value : linearization.known()) {
            for (int axis = 0; axis < problem.size() && value.isFinite(); axis++) {
                known.add(Mode.along(value, problem.size(), axis));
            }
        }
        List<ScaledPencil> pencils = linearization.pencils();
        if (regularity.finiteCount() > 0) {
            return withCount(known, whole(pencils), regularity.finiteCount());
        }
        List<Mode> modes = finiteToRounding(known, pencils);
        if (modes.size() == problem.size() * problem.grade() || !problem.isExact()) {
            return modes;
        }
        if (!DeterminantDegree.isAffordable(problem)) {
            notes.add(Note.of(
                    Note.Code.SEARCH_CUT_SHORT,
                    "the data are exact, but too large to count their finite eigenvalues exactly;"
                            + " those that rounding errors could move to infinity are counted there"));
            return modes;
        }
        int degree = DeterminantDegree.of(problem);
        return degree > modes.size() ? withExactCount(known, whole(pencils), modes, degree) : modes;
    }

    private List<PencilModes> whole(List<ScaledPencil> pencils) {
        return pencils.stream()
                .map(pencil -> new PencilModes(pencil, StaircaseDeflation.none(pencil), problem.size(), execution))
                .toList();
    }

    /** Exact data have more finite eigenvalues than these modes, which are all that rounding errors would leave. */
    private List<Mode> withExactCount(List<Mode> known, List<PencilModes> parts, List<Mode> modes, int count) {
        String doubt = "the data as given have " + count + " finite eigenvalues, but rounding errors could move "
                + (count - modes.size()) + " of them to infinity";
        try {
            List<Mode> all = withCount(known, parts, count);
            notes.add(Note.of(Note.Code.ILL_CONDITIONED, doubt + "; the largest may have no correct digit"));
            return all;
        } catch (NoConvergenceException lost) {
            notes.add(Note.of(Note.Code.UNDECIDED, doubt + ", where they are counted"));
            return modes;
        }
    }

    /** Returns the modes that rounding errors could not move to infinity. */
    private List<Mode> finiteToRounding(List<Mode> known, List<ScaledPencil> pencils) {
        if (pencils.size() == 1) {
            ScaledPencil pencil = pencils.get(0);
            Optional<StaircaseDeflation> staircase =
                    StaircaseDeflation.of(pencil, problem.size(), problem.tolerance() / 3, execution);
            if (staircase.isPresent()) {
                PencilModes deflated = new PencilModes(pencil, staircase.get(), problem.size(), execution);
                return withCount(
                        known, List.of(deflated), known.size() + staircase.get().order());
            }
        }
        return withoutCount(known, whole(pencils));
    }

    private List<Mode> withCount(List<Mode> known, List<PencilModes> parts, int count) {
        // What the QR iteration gave is garbage before QZ starts, which matters in a small heap.
        Attempts.Outcome<EigenvalueMethod, List<Mode>> outcome = new Attempts<EigenvalueMethod, List<Mode>>()
                .thenIfSound(
                        EigenvalueMethod.QR,
                        () -> (parts.size() == 1 ? parts.get(0).byQr() : Optional.<List<Mode>>empty())
                                .map(found -> counted(known, found, count))
                                .filter(found -> failures(found) <= affordableFailures(count)))
                .then(
                        EigenvalueMethod.QZ,
                        () -> counted(
                                known,
                                parts.stream()
                                        .flatMap(part -> part.byQz().stream())
                                        .toList(),
                                count))
                .outcome();
        method = outcome.method();
        return refinement.refine(outcome.answer(), value -> false);
    }

    private long failures(List<Mode> modes) {
        return modes.stream().filter(mode -> !refinement.accepts(mode)).count();
    }

    /** QZ with vectors takes about 3N³ ns, and refining a mode about the time of four factorizations. */
    private double affordableFailures(int order) {
        return Math.min(order / 2.0, (3 * Math.pow(order, 3) + 200.0 * order * order) / (4 * problem.cost()));
    }

    /**
     * Returns so many measured modes. Any that the pencil has lost to infinity start again on a circle about the rest.
     */
    private List<Mode> counted(List<Mode> known, List<Mode> found, int count) {
        List<Mode> modes = new ArrayList<>(known);
        found.stream().filter(mode -> mode.value().isFinite()).forEach(modes::add);
        if (modes.size() > count) {
            return refinement.measure(PencilModes.nearest(modes, problem.centre(), count));
        }
        double radius = modes.size() == count
                ? 0
                : modes.stream()
                        .mapToDouble(mode -> mode.value().modulus())
                        .max()
                        .orElse(1);
        // The missing values start well outside the others, at angles that do not repeat.
        for (int k = modes.size(); k < count; k++) {
            double length = Math.min(4 * Math.max(radius, Double.MIN_NORMAL), Double.MAX_VALUE / 2);
            modes.add(Mode.along(
                    new ComplexDouble(Math.cos(k + 0.5), Math.sin(k + 0.5)).times(length), problem.size(), 0));
        }
        return refinement.measure(modes);
    }

    /** Without a count, each doubtful value is tested for a way to infinity, before and after it is refined. */
    private List<Mode> withoutCount(List<Mode> known, List<PencilModes> parts) {
        List<Mode> modes = new ArrayList<>(known);
        for (int k = 0; k < parts.size(); k++) {
            List<Mode> found = parts.get(k).byQz();
            if (k + 1 < parts.size()
                    && !found.stream().allMatch(mode -> mode.value().isFinite())) {
                throw new NoConvergenceException("the norms of the coefficients span too many orders of magnitude to"
                        + " count the infinite eigenvalues of a polynomial whose coefficients are singular");
            }
            found.stream().filter(mode -> mode.value().isFinite()).forEach(modes::add);
        }
        List<Mode> measured =
                refinement.measure(PencilModes.nearest(modes, problem.centre(), problem.size() * problem.grade()));
        List<Mode> sifted = Mode.mapPairs(
                measured, problem.isReal(), upper -> Mode.mapEach(upper, problem.cost(), execution, this::sifted));
        return refinement.refine(
                sifted.stream().filter(mode -> mode.value().isFinite()).toList(), regularity::reachesInfinity);
    }

    /** Returns the mode, or one at infinity in its place. */
    private Mode sifted(Mode mode) {
        boolean settled = refinement.accepts(mode)
                && mode.condition() * problem.tolerance()
                        < mode.point().minus(problem.centre()).abs().re() / SETTLED;
        return !settled && regularity.reachesInfinity(mode.value()) ? Mode.along(Variable.INFINITY, 1, 0) : mode;
    }
}
