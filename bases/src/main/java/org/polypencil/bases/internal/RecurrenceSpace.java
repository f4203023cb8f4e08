package org.polypencil.bases.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.Entries;
import org.polypencil.core.internal.arithmetic.Scalar;
import org.polypencil.core.internal.arithmetic.Vectors;

/**
 * The functions of x·φₖ = αₖφₖ₊₁ + βₖφₖ + γₖφₖ₋₁ with φ₀ = 1. Each array of terms has grade-many entries, and γ₀ = 0.
 *
 * @param <T> the numbers
 */
public final class RecurrenceSpace<T extends Scalar<T>> implements Space<T> {
    private final Arithmetic<T> arithmetic;
    private final T[] alpha;
    private final T[] beta;
    private final T[] gamma;
    private final T[] inverseAlpha;

    RecurrenceSpace(Arithmetic<T> arithmetic, T[] alpha, T[] beta, T[] gamma) {
        this.arithmetic = arithmetic;
        this.alpha = alpha;
        this.beta = beta;
        this.gamma = gamma;
        inverseAlpha = alpha.clone();
        for (int k = 0; k < alpha.length; k++) {
            inverseAlpha[k] = k > 0 && alpha[k].equals(alpha[k - 1]) ? inverseAlpha[k - 1] : alpha[k].reciprocal();
        }
    }

    public T alpha(int k) {
        return alpha[k];
    }

    public T inverseAlpha(int k) {
        return inverseAlpha[k];
    }

    public T beta(int k) {
        return beta[k];
    }

    public T gamma(int k) {
        return gamma[k];
    }

    /** Returns αₖ₋₁γₖ, the last term of the monic recurrence πₖ₊₁ = (x − βₖ)πₖ − αₖ₋₁γₖπₖ₋₁. */
    public T coupling(int k) {
        return gamma[k].isZero() ? gamma[k] : gamma[k].times(alpha[k - 1]);
    }

    /** Returns the coefficients of the same polynomial in the monic functions πₖ = α₀…αₖ₋₁·φₖ. */
    public T[] monic(T[] coefficients) {
        T[] scaled = coefficients.clone();
        T one = arithmetic.one();
        T factor = one;
        for (int k = 1; k < scaled.length; k++) {
            factor = alpha[k - 1].equals(one) ? factor : factor.times(inverseAlpha[k - 1]);
            scaled[k] = factor.equals(one) ? scaled[k] : scaled[k].times(factor);
        }
        return scaled;
    }

