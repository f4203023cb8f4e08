package org.polypencil.gcd.internal.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polypencil.bases.Basis;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.gcd.GcdMethod;
import org.polypencil.gcd.internal.model.Answer;
import org.polypencil.gcd.internal.model.Candidate;
import org.polypencil.gcd.internal.model.DivisorRoot;
import org.polypencil.gcd.internal.model.DivisorRoots;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.Operand;
import org.polypencil.gcd.internal.model.Problem;
import org.polypencil.gcd.internal.model.RootLists;

/**
 * Gauss–Newton in terms of the common roots, in O(n²) time. Each round finds the least change of the inputs that makes
 * each group's clusters meet, and multiplies the factors out. It has converged when the measured distance is the one
 * that was foreseen.
 */
public final class Refinement {
    private static final int ROUNDS = 6;

    /** The measured distance agrees with the foreseen one if they differ by this part. */
    private static final double AGREEMENT = 1e-3;

    /** Below the rounding of doubles. */
    private static final double EXACT = 1e-17;

    /** The step of a difference quotient in 106 bits. */
    private static final double PROBE = 0x1p-60;

    private static final int PROBES = 4;

    private final Problem problem;
    private final List<Group> groups;
    private final LeastChange system;
    private final List<ComplexVector> changes;

    /** Each group's mean, and then its roots. For real data the mirror images of a group off the axis are left out. */
    private final List<Wide> means = new ArrayList<>();

    private final List<List<Wide>> roots = new ArrayList<>();
    private @Nullable Candidate candidate;

    /** Takes one step from the centers. */
    private Refinement(
            Problem problem, List<RootDiscs> inputs, List<Group> groups, ComplexVector centers, boolean split) {
        this.problem = problem;
        this.groups = groups;
        int[] freedoms = groups.stream()
                .mapToInt(group -> group.anchor().isHeld() ? 0 : split ? group.multiplicity() : 1)
                .toArray();
        system = new LeastChange(
                problem, problem.forEachOperand(i -> Conditions.of(inputs.get(i), i, groups, centers)), freedoms);
        changes = system.solve();
        List<ComplexVector> factors = system.factors(changes);
        for (int g = 0; g < groups.size() && Double.isFinite(factors.get(g).norm()); g++) {
            Wide center = Wide.of(centers.get(g));
            means.add(center.plus(shift(g, factors.get(g))));
            roots.add(
                    freedoms[g] > 1
                            ? rootsOf(g, center, factors.get(g))
                            : Collections.nCopies(groups.get(g).multiplicity(), means.get(g)));
        }
    }

    /**
     * Takes the groups in the order of {@link RootPairing#spread}, and whether multiple roots may split. Returns
     * nothing if the iteration does not converge.
     */
    static Optional<Refinement> of(Problem problem, List<RootDiscs> inputs, List<Group> groups, boolean split) {
        ComplexVector centers = ComplexVector.of(
                groups.stream().map(group -> group.anchor().center()).toList());
        List<Cofactors> cofactors = problem.forEachOperand(i -> new Cofactors(problem, inputs.get(i), i, groups));
        for (int round = 0; round < ROUNDS; round++) {
            Refinement step = new Refinement(problem, inputs, groups, centers, split);
            if (!step.isProper()) {
                break;
            }
            if (step.converges(cofactors)) {
                return Optional.of(step);
            }
            ComplexVector next = Vectors.toDoubles(step.means.toArray(Wide[]::new), 0);
            if (next.toList().equals(centers.toList())) {
                break;
            }
            centers = next;
        }
        return Optional.empty();
    }

    /** The mean of the roots of tᵐ + θtᵐ⁻¹ + … is −θ/m. */
    private Wide shift(int g, ComplexVector factor) {
        if (factor.length() == 0) {
            return Wide.ZERO;
        }
        Group group = groups.get(g);
        Wide shift = Wide.of(factor.get(factor.length() - 1))
                .times(Wide.of(-group.anchor().radius() / group.multiplicity()));
        return isOnAxis(g) ? shift.realPart() : shift;
    }

    private boolean isOnAxis(int g) {
        return problem.isReal() && !groups.get(g).anchor().isOffAxis();
    }

    private List<Wide> rootsOf(int g, Wide center, ComplexVector factor) {
        ComplexVector monic = factor.slice(0, factor.length() + 1);
        monic.set(factor.length(), 1, 0);
        Numbers coefficients = isOnAxis(g) ? Numbers.of(monic.re()) : Numbers.of(monic.re(), monic.im());
        Wide unit = Wide.of(groups.get(g).anchor().radius());
        return problem.finder().attempt(Internals.expansion(Basis.monomial().polynomial(coefficients))).stream()
                .flatMap(found -> RootLists.repeated(RootLists.weighted(found)).stream())
                .map(offset -> center.plus(offset.times(unit)))
                .toList();
    }

