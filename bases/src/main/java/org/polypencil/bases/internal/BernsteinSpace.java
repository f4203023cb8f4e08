package org.polypencil.bases.internal;

import java.util.function.Function;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.Entries;
import org.polypencil.core.internal.arithmetic.Scalar;
import org.polypencil.core.internal.arithmetic.Vectors;

/**
 * The functions C(n,k)·tᵏ(1 − t)ⁿ⁻ᵏ of t = (x − a)/(b − a). The working form holds the coefficients of tᵏ(1 − t)ⁿ⁻ᵏ.
 *
 * @param <T> the numbers
 */
public final class BernsteinSpace<T extends Scalar<T>> implements Space<T> {
    private final Arithmetic<T> arithmetic;
    private final T lower;
    private final T upper;
    private final T inverseWidth;
    private final T[] binomials;

    BernsteinSpace(Arithmetic<T> arithmetic, T lower, T upper, int grade) {
        this.arithmetic = arithmetic;
        this.lower = lower;
        this.upper = upper;
        inverseWidth = upper.minus(lower).reciprocal();
        binomials = binomials(arithmetic, grade);
    }

    private static <T extends Scalar<T>> T[] binomials(Arithmetic<T> arithmetic, int n) {
        T[] row = Series.one(arithmetic, n + 1);
        for (int k = 1; k <= n; k++) {
            row[k] = 2 * k > n
                    ? row[n - k]
                    : row[k - 1].times(arithmetic.of(n - k + 1.0)).dividedBy(arithmetic.of(k));
        }
        return row;
    }

    public T lower() {
        return lower;
    }

    public T upper() {
        return upper;
    }

    @Override
    public <R> R match(
            Function<RecurrenceSpace<T>, R> recurrence,
            Function<BernsteinSpace<T>, R> bernstein,
            Function<NodalSpace<T>, R> nodal) {
        return bernstein.apply(this);
    }

    @Override
    public Arithmetic<T> arithmetic() {
        return arithmetic;
    }

    @Override
    public int grade() {
        return binomials.length - 1;
    }

    @Override
    public T[][] functions(T z, int order) {
        int n = grade();
        T[][] table = arithmetic.table(n + 1);
        T fromLower = z.minus(lower);
        table[0] = Series.one(arithmetic, order + 1);
        for (int k = 1; k <= n; k++) {
            table[k] = Vectors.times(Series.timesLinear(table[k - 1], fromLower), inverseWidth);
        }
        T fromUpper = z.minus(upper);
        T negated = inverseWidth.negate();
        T[] falling = table[0];
        for (int k = n; k >= 0; k--) {
            table[k] = Vectors.times(Series.times(table[k], falling), binomials[k]);
            falling = Vectors.times(Series.timesLinear(falling, fromUpper), negated);
        }
        return table;
    }

    @Override
    public T[] leadingTerms() {
        T[] terms = binomials.clone();
        for (int k = 1; k < terms.length; k += 2) {
            terms[k] = terms[k].negate();
        }
        return terms;
    }

    /** Row k holds (−k, 2k − n, n − k)/(b − a) about the diagonal. */
    @Override
    public void differentiation(Entries<T> entries) {
        int n = grade();
        for (int k = 0; k <= n; k++) {
            if (k > 0) {
                entries.accept(k, k - 1, inverseWidth.times(arithmetic.of(-k)));
            }
            entries.accept(k, k, inverseWidth.times(arithmetic.of(2.0 * k - n)));
            if (k < n) {
                entries.accept(k, k + 1, inverseWidth.times(arithmetic.of(n - k)));
            }
        }
    }

    @Override
    public T[] derivative(T[] coefficients) {
        T[] differences = arithmetic.zeros(Math.max(grade(), 1));
        T factor = inverseWidth.times(arithmetic.of(grade()));
        for (int k = 0; k < grade(); k++) {
            differences[k] = coefficients[k + 1].minus(coefficients[k]).times(factor);
        }
        return differences;
    }

    /** A Horner rule in 1 − t that carries tᵏ along: sₖ = (1 − t)·sₖ₋₁ + cₖ·C(n,k)·tᵏ. It divides by neither. */
    @Override
    public T[] substitute(T[] coefficients, Space<T> target, T[] factor) {
        T[] power = factor;
        T[] sum = Vectors.times(factor, coefficients[0]);
        T scale = arithmetic.one();
        for (int k = 1; k <= grade(); k++) {
            Checkpoint.pass();
            // The common factor (−1/(b − a))ᵏ stays out of the vectors until the end.
            power = target.timesLinear(power, lower);
            T weight = coefficients[k].times(binomials[k]);
            sum = Vectors.plusMultiple(target.timesLinear(sum, upper), k % 2 == 0 ? weight : weight.negate(), power);
            scale = scale.times(inverseWidth).negate();
        }
        return Vectors.times(sum, scale);
    }

    @Override
    public void multiplication(T[] factor, Space<T> source, Entries<T> entries) {
        T[] sourceBinomials = binomials(arithmetic, source.grade());
        T[] inverses = binomials.clone();
        for (int k = 0; k < inverses.length; k++) {
            inverses[k] = binomials[k].reciprocal();
        }
        for (int j = 0; j < sourceBinomials.length; j++) {
            Checkpoint.pass();
            for (int i = 0; i < factor.length; i++) {
                entries.accept(i + j, j, factor[i].times(sourceBinomials[j]).times(inverses[i + j]));
            }
        }
    }

    @Override
    public T[] one() {
        return Series.one(arithmetic, 1);
    }

    /** x − r = (a − r)(1 − t) + (b − r)t. */
    @Override
    public T[] timesLinear(T[] working, T root) {
        return timesLine(working, lower.minus(root), upper.minus(root));
    }

    @Override
    public T[] raise(T[] working) {
        return timesLine(working, arithmetic.one(), arithmetic.one());
    }

    private T[] timesLine(T[] working, T atLower, T atUpper) {
        T[] product = arithmetic.zeros(working.length + 1);
        for (int k = 0; k < working.length; k++) {
            product[k] = product[k].plus(working[k].times(atLower));
            product[k + 1] = working[k].times(atUpper);
        }
        return product;
    }

    @Override
    public T[] toWorking(T[] coefficients) {
        T[] working = binomials(arithmetic, coefficients.length - 1);
        for (int k = 0; k < working.length; k++) {
            working[k] = working[k].times(coefficients[k]);
        }
        return working;
    }

    @Override
    public T[] fromWorking(T[] working) {
        T[] coefficients = working.clone();
        while (coefficients.length < binomials.length) {
            Checkpoint.pass();
            coefficients = raise(coefficients);
        }
        for (int k = 0; k < coefficients.length; k++) {
            coefficients[k] = coefficients[k].dividedBy(binomials[k]);
        }
        return coefficients;
    }
}
