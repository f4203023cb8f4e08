package org.polypencil.pencils.internal.refine;

import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.NullVectors;
import org.polypencil.linalg.internal.aberth.Probes;
import org.polypencil.pencils.internal.model.MatrixFunction;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.WeightedValue;

/** Measures each coefficient against its own norm. Every result is held to this. */
public record NormwiseGauge(MatrixFunction function, boolean leftWanted) implements Gauge {
    /** A left vector that only serves the figures may have so many times the backward error. */
    public static final double LEFT_SLACK = 1024;

    @Override
    public boolean accepts(Mode mode) {
        double allowed = function.tolerance() + mode.drift();
        return mode.backwardError() <= allowed && mode.leftError() <= allowed * (leftWanted ? 1 : LEFT_SLACK);
    }

    @Override
    public Mode renewed(Mode mode) {
        WeightedValue at = function.at(mode.point());
        NullVectors vectors = NullVectors.of(at.value());
        return mode.withVectors(vectors.right(), vectors.left()).measured(at);
    }

    @Override
    public void probe(Probes probes) {
        for (int k = 0; k < probes.count(); k++) {
            WeightedValue at = function.at(Wide.of(probes.points().get(k)));
            NullVectors factored = NullVectors.of(at.value());
            probes.backwardErrors()[k] = factored.leastSingularValue();
            DenseMatrix quotient = factored.lu().solve(at.slope());
            ComplexDouble trace = ComplexDouble.ZERO;
            for (int i = 0; i < quotient.rows(); i++) {
                trace = trace.plus(quotient.at(i, i));
            }
            Wide ratio = at.slopeWeight().times(WeightedValue.inverse(at.weight()));
            Gauge.setStep(
                    probes,
                    k,
                    trace.isFinite() ? Wide.of(trace.re(), trace.im()).times(ratio) : Wide.ZERO);
        }
    }

    @Override
    public double noise() {
        return Math.min(function.tolerance() / 8, 4 * Doubles.EPSILON * Math.sqrt(function.size()));
    }

    @Override
    public int sweeps() {
        return 300;
    }
}
