package org.polypencil.bases.internal;

import java.util.function.Function;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.Entries;
import org.polypencil.core.internal.arithmetic.Scalar;

/**
 * The functions φ₀ … φₙ of one basis at one grade, in one arithmetic. Thread-safe; no method changes its arguments.
 *
 * <p>Products are built in a <em>working form</em>, in which multiplication by x − r takes O(n) operations: the
 * coefficients themselves for a recurrence, cₖ·C(n,k) for Bernstein, Taylor coefficients for nodes. The first two grow
 * by one entry with each factor. Two working vectors may be added only if they have the same grade; {@link #raise}
 * brings that about.
 *
 * @param <T> the numbers
 */
public interface Space<T extends Scalar<T>> {

    /**
     * Applies the function for this space's family. Only a companion pencil needs more than the methods here, and a new
     * family adds a parameter, so the compiler names every place that must learn of it.
     */
    <R> R match(
            Function<RecurrenceSpace<T>, R> recurrence,
            Function<BernsteinSpace<T>, R> bernstein,
            Function<NodalSpace<T>, R> nodal);

    Arithmetic<T> arithmetic();

    int grade();

    /** Returns the table of φₖ⁽ʲ⁾(z)/j! at [k][j], for j ≤ order. Takes O(n·order²) operations or fewer. */
    T[][] functions(T z, int order);

    /** Returns the coefficient of xⁿ in each φₖ, up to a common factor. */
    T[] leadingTerms();

    /** Lists the matrix D for which D·c holds the derivative of Σ cₖφₖ, at the same grade. */
    void differentiation(Entries<T> entries);

    /**
     * Returns (Σ cₖφₖ)·factor, where the factor and the result are in the target's working form, and the target's grade
     * holds the product. This one rule gives evaluation, conversion and products.
     */
    T[] substitute(T[] coefficients, Space<T> target, T[] factor);

    /**
     * Lists the matrix of h ↦ factor·h, from coefficients in {@code source} to coefficients here. The factor is in
     * working form, and its grade and the source's sum to this grade. The source is this family at a lower grade; a
     * space on nodes takes any source, and any sum up to its grade.
     */
    void multiplication(T[] factor, Space<T> source, Entries<T> entries);

    /** Returns 1 in working form. */
    T[] one();

    /** Returns (x − root)·working, one grade higher. */
    T[] timesLinear(T[] working, T root);

    /** Returns the same polynomial in working form, one grade higher. */
    default T[] raise(T[] working) {
        return working;
    }

    /** Returns the working form of coefficients in this basis, at this grade or (without nodes) a lower one. */
    T[] toWorking(T[] coefficients);

    /** Returns the coefficients at this grade. */
    T[] fromWorking(T[] working);

    /** Returns the coefficients of the derivative, at the lowest grade that needs no other nodes. */
    default T[] derivative(T[] coefficients) {
        T[] result = arithmetic().zeros(grade() + 1);
        differentiation((row, column, value) -> result[row] = result[row].plus(value.times(coefficients[column])));
        return result;
    }
}
