package org.polypencil.linalg.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.ComplexVector;

/** The power iteration on a block of vectors, which finds the eigenvalues of greatest modulus. For one thread. */
public final class SubspaceIteration {
    private final LinearOperator operator;
    private final Execution silent;
    private DenseMatrix image;

    /** An approximate eigenvalue, the relative residual of its vector, and that vector. */
    public record RitzPair(ComplexDouble value, double residual, ComplexVector vector) {}

    /** Starts from so many random vectors. */
    public SubspaceIteration(LinearOperator operator, int width, Execution execution) {
        this.operator = operator;
        silent = execution.withListener((stage, done, total) -> {});
        SplittableRandom random = new SplittableRandom(execution.seed());
        image = DenseMatrix.wrap(
                Stream.generate(() -> random.doubles(width, -1, 1).toArray())
                        .limit(operator.order())
                        .toArray(double[][]::new));
    }

    /** Takes a step, and returns the pairs by descending modulus; for a real operator, one of each conjugate pair. */
    public List<RitzPair> next() {
        DenseMatrix block = Qr.of(image).q(image.columns());
        image = operator.apply(block);
        Eigensystem system =
                Eigensystem.of(block.adjoint().times(image), EnumSet.of(Eigensystem.Option.VECTORS), silent);
        DenseMatrix vectors = block.times(system.rightVectors()).transpose();
        DenseMatrix images = image.times(system.rightVectors()).transpose();
        List<RitzPair> pairs = new ArrayList<>();
        for (int index : system.representatives()) {
            int k = pairs.size();
            ComplexDouble value = ComplexDouble.of(system.values().get(index));
            double norm = images.rowNorm(k, 0, block.rows());
            images.addScaledRow(k, -value.re(), -value.im(), vectors, k, 0, block.rows());
            pairs.add(new RitzPair(value, images.rowNorm(k, 0, block.rows()) / norm, vectors.row(k)));
        }
        pairs.sort(Comparator.comparingDouble(pair -> -pair.value.modulus()));
        return pairs;
    }
}
