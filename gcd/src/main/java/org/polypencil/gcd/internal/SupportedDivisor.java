package org.polypencil.gcd.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.polypencil.bases.internal.Envelope;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.core.Note;
import org.polypencil.core.internal.Doubles;
import org.polypencil.gcd.internal.exact.ExactGcd;
import org.polypencil.gcd.internal.model.Answer;
import org.polypencil.gcd.internal.model.Candidate;
import org.polypencil.gcd.internal.model.Metric;
import org.polypencil.gcd.internal.model.Problem;
import org.polypencil.gcd.internal.model.RootErrors;
import org.polypencil.gcd.internal.pairing.Group;
import org.polypencil.gcd.internal.pairing.Matches;

/**
 * The GCD that the data support, when nothing is known about their error. Exact data get their exact GCD. For others a
 * degree is believed if it is near and the next is far: a true divisor leaves a gap in the distances, while those of
 * roots that merely crowd together rise smoothly. The thresholds come from trials on filters and sampled systems.
 */
public final class SupportedDivisor {
    /** No divisor that is farther is taken unasked. */
    private static final double NEAR = 1e-10;

    /** A gap that leaves no doubt. */
    private static final double WIDE_GAP = 1e6;

    /** A gap that will do, with a note, for a divisor at the level of rounding. */
    private static final double NARROW_GAP = 1e3;

    /** A divisor beyond the answer is pointed out if it is within one of these distances, and has the gap below. */
    private static final double[] HINT_DISTANCES = {1e-5, 1e-7, 1e-9};

    private static final double HINT_GAP = 1e3;

    /** An absolute error may come to this much of each coefficient. */
    private static final double PLAUSIBLE = 1e-6;

    private final Problem problem;
    private final Questions questions;

    /** Takes the least change that will be asked about. */
    private SupportedDivisor(Problem problem, double change) {
        this.problem = problem;
        questions = new Questions(problem, change);
    }

    /** Takes a problem in the scale-free metric. */
    public static Answer of(Problem problem) {
        boolean exactData = problem.inputs().stream().allMatch(Expansion::isExact);
        Optional<Answer> exact = ExactGcd.of(problem, exactData ? ExactGcd.THOROUGH : ExactGcd.BRIEF);
        if (exact.isPresent() && (exactData || exact.get().degree() == problem.leastDegree())) {
            return withHintFromCofactors(exact.get());
        }
        SupportedDivisor search = new SupportedDivisor(problem, NEAR);
        Optional<Answer> relative = search.clear();
        Optional<Answer> clear = search.withAbsoluteErrors(
                        relative.map(Answer::degree).orElse(0))
                .or(() -> relative);
        Answer answer = clear.orElseGet(() -> new SupportedDivisor(problem, Candidate.ROUNDING).toRounding());
        boolean typed =
                problem.inputs().stream().anyMatch(input -> input.coefficients().isRounded())
                        && problem.inputs().stream().allMatch(Expansion::isAsTyped);
        if (exact.isPresent() && typed && clear.isEmpty()) {
            return exact.get();
        }
        if (exact.isPresent() && exact.get().degree() > 0 && exact.get().degree() >= answer.degree()) {
            answer = exact.get().withNotes(answer.notes());
        }
        return exactData
                ? answer.withNote(
                        Note.Code.SEARCH_CUT_SHORT, "the exact GCD passes a limit, so the data were taken as rounded")
                : answer.withNotes(answer.notes().isEmpty() ? search.hint(answer.degree(), 0) : List.of());
    }

    /** Returns the answer that leaves no doubt, if there is one. */
    private Optional<Answer> clear() {
        Answer answer = questions.within(NEAR);
        return answer.degree() == 0 || standsOut(answer, WIDE_GAP) ? Optional.of(answer) : Optional.empty();
    }

    /**
     * A decaying series, or samples of a function, may carry one absolute error, which their envelope overrates. This
     * returns a clear divisor above a degree on that view, unless it would leave small coefficients few digits.
     */
    private Optional<Answer> withAbsoluteErrors(int degree) {
        if (degree == problem.leastDegree() || problem.inputs().stream().noneMatch(Envelope::isUnitFree)) {
            return Optional.empty();
        }
        Problem absolute = problem.judgedBy(
                input -> Envelope.isUnitFree(input) ? Metric.uniform(input) : Metric.scaleFree(input),
                problem.standard());
        return new SupportedDivisor(absolute, NEAR)
                .clear()
                .filter(answer ->
                        answer.degree() > degree && questions.within(PLAUSIBLE).degree() >= answer.degree());
    }

