package org.polypencil.roots.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.points.DiscOverlaps;
import org.polypencil.roots.internal.search.Estimate;
import org.polypencil.roots.internal.search.RootProblem;
import org.polypencil.roots.internal.search.Verification;

/** Gives the roots of a structure their figures. */
public final class InexactRoots {
    /** Nominal nanoseconds for the dense factorisation that gives all the structured conditions. */
    private static final double WORK = 1e10;

    private InexactRoots() {}

    /** Returns the roots of a fit, sorted, for data whose relative error in its norm is the tolerance. */
    public static List<Estimate> of(
            RootProblem problem, StructureFit normwise, StructureFit.Fit fit, double tolerance, Execution execution) {
        MultiplicityStructure structure = fit.structure();
        // With every root simple and none at infinity, no root constrains another, and the local figure is exact.

        boolean local = structure.distinct() == problem.given().grade() || normwise.stepCost(structure) > WORK;
        double[] conditions = local ? new double[0] : normwise.conditions(fit);
        List<Estimate> roots = new ArrayList<>();
        for (int i = 0; i < structure.distinct(); i++) {
            Complex z = structure.roots().get(i);
            int m = structure.multiplicities()[i];
            double condition = local ? localCondition(normwise, z, m) : conditions[i];
            roots.add(Estimate.ofStructure(z, m, condition, Math.max(tolerance, fit.distance())));
        }
        return Verification.measured(problem, roots, execution);
    }

    /** An m-fold root is a simple root of p⁽ᵐ⁻¹⁾. Its condition as such bounds the structured one from above. */
    private static double localCondition(StructureFit normwise, Complex z, int m) {
        LocalView view = LocalView.at(normwise, z, m);
        return view.normwise()[m - 1].ratioTo(view.values()[m]) / m;
    }

    /** Returns whether the tolerance can move some root a hundredth of the way to another. */
    public static boolean areBlurred(List<Estimate> roots) {
        double[] radii = roots.stream()
                .mapToDouble(root -> Math.min(100 * root.scatter(), Double.MAX_VALUE))
                .toArray();
        return !DiscOverlaps.groups(Estimate.positions(roots), radii).isEmpty();
    }
}
