package org.polypencil.bases;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.internal.accuracy.Enclosure;
import org.polypencil.core.Result;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;

/** The results of an {@link Evaluator} at one point. Entry j of each list is for the j-th derivative. Immutable. */
public final class Evaluation implements Result {
    private final Complex point;
    private final List<Complex> values;
    private final List<Double> errorBounds;
    private final List<Double> conditions;

    Evaluation(Complex point, List<Enclosure> derivatives, List<Wide> conditions) {
        this.point = point;
        Wide[] estimates = derivatives.stream().map(Enclosure::value).toArray(Wide[]::new);
        values = Vectors.roundValues(estimates, "a value or derivative").toList();
        errorBounds = IntStream.range(0, estimates.length)
                .mapToObj(j -> derivatives.get(j).distanceBound(values.get(j)))
                .toList();
        this.conditions = conditions.stream().map(Wide::re).toList();
    }

    /** {@return the point z, rounded to doubles} */
    public Complex point() {
        return point;
    }

    /** {@return p(z), p′(z), p″(z), …} */
    public List<Complex> values() {
        return values;
    }

    /** {@return proved bounds on the distance from each value to the true one, for the data exactly as given} */
    public List<Double> errorBounds() {
        return errorBounds;
    }

    /**
     * {@return Σ|cₖ||φₖ⁽ʲ⁾(z)|} A relative error δ in each coefficient changes a value by up to δ times this. It is
     * infinite if it is beyond the range of doubles.
     */
    public List<Double> conditions() {
        return conditions;
    }

    @Override
    public String toString() {
        return values + " ± " + errorBounds + " at " + point;
    }
}
