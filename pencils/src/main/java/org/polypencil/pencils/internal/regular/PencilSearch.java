package org.polypencil.pencils.internal.regular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.Note;
import org.polypencil.core.internal.Attempts;
import org.polypencil.core.internal.Doubles;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.pencils.EigenvalueMethod;
import org.polypencil.pencils.internal.companion.Linearization;
import org.polypencil.pencils.internal.companion.ScaledPencil;
import org.polypencil.pencils.internal.companion.Variable;
import org.polypencil.pencils.internal.model.EigenProblem;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.Regularity;
import org.polypencil.pencils.internal.refine.EntrywiseRefinement;
import org.polypencil.pencils.internal.refine.MissingModes;
import org.polypencil.pencils.internal.refine.ModeRefinement;
import org.polypencil.pencils.internal.refine.NormwiseGauge;

/**
 * Decides how many eigenvalues are finite, and finds them. The cheapest pencil method whose modes mostly pass the check
 * gives the starts, and the others are refined on the polynomial itself.
 */
final class PencilSearch {
    /** A value is plainly finite if the tolerance moves it by under this part of its distance from the centre. */
    private static final double SETTLED = 4096;

    private final EigenProblem problem;
    private final Regularity regularity;
    private final ModeRefinement refinement;
    private final Execution execution;
    private final List<Note> notes = new ArrayList<>();
    /** The modes that zero coefficients give. */
    private final List<Mode> known = new ArrayList<>();

    private EigenvalueMethod method = EigenvalueMethod.QZ;

    private PencilSearch(EigenProblem problem, Execution execution) {
        this.problem = problem;
        this.regularity = Regularity.of(problem);
        this.refinement = new ModeRefinement(problem, new NormwiseGauge(problem, false), execution);
        this.execution = execution;
    }

    static ModeSearch.Result run(EigenProblem problem, Execution execution) {
        PencilSearch search = new PencilSearch(problem, execution);
        List<Mode> modes = search.search();

        return new ModeSearch.Result(modes, search.method, search.notes);
    }

    private List<Mode> search() {
        int count = regularity.finiteCount();
        if (count == 0) {
            return List.of();
        }
        Linearization linearization = problem.linearization();
        for (ComplexDouble value : linearization.known()) {
            for (int axis = 0; axis < problem.size() && value.isFinite(); axis++) {
                known.add(Mode.along(value, problem.size(), axis));
            }
        }
        List<ScaledPencil> pencils = linearization.pencils();
        int all = problem.size() * (problem.grade() - linearization.known().size()) + known.size();
        Optional<PencilModes> deflated = count == all ? Optional.empty() : deflated(pencils);
        int left = deflated.map(part -> known.size() + part.staircase().order()).orElse(-1);
        if (count > 0) {
            return withCount(left == count ? deflated.stream().toList() : whole(pencils), count);
        }
        List<Mode> modes =
                completed(left >= 0 ? withCount(deflated.stream().toList(), left) : withoutCount(whole(pencils)));
        return modes.size() < all && problem.isExact() ? withExactCount(pencils, modes) : modes;
    }

    private Optional<PencilModes> deflated(List<ScaledPencil> pencils) {
        return pencils.size() != 1
                ? Optional.empty()
                : StaircaseDeflation.of(pencils.get(0), problem.size(), problem.tolerance() / 3, execution)
                        .map(staircase -> PencilModes.of(pencils.get(0), staircase, problem, execution));
    }

    private List<PencilModes> whole(List<ScaledPencil> pencils) {
        return PencilModes.whole(pencils, problem, execution);
    }

    /** Exact data may have more finite eigenvalues than these modes, which are all that rounding errors would leave. */
    private List<Mode> withExactCount(List<ScaledPencil> pencils, List<Mode> modes) {
        if (!ExactDeterminant.isDegreeAffordable(problem)) {
            notes.add(Note.of(
                    Note.Code.SEARCH_CUT_SHORT,
                    "the data are exact, but too large to count their finite eigenvalues exactly;"
                            + " those that rounding errors could move to infinity are counted there"));
            return modes;
        }
        int count = ExactDeterminant.degree(problem, new SplittableRandom(execution.seed()));
        if (count <= modes.size()) {
            return modes;
        }
        String doubt = "the data as given have " + count + " finite eigenvalues, but rounding errors could move "
                + (count - modes.size()) + " of them to infinity";
        try {
            List<Mode> all = withCount(whole(pencils), count);
            notes.add(Note.of(Note.Code.ILL_CONDITIONED, doubt + "; see the uncertainty of the largest"));
            return all;
        } catch (NoConvergenceException lost) {
            notes.add(Note.of(Note.Code.UNDECIDED, doubt + ", where they are counted"));
            return modes;
        }
    }