    /** At the highest degree there is no next, so the gap must show in the inputs' derivatives. */
    private boolean standsOut(Answer answer, double gap) {
        double distance = distanceOf(answer);
        boolean needsMore = gap < WIDE_GAP || answer.degree() == problem.leastDegree();
        return !questions.isExceeded(answer, gap * distance) && (!needsMore || hasDefiniteMultiplicities(answer, gap));
    }

    private static double distanceOf(Answer answer) {
        return Math.max(answer.candidate().greatestDistance(), Doubles.UNIT_ROUNDOFF);
    }

    /** Among crowded roots a polynomial is small everywhere, and each derivative is only somewhat larger. */
    private boolean hasDefiniteMultiplicities(Answer answer, double gap) {
        double distance = distanceOf(answer);
        RootErrors errors = new RootErrors(problem, answer.candidate());
        return answer.roots().stream()
                .filter(root -> !problem.isReal() || root.value().getImaginary() >= 0)
                .allMatch(root -> errors.leastNonzeroTerm(root, 10 * distance) >= gap * distance);
    }

    /** Takes only what rounding errors explain, and of that only what stands out. */
    private Answer toRounding() {
        Answer answer = questions.within(Candidate.ROUNDING);
        if (answer.degree() == 0 || standsOut(answer, WIDE_GAP)) {
            return answer;
        }
        if (standsOut(answer, NARROW_GAP)) {
            return answer.withNote(
                    Note.Code.ILL_CONDITIONED,
                    "this divisor is exact to rounding, but other roots lie so close that a relative"
                            + " error of %.0e in the coefficients could make more of them common",
                    WIDE_GAP * distanceOf(answer));
        }
        List<Group> sharp = questions.matches(NARROW_GAP * Doubles.UNIT_ROUNDOFF).stream()
                .flatMap(matches -> matches.groups().stream())
                .filter(group -> group.isSharp() && group.cost() <= Candidate.ROUNDING)
                .toList();
        Answer safe =
                questions.refined(sharp, Candidate.ROUNDING).orElseGet(() -> Answer.trivial(problem, answer.method()));
        return safe.withNote(
                Note.Code.UNDECIDED,
                "the data cannot decide: rounding errors in the coefficients are enough for a divisor of"
                        + " degree %d, but it does not"
                        + " stand out, so only roots that are clearly common were taken; give exact"
                        + " coefficients, or ask for a degree",
                answer.degree());
    }

    /** Exact data may be rounded measurements. Their cofactors are simpler to solve than they are. */
    private static Answer withHintFromCofactors(Answer exact) {
        Problem problem = exact.problem();
        if (exact.degree() == problem.leastDegree()
                || problem.greatestGrade() - exact.degree() > Questions.SEARCHED_DEGREE) {
            return exact;
        }
        Problem rest = problem.withInputs(exact.candidate().multiples().stream()
                .map(Candidate.Multiple::cofactor)
                .toList());
        return exact.withNotes(new SupportedDivisor(rest, NEAR).hint(0, exact.degree()));
    }

    /** Points out a divisor above a degree that stands out. It asks the roots alone, which takes little time. */
    private List<Note> hint(int degree, int takenOut) {
        for (double distance : HINT_DISTANCES) {
            Optional<Matches> matches = questions.matches(distance).filter(Matches::isConclusive);
            if (matches.isPresent()) {
                return matches
                        .filter(found -> found.degree() > degree)
                        .flatMap(found -> questions.byRootsAlone(found.groups(), distance))
                        .filter(near -> standsOut(near, HINT_GAP))
                        .map(near -> Note.of(
                                Note.Code.NEAR_DIVISOR,
                                String.format(
                                        Locale.ROOT,
                                        "a divisor of degree %d lies within a relative %.1e of each"
                                                + " coefficient; if they were rounded or measured, give their accuracy",
                                        near.degree() + takenOut,
                                        distanceOf(near))))
                        .stream()
                        .toList();
            }
        }
        return List.of();
    }
}
