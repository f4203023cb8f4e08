package org.polypencil.roots.internal.structure;

import java.util.Arrays;
import java.util.Optional;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Leja;
import org.polypencil.bases.internal.NewtonPolygon;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Qr;
import org.polypencil.linalg.internal.Triangular;
import org.polypencil.roots.internal.search.RootSearch;

/**
 * Fits s·Π(x − zᵢ)^mᵢ to a polynomial's own coefficients by Gauss–Newton, with the multiplicities held fixed (Zeng's
 * method). On that manifold a multiple root is well conditioned.
 */
public final class StructureFit {
    /**
     * A structure and its best multiple.
     *
     * @param structure the roots
     * @param scale s
     * @param residual the weighted coefficients less those of the multiple
     * @param distance the norm of the residual, relative to that of the weighted coefficients
     */
    public record Fit(Structure structure, Wide scale, Wide[] residual, double distance) {}

    private static final int STEPS = 60;
    private static final int HALVINGS = 10;

    /** Directions that the Jacobian in doubles shows more faintly than this are rounding errors. */
    private static final double RANK_THRESHOLD = 1e-15;

    /**
     * A coefficient this many bits under the Newton polygon is small by cancellation, and has the error of its terms.
     */
    private static final double DEEPEST_WEIGHT = 10;

    private final Expansion polynomial;
    private final Wide[] weights;
    private final Wide[] inverseWeights;
    private final Wide[] target;
    private final Wide norm;

    private StructureFit(Expansion polynomial, Wide[] weights) {
        this.polynomial = polynomial;
        this.weights = weights;
        inverseWeights = Arrays.stream(weights).map(Wide::reciprocal).toArray(Wide[]::new);
        target = weighted(polynomial.wide());
        norm = Vectors.norm(target);
    }

    /** Returns the fit in a weighted 2-norm of the coefficients. */
    public static StructureFit of(Expansion polynomial, Weighting weighting) {
        return new StructureFit(polynomial, weighting.of(polynomial));
    }

    Expansion polynomial() {
        return polynomial;
    }

    /** Returns the most that a relative change of 1 can alter Σ cₖ·row[k]. */
    Wide reach(Wide[] row) {
        Wide[] scaled = new Wide[row.length];
        Arrays.setAll(scaled, k -> row[k].times(inverseWeights[k]));
        return Vectors.norm(scaled).times(norm);
    }

    /** Returns the weighted coefficients' moduli, in units of their norm. */
    double[] shares() {
        return Arrays.stream(target).mapToDouble(entry -> entry.ratioTo(norm)).toArray();
    }

    /** Returns the fit of each coefficient relative to itself, which suits data that were rounded. */
    static StructureFit componentwise(Expansion polynomial) {
        double[] logs = NewtonPolygon.logs(polynomial.wide());
        double[] heights = NewtonPolygon.heights(logs);
        Wide[] weights = new Wide[logs.length];
        Arrays.setAll(weights, k -> Wide.exp2(-Math.max(logs[k], heights[k] - DEEPEST_WEIGHT)));
        return new StructureFit(polynomial, weights);
    }

    private Wide[] weighted(Wide[] coefficients) {
        Wide[] scaled = new Wide[coefficients.length];
        Arrays.setAll(scaled, k -> coefficients[k].times(weights[k]));
        return scaled;
    }

    /** Returns the best multiple, without moving the roots. */
    public Fit measure(Structure structure) {
        Wide[] product = product(structure);
        Wide overlap = Wide.ZERO;
        Wide square = Wide.ZERO;
        for (int k = 0; k < product.length; k++) {
            overlap = overlap.plus(product[k].conjugate().times(target[k]));
            square = square.plus(product[k].conjugate().times(product[k]));
        }
        Wide scale = overlap.dividedBy(square);
        Wide[] residual = Vectors.plusMultiple(target, scale.negate(), product);
        return new Fit(structure, scale, residual, Vectors.norm(residual).ratioTo(norm));
    }

    private Wide[] product(Structure structure) {
        return weighted(Algebra.fromRoots(structure.repeated(0), polynomial.family(), polynomial.grade()));
    }

    /** Returns the mean log₂ of the errors that these weights ascribe to the coefficients; less is more likely. */
    double meanLogError(Fit fit) {
        return Vectors.norm(fit.residual()).log2()
                - Arrays.stream(weights).mapToDouble(Wide::log2).average().orElseThrow();
    }

    /** Descends to a local minimum, but gives up early where it creeps along far above the goal. */
    Optional<Fit> refine(Structure start, double goal, Work budget) {
        Optional<Fit> current = admit(start, budget);
        for (int step = 0; step < STEPS && current.isPresent() && start.distinct() > 0; step++) {
            Fit fit = current.get();
            Optional<Fit> next =
                    fit.distance() > 0 && budget.trySpend(stepCost(start)) ? descend(fit, budget) : Optional.empty();
            if (next.isEmpty()) {
                break;
            }
            current = next;
            double gain = next.get().distance() / fit.distance();
            if (gain > 0.9999 || gain > 0.9 && step > 4 && fit.distance() > 100 * goal) {
                break;
            }
        }
        return current;
    }