    /** Returns whether every φₖ is a multiple of (x − β₀)ᵏ. */
    public boolean isPowers() {
        for (int k = 1; k < grade(); k++) {
            if (!gamma[k].isZero() || !beta[k].minus(beta[0]).isZero()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public <R> R match(
            Function<RecurrenceSpace<T>, R> recurrence,
            Function<BernsteinSpace<T>, R> bernstein,
            Function<NodalSpace<T>, R> nodal) {
        return recurrence.apply(this);
    }

    @Override
    public Arithmetic<T> arithmetic() {
        return arithmetic;
    }

    @Override
    public int grade() {
        return alpha.length;
    }

    @Override
    public T[][] functions(T z, int order) {
        T[][] table = arithmetic.table(grade() + 1);
        table[0] = Series.one(arithmetic, order + 1);
        for (int k = 0; k < grade(); k++) {
            T[] shifted = Series.timesLinear(table[k], beta[k].isZero() ? z : z.minus(beta[k]));
            table[k + 1] = finishStep(k, shifted, table[Math.max(k - 1, 0)]);
        }
        return table;
    }

    /** Returns (shifted − γₖ·previous) / αₖ: the next function, if shifted is (x − βₖ) times the current one. */
    private T[] finishStep(int k, T[] shifted, T[] previous) {
        return overAlpha(k, gamma[k].isZero() ? shifted : Vectors.plusMultiple(shifted, gamma[k].negate(), previous));
    }

    private T[] overAlpha(int k, T[] vector) {
        return alpha[k].equals(arithmetic.one()) ? vector : Vectors.times(vector, inverseAlpha[k]);
    }

    @Override
    public T[] leadingTerms() {
        T[] terms = arithmetic.zeros(grade() + 1);
        terms[grade()] = arithmetic.one();
        return terms;
    }

    /** Differentiating the recurrence gives αₖφ′ₖ₊₁ = (x − βₖ)φ′ₖ + φₖ − γₖφ′ₖ₋₁. */
    @Override
    public void differentiation(Entries<T> entries) {
        if (isPowers()) {
            for (int k = 0; k < grade(); k++) {
                entries.accept(k, k + 1, arithmetic.of(k + 1.0).times(inverseAlpha[k]));
            }
            return;
        }
        T[] previous = arithmetic.array(0);
        T[] current = previous;
        for (int k = 0; k < grade(); k++) {
            T[] shifted = timesLinear(current, beta[k]);
            shifted[k] = shifted[k].plus(arithmetic.one());
            T[] next = finishStep(k, shifted, previous);
            listColumn(next, k + 1, entries);
            previous = current;
            current = next;
        }
    }

    private void listColumn(T[] values, int column, Entries<T> entries) {
        Checkpoint.pass();
        for (int row = 0; row < values.length; row++) {
            if (!values[row].isZero()) {
                entries.accept(row, column, values[row]);
            }
        }
    }

    @Override
    public T[] derivative(T[] coefficients) {
        return Arrays.copyOf(Space.super.derivative(coefficients), Math.max(grade(), 1));
    }

    /** Clenshaw's rule, bₖ = cₖ + (x − βₖ)·bₖ₊₁/αₖ − γₖ₊₁·bₖ₊₂/αₖ₊₁, on vectors; the result is b₀. */
    @Override
    public T[] substitute(T[] coefficients, Space<T> target, T[] factor) {
        if (target instanceof NodalSpace<T> point && point.grade() == 0) {
            T[] value = arithmetic.array(1);
            value[0] = value(coefficients, point.node(0), factor[0]);
            return value;
        }
        T[] unit = factor;
        T[] current = Vectors.times(unit, coefficients[grade()]);
        T[] carried = current;
        for (int k = grade() - 1; k >= 0; k--) {
            Checkpoint.pass();
            unit = target.raise(unit);
            T[] scaled = overAlpha(k, current);
            current = Vectors.plusMultiple(target.timesLinear(scaled, beta[k]), coefficients[k], unit);
            if (k + 1 < grade() && !gamma[k + 1].isZero()) {
                current = Vectors.plusMultiple(current, gamma[k + 1].negate(), target.raise(target.raise(carried)));
            }
            carried = scaled;
        }
        return current;
    }

    /** The same rule on single numbers, which spares an array for each operation. */
    private T value(T[] coefficients, T z, T factor) {
        Checkpoint.pass();
        T one = arithmetic.one();
        T current = factor.times(coefficients[grade()]);
        T carried = current;
        for (int k = grade() - 1; k >= 0; k--) {
            T scaled = alpha[k].equals(one) ? current : current.times(inverseAlpha[k]);
            current = scaled.times(beta[k].isZero() ? z : z.minus(beta[k]))
                    .plus(factor.equals(one) ? coefficients[k] : factor.times(coefficients[k]));
            if (k + 1 < grade() && !gamma[k + 1].isZero()) {
                current = current.minus(carried.times(gamma[k + 1]));
            }
            carried = scaled;
        }
        return current;
    }

    /** Column j is φⱼ·factor. Its entries below j less the factor's grade vanish but for rounding, and are cleared. */
    @Override
    public void multiplication(T[] factor, Space<T> source, Entries<T> entries) {
        T[] previous = factor;
        T[] current = factor;
        listColumn(current, 0, entries);
        for (int j = 0; j < source.grade(); j++) {
            T[] next = finishStep(j, timesLinear(current, beta[j]), previous);
            Arrays.fill(next, 0, Math.max(0, j + 2 - factor.length), arithmetic.zero());
            listColumn(next, j + 1, entries);
            previous = current;
            current = next;
        }
    }

    @Override
    public T[] one() {
        return Series.one(arithmetic, 1);
    }

    @Override
    public T[] timesLinear(T[] working, T root) {
        T[] product = arithmetic.zeros(working.length + 1);
        T negated = root.negate();
        for (int k = 0; k < working.length; k++) {
            if (working[k].isZero()) {
                continue;
            }
            T diagonal = beta[k].isZero() ? negated : beta[k].plus(negated);
            product[k + 1] = working[k].times(alpha[k]);
            if (!diagonal.isZero()) {
                product[k] = product[k].plus(working[k].times(diagonal));
            }
            if (!gamma[k].isZero()) {
                product[k - 1] = product[k - 1].plus(working[k].times(gamma[k]));
            }
        }
        return product;
    }

    @Override
    public T[] toWorking(T[] coefficients) {
        return coefficients;
    }

    @Override
    public T[] fromWorking(T[] working) {
        T[] coefficients = arithmetic.zeros(grade() + 1);
        System.arraycopy(working, 0, coefficients, 0, working.length);
        return coefficients;
    }
}
