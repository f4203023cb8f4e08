package org.polypencil.gcd.internal.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.clustering.Cluster;
import org.polypencil.core.Note;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.gcd.internal.model.Answer;
import org.polypencil.gcd.internal.model.Candidate;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.Operand;
import org.polypencil.gcd.internal.model.Problem;
import org.polypencil.gcd.internal.model.RootLists;
import org.polypencil.gcd.internal.model.RootOrder;
import org.polypencil.gcd.internal.model.ScaledMatrix;

/**
 * Gauss–Newton in terms of roots, in O(n²) time. Each round finds the least change of the inputs that makes their
 * groups of roots meet, moves every root with it, and multiplies the factors out. It has converged when the measured
 * distance is the one that was foreseen.
 */
public final class RootMeeting {
    private static final int ROUNDS = 6;

    /** The ratio of the measured distance to the foreseen one that counts as agreement. */
    private static final double AGREEMENT = 1.001;

    /** Below the rounding of doubles. */
    private static final double EXACT = 1e-17;

    /** Errors of the changes add to them in squares, so a first round needs few digits; a later one takes more. */
    private static final double ROUGH = 1e-4;

    private static final double SHARP = 1e-8;

    /**
     * Smaller changes are solved for as if they had this size. What is left unsolved grows a thousandfold in a product
     * of 2,000 roots, so a later round must go far below rounding.
     */
    private static final double FLOOR = 1e-15;

    /** The step of a difference quotient in 106 bits. */
    private static final double PROBE = 0x1p-60;

    private static final int PROBES = 4;

    private final Problem problem;
    private final int[][] members;
    private List<SimpleRoots> inputs;
    private List<RootMotion> motions = List.of();
    private List<Wide> common = List.of();
    private List<Factor> cofactors = List.of();
    private Factor divisor;
    private Candidate candidate;

    private RootMeeting(Problem problem, List<SimpleRoots> inputs, int[][] members) {
        this.problem = problem;
        this.inputs = inputs;
        this.members = members;
        divisor = problem.divisorFrame(0).one();
        candidate = Candidate.trivial(problem);
    }

    /**
     * Takes for each input the index of its root in each group, in Leja order. Returns nothing if the iteration does
     * not converge.
     */
    static Optional<RootMeeting> of(Problem problem, List<SimpleRoots> inputs, int[][] members) {
        RootMeeting meeting = new RootMeeting(problem, inputs, members);
        return meeting.converge() ? Optional.of(meeting) : Optional.empty();
    }

    public Candidate candidate() {
        return candidate;
    }

    private boolean converge() {
        for (int round = 0; round < ROUNDS; round++) {
            double foreseen = move(round == 0 ? ROUGH : SHARP);
            if (!Double.isFinite(foreseen)) {
                return false;
            }
            candidate = Candidate.of(problem, divisor, cofactors);
            if (candidate.distance() <= AGREEMENT * foreseen) {
                return true;
            }
            List<ComplexVector> residuals =
                    problem.forEachOperand(i -> operand(i).residual(operand(i).product(divisor, cofactors.get(i))));
            if (norm(residuals) <= AGREEMENT * foreseen + EXACT) {
                return true;
            }
            inputs = problem.forEachOperand(
                    i -> inputs.get(i).linearisedAgain(operand(i), residuals.get(i), problem.isReal()));
        }
        return false;
    }

    private Operand operand(int i) {
        return problem.operands().get(i);
    }

    private static double norm(List<ComplexVector> vectors) {
        return vectors.stream().mapToDouble(ComplexVector::norm).reduce(0, Doubles::modulus);
    }

