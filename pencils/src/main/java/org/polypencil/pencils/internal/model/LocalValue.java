package org.polypencil.pencils.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.AssignmentScaling;
import org.polypencil.linalg.internal.Balancing;
import org.polypencil.linalg.internal.BlockTriangular;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.NullVectors;
import org.polypencil.pencils.internal.companion.Coefficient;

/**
 * A polynomial at one point, with the rows and columns scaled for that point before anything is summed or factored.
 * Its figures depend on no unit. They compare P with W = Σ|φₖ||Pₖ|, entry by entry, and take O(n³) time.
 */
public final class LocalValue {
    private final double clearance;
    private final Wide logarithmicDerivative;
    /** The factors of the whole scaled matrix, if it has a scaling. */
    private final Optional<Supplier<NullVectors>> factors;

    private final Balancing scaling;

    private LocalValue(
            double clearance, Wide logarithmicDerivative, Optional<Supplier<NullVectors>> factors, Balancing scaling) {
        this.clearance = clearance;
        this.logarithmicDerivative = logarithmicDerivative;
        this.factors = factors;
        this.scaling = scaling;
    }

    /** Takes φₖ and φₖ′ at [k][0] and [k][1]. */
    static LocalValue of(List<Coefficient> coefficients, BlockTriangular blocks, Wide[][] functions) {
        return AssignmentScaling.of(sizes(coefficients, k -> functions[k][0]))
                .map(scaling -> of(coefficients, blocks, functions, scaling))
                .orElseGet(() -> new LocalValue(0, Wide.ZERO, Optional.empty(), Balancing.none(0)));
    }

    /** Entries outside the diagonal blocks do not change the determinant, and would only swell the inverse. */
    private static DenseMatrix diagonalBlocks(DenseMatrix value, BlockTriangular blocks) {
        DenseMatrix kept = value.copy();
        for (int i = 0; i < kept.rows(); i++) {
            for (int j = 0; j < kept.rows(); j++) {
                if (blocks.rows()[i] != blocks.columns()[j]) {
                    kept.set(i, j, 0, 0);
                }
            }
        }
        return kept;
    }

    private static LocalValue of(
            List<Coefficient> coefficients, BlockTriangular blocks, Wide[][] functions, Balancing scaling) {
        int n = coefficients.get(0).size();
        DenseMatrix value = DenseMatrix.zeros(n, n);
        DenseMatrix slope = DenseMatrix.zeros(n, n);
        double[][] weights = new double[n][n];
        int slopeExponent = largest(sizes(coefficients, k -> functions[k][1]), scaling);
        for (int k = 0; k < functions.length; k++) {
            add(value, weights, coefficients.get(k).given(), functions[k][0], scaling);
            add(slope, null, coefficients.get(k).given(), functions[k][1].scaled(-slopeExponent), scaling);
        }
        NullVectors factored = NullVectors.of(blocks.count() == 1 ? value : diagonalBlocks(value, blocks));
        Optional<Supplier<NullVectors>> whole =
                Optional.of(() -> blocks.count() == 1 ? factored : NullVectors.of(value));
        DenseMatrix inverse = factored.lu().inverse().transpose();
        ComplexDouble trace = ComplexDouble.ZERO;
        double condition = 0;
        for (int i = 0; i < n; i++) {
            trace = trace.plus(inverse.dot(i, slope, i, 0, n));
            for (int j = 0; j < n; j++) {
                condition += weights[i][j] == 0 ? 0 : weights[i][j] * inverse.modulus(i, j);
            }
        }
        return trace.isFinite() && Double.isFinite(condition)
                ? new LocalValue(1 / condition, Wide.of(trace.re(), trace.im()).scaled(slopeExponent), whole, scaling)
                : new LocalValue(0, Wide.ZERO, whole, scaling);
    }

    /** Returns for each place the binary exponent of the largest term of Σ Pₖ·factors[k]. */
    public static int[][] sizes(List<Coefficient> coefficients, IntFunction<Wide> factors) {
        return greatest(coefficients, k -> factors.apply(k).log2(), true);
    }

    /**
     * Returns for each place the greatest {@code offsets[k]} of an entry that is not zero, with its exponent added if
     * asked.
     */
    static int[][] greatest(List<Coefficient> coefficients, IntToDoubleFunction offsets, boolean withEntries) {
        int n = coefficients.get(0).size();
        int[][] sizes = new int[n][n];
        Arrays.stream(sizes).forEach(row -> Arrays.fill(row, AssignmentScaling.ABSENT));
        for (int k = 0; k < coefficients.size(); k++) {
            double offset = Math.rint(offsets.applyAsDouble(k));
            for (int i = 0; i < n && Double.isFinite(offset); i++) {
                for (int j = 0; j < n; j++) {
                    ComplexDouble entry = coefficients.get(k).given().at(i, j);
                    if (!entry.isZero()) {
                        sizes[i][j] = Math.max(sizes[i][j], (int) offset + (withEntries ? entry.exponent() : 0));
                    }
                }
            }
        }
        return sizes;
    }

    private static int largest(int[][] sizes, Balancing scaling) {
        int largest = AssignmentScaling.ABSENT;
        for (int i = 0; i < sizes.length; i++) {
            for (int j = 0; j < sizes.length; j++) {
                if (sizes[i][j] != AssignmentScaling.ABSENT) {
                    largest = Math.max(largest, sizes[i][j] + scaling.rows()[i] + scaling.columns()[j]);
                }
            }
        }
        return largest == AssignmentScaling.ABSENT ? 0 : largest;
    }

    private static void add(
            DenseMatrix sum, double @Nullable [][] weights, DenseMatrix matrix, Wide factor, Balancing scaling) {
        if (factor.isZero()) {
            return;
        }
        long exponent = Math.round(factor.log2());
        ComplexDouble mantissa = ComplexDouble.of(factor.scaled(-exponent).toComplex());
        for (int i = 0; i < sum.rows(); i++) {
            for (int j = 0; j < sum.rows(); j++) {
                if (matrix.magnitude(i, j) != 0) {
                    ComplexDouble term = matrix.at(i, j)
                            .timesPowerOfTwo(exponent + scaling.rows()[i] + scaling.columns()[j])
                            .times(mantissa);
                    sum.add(i, j, term.re(), term.im());
                    if (weights != null) {
                        weights[i][j] += term.modulus();
                    }
                }
            }
        }
    }

    /** Returns 1/Σ Wᵢⱼ|P⁻¹|ⱼᵢ: to first order, the least relative change in the entries that makes P singular. */
    public double clearance() {
        return clearance;
    }

    /** Returns (det P)′/det P = tr(P⁻¹P′), or 0 if the clearance is. */
    public Wide logarithmicDerivative() {
        return logarithmicDerivative;
    }

    /** Returns a mode with the vectors that P comes nearest to annihilating. */
    public Mode withNullVectors(Mode mode) {
        return factors.map(Supplier::get)
                .map(whole -> Equilibration.restore(mode.withVectors(whole.right(), whole.left()), scaling))
                .orElse(mode);
    }

    /** Returns a multiple of P⁻¹x. */
    public ComplexVector solve(ComplexVector x) {
        return factors.map(whole -> Equilibration.restore(
                        whole.get().lu().solve(Equilibration.restore(x, scaling.rows())), scaling.columns()))
                .orElse(x);
    }
}
