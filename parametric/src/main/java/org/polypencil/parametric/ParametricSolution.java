package org.polypencil.parametric;

import java.util.List;
import java.util.Map;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.Result;

/** The solutions of a linear system for every allowed value of its parameters. Immutable. */
public final class ParametricSolution implements Result {
    private final Parameters parameters;
    private final List<String> unknowns;
    private final List<Regime<SolutionSpace>> regimes;
    private final ParametricMethod method;

    ParametricSolution(
            Parameters parameters,
            List<String> unknowns,
            List<Regime<SolutionSpace>> regimes,
            ParametricMethod method) {
        this.parameters = parameters;
        this.unknowns = List.copyOf(unknowns);
        this.regimes = regimes;
        this.method = method;
    }

    /** {@return the regimes, the generic one first} They cover the allowed values and no others, and may overlap. */
    public List<Regime<SolutionSpace>> regimes() {
        return regimes;
    }

    /** {@return the unknowns of typed equations, in the order of each vector's entries; none for a matrix} */
    public List<String> unknowns() {
        return unknowns;
    }

    /** {@return the method that gave the answer, never {@link ParametricMethod#AUTO}} */
    public ParametricMethod method() {
        return method;
    }

    /**
     * {@return the solutions at one point, as exact numbers}
     *
     * @param point a value for each parameter
     * @throws InvalidInputException if its names are not the parameters, or the constraints exclude it
     */
    public SolutionSpace at(Map<String, GaussianRational> point) {
        return Regime.answerAt(regimes, parameters, point).at(point);
    }

    @Override
    public String toString() {
        return regimes.toString();
    }
}