    /** Returns whether every group has its roots, and none has crossed the axis to its mirror image's side. */
    private boolean isProper() {
        return roots.size() == groups.size()
                && IntStream.range(0, roots.size())
                        .allMatch(g -> roots.get(g).size() == groups.get(g).multiplicity()
                                && (!problem.isReal()
                                        || isOnAxis(g)
                                        || roots.get(g).stream().allMatch(root -> root.im() > 0)));
    }

    /** Builds and measures the factors. */
    private boolean converges(List<Cofactors> builders) {
        Factor divisor = divisor(g -> Wide.ZERO);
        List<Factor> cofactors = problem.forEachOperand(i -> builders.get(i).of(divisor, changes.get(i)));
        double foreseen = norm(changes);
        double measured = norm(problem.forEachOperand(i -> {
            Operand operand = problem.operands().get(i);
            return operand.residual(operand.product(divisor, cofactors.get(i)));
        }));
        if (!(Math.abs(measured - foreseen) <= AGREEMENT * foreseen + EXACT)) {
            return false;
        }
        candidate = Candidate.of(problem, divisor, cofactors);
        return Double.isFinite(candidate.distance());
    }

    private static double norm(List<ComplexVector> vectors) {
        return vectors.stream().mapToDouble(ComplexVector::norm).reduce(0, Doubles::modulus);
    }

    /** Returns the divisor with each group's roots shifted. It takes one root of each in turn, to stay well scaled. */
    private Factor divisor(IntFunction<Wide> shifts) {
        List<Wide> all = new ArrayList<>();
        int most = groups.stream().mapToInt(Group::multiplicity).max().orElseThrow();
        for (int copy = 0; copy < most; copy++) {
            for (int g = 0; g < groups.size(); g++) {
                if (copy < roots.get(g).size()
                        && !(problem.isReal() && roots.get(g).get(copy).im() < 0)) {
                    all.add(roots.get(g).get(copy).plus(shifts.apply(g)));
                }
            }
        }
        List<Wide> both = RootLists.withConjugates(all, problem.isReal());
        return problem.divisorFrame(both.size()).fromOrderedRoots(both, problem.isReal());
    }

    public Candidate candidate() {
        return Objects.requireNonNull(candidate);
    }

    public Answer answer() {
        List<DivisorRoot> listed = listed(true);
        boolean anySplit = roots.stream()
                .anyMatch(copies ->
                        copies.size() > 1 && !copies.get(0).minus(copies.get(1)).isZero());
        if (anySplit
                && !DivisorRoots.areConsistent(
                        problem,
                        candidate().divisor(),
                        listed.stream().map(DivisorRoot::cluster).toList())) {
            listed = listed(false);
        }
        return new Answer(problem, candidate(), GcdMethod.ROOTS, listed, OptionalDouble.of(condition()), List.of());
    }

    /** Lists each group as one multiple root, or as the roots into which it has split. */
    private List<DivisorRoot> listed(boolean whole) {
        List<DivisorRoot> listed = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            int m = groups.get(g).multiplicity();
            double error = problem.dataError(candidate())
                    * system.sensitivity(g)
                    * groups.get(g).anchor().radius()
                    / m;
            for (Wide root : whole ? List.of(means.get(g)) : roots.get(g)) {
                double uncertainty = Math.max(
                        error + root.minus(means.get(g)).abs().re(),
                        Doubles.UNIT_ROUNDOFF * root.abs().re());
                listed.add(new DivisorRoot(root.toComplex(), whole ? m : 1, uncertainty));
                if (problem.isReal() && !isOnAxis(g)) {
                    listed.add(new DivisorRoot(root.conjugate().toComplex(), whole ? m : 1, uncertainty));
                }
            }
        }
        return listed;
    }

    /** Estimates the Frobenius norm of the divisor's derivative from its response to Gaussian changes of the inputs. */
    private double condition() {
        SplittableRandom random = new SplittableRandom(problem.execution().seed());
        Factor divisor = divisor(g -> Wide.ZERO);
        double[] turns = new double[PROBES];
        for (int probe = 0; probe < PROBES; probe++) {
            List<ComplexVector> noise = new ArrayList<>();
            for (ComplexVector change : changes) {
                noise.add(ComplexVector.zeros(change.length()));
                Arrays.setAll(noise.get(noise.size() - 1).re(), k -> PROBE * random.nextGaussian());
            }
            List<ComplexVector> responses = system.responses(noise);
            turns[probe] = divisor.turn(divisor(g -> shift(g, responses.get(g))).coefficients()) / PROBE;
        }
        return ComplexVector.ofReal(turns).norm() / Math.sqrt(PROBES);
    }
}
