package org.polypencil.pencils.internal.model;

import java.util.List;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.Parallel;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.BlockTriangular;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.pencils.internal.companion.Coefficient;
import org.polypencil.pencils.internal.refine.NormwiseGauge;

/**
 * Measures many modes of a sum at once, in norm and entry by entry. Multiplying each coefficient by a batch of vectors
 * is far cheaper than forming P at each point.
 *
 * <p>With W = Σ|φₖ||Pₖ|, the entrywise error is |y|ᵀ|Px| / |y|ᵀW|x|. It weighs each row by what it does to the
 * eigenvalue, so entries of x that are zero but for rounding do not spoil it. It misses a row at which y is wrongly
 * zero. So the product of the two residuals is added, with P(λ) equilibrated: over the relative gap, that is the next
 * term.
 */
public final class Measurement {
    /** So many modes share one pass over the coefficients, or a sixth of the size if that is more. */
    private static final int BATCH = 36;

    /** A row of Px may be this part of its largest term. Otherwise the vectors are too wrong to serve as weights. */
    private static final double ROW_SLACK = 0x1p-26;

    /**
     * The term of second order is taken at this relative gap to the next eigenvalue. Good vectors leave far more room.
     */
    private static final double GAP = 0x1p-16;

    /** What each unit coefficient is multiplied by in a {@link WeightedValue}. */
    private record Factors(ComplexVector values, Wide weight, ComplexVector slopes, Wide slopeWeight) {}

    private final SumProblem problem;
    private final boolean entrywise;
    private final List<DenseMatrix> transposes;
    private final List<DenseMatrix> moduli;
    /** The largest modulus in each row, and in each column, with a row for each coefficient. */
    private final DenseMatrix rowSizes;

    private final DenseMatrix columnSizes;

    private final BlockTriangular blocks;

    private Measurement(SumProblem problem, boolean entrywise) {
        this.problem = problem;
        this.entrywise = entrywise;
        this.transposes =
                problem.coefficients().stream().map(c -> c.unit().transpose()).toList();
        this.moduli = entrywise ? transposes.stream().map(Measurement::moduli).toList() : List.of();
        this.rowSizes = DenseMatrix.zeros(moduli.size(), problem.size());
        this.columnSizes = rowSizes.copy();
        this.blocks = entrywise ? problem.blocks() : BlockTriangular.whole(0);
        for (int k = 0; k < moduli.size(); k++) {
            takeSizes(moduli.get(k).re(), rowSizes.re()[k], columnSizes.re()[k]);
        }
    }

