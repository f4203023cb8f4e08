package org.polypencil.bases.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.Entries;
import org.polypencil.core.internal.arithmetic.Scalar;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.points.Leja;

/**
 * The cardinal functions of Hermite data: sᵢ derivatives, from order 0, at each node τᵢ. Lagrange is the case sᵢ = 1.
 *
 * <p>With wᵢ = Π_{l≠i} (x − τₗ)^sₗ and 1/wᵢ = Σ gᵢₖ(x − τᵢ)ᵏ, the function of derivative j at node i is
 * wᵢ·(x − τᵢ)ʲ/j!·Σ_{k<sᵢ−j} gᵢₖ(x − τᵢ)ᵏ. No formula here divides by x − τᵢ, so a node is a point like any other.
 *
 * @param <T> the numbers
 */
public final class NodalSpace<T extends Scalar<T>> implements Space<T> {
    private final Arithmetic<T> arithmetic;
    private final T[] nodes;
    private final int[] offsets;
    private final T[] factorials;
    private final T[] inverseFactorials;
    private volatile T @Nullable [][] weights;
    private volatile int @Nullable [] lejaOrder;

    NodalSpace(Arithmetic<T> arithmetic, T[] nodes, int[] counts) {
        this.arithmetic = arithmetic;
        this.nodes = nodes;
        offsets = new int[nodes.length + 1];
        int most = 0;
        for (int i = 0; i < nodes.length; i++) {
            offsets[i + 1] = offsets[i] + counts[i];
            most = Math.max(most, counts[i]);
        }
        factorials = Series.factorials(arithmetic, most + 1);
        inverseFactorials = factorials.clone();
        for (int j = 2; j <= most; j++) {
            inverseFactorials[j] = factorials[j].reciprocal();
        }
    }

    /** Returns the space whose coefficients are the derivatives of order 0 … {@code order} at one point. */
    public static <T extends Scalar<T>> NodalSpace<T> at(Arithmetic<T> arithmetic, T point, int order) {
        T[] nodes = arithmetic.array(1);
        nodes[0] = point;
        return new NodalSpace<>(arithmetic, nodes, new int[] {order + 1});
    }

    public int nodeCount() {
        return nodes.length;
    }

    public T node(int i) {
        return nodes[i];
    }

    /** Returns sᵢ. */
    public int count(int i) {
        return offsets[i + 1] - offsets[i];
    }

    /** Returns the place of node i's value in the coefficient vector; its derivatives follow. */
    public int offset(int i) {
        return offsets[i];
    }

    public T inverseFactorial(int j) {
        return inverseFactorials[j];
    }

    /**
     * Returns the barycentric weight βᵢⱼ of 1/Π(x − τᵢ)^sᵢ = Σ βᵢⱼ/(x − τᵢ)ʲ⁺¹. The first call takes O(n²) operations.
     */
    public T weight(int i, int j) {
        return weights()[i][count(i) - 1 - j];
    }

    private T[][] weights() {
        T[][] known = weights;
        if (known == null) {
            int[] counts = new int[nodes.length];
            Arrays.setAll(counts, this::count);
            T[] products = arithmetic.differenceProducts(nodes, counts);
            known = arithmetic.table(nodes.length);
            for (int i = 0; i < nodes.length; i++) {
                known[i] = inverseSeries(i, count(i), products[i].reciprocal());
            }
            weights = known;
        }
        return known;
    }

    /**
     * Returns gᵢ₀, gᵢ₁, …, given the first. Inverting the expanded product instead would cancel about one bit for each
     * derivative.
     */
    private T[] inverseSeries(int i, int length, T first) {
        Checkpoint.pass();
        T[] series = Series.one(arithmetic, length);
        for (int l = 0; length > 1 && l < nodes.length; l++) {
            if (l != i) {
                T inverse = nodes[i].minus(nodes[l]).reciprocal();
                for (int times = count(l); times > 0; times--) {
                    // Divides by 1 + h/(τᵢ − τₗ).
                    for (int j = 1; j < length; j++) {
                        series[j] = series[j].minus(series[j - 1].times(inverse));
                    }
                }
            }
        }
        return Vectors.times(series, first);
    }

    @Override
    public <R> R match(
            Function<RecurrenceSpace<T>, R> recurrence,
            Function<BernsteinSpace<T>, R> bernstein,
            Function<NodalSpace<T>, R> nodal) {
        return nodal.apply(this);
    }

    @Override
    public Arithmetic<T> arithmetic() {
        return arithmetic;
    }

    @Override
    public int grade() {
        return offsets[nodes.length] - 1;
    }

    @Override
    public T[][] functions(T z, int order) {
        T[][] before = arithmetic.table(nodes.length);
        before[0] = Series.one(arithmetic, order + 1);
        for (int i = 1; i < nodes.length; i++) {
            before[i] = timesNodePower(before[i - 1], z, i - 1);
        }
        T[][] table = arithmetic.table(grade() + 1);
        T[] after = before[0];
        for (int i = nodes.length - 1; i >= 0; i--) {
            fillFunctions(table, i, z.minus(nodes[i]), Series.times(before[i], after));
            after = timesNodePower(after, z, i);
        }
        return table;
    }

    private T[] timesNodePower(T[] series, T z, int i) {
        T[] product = series.clone();
        T difference = z.minus(nodes[i]);
        for (int times = count(i); times > 0; times--) {
            Series.multiplyByLinear(product, 0, product.length, difference);
        }
        return product;
    }

