package org.polypencil.roots.internal.structure;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Nodes;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Ranking;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.core.internal.points.Leja;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Eigensystem;
import org.polypencil.linalg.internal.Qr;

/**
 * Reads a structure off p′/p = Σ mᵢ/(x − zᵢ), by fitting a rational function with ever more poles to samples around the
 * roots. This works where errors have smeared the multiple roots into one cloud, in which no clustering finds them.
 */
final class PoleFit {
    private static final int SAMPLES = 320;
    private static final int RELOCATIONS = 5;

    private final ComplexDouble origin;
    private final double unit;
    private final ComplexDouble[] points = new ComplexDouble[SAMPLES];
    private final ComplexDouble[] values = new ComplexDouble[SAMPLES];
    private final double[] weights;
    private ComplexVector poles = ComplexVector.zeros(0);
    private ComplexVector misfit;
    private boolean whole;

    /** Each sample is weighted by the inverse of its error, if the coefficients err normwise, or each by itself. */
    PoleFit(Expansion polynomial, ComplexVector cloud, boolean componentwise) {
        int[] order = Leja.order(cloud);
        origin = ComplexDouble.of(cloud.get(order[order.length - 1]));
        unit = cloud.length() > 1 ? cloud.distance(order[0], order[1]) : Math.max(1, origin.modulus());
        Wide[] inverseErrors = new Wide[SAMPLES];
        misfit = ComplexVector.zeros(SAMPLES);
        for (int t = 0; t < SAMPLES; t++) {
            Complex z = samplePoint(cloud, order[t % order.length], t);
            LocalView view = LocalView.at(polynomial, z, 1);
            boolean usable = !view.values()[0].isZero();
            Wide ratio = usable ? view.values()[1].dividedBy(view.values()[0]) : Wide.ZERO;
            Wide[] sizes = componentwise ? view.componentwise() : view.normwise();
            Wide error = sizes[1].plus(ratio.abs().times(sizes[0]));
            inverseErrors[t] =
                    usable && !error.isZero() ? view.values()[0].abs().dividedBy(error) : Wide.ZERO;
            points[t] = ComplexDouble.of(z).minus(origin).times(1 / unit);
            values[t] = ComplexDouble.of(ratio.times(Wide.of(unit)).toComplex());
        }
        weights = Vectors.toDoubles(inverseErrors, Vectors.unitShift(inverseErrors))
                .re();
        Arrays.setAll(misfit.re(), t -> weights[t] * values[t].modulus());
    }

    /** Distances from a root are spread evenly in the logarithm, from its neighbour's to beyond the whole cloud. */
    private Complex samplePoint(ComplexVector cloud, int root, int t) {
        double least = cloud.length() > 1 ? cloud.distance(root, Nodes.nearest(cloud, root, root)) / 2 : unit / 8;
        double radius = least * Math.pow(2 * unit / least, t * Math.sqrt(2) % 1);
        double angle = Math.PI * Math.sqrt(3) * t;
        return cloud.get(root).add(new Complex(radius * Math.cos(angle), radius * Math.sin(angle)));
    }

    /** Adds a pole beside the sample that is fitted worst, and returns the structure if the residues give one. */
    Optional<MultiplicityStructure> addPole(Execution execution) {
        int worst = 0;
        for (int t = 1; t < SAMPLES; t++) {
            worst = misfit.modulus(t) > misfit.modulus(worst) ? t : worst;
        }
        ComplexVector trial = poles.slice(0, poles.length() + 1);
        trial.set(poles.length(), 0.93 * points[worst].re() + 0.01, 0.93 * points[worst].im() + 0.003 * trial.length());
        poles = trial;
        for (int round = 0; round < RELOCATIONS; round++) {
            relocated(execution).ifPresent(moved -> poles = moved);
        }
        DenseMatrix system = system(false);
        ComplexVector residues = solve(system);
        misfit = system.times(residues);
        for (int t = 0; t < SAMPLES; t++) {
            misfit.set(t, misfit.re()[t] - weights[t] * values[t].re(), misfit.im()[t] - weights[t] * values[t].im());
        }
        whole = IntStream.range(0, poles.length())
                .allMatch(j -> Math.hypot(residues.re()[j] - Math.rint(residues.re()[j]), residues.im()[j]) < 0.25);
        return structure(residues);
    }