    /** Returns whether some roots with these multiplicities, near the given ones, come within a distance. */
    public boolean fits(Structure start, double distance) {
        return measure(start).distance() <= distance
                || refine(start, distance, RootSearch.workAtDegree(polynomial.grade()))
                        .filter(fit -> fit.distance() <= distance)
                        .isPresent();
    }

    private Optional<Fit> admit(Structure structure, Work budget) {
        if (!structure.isProper() || !budget.trySpend(40.0 * target.length * target.length)) {
            return Optional.empty();
        }
        return (polynomial.isReal() ? structure.symmetric() : Optional.of(structure))
                .filter(Structure::isProper)
                .map(this::measure);
    }

    /** Returns the rough time of one Jacobian and its factorisation, in nanoseconds. */
    public double stepCost(Structure structure) {
        double k = structure.distinct();
        return target.length * (k * (2 * k + 400) + 80.0 * target.length);
    }

    private Optional<Fit> descend(Fit fit, Work budget) {
        Jacobian jacobian = jacobian(fit);
        long shift = Vectors.unitShift(fit.residual());
        Qr factors = Qr.pivoted(jacobian.matrix());
        ComplexVector solution = factors.solve(
                        DenseMatrix.ofColumn(Vectors.toDoubles(fit.residual(), shift)),
                        factors.rank(RANK_THRESHOLD * factors.pivot(0)))
                .column(0);
        int k = fit.structure().distinct();
        for (int halving = 0; halving < HALVINGS; halving++) {
            long common = -shift - halving;
            Wide growth = Wide.ONE.plus(Wide.of(solution.get(k))
                    .scaled(jacobian.shifts()[k] + common)
                    .dividedBy(fit.scale()));
            Wide[] steps = new Wide[k];
            Arrays.setAll(
                    steps,
                    i -> Wide.of(solution.get(i))
                            .scaled(jacobian.shifts()[i] + common)
                            .dividedBy(growth));
            Optional<Fit> trial = admit(fit.structure().moved(Vectors.toDoubles(steps, 0)), budget);
            if (trial.isPresent() && trial.get().distance() < fit.distance()) {
                return trial;
            }
        }
        return Optional.empty();
    }

    /** Returns, for each root, the most that it moves per unit of relative change in the weighted coefficients. */
    public double[] conditions(Fit fit) {
        Jacobian jacobian = jacobian(fit);
        int order = jacobian.matrix().columns();
        DenseMatrix inverse = DenseMatrix.identity(order);
        Triangular.solveUpper(Qr.of(jacobian.matrix()).r(), inverse);

        double[] conditions = new double[order - 1];
        for (int i = 0; i < conditions.length; i++) {
            double condition = norm.scaled(jacobian.shifts()[i]).re() * inverse.rowNorm(i, 0, order);
            conditions[i] = Double.isNaN(condition) ? Double.POSITIVE_INFINITY : condition;
        }
        return conditions;
    }

    /** The derivatives by each root and, last, by the scale. Column i is multiplied by 2 to the power shifts[i]. */
    private record Jacobian(DenseMatrix matrix, long[] shifts) {
        void set(int column, Wide[] values) {
            shifts[column] = Vectors.unitShift(values);
            matrix.setColumn(column, Vectors.toDoubles(values, shifts[column]));
        }
    }

    private Jacobian jacobian(Fit fit) {
        Structure structure = fit.structure();
        int k = structure.distinct();
        Jacobian jacobian = new Jacobian(DenseMatrix.zeros(target.length, k + 1), new long[k + 1]);
        jacobian.set(k, product(structure));
        ComplexVector shared = structure.repeated(1);
        Wide[] common = timesRoots(polynomial.space().one(), shared, Leja.order(shared));
        if (k > 0) {
            fillColumns(jacobian, fit, Leja.order(structure.roots()), common);
        }
        return jacobian;
    }

    /** Column i is −s·mᵢ times the product without one factor x − zᵢ. Halving the list shares the partial products. */
    private void fillColumns(Jacobian jacobian, Fit fit, int[] indices, Wide[] others) {
        Checkpoint.pass();
        if (indices.length == 1) {
            Wide factor = fit.scale().times(Wide.of(-fit.structure().multiplicities()[indices[0]]));
            jacobian.set(indices[0], Vectors.times(weighted(polynomial.space().fromWorking(others)), factor));
            return;
        }
        int[] first = Arrays.copyOf(indices, indices.length / 2);
        int[] second = Arrays.copyOfRange(indices, first.length, indices.length);
        fillColumns(jacobian, fit, first, timesRoots(others, fit.structure().roots(), second));
        fillColumns(jacobian, fit, second, timesRoots(others, fit.structure().roots(), first));
    }

    private Wide[] timesRoots(Wide[] working, ComplexVector roots, int[] indices) {
        Wide[] product = working;
        for (int i : indices) {
            product = polynomial.space().timesLinear(product, Wide.of(roots.get(i)));
        }
        return product;
    }
}
