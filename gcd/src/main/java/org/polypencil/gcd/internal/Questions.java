package org.polypencil.gcd.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.polypencil.core.Note;
import org.polypencil.core.internal.Limits;
import org.polypencil.gcd.internal.matrices.MatrixSearch;
import org.polypencil.gcd.internal.model.Answer;
import org.polypencil.gcd.internal.model.Problem;
import org.polypencil.gcd.internal.model.Projection;
import org.polypencil.gcd.internal.pairing.RootMeeting;
import org.polypencil.gcd.internal.pairing.RootPairing;

/**
 * The questions on coefficients. Each goes first to the roots, at O(n²), and to the matrices if those leave any doubt.
 */
public final class Questions {
    /** Below this degree the matrices are as quick. */
    private static final int PAIRED_DEGREE = 12;

    /** Above this degree a choice among well-separated common roots is not worth the matrices' time. */
    private static final int SEARCHED_DEGREE = 300;

    /** A profile descends at every degree, so its time grows as n⁴. */
    private static final int PROFILE_LIMIT = 200;

    private Questions() {}

    /** Returns the nearest divisor of the highest degree within a tolerance. */
    public static Answer within(Problem problem, double tolerance) {
        if (problem.leastDegree() == 0) {
            return Answer.trivial(problem, List.of());
        }
        Optional<RootPairing> resolved = pairing(problem, tolerance).filter(pairing -> pairing.resolves(tolerance));
        if (resolved.isEmpty()) {
            return new MatrixSearch(problem, tolerance).highest(OptionalInt.empty());
        }
        RootPairing pairing = resolved.get();
        int[] possible = pairing.groupsWithin(tolerance);
        if (possible.length == 0) {
            return Answer.trivial(problem, List.of());
        }
        int[] groups = pairing.spread(possible);
        Optional<RootMeeting> all = pairing.meet(groups);
        if (all.isPresent() && all.get().candidate().greatestDistance() <= tolerance) {
            return all.get().answer(List.of());
        }
        MatrixSearch matrices = new MatrixSearch(problem, tolerance);
        if (all.isEmpty() || problem.greatestGrade() <= SEARCHED_DEGREE) {
            return matrices.highest(OptionalInt.of(pairing.degreeOf(groups)));
        }
        // One input may be beyond the tolerance while the others have room to take over some of its change.
        return all.map(RootMeeting::candidate)
                .filter(candidate -> candidate.distance()
                        < tolerance * Math.sqrt(problem.operands().size()))
                .flatMap(matrices::balanced)
                .orElseGet(() -> mostWithin(problem, pairing, groups, tolerance));
    }

    /** Bisects on the number of groups, when each could meet within the tolerance but not all together. */
    private static Answer mostWithin(Problem problem, RootPairing pairing, int[] groups, double tolerance) {
        Optional<RootMeeting> best = Optional.empty();
        int reached = 0;
        int failed = groups.length;
        while (failed - reached > 1) {
            int middle = (reached + failed) / 2;
            Optional<RootMeeting> met = pairing.meet(Arrays.copyOf(groups, middle))
                    .filter(meeting -> meeting.candidate().greatestDistance() <= tolerance);
            if (met.isPresent()) {
                best = met;
                reached = middle;
            } else {
                failed = middle;
            }
        }
        List<Note> notes = List.of(choice(pairing.degreeOf(groups)));
        return best.map(meeting -> meeting.answer(notes)).orElseGet(() -> Answer.trivial(problem, notes));
    }

    private static Note choice(int degree) {
        return new Note(
                Note.Code.SEARCH_CUT_SHORT,
                degree
                        + " roots are each nearly common; this choice among them was not searched, and another may do better");
    }

    /** Returns the nearest divisor of a degree, which is at most the least of the inputs'. */
    public static Answer ofDegree(Problem problem, int degree) {
        if (degree == 0) {
            return Answer.trivial(problem, List.of());
        }
        return pairing(problem, 0)
                .flatMap(pairing -> paired(problem, pairing, degree))
                .orElseGet(() -> new MatrixSearch(problem, Double.POSITIVE_INFINITY).ofDegree(degree));
    }

    private static Optional<Answer> paired(Problem problem, RootPairing pairing, int degree) {
        int[] pool = pairing.groupsFor(degree);
        boolean large = problem.greatestGrade() > SEARCHED_DEGREE;
        if (pool.length == 0 || !large && pairing.degreeOf(pool) > degree) {
            return Optional.empty();
        }
        int[] groups = pairing.fill(pairing.spread(pool), degree);
        Optional<RootMeeting> met = pairing.degreeOf(groups) == degree ? pairing.meet(groups) : Optional.empty();
        if (met.isEmpty() || !pairing.resolves(met.get().candidate().distance())) {
            return Optional.empty();
        }
        int rivals = Math.max(
                pairing.degreeOf(pool),
                pairing.degreeOf(pairing.groupsWithin(met.get().candidate().distance())));
        if (rivals == degree) {
            return Optional.of(met.get().answer(List.of()));
        }
        return large ? Optional.of(met.get().answer(List.of(choice(rivals)))) : Optional.empty();
    }

    private static Optional<RootPairing> pairing(Problem problem, double tolerance) {
        Limits.require("the grade", problem.greatestGrade(), Projection.GRADE_LIMIT);
        return problem.greatestGrade() < PAIRED_DEGREE ? Optional.empty() : RootPairing.of(problem, tolerance);
    }

    /** Returns the least root-sum-square distance found for each degree from 0 to the least of the inputs'. */
    public static List<Double> profile(Problem problem) {
        Limits.require("the grade for a profile", problem.greatestGrade(), PROFILE_LIMIT);
        return problem.leastDegree() == 0
                ? List.of(0.0)
                : new MatrixSearch(problem, Double.POSITIVE_INFINITY).profile();
    }
}
