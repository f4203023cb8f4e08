package org.polypencil.pencils.internal.refine;

import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.aberth.Probes;
import org.polypencil.pencils.internal.model.LocalValue;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.SumProblem;
import org.polypencil.pencils.internal.model.WeightedValue;

/**
 * Measures each entry against itself, so that no unit of a row, a column or the variable changes a verdict.
 *
 * @param lenient whether a value that has ten digits passes too, which saves a factorization for each
 */
public record EntrywiseGauge(SumProblem problem, boolean lenient) implements Gauge {
    private static final double TEN_DIGITS = 1e-10;

    @Override
    public boolean accepts(Mode mode) {
        return mode.entrywise().error() <= problem.tolerance() || lenient && hasTenDigits(mode);
    }

    public static boolean hasTenDigits(Mode mode) {
        return mode.entrywise().uncertainty() <= TEN_DIGITS * mode.value().modulus();
    }

    @Override
    public Mode renewed(Mode mode) {
        LocalValue at = problem.local(mode.point());
        double step = WeightedValue.inverse(at.logarithmicDerivative()).abs().re();
        double rounding = Doubles.EPSILON * mode.value().modulus();
        double uncertainty = at.clearance() == 0
                ? Double.POSITIVE_INFINITY
                : step * (1 + Doubles.EPSILON / at.clearance()) + rounding;
        // No double need have a small backward error where all the terms of an entry vanish together.
        double error = step > 0 && step <= 2 * rounding ? 0 : at.clearance();
        return at.withNullVectors(mode).with(new Mode.Entrywise(error, uncertainty));
    }

    @Override
    public void probe(Probes probes) {
        for (int k = 0; k < probes.count(); k++) {
            LocalValue at = problem.local(Wide.of(probes.points().get(k)));
            probes.backwardErrors()[k] = at.clearance();
            Gauge.setStep(probes, k, at.logarithmicDerivative());
        }
    }

    @Override
    public double noise() {
        return 2 * Doubles.EPSILON;
    }

    /** A double eigenvalue takes 35. Where more are needed, new starts help more. */
    @Override
    public int sweeps() {
        return problem.cost() < 1e5 ? 300 : 50;
    }
}