    /** Moves all the roots, builds the factors, and returns the distance that first order foresees. */
    private double move(double accuracy) {
        motions = problem.forEachOperand(i -> inputs.get(i).motion().select(members[i]));
        LeastChange system = new LeastChange(problem, motions);
        List<ComplexVector> places = problem.forEachOperand(this::places);
        List<ComplexVector> changes = system.solve(places, accuracy, accuracy * FLOOR);
        for (int i = 0; i < places.size(); i++) {
            LeastChange.addMultiple(places.get(i), -1, motions.get(i).steps(changes.get(i)));
        }
        ComplexVector mean = system.mean(places);
        if (!Double.isFinite(mean.norm())) {
            return Double.NaN;
        }
        common = IntStream.range(0, mean.length())
                .mapToObj(g -> inputs.get(0).roots().get(members[0][g]).plus(Wide.of(mean.re()[g], mean.im()[g])))
                .toList();
        divisor = product(common);
        inputs = problem.forEachOperand(i -> inputs.get(i).moved(changes.get(i), members[i], common));
        cofactors = problem.forEachOperand(i -> cofactor(i, changes.get(i)));
        return norm(changes);
    }

    /** Returns where an input's own roots lie, from the first input's root in each group. */
    private ComplexVector places(int i) {
        ComplexVector places = ComplexVector.zeros(members[i].length);
        for (int g = 0; g < places.length(); g++) {
            Wide gap = inputs.get(i)
                    .roots()
                    .get(members[i][g])
                    .minus(inputs.get(0).roots().get(members[0][g]));
            places.set(g, gap.re(), gap.im());
        }
        LeastChange.addMultiple(places, -1, inputs.get(i).offsets().select(members[i]));
        return places;
    }

    /** Returns the product of the roots that are not common, scaled to agree with the changed input at one point. */
    private Factor cofactor(int i, ComplexVector change) {
        SimpleRoots input = inputs.get(i);
        List<@Nullable Wide> own = new ArrayList<>(input.roots());
        for (int j : members[i]) {
            own.set(j, null);
        }
        own.removeIf(Objects::isNull);
        List<Wide> roots = RootLists.withConjugates(RootOrder.sorted(own, problem.isReal()), problem.isReal());
        Factor monic = operand(i).frame(roots.size()).fromOrderedRoots(roots, problem.isReal());
        Wide[] shift = ScaledMatrix.unscale(
                change, ScaledMatrix.reciprocals(operand(i).metric().weights()));
        Factor changed = Factor.of(operand(i).input().trimmed()).plus(shift);
        Wide scale = Algebra.taylor(changed.frame().space(), changed.coefficients(), input.vantage(), 0)[0];
        Wide product = Wide.ONE;
        for (Wide root : RootLists.withConjugates(input.roots(), problem.isReal())) {
            product = product.times(input.vantage().minus(root));
        }
        scale = scale.dividedBy(product);
        return monic.times(problem.isReal() ? scale.realPart() : scale);
    }

    public Answer answer(List<Note> notes) {
        List<Cluster> roots = RootLists.withConjugates(common, problem.isReal()).stream()
                .map(root -> Cluster.of(root.toComplex(), 1))
                .toList();
        return Answer.of(problem, candidate, OptionalDouble.of(condition()), roots, notes);
    }

    /** Estimates the Frobenius norm of the divisor's derivative from its response to Gaussian changes of the inputs. */
    private double condition() {
        SplittableRandom random = new SplittableRandom(problem.execution().seed());
        LeastChange system = new LeastChange(problem, motions);
        double[] turns = new double[PROBES];
        for (int probe = 0; probe < PROBES; probe++) {
            List<ComplexVector> responses = new ArrayList<>();
            motions.forEach(motion -> responses.add(response(motion, random)));
            ComplexVector shift = system.mean(responses);
            List<Wide> roots = new ArrayList<>();
            for (int g = 0; g < common.size(); g++) {
                roots.add(common.get(g).plus(Wide.of(shift.re()[g], shift.im()[g])));
            }
            turns[probe] = divisor.turn(product(roots).coefficients()) / PROBE;
        }
        return ComplexVector.ofReal(turns).norm() / Math.sqrt(PROBES);
    }

    /** Returns the divisor for roots that are in the order of the groups. */
    private Factor product(List<Wide> roots) {
        List<Wide> all = RootLists.withConjugates(roots, problem.isReal());
        return problem.divisorFrame(all.size()).fromOrderedRoots(all, problem.isReal());
    }

    private static ComplexVector response(RootMotion motion, SplittableRandom random) {
        double[] change = new double[motion.length()];
        Arrays.setAll(change, k -> PROBE * random.nextGaussian());
        return motion.steps(ComplexVector.ofReal(change));
    }
}
