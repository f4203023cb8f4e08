package org.polypencil.gcd.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.polypencil.bases.internal.Envelope;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.batch.FunctionRows;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ScaledMatrix;

/**
 * How changes of one polynomial's coefficients are measured. The arrays are shared.
 *
 * @param weights a positive weight for each coefficient, scaled so that the weighted polynomial has norm 1
 * @param fixed the indices of the coefficients that may not change, ascending
 */
public record Metric(Wide[] weights, int[] fixed) {
    /** Scales weights of any size to suit a polynomial that is not zero. */
    public static Metric of(Expansion polynomial, Wide[] weights, int[] fixed) {
        Wide[] weighted = Vectors.entrywise(polynomial.wide(), weights);
        return new Metric(Vectors.times(weights, Vectors.norm(weighted).reciprocal()), fixed);
    }

    /** Returns the metric in which every coefficient has the same absolute error. */
    public static Metric uniform(Expansion polynomial) {
        Wide[] ones = new Wide[polynomial.grade() + 1];
        Arrays.fill(ones, Wide.ONE);
        return of(polynomial, ones, new int[0]);
    }

    /** Returns the metric of the {@link Envelope}. Zeros that stand for exact roots are fixed. */
    public static Metric scaleFree(Expansion polynomial) {
        int n = polynomial.grade();
        int[] fixed = IntStream.concat(
                        IntStream.range(0, Envelope.rootsAtStart(polynomial)),
                        IntStream.rangeClosed(n + 1 - Envelope.rootsAtEnd(polynomial), n))
                .toArray();
        return of(polynomial, ScaledMatrix.reciprocals(Envelope.sizes(polynomial)), fixed);
    }

    /** Returns 1/|cₖ| for each coefficient. A zero, which is held fixed, takes its size from the envelope. */
    public static Wide[] relativeWeights(Expansion polynomial) {
        Wide[] sizes = Envelope.sizes(polynomial);
        Arrays.setAll(sizes, k -> polynomial.doubles().isZero(k) ? sizes[k] : polynomial.wide()[k].abs());
        return ScaledMatrix.reciprocals(sizes);
    }

    /** Returns the weighted norm of a − b. */
    public double distance(Wide[] a, Wide[] b) {
        return ScaledMatrix.scale(Vectors.plusMultiple(a, Wide.ONE.negate(), b), weights)
                .norm();
    }

    /** Returns the rows that take a weighted change of the free coefficients to a change of the polynomial's value. */
    public FunctionRows rows(Expansion polynomial) {
        return new FunctionRows(polynomial.space(), ScaledMatrix.reciprocals(weights), fixed);
    }
}
