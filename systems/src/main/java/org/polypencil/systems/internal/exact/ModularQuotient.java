package org.polypencil.systems.internal.exact;

import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.PrimeField;

/** The quotient ring modulo a prime, seen through the multiplication by one linear form t. */
final class ModularQuotient {
    private final PrimeField field;
    private final int size;
    private final int[][] matrix;
    private final int[][] unknowns;

    /** Takes the normal forms of the leading monomials, and the coefficients of t. */
    ModularQuotient(StandardMonomials staircase, int[][] leadForms, int[] form, PrimeField field, Work budget) {
        this.field = field;
        size = staircase.size();
        budget.spend(100_000 + (double) size * size * (2.0 * size + 100.0 * form.length));
        List<int[][]> products = staircase.products(new Forms(leadForms, budget)).stream()
                .map(rows -> rows.toArray(int[][]::new))
                .toList();
        matrix = new int[size][];
        Arrays.setAll(
                matrix,
                b -> field.combine(form, products.stream().map(rows -> rows[b]).toArray(int[][]::new), size));
        unknowns = products.stream().map(rows -> rows[0]).toArray(int[][]::new);
    }

    /** Returns the square-free factors of the characteristic polynomial of t, monic, by multiplicity. */
    SortedMap<Integer, UnivariatePolynomialZp64> factors() {
        PolynomialFactorDecomposition<UnivariatePolynomialZp64> parts =
                UnivariateSquareFreeFactorization.SquareFreeFactorization(characteristic());
        SortedMap<Integer, UnivariatePolynomialZp64> factors = new TreeMap<>();
        for (int k = 0; k < parts.size(); k++) {
            factors.merge(parts.getExponent(k), parts.get(k).clone().monic(), UnivariatePolynomialZp64::multiply);
        }
        return factors;
    }

    /**
     * Returns N₀, N₁, … without a common factor, such that xⱼ = Nⱼ(t)/N₀(t) at every solution. For a random functional
     * ℓ the series Σ ℓ(xⱼtᵏ)/Tᵏ⁺¹ has a pole at each value of t, whose leading coefficient is xⱼ times that for x₀ = 1.
     */
    List<UnivariatePolynomialZp64> coordinates(
            SortedMap<Integer, UnivariatePolynomialZp64> factors, SplittableRandom random) {
        long[][] series = new long[unknowns.length + 1][size];
        int[] functional = random.ints(size, 0, field.prime()).toArray();
        int[][] step = transposed(matrix);
        int[][] readings = transposed(unknowns);
        for (int k = size - 1; k >= 0; k--) {
            series[0][k] = functional[0];
            int[] values = field.combine(functional, readings, unknowns.length);
            for (int j = 0; j < values.length; j++) {
                series[j + 1][k] = values[j];
            }
            functional = field.combine(functional, step, size);
        }
        UnivariatePolynomialZp64 characteristic = UnivariatePolynomialZp64.one(field.prime());
        factors.forEach((multiplicity, factor) ->
                IntStream.range(0, multiplicity).forEach(unused -> characteristic.multiply(factor)));
        List<UnivariatePolynomialZp64> numerators = Arrays.stream(series)
                .map(terms -> UnivariatePolynomialZp64.create(field.prime(), terms)
                        .multiply(characteristic)
                        .shiftLeft(size))
                .toList();
        UnivariatePolynomialZp64 common = UnivariateGCD.PolynomialGCD(numerators.get(0), characteristic);
        return numerators.stream()
                .map(numerator -> UnivariateDivision.quotient(numerator, common, true))
                .toList();
    }

    private static int[][] transposed(int[][] rows) {
        int[][] columns = new int[rows[0].length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }

    /** Expands the leading minors of T − H, for a Hessenberg form H, along their last columns. */
    private UnivariatePolynomialZp64 characteristic() {
        int[][] h = hessenberg();
        int[][] minors = new int[size + 1][];
        minors[0] = new int[] {1};
        for (int k = 0; k < size; k++) {
            long[] sums = new long[k + 2];
            for (int j = 0; j <= k; j++) {
                sums[j + 1] = minors[k][j];
            }
            int product = 1;
            for (int i = k; i >= 0; i--) {
                field.accumulate(sums, field.minus(0, field.times(product, h[i][k])), minors[i]);
                product = i > 0 ? field.times(product, h[i][i - 1]) : 0;
            }
            minors[k + 1] = field.reduce(sums);
        }
        return UnivariatePolynomialZp64.create(
                field.prime(), Arrays.stream(minors[size]).asLongStream().toArray());
    }

    private int[][] hessenberg() {
        int[][] h = Arrays.stream(matrix).map(int[]::clone).toArray(int[][]::new);
        for (int k = 0; k + 2 < size; k++) {
            Checkpoint.pass();
            int pivot = k + 1;
            while (pivot < size && h[pivot][k] == 0) {
                pivot++;
            }
            if (pivot < size) {
                swap(h, k + 1, pivot);
                eliminateBelow(h, k);
            }
        }
        return h;
    }

    private static void swap(int[][] h, int a, int b) {
        Collections.swap(Arrays.asList(h), a, b);
        for (int[] row : h) {
            int kept = row[a];
            row[a] = row[b];
            row[b] = kept;
        }
    }

    /** A similarity: multiples of row k + 1 leave the later rows, and those of the later columns join column k + 1. */
    private void eliminateBelow(int[][] h, int k) {
        int inverse = field.inverse(h[k + 1][k]);
        long[] multipliers = new long[size];
        multipliers[k + 1] = 1;
        for (int i = k + 2; i < size; i++) {
            multipliers[i] = field.times(h[i][k], inverse);
            long negated = field.prime() - multipliers[i];
            for (int j = k; j < size && multipliers[i] != 0; j++) {
                h[i][j] = (int) ((h[i][j] + negated * h[k + 1][j]) % field.prime());
            }
        }
        long square = (long) field.prime() * field.prime();
        for (int[] row : h) {
            long sum = 0;
            for (int i = k + 1; i < size; i++) {
                sum += multipliers[i] * row[i] - square;
                sum += sum >> 63 & square;
            }
            row[k + 1] = (int) (sum % field.prime());
        }
    }

    private final class Forms implements StandardMonomials.Forms<int[]> {
        private final int[][] leadForms;
        private final Work budget;

        Forms(int[][] leadForms, Work budget) {
            this.leadForms = leadForms;
            this.budget = budget;
        }

        @Override
        public int[] ofBasis(int place) {
            int[] unit = new int[size];
            unit[place] = 1;
            return unit;
        }

        @Override
        public int[] ofLead(int index) {
            return leadForms[index];
        }

        @Override
        public int[] combine(int[] weights, List<int @Nullable []> rows) {
            budget.spend((double) size
                    * Arrays.stream(weights).filter(weight -> weight != 0).count());
            return field.combine(weights, rows.toArray(int[][]::new), size);
        }
    }
}
