package org.polypencil.roots.internal.structure;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.NewtonPolygon;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Entries;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.core.internal.points.Leja;
import org.polypencil.linalg.internal.DampedStep;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.GaussNewton;
import org.polypencil.linalg.internal.ScaledMatrix;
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
    public record Fit(MultiplicityStructure structure, Wide scale, Wide[] residual, double distance) {}

    private static final int STEPS = 60;

    /** A descent ends when a step gains less than this part of the distance. */
    private static final double STALL = 1e-4;

    /** After so many steps, a descent that gains under a tenth, and is this factor above its goal, will not arrive. */
    private static final int TRIAL_STEPS = 5;

    private static final double CREEPING = 0.9;
    private static final double HOPELESS = 100;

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
        target = Vectors.entrywise(polynomial.wide(), weights);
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
        return Vectors.norm(Vectors.entrywise(row, inverseWeights)).times(norm);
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

    /** Returns the best multiple, without moving the roots. */
    public Fit measure(MultiplicityStructure structure) {
        Wide[] product = product(structure);
        Wide scale = Vectors.bestMultiple(product, target);
        Wide[] residual = Vectors.plusMultiple(target, scale.negate(), product);
        return new Fit(structure, scale, residual, Vectors.norm(residual).ratioTo(norm));
    }

    private Wide[] product(MultiplicityStructure structure) {
        return Vectors.entrywise(
                Algebra.fromRoots(structure.repeated(0), polynomial.family(), polynomial.grade()), weights);
    }

    /** Returns the mean log₂ of the errors that these weights ascribe to the coefficients; less is more likely. */
    double meanLogError(Fit fit) {
        return Vectors.norm(fit.residual()).log2()
                - Arrays.stream(weights).mapToDouble(Wide::log2).average().orElseThrow();
    }

    /** Descends to a local minimum, but gives up early where it creeps along far above the goal. */
    Optional<Fit> refine(MultiplicityStructure start, double goal, Work budget) {
        GaussNewton.Model<Fit> model = new GaussNewton.Model<>() {
            @Override
            public Optional<GaussNewton.Linearisation<Fit>> linearise(Fit fit) {
                return start.distinct() > 0 && fit.distance() > 0 && budget.trySpend(stepCost(start))
                        ? Optional.of(linearised(fit, budget))
                        : Optional.empty();
            }

            @Override
            public double distance(Fit fit) {
                return fit.distance();
            }

            @Override
            public boolean goesOn(int steps, Fit before, Fit after) {
                return steps < STEPS
                        && !(steps > TRIAL_STEPS
                                && after.distance() > CREEPING * before.distance()
                                && before.distance() > HOPELESS * goal);
            }
        };
        return admit(start, budget).map(fit -> new GaussNewton<>(model, 0).from(fit, STALL));
    }

    /** Returns whether some roots with these multiplicities, near the given ones, come within a distance. */
    public boolean fits(MultiplicityStructure start, double distance) {
        return measure(start).distance() <= distance
                || refine(start, distance, RootSearch.workAtDegree(polynomial.grade()))
                        .filter(fit -> fit.distance() <= distance)
                        .isPresent();
    }

    private Optional<Fit> admit(MultiplicityStructure structure, Work budget) {
        if (!structure.isProper() || !budget.trySpend(40.0 * target.length * target.length)) {
            return Optional.empty();
        }
        return (polynomial.isReal() ? structure.symmetric() : Optional.of(structure))
                .filter(MultiplicityStructure::isProper)
                .map(this::measure);
    }

    /** Returns the rough time of one Jacobian and its factorisation, in nanoseconds. */
    public double stepCost(MultiplicityStructure structure) {
        double k = structure.distinct();
        return target.length * (k * (2 * k + 400) + 80.0 * target.length);
    }

    /** The step of the scale changes what the steps of the roots mean, since their columns hold it as a factor. */
    private GaussNewton.Linearisation<Fit> linearised(Fit fit, Work budget) {
        ScaledMatrix jacobian = jacobian(fit);
        Wide[] units = Vectors.times(jacobian.columnScale(), norm);
        int k = fit.structure().distinct();
        return new GaussNewton.Linearisation<>(system(jacobian, fit), step -> {
            Wide[] changes = ScaledMatrix.unscale(step, units);
            Wide growth = Wide.ONE.plus(changes[k].dividedBy(fit.scale()));
            return admit(
                    fit.structure()
                            .moved(Vectors.toDoubles(Vectors.times(Arrays.copyOf(changes, k), growth.reciprocal()), 0)),
                    budget);
        });
    }

    private DampedStep system(ScaledMatrix jacobian, Fit fit) {
        DenseMatrix both = DenseMatrix.zeros(target.length, jacobian.matrix().columns() + 1);
        both.addBlock(0, 0, jacobian.matrix(), 1, 0);
        both.setColumn(both.columns() - 1, Vectors.toDoubles(Vectors.times(fit.residual(), norm.reciprocal()), 0));
        return new DampedStep(both);
    }

    /** Returns, for each root, the most that it moves per unit of relative change in the weighted coefficients. */
    public double[] conditions(Fit fit) {
        ScaledMatrix jacobian = jacobian(fit);
        DenseMatrix inverse = system(jacobian, fit).inverse();
        int order = inverse.rows();

        double[] conditions = new double[order - 1];
        for (int i = 0; i < conditions.length; i++) {
            double condition = norm.times(jacobian.columnScale()[i]).re() * inverse.rowNorm(i, 0, order);
            conditions[i] = Double.isNaN(condition) ? Double.POSITIVE_INFINITY : condition;
        }
        return conditions;
    }

    /** Returns the weighted derivatives by each root and, last, by the scale. */
    private ScaledMatrix jacobian(Fit fit) {
        MultiplicityStructure structure = fit.structure();
        int k = structure.distinct();
        return ScaledMatrix.of(weights, k + 1, entries -> {
            list(Algebra.fromRoots(structure.repeated(0), polynomial.family(), polynomial.grade()), k, entries);
            ComplexVector shared = structure.repeated(1);
            if (k > 0) {
                fillColumns(
                        entries,
                        fit,
                        Leja.order(structure.roots()),
                        timesRoots(polynomial.space().one(), shared, Leja.order(shared)));
            }
        });
    }

    private static void list(Wide[] values, int column, Entries<Wide> entries) {
        IntStream.range(0, values.length).forEach(row -> entries.accept(row, column, values[row]));
    }

    /** Column i is −s·mᵢ times the product without one factor x − zᵢ. Halving the list shares the partial products. */
    private void fillColumns(Entries<Wide> entries, Fit fit, int[] indices, Wide[] others) {
        Checkpoint.pass();
        if (indices.length == 1) {
            Wide factor = fit.scale().times(Wide.of(-fit.structure().multiplicities()[indices[0]]));
            list(Vectors.times(polynomial.space().fromWorking(others), factor), indices[0], entries);
            return;
        }
        int[] first = Arrays.copyOf(indices, indices.length / 2);
        int[] second = Arrays.copyOfRange(indices, first.length, indices.length);
        fillColumns(entries, fit, first, timesRoots(others, fit.structure().roots(), second));
        fillColumns(entries, fit, second, timesRoots(others, fit.structure().roots(), first));
    }

    private Wide[] timesRoots(Wide[] working, ComplexVector roots, int[] indices) {
        Wide[] product = working;
        for (int i : indices) {
            product = polynomial.space().timesLinear(product, Wide.of(roots.get(i)));
        }
        return product;
    }
}
