package org.polypencil.gcd.internal.pairing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.polypencil.bases.Basis;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.gcd.internal.model.Factor;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.RootLists;
import org.polypencil.linalg.internal.ComplexDouble;

/**
 * The divisor while it is refined: for each group a local factor tᵐ + Σθₗtˡ, with t = (x − center)/ρ and ρ the radius
 * of its anchor. If only the last θₗ is free, the factor is the m-th power of t + θ/m. For real data the mirror image
 * of a group off the axis is left out. Immutable.
 */
final class LocalFactors {
    private final GcdProblem problem;
    private final List<Group> groups;
    private final ComplexVector centers;
    private final List<ComplexVector> factors;
    private final List<List<Wide>> roots = new ArrayList<>();

    /** Takes the groups in the order of {@link RootPairing#spread}, and the free θₗ of each. */
    LocalFactors(GcdProblem problem, List<Group> groups, ComplexVector centers, List<ComplexVector> factors) {
        this.problem = problem;
        this.groups = groups;
        this.centers = centers;
        this.factors = factors;
        for (int g = 0; g < groups.size() && Double.isFinite(factors.get(g).norm()); g++) {
            roots.add(
                    factors.get(g).length() > 1
                            ? split(g)
                            : Collections.nCopies(groups.get(g).multiplicity(), mean(g)));
        }
    }

    LocalFactors plus(List<ComplexVector> changes) {
        List<ComplexVector> sums = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            ComplexVector sum = factors.get(g).copy();
            for (int l = 0; l < sum.length(); l++) {
                sum.set(
                        l,
                        sum.re()[l] + changes.get(g).re()[l],
                        sum.im()[l] + changes.get(g).im()[l]);
            }
            sums.add(sum);
        }
        return new LocalFactors(problem, groups, centers, sums);
    }

    Wide mean(int g) {
        return Wide.of(centers.get(g)).plus(shift(g, factors.get(g)));
    }

    ComplexVector means() {
        return ComplexVector.of(IntStream.range(0, groups.size())
                .mapToObj(g -> mean(g).toComplex())
                .toList());
    }

    List<Wide> roots(int g) {
        return roots.get(g);
    }

    /** Returns whether some multiple root has been let split. */
    boolean isSplit() {
        return factors.stream().anyMatch(factor -> factor.length() > 1);
    }

    /** The mean of the roots of tᵐ + θtᵐ⁻¹ + … is −θ/m. */
    private Wide shift(int g, ComplexVector factor) {
        int last = factor.length() - 1;
        double scale = -groups.get(g).anchor().radius() / groups.get(g).multiplicity();
        return last < 0 ? Wide.ZERO : Wide.of(scale * factor.re()[last], scale * factor.im()[last]);
    }

    boolean isOnAxis(int g) {
        return problem.isReal() && !groups.get(g).anchor().isOffAxis();
    }

    /** The eigenvalues of a pencil multiply out to their polynomial, however close they are. */
    private List<Wide> split(int g) {
        ComplexVector monic = factors.get(g).slice(0, groups.get(g).multiplicity() + 1);
        monic.set(monic.length() - 1, 1, 0);
        List<Wide> offsets = monic.length() == 3
                ? quadratic(ComplexDouble.of(monic.get(1)).times(-0.5), ComplexDouble.of(monic.get(0)))
                : RootLists.repeated(problem.finder()
                        .eigenvalues(
                                Internals.expansion(Basis.monomial().polynomial(Numbers.of(monic.re(), monic.im())))));
        Wide unit = Wide.of(groups.get(g).anchor().radius());
        return offsets.stream()
                .map(offset -> Wide.of(centers.get(g)).plus(offset.times(unit)))
                .toList();
    }

    private static List<Wide> quadratic(ComplexDouble mean, ComplexDouble product) {
        Wide middle = Wide.of(mean.re(), mean.im());
        Wide half = Wide.of(mean.times(mean).minus(product).sqrt().toComplex());
        return List.of(middle.minus(half), middle.plus(half));
    }

    /** Returns whether every group has its roots, and none has crossed the axis to its mirror image's side. */
    boolean isProper() {
        return roots.size() == groups.size()
                && IntStream.range(0, roots.size())
                        .allMatch(g -> roots.get(g).size() == groups.get(g).multiplicity()
                                && (!problem.isReal()
                                        || isOnAxis(g)
                                        || roots.get(g).stream().allMatch(root -> root.im() > 0)));
    }

    /** Returns the divisor. It takes one root of each group in turn, so that the partial products stay small. */
    Factor product() {
        return product(g -> Wide.ZERO);
    }

    /** Returns the divisor with each group shifted as by a change of its θₗ. */
    Factor shiftedProduct(List<ComplexVector> changes) {
        return product(g -> shift(g, changes.get(g)));
    }

    private Factor product(IntFunction<Wide> shifts) {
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
}