    /** Returns whether the last fit's residues were all close to whole numbers. */
    boolean hasWholeResidues() {
        return whole;
    }

    /**
     * Vector fitting: solves Σ rⱼ/(x − aⱼ) ≈ f·(1 + Σ dⱼ/(x − aⱼ)) for r and d. The zeros of the bracket, the
     * eigenvalues of diag(a) − 1·dᵀ, are the new poles.
     */
    private Optional<ComplexVector> relocated(Execution execution) {
        int k = poles.length();
        ComplexVector solution = solve(system(true));
        if (!Double.isFinite(solution.norm())) {
            return Optional.empty();
        }
        DenseMatrix matrix = DenseMatrix.zeros(k, k);
        for (int i = 0; i < k; i++) {
            for (int j = 0; j < k; j++) {
                matrix.set(i, j, -solution.re()[k + j], -solution.im()[k + j]);
            }
            matrix.add(i, i, poles.re()[i], poles.im()[i]);
        }
        try {
            return Optional.of(Eigensystem.of(matrix, EnumSet.of(Eigensystem.Option.BALANCE), execution)
                    .values());
        } catch (NoConvergenceException stalled) {
            return Optional.empty();
        }
    }

    private DenseMatrix system(boolean withDenominator) {
        int k = poles.length();
        DenseMatrix system = DenseMatrix.zeros(SAMPLES, withDenominator ? 2 * k : k);
        for (int t = 0; t < SAMPLES; t++) {
            for (int j = 0; j < k; j++) {
                ComplexDouble entry =
                        new ComplexDouble(weights[t], 0).over(points[t].minus(ComplexDouble.of(poles.get(j))));
                system.set(t, j, entry);
                if (withDenominator) {
                    system.set(t, k + j, entry.times(values[t]).times(-1));
                }
            }
        }
        return system;
    }

    private ComplexVector solve(DenseMatrix system) {
        DenseMatrix right = DenseMatrix.zeros(SAMPLES, 1);
        for (int t = 0; t < SAMPLES; t++) {
            right.set(t, 0, values[t].times(weights[t]));
        }
        Qr factors = Qr.pivoted(system);
        return factors.solve(right, factors.rank(1e-16 * factors.pivot(0))).column(0);
    }

    /** The residues' sum, the degree, is far more accurate than any one of them, so the rounding keeps it. */
    private Optional<MultiplicityStructure> structure(ComplexVector residues) {
        int k = poles.length();
        if (!(residues.largestPart() < 1e6) || Arrays.stream(residues.re()).anyMatch(residue -> residue < -0.5)) {
            return Optional.empty();
        }
        int[] multiplicities = Arrays.stream(residues.re())
                .mapToInt(residue -> (int) Math.floor(residue))
                .toArray();
        double[] shortfalls = new double[k];
        Arrays.setAll(shortfalls, j -> multiplicities[j] - residues.re()[j]);
        long missing = Math.round(-Arrays.stream(shortfalls).sum());
        Arrays.stream(Ranking.ascending(shortfalls)).limit(missing).forEach(j -> multiplicities[j]++);
        ComplexVector roots = ComplexVector.zeros(k);
        Arrays.setAll(roots.re(), j -> origin.re() + unit * poles.re()[j]);
        Arrays.setAll(roots.im(), j -> origin.im() + unit * poles.im()[j]);
        return Optional.of(new MultiplicityStructure(roots, multiplicities)
                .select(IntStream.range(0, k).filter(j -> multiplicities[j] > 0).toArray()));
    }
}
