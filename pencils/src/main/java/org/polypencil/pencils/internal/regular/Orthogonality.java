package org.polypencil.pencils.internal.regular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Norms;
import org.polypencil.linalg.internal.NullVectors;
import org.polypencil.pencils.internal.model.LocalValue;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.SumProblem;
import org.polypencil.pencils.internal.model.WeightedValue;

/**
 * Makes the vectors of close eigenvalues of a Hermitian pencil A + λB orthogonal in B.
 */
record Orthogonality(SumProblem problem, DenseMatrix a, DenseMatrix b) {
    /** Vectors of two solves are orthogonal to rounding over the relative gap, so nearer values make one run. */
    private static final double LEAST_GAP = 0x1p-8;

    /** A vector that keeps less than this of its square is mostly errors, and is iterated. */
    private static final double LEAST_SHARE = 0.25;

    private static final int ITERATIONS = 3;

    /** Takes the pencil in any basis. */
    static Orthogonality of(SumProblem problem) {
        Wide[][] functions = problem.space().functions(Wide.ZERO, 1);
        return new Orthogonality(
                problem,
                WeightedValue.sum(problem.coefficients(), k -> functions[k][0], Wide.ONE),
                WeightedValue.sum(problem.coefficients(), k -> functions[k][1], Wide.ONE));
    }

    /** Returns the modes in runs of close values. */
    static List<List<Mode>> runs(List<Mode> modes) {
        List<List<Mode>> runs = new ArrayList<>();
        Mode last = null;
        for (Mode mode : modes.stream()
                .sorted(Comparator.comparingDouble(other -> other.value().re()))
                .toList()) {
            if (last == null
                    || last.distanceTo(mode)
                            > LEAST_GAP * last.value().modulus()
                                    + (last.uncertainty() + mode.uncertainty()) / LEAST_GAP) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(mode);
            last = mode;
        }
        return runs;
    }

    /** Returns the modes of a run, not yet measured. The sharpest keep their vectors, unless they are {@code rough}. */
    List<Mode> apply(List<Mode> run, Predicate<Mode> rough) {
        List<ComplexVector> done = new ArrayList<>();
        List<ComplexVector> images = new ArrayList<>();
        List<Mode> result = new ArrayList<>();
        for (Mode mode : run.stream()
                .sorted(Comparator.comparingDouble(Mode::uncertainty))
                .toList()) {
            ComplexVector x = projected(mode.right(), done, images);
            boolean lost = !(inner(x, b.times(x)).modulus()
                    >= LEAST_SHARE * inner(mode.right(), b.times(mode.right())).modulus());
            ComplexDouble value = mode.value();
            if (lost || rough.test(mode)) {
                // Just beside the value, inverse iteration favours no direction of its eigenspace.
                LocalValue beside =
                        problem.local(mode.point().plus(Wide.of(4 * mode.uncertainty() + Double.MIN_NORMAL)));
                x = lost ? Norms.start(x.length(), done.size()) : x;
                for (int k = 0; k < ITERATIONS; k++) {
                    x = NullVectors.unit(projected(beside.solve(b.times(projected(x, done, images))), done, images));
                }
                double quotient =
                        -inner(x, a.times(x)).re() / inner(x, b.times(x)).re();
                value = Double.isFinite(quotient) ? new ComplexDouble(quotient, 0) : value;
            }
            done.add(x);
            images.add(b.times(x));
            result.add(mode.entrywise().equals(Mode.Entrywise.EXACT) ? mode.withVectors(x, x) : Mode.of(value, x, x));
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
