package org.polypencil.parametric;

import java.util.List;
import java.util.Map;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.Result;

/** A normal form of a matrix for every allowed value of its parameters. Immutable. */
public final class ParametricForm implements Result {
    private final Parameters parameters;
    private final List<Regime<NormalForm>> regimes;

    ParametricForm(Parameters parameters, List<Regime<NormalForm>> regimes) {
        this.parameters = parameters;
        this.regimes = regimes;
    }

    /** {@return the regimes, the generic one first} They cover the allowed values and no others, and may overlap. */
    public List<Regime<NormalForm>> regimes() {
        return regimes;
    }

    /**
     * {@return the form at one point, with exact coefficients}
     *
     * @param point a value for each parameter
     * @throws InvalidInputException if its names are not the parameters, or the constraints exclude it
     */
    public NormalForm at(Map<String, GaussianRational> point) {
        return Regime.answerAt(regimes, parameters, point).at(point);
    }

    @Override
    public String toString() {
        return regimes.toString();
    }
}