    private List<Mode> withCount(List<PencilModes> parts, int count) {
        // What the QR iteration gave is garbage before QZ starts, which matters in a small heap.
        Attempts.Outcome<EigenvalueMethod, List<Mode>> outcome = new Attempts<EigenvalueMethod, List<Mode>>()
                .thenIfSound(
                        EigenvalueMethod.QR,
                        () -> (parts.size() == 1 ? parts.get(0).byQr() : Optional.<List<Mode>>empty())
                                .map(found -> counted(found, count))
                                .filter(found -> failures(found)
                                        <= Math.min(count / 2.0, problem.pencilCost() / (4 * problem.cost()))))
                .then(
                        EigenvalueMethod.QZ,
                        () -> counted(
                                parts.stream()
                                        .flatMap(part -> part.byQz().stream())
                                        .toList(),
                                count))
                .outcome();
        method = outcome.method();
        return refined(
                problem.asSum()
                        .map(sum -> Rescaling.improve(sum, outcome.answer(), execution))
                        .orElse(outcome.answer()),
                value -> false);
    }

    /** Refines entry by entry first, since a value that is right in norm may still be wrong in every digit. */
    private List<Mode> refined(List<Mode> modes, Predicate<ComplexDouble> outside) {
        List<Mode> better = problem.asSum()
                .map(sum -> EntrywiseRefinement.apply(sum, modes, outside, execution))
                .orElse(modes);
        return refinement.refine(refinement.measure(better), outside);
    }

    private long failures(List<Mode> modes) {
        return modes.stream().filter(mode -> !refinement.accepts(mode)).count();
    }

    private List<Mode> withKnown(List<Mode> found) {
        return Stream.concat(known.stream(), found.stream())
                .filter(mode -> mode.value().isFinite())
                .toList();
    }

    /**
     * Returns so many measured modes. Any that the pencil has lost to infinity start again on a circle about the rest.
     */
    private List<Mode> counted(List<Mode> found, int count) {
        List<Mode> modes = new ArrayList<>(withKnown(found));
        if (modes.size() < count) {
            double radius = modes.stream()
                    .mapToDouble(mode -> mode.value().modulus())
                    .filter(size -> size > 0)
                    .max()
                    .orElse(1);
            modes.addAll(Mode.onCircle(
                    ComplexDouble.ZERO,
                    Math.min(4 * radius, Double.MAX_VALUE / 2),
                    count - modes.size(),
                    problem.size()));
        }
        // Rounding may bring infinite values nearer than true ones, but they then fail entry by entry.
        List<Mode> measured = refinement.measure(problem.pinned(modes));
        return modes.size() == count
                ? measured
                : measured.stream()
                        .sorted(Comparator.<Mode, Boolean>comparing(
                                        mode -> mode.entrywise().error() > SETTLED * problem.tolerance())
                                .thenComparingDouble(mode ->
                                        mode.point().minus(problem.centre()).log2()))
                        .limit(count)
                        .toList();
    }

    /** Without a count, each doubtful value is tested for a way to infinity, before and after it is refined. */
    private List<Mode> withoutCount(List<PencilModes> parts) {
        List<Mode> modes = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            List<Mode> found = parts.get(k).byQz();
            if (k + 1 < parts.size()
                    && !found.stream().allMatch(mode -> mode.value().isFinite())) {
                throw new NoConvergenceException("the norms of the coefficients span too many orders of magnitude to"
                        + " count the infinite eigenvalues of a polynomial whose coefficients are singular");
            }
            modes.addAll(found);
        }
        List<Mode> measured = refinement.measure(problem.pinned(
                PencilModes.nearest(withKnown(modes), problem.centre(), problem.size() * problem.grade())));
        List<Mode> sifted = Mode.mapPairs(
                measured, problem.isReal(), upper -> Mode.mapEach(upper, problem.cost(), execution, this::sifted));
        return refined(sifted.stream().filter(mode -> mode.value().isFinite()).toList(), regularity::reachesInfinity);
    }

    /** Returns the mode, or one at infinity in its place. */
    private Mode sifted(Mode mode) {
        double reach = mode.entrywise().isKnown() ? mode.uncertainty() / Doubles.EPSILON : mode.condition();
        boolean settled = refinement.accepts(mode)
                && reach * problem.tolerance()
                        < mode.point().minus(problem.centre()).abs().re() / SETTLED;
        return !settled && regularity.reachesInfinity(mode.value()) ? Mode.along(Variable.INFINITY, 1, 0) : mode;
    }

    /** Adds the eigenvalues that the determinant shows to be missing from a count that rests on a pencil's scaling. */
    private List<Mode> completed(List<Mode> found) {
        List<Mode> modes = found;
        List<Mode> starts = missing(modes);
        while (!starts.isEmpty()) {
            List<Mode> more = refined(
                    Stream.concat(modes.stream(), refinement.measure(starts).stream())
                            .toList(),
                    regularity::reachesInfinity);
            if (more.size() <= modes.size()) {
                notes.add(Note.of(
                        Note.Code.MAY_BE_INCOMPLETE,
                        "the determinant grows as if " + starts.size()
                                + " of the eigenvalues at infinity were finite, but they were not found"));
                break;
            }
            modes = more;
            starts = missing(modes);
        }
        return modes;
    }

    private List<Mode> missing(List<Mode> modes) {
        return problem.asSum()
                .filter(sum -> modes.size() < sum.size() * sum.grade())
                .map(sum -> new MissingModes(sum, modes).beyond(regularity.witness()))
                .orElse(List.of());
    }
}
