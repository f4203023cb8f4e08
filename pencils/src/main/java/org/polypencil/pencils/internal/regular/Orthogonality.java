package org.polypencil.pencils.internal.regular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Norms;
import org.polypencil.linalg.internal.NullVectors;
import org.polypencil.pencils.internal.model.LocalValue;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.SumProblem;

/**
 * Makes the vectors of close eigenvalues of a Hermitian pencil A + λB orthogonal in B, after several solves gave them.
 */
record Orthogonality(SumProblem problem, DenseMatrix b) {
    /** A vector that keeps less than this of its square is mostly errors, and is iterated. */
    private static final double LEAST_SHARE = 0.25;

    private static final int ITERATIONS = 3;

    /** Returns the modes of a run, not yet measured. The sharpest keep their vectors. */
    List<Mode> of(List<Mode> run) {
        List<ComplexVector> done = new ArrayList<>();
        List<ComplexVector> images = new ArrayList<>();
        List<Mode> result = new ArrayList<>();
        for (Mode mode : run.stream()
                .sorted(Comparator.comparingDouble(Mode::uncertainty))
                .toList()) {
            ComplexVector x = projected(mode.right(), done, images);
            if (!(inner(x, b.times(x)).modulus()
                    >= LEAST_SHARE * inner(mode.right(), b.times(mode.right())).modulus())) {
                // Just beside the value, inverse iteration favours no direction of its eigenspace.
                LocalValue beside =
                        problem.local(mode.point().plus(Wide.of(4 * mode.uncertainty() + Double.MIN_NORMAL)));
                x = Norms.start(x.length(), done.size());
                for (int k = 0; k < ITERATIONS; k++) {
                    x = NullVectors.unit(projected(beside.solve(b.times(projected(x, done, images))), done, images));
                }
            }
            done.add(x);
            images.add(b.times(x));
            result.add(
                    mode.entrywise().equals(Mode.Entrywise.EXACT)
                            ? mode.withVectors(x, x)
                            : Mode.of(mode.value(), x, x));
        }
        return result;
    }

    private static ComplexVector projected(ComplexVector x, List<ComplexVector> basis, List<ComplexVector> images) {
        DenseMatrix rest = DenseMatrix.ofRow(x);
        for (int pass = 0; pass < 2 * basis.size(); pass++) {
            int k = pass % basis.size();
            ComplexDouble part = inner(images.get(k), rest.row(0)).over(inner(images.get(k), basis.get(k)));
            rest.addScaledRow(0, -part.re(), -part.im(), DenseMatrix.ofRow(basis.get(k)), 0, 0, x.length());
        }
        return rest.row(0);
    }

    private static ComplexDouble inner(ComplexVector y, ComplexVector x) {
        return DenseMatrix.ofRow(y).conjugate().dot(0, DenseMatrix.ofRow(x), 0, 0, x.length());
    }
}
