package org.polypencil.pencils.internal.refine;

import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.aberth.Probes;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.WeightedValue;

/** A measure of how good a mode is, with the steps that improve it in that measure. */
public interface Gauge {
    boolean accepts(Mode mode);

    /** Returns the mode with the best vectors for its value, and measured. */
    Mode renewed(Mode mode);

    /** Fills in Newton's steps 1/tr(P⁻¹P′) on det P, and the backward errors. */
    void probe(Probes probes);

    /** Returns the backward error below which values are rounding errors. */
    double noise();

    /** Returns how many sweeps the iteration on the values may take. */
    int sweeps();

    /** Sets a step from the logarithmic derivative of det P, within the range of doubles. */
    static void setStep(Probes probes, int k, Wide derivative) {
        Wide step = WeightedValue.inverse(derivative);
        Wide bounded = step.scaled((long) Math.min(0, 1000 - step.log2()));
        probes.steps().set(k, bounded.re(), bounded.im());
    }
}
