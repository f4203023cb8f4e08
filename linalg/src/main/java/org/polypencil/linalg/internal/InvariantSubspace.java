package org.polypencil.linalg.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.points.SingleLinkage;

/** A subspace that all the matrices of a {@link JointSpectrum} keep: its dimension, and the mean of its points. */
public record InvariantSubspace(int size, ComplexVector centre) {
    /**
     * Sets aside the eigenvalues of the known simple points, and divides the rest into so many groups at their widest
     * gaps. Once a Schur form is reordered by group, its vectors make every matrix block triangular, and the trace of a
     * block is well conditioned though its diagonal is not.
     */
    public static List<InvariantSubspace> of(
            JointSpectrum spectrum,
            List<ComplexVector> simple,
            int count,
            SplittableRandom random,
            Execution execution) {
        double[] weights = spectrum.draw(random);
        List<DenseMatrix> unbalanced = spectrum.matrices();
        List<DenseMatrix> matrices = FamilyBalancing.like(JointSpectrum.combination(unbalanced, weights), unbalanced);
        Schur schur = Schur.complex(JointSpectrum.combination(matrices, weights), execution);
        int[] keys = keys(schur.values(), unmatched(schur.values(), simple, weights), count);
        DenseMatrix q = schur.reordered(keys).q();
        DenseMatrix left = q.adjoint();
        Arrays.sort(keys);
        int[] sizes = new int[count + 1];
        Arrays.stream(keys).forEach(key -> sizes[key]++);
        DenseMatrix centres = DenseMatrix.zeros(count + 1, matrices.size());
        for (int j = 0; j < matrices.size(); j++) {
            ComplexDouble[] entries =
                    JointSpectrum.diagonal(left, matrices.get(j).times(q));
            for (int k = 0; k < keys.length; k++) {
                ComplexDouble share = entries[k].times(1.0 / sizes[keys[k]]);
                centres.add(keys[k], j, share.re(), share.im());
            }
        }
        return IntStream.range(0, count)
                .mapToObj(g -> new InvariantSubspace(sizes[g], centres.row(g)))
                .toList();
    }

    private static List<Integer> unmatched(ComplexVector values, List<ComplexVector> points, double[] weights) {
        List<Integer> free =
                new ArrayList<>(IntStream.range(0, values.length()).boxed().toList());
        DenseMatrix form = DenseMatrix.wrap(new double[][] {weights});
        for (ComplexVector point : points) {
            ComplexVector value = form.times(point);
            free.remove(Collections.min(
                    free,
                    Comparator.comparingDouble(
                            k -> Doubles.modulus(values.re()[k] - value.re()[0], values.im()[k] - value.im()[0]))));
        }
        return free;
    }

    /** Numbers the clusters of the free values; the others get the number after the last. */
    private static int[] keys(ComplexVector values, List<Integer> free, int count) {
        int[] chosen = free.stream().mapToInt(Integer::intValue).toArray();
        int[] labels = SingleLinkage.of(values.select(chosen)).labels(count);
        int[] keys = new int[values.length()];
        Arrays.fill(keys, count);
        IntStream.range(0, chosen.length).forEach(k -> keys[chosen[k]] = labels[k]);
        return keys;
    }
}