    private void fillFunctions(T[][] table, int i, T difference, T[] others) {
        T[] g = weights()[i];
        T[] power = others;
        T[] partial = Vectors.times(others, g[0]);
        for (int j = g.length - 1; j >= 0; j--) {
            T[] function = partial;
            for (int times = 0; times < j; times++) {
                function = Series.timesLinear(function, difference);
            }
            table[offsets[i] + j] = j < 2 ? function : Vectors.times(function, inverseFactorials[j]);
            if (j > 0) {
                power = Series.timesLinear(power, difference);
                partial = Vectors.plusMultiple(partial, g[g.length - j], power);
            }
        }
    }

    @Override
    public T[] leadingTerms() {
        T[] terms = arithmetic.array(grade() + 1);
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < count(i); j++) {
                terms[offsets[i] + j] = weight(i, j).times(inverseFactorials[j]);
            }
        }
        return terms;
    }

    /** All but the highest derivative at each node are data already. */
    @Override
    public void differentiation(Entries<T> entries) {
        for (int i = 0; i < nodes.length; i++) {
            int s = count(i);
            int last = offsets[i + 1] - 1;
            T[] g = inverseSeries(i, s + 1, weights()[i][0]);
            T scale = factorials[s].dividedBy(g[0]);
            for (int j = 0; j < s; j++) {
                if (j > 0) {
                    entries.accept(offsets[i] + j - 1, offsets[i] + j, arithmetic.one());
                }
                T entry = g[s - j].times(scale).times(inverseFactorials[j]);
                entries.accept(last, offsets[i] + j, entry.negate());
            }
            for (int l = 0; l < nodes.length; l++) {
                if (l != i) {
                    listFarDerivatives(last, l, nodes[i].minus(nodes[l]).reciprocal(), scale, entries);
                }
            }
        }
    }

    private void listFarDerivatives(int row, int node, T inverseDistance, T scale, Entries<T> entries) {
        T fraction = arithmetic.zero();
        for (int j = count(node) - 1; j >= 0; j--) {
            fraction = fraction.plus(weight(node, j)).times(inverseDistance);
            entries.accept(row, offsets[node] + j, fraction.times(scale).times(inverseFactorials[j]));
        }
    }

    /**
     * The first barycentric form, with its fractions brought over one denominator a node at a time. Leja's order keeps
     * the partial products of the nodes' factors small.
     */
    @Override
    public T[] substitute(T[] coefficients, Space<T> target, T[] factor) {
        T[] taylor = toWorking(coefficients);
        T[] product = factor;
        T[] sum = arithmetic.array(0);
        int remaining = taylor.length;
        for (int i : lejaOrder()) {
            Checkpoint.pass();
            T[] local = Series.times(Arrays.copyOfRange(taylor, offsets[i], offsets[i + 1]), weights()[i]);
            T[] raised = product;
            for (int j = local.length - 1; j >= 0; j--) {
                sum = Vectors.plusMultiple(sum.length == 0 ? sum : target.timesLinear(sum, nodes[i]), local[j], raised);
                if (--remaining > 0) {
                    raised = j > 0 ? target.raise(raised) : raised;
                    product = target.timesLinear(product, nodes[i]);
                }
            }
        }
        return sum;
    }

    private int[] lejaOrder() {
        int[] known = lejaOrder;
        if (known == null) {
            ComplexVector points = ComplexVector.zeros(nodes.length);
            for (int i = 0; i < nodes.length; i++) {
                points.set(i, nodes[i].wide().re(), nodes[i].wide().im());
            }
            known = Leja.order(points);
            lejaOrder = known;
        }
        return known;
    }

    @Override
    public void multiplication(T[] factor, Space<T> source, Entries<T> entries) {
        for (int i = 0; i < nodes.length; i++) {
            Checkpoint.pass();
            T[] local = Arrays.copyOfRange(factor, offsets[i], offsets[i + 1]);
            T[][] functions = source.functions(nodes[i], local.length - 1);
            for (int column = 0; column < functions.length; column++) {
                T[] product = Series.times(local, functions[column]);
                for (int j = 0; j < product.length; j++) {
                    entries.accept(offsets[i] + j, column, product[j].times(factorials[j]));
                }
            }
        }
    }

    @Override
    public T[] one() {
        T[] working = arithmetic.zeros(grade() + 1);
        for (int i = 0; i < nodes.length; i++) {
            working[offsets[i]] = arithmetic.one();
        }
        return working;
    }

    @Override
    public T[] timesLinear(T[] working, T root) {
        T[] product = working.clone();
        for (int i = 0; i < nodes.length; i++) {
            Series.multiplyByLinear(product, offsets[i], offsets[i + 1], nodes[i].minus(root));
        }
        return product;
    }

    @Override
    public T[] toWorking(T[] coefficients) {
        return scaledByOrder(coefficients, inverseFactorials);
    }

    @Override
    public T[] fromWorking(T[] working) {
        return scaledByOrder(working, factorials);
    }

    private T[] scaledByOrder(T[] data, T[] factors) {
        T[] scaled = data.clone();
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 2; j < count(i); j++) {
                scaled[offsets[i] + j] = data[offsets[i] + j].times(factors[j]);
            }
        }
        return scaled;
    }
}