    private static void takeSizes(double[][] transpose, double[] rows, double[] columns) {
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < rows.length; i++) {
                rows[i] = Math.max(rows[i], transpose[j][i]);
                columns[j] = Math.max(columns[j], transpose[j][i]);
            }
        }
    }

    private static DenseMatrix moduli(DenseMatrix matrix) {
        double[][] moduli = new double[matrix.rows()][matrix.columns()];
        for (int i = 0; i < moduli.length; i++) {
            for (int j = 0; j < moduli[i].length; j++) {
                moduli[i][j] = matrix.modulus(i, j);
            }
        }
        return DenseMatrix.wrap(moduli);
    }

    /** Returns the modes with their figures. Entrywise figures that are known stay. */
    static List<Mode> of(SumProblem problem, List<Mode> modes, Execution execution) {
        Measurement measurement = new Measurement(
                problem, !modes.stream().allMatch(mode -> mode.entrywise().isKnown()));
        Mode[] measured = modes.toArray(Mode[]::new);
        Checkpoint.pass(execution, "checking eigenvalues", 0, measured.length);
        int share = BATCH * (1 + problem.size() / (6 * BATCH));
        Parallel.forEach(
                execution,
                (measured.length + share - 1) / share,
                batch ->
                        measurement.measure(measured, batch * share, Math.min(share, measured.length - batch * share)));
        return List.of(measured);
    }

    private void measure(Mode[] modes, int first, int count) {
        int n = problem.size();
        DenseMatrix right = DenseMatrix.zeros(count, n);
        DenseMatrix left = DenseMatrix.zeros(count, n);
        Factors[] factors = new Factors[count];
        for (int j = 0; j < count; j++) {
            right.setRow(j, modes[first + j].right());
            left.setRow(j, modes[first + j].left());
            factors[j] = factorsAt(modes[first + j].point());
        }
        Images images = new Images(right, left.conjugate(), factors);
        for (int j = 0; j < count; j++) {
            modes[first + j] = modes[first + j].measured(
                    images.residuals.rowNorm(j, 0, n),
                    images.leftResiduals.rowNorm(j, 0, n),
                    images.slopes.row(j),
                    images.slopes.rowNorm(j, 0, n),
                    factors[j].weight,
                    factors[j].slopeWeight);
        }
        if (entrywise) {
            images.measureEntrywise(modes, first);
        }
    }

    /** Px, yᴴP and P′x over their weights, with a row for each mode. */
    private final class Images {
        private final DenseMatrix right;
        private final DenseMatrix adjoint;
        private final Factors[] factors;
        private final DenseMatrix residuals;
        private final DenseMatrix leftResiduals;
        private final DenseMatrix slopes;

        Images(DenseMatrix right, DenseMatrix adjoint, Factors[] factors) {
            int n = right.columns();
            this.right = right;
            this.adjoint = adjoint;
            this.factors = factors;
            residuals = DenseMatrix.zeros(factors.length, n);
            leftResiduals = DenseMatrix.zeros(factors.length, n);
            slopes = DenseMatrix.zeros(factors.length, n);
            for (int k = 0; k < transposes.size(); k++) {
                DenseMatrix images = right.times(transposes.get(k));
                DenseMatrix leftImages =
                        adjoint.times(problem.coefficients().get(k).unit());
                for (int j = 0; j < factors.length; j++) {
                    ComplexVector values = factors[j].values;
                    residuals.addScaledRow(j, values.re()[k], values.im()[k], images, j, 0, n);
                    leftResiduals.addScaledRow(j, values.re()[k], values.im()[k], leftImages, j, 0, n);
                    slopes.addScaledRow(
                            j, factors[j].slopes.re()[k], factors[j].slopes.im()[k], images, j, 0, n);
                }
            }
        }

        void measureEntrywise(Mode[] modes, int first) {
            int n = right.columns();
            DenseMatrix x = moduli(right);
            DenseMatrix y = moduli(adjoint);
            DenseMatrix sizes = DenseMatrix.zeros(factors.length, moduli.size());
            double[] scales = new double[factors.length];
            for (int k = 0; k < moduli.size(); k++) {
                DenseMatrix images = x.times(moduli.get(k));
                for (int j = 0; j < factors.length; j++) {
                    sizes.set(j, k, factors[j].values.modulus(k), 0);
                    scales[j] += sizes.re(j, k) * images.dot(j, y, j, 0, n).re();
                }
            }
            DenseMatrix errors = moduli(residuals);
            DenseMatrix leftErrors = moduli(leftResiduals);
            DenseMatrix rows = sizes.times(rowSizes);
            DenseMatrix columns = sizes.times(columnSizes);
            for (int j = 0; j < factors.length; j++) {
                Mode mode = modes[first + j];
                double slack = Math.max(ROW_SLACK, NormwiseGauge.LEFT_SLACK * mode.drift());
                boolean sound = isWithin(errors.re()[j], slack, rows.re()[j])
                        && isWithin(leftErrors.re()[j], slack, columns.re()[j]);
                double second = product(
                                norms(errors.re()[j], rows.re()[j], blocks.rows()),
                                norms(leftErrors.re()[j], columns.re()[j], blocks.columns()))
                        / GAP;
                if (!mode.entrywise().isKnown()) {
                    modes[first + j] = mode.with(figures(
                            mode,
                            sound ? scales[j] : 0,
                            errors.dot(j, y, j, 0, n).re() + second,
                            leftErrors.dot(j, x, j, 0, n).re()));
                }
            }
        }
    }

    /** Returns the 1-norm in each block of an equilibrated residual. */
    private double[] norms(double[] errors, double[] sizes, int[] labels) {
        double[] sums = new double[blocks.count()];
        for (int i = 0; i < errors.length; i++) {
            sums[labels[i]] += errors[i] == 0 ? 0 : errors[i] / Math.sqrt(sizes[i]);
        }
        return sums;
    }

    /** Residuals in different blocks of a triangular form do not act together. */
    private static double product(double[] right, double[] left) {
        double sum = 0;
        for (int b = 0; b < right.length; b++) {
            sum += right[b] * left[b];
        }
        return sum;
    }

    private static boolean isWithin(double[] errors, double slack, double[] sizes) {
        for (int i = 0; i < errors.length; i++) {
            if (!(errors[i] <= slack * sizes[i])) {
                return false;
            }
        }
        return true;
    }

    /** Takes |y|ᵀW|x|, |y|ᵀ|Px| and |yᴴP||x|, all over the weight. Without the first nothing is known. */
    private static Mode.Entrywise figures(Mode mode, double scale, double residual, double leftResidual) {
        if (!(scale > Double.MIN_NORMAL / Doubles.EPSILON)) {
            return new Mode.Entrywise(1, Double.POSITIVE_INFINITY);
        }
        double rounding = Doubles.EPSILON * mode.value().modulus();
        double drift = rounding == 0 ? 0 : 3 * rounding / mode.condition();
        double error = Math.max(0, Math.max(residual, leftResidual / NormwiseGauge.LEFT_SLACK) - drift) / scale;
        return new Mode.Entrywise(error, mode.condition() * (residual + Doubles.EPSILON * scale) + rounding / 2);
    }

    private Factors factorsAt(Wide z) {
        Wide[][] functions = problem.space().functions(z, 1);
        Wide weight = WeightedValue.weight(problem.coefficients(), k -> functions[k][0]);
        Wide slopeWeight = WeightedValue.weight(problem.coefficients(), k -> functions[k][1]);
        return new Factors(factors(functions, 0, weight), weight, factors(functions, 1, slopeWeight), slopeWeight);
    }

    private ComplexVector factors(Wide[][] functions, int order, Wide weight) {
        ComplexVector factors = ComplexVector.zeros(functions.length);
        Wide inverse = WeightedValue.inverse(weight);
        for (int k = 0; k < functions.length; k++) {
            Coefficient coefficient = problem.coefficients().get(k);
            if (!coefficient.isZero()) {
                Wide factor = functions[k][order].times(inverse).scaled(coefficient.exponent());
                factors.set(k, factor.re(), factor.im());
            }
        }
        return factors;
    }
}
