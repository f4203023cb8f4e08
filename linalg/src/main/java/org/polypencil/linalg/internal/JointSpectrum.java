package org.polypencil.linalg.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.ComplexVector;

/**
 * Pencils Aⱼ − xⱼB such that the matrices B⁻¹Aⱼ commute, and the points x at which all share an eigenvector. Each call
 * solves one random real combination of them, because the eigenvalues of separate pencils cannot be paired up.
 *
 * @param numerators the Aⱼ
 * @param denominator B, or null for the identity
 */
public record JointSpectrum(
        List<DenseMatrix> numerators, @Nullable DenseMatrix denominator) {

    /** Returns the matrices B⁻¹Aⱼ. */
    public List<DenseMatrix> matrices() {
        if (denominator == null) {
            return numerators;
        }
        Lu factors = Lu.of(denominator);
        return numerators.stream().map(factors::solve).toList();
    }

    /**
     * Returns a point for each eigenvector, but only one of each conjugate pair for real pencils. Those of a multiple
     * point are rough, and may not be finite.
     */
    public List<ComplexVector> points(SplittableRandom random, Execution execution) {
        DenseMatrix first = combination(numerators, draw(random));
        DenseMatrix columns = standard(
                        denominator == null ? first : Lu.of(denominator).solve(first), execution)
                .rightVectors();
        DenseMatrix vectors = columns.transpose();
        DenseMatrix images =
                denominator == null ? vectors : denominator.times(columns).transpose();
        return IntStream.range(0, vectors.rows())
                .mapToObj(k -> point(vectors, images, k))
                .toList();
    }

    /**
     * Returns the same points at about three times the cost, and often to several more digits: B is not inverted, and
     * xⱼ is wᴴAⱼv / wᴴBv, whose error is of second order in the left and right eigenvectors.
     */
    public List<ComplexVector> carefulPoints(SplittableRandom random, Execution execution) {
        DenseMatrix first = combination(numerators, draw(random));
        Eigensystem system;
        if (denominator == null) {
            system = standard(first, execution);
        } else {
            // A second random form keeps the eigenvalues of distant points finite.
            DenseMatrix second = combination(numerators, draw(random));
            second.addBlock(0, 0, denominator, 1, 0);
            system = Eigensystem.of(first, second, EnumSet.of(Eigensystem.Option.VECTORS), execution);
        }
        DenseMatrix right = system.rightVectors();
        DenseMatrix left = system.leftVectors().adjoint();
        ComplexDouble[] scales = diagonal(left, denominator == null ? right : denominator.times(right));
        DenseMatrix points = DenseMatrix.zeros(scales.length, numerators.size());
        for (int j = 0; j < numerators.size(); j++) {
            ComplexDouble[] products = diagonal(left, numerators.get(j).times(right));
            for (int k = 0; k < scales.length; k++) {
                points.set(k, j, products[k].over(scales[k]));
            }
        }
        return IntStream.range(0, scales.length).mapToObj(points::row).toList();
    }

    private static Eigensystem standard(DenseMatrix matrix, Execution execution) {
        return Eigensystem.of(matrix, EnumSet.of(Eigensystem.Option.BALANCE, Eigensystem.Option.VECTORS), execution);
    }

    /** Returns the diagonal of a product. */
    static ComplexDouble[] diagonal(DenseMatrix left, DenseMatrix right) {
        DenseMatrix columns = right.transpose();
        return IntStream.range(0, left.rows())
                .mapToObj(k -> left.dot(k, columns, k, 0, left.columns()))
                .toArray(ComplexDouble[]::new);
    }

    /** Aⱼv = xⱼBv is read where Bv is largest. */
    private ComplexVector point(DenseMatrix vectors, DenseMatrix images, int k) {
        int order = vectors.columns();
        int best = 0;
        for (int i = 1; i < order; i++) {
            best = images.magnitude(k, i) > images.magnitude(k, best) ? i : best;
        }
        ComplexVector point = ComplexVector.zeros(numerators.size());
        for (int j = 0; j < point.length(); j++) {
            ComplexDouble x = numerators.get(j).dot(best, vectors, k, 0, order).over(images.at(k, best));
            point.set(j, x.re(), x.im());
        }
        return point;
    }

    double[] draw(SplittableRandom random) {
        return random.doubles(numerators.size(), 0.25, 1)
                .map(w -> random.nextBoolean() ? w : -w)
                .toArray();
    }

    static DenseMatrix combination(List<DenseMatrix> matrices, double[] weights) {
        DenseMatrix sum =
                DenseMatrix.zeros(matrices.get(0).rows(), matrices.get(0).rows());
        for (int j = 0; j < weights.length; j++) {
            sum.addBlock(0, 0, matrices.get(j), weights[j], 0);
        }
        return sum;
    }
}
