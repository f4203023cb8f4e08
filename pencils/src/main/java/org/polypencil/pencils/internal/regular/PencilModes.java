package org.polypencil.pencils.internal.regular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Parallel;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Eigensystem;
import org.polypencil.linalg.internal.Lu;
import org.polypencil.linalg.internal.NullVectors;
import org.polypencil.pencils.internal.companion.ScaledPencil;
import org.polypencil.pencils.internal.model.EigenProblem;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.refine.ModeRefinement;

/** A polynomial's modes, not yet measured, from the eigenvectors of what a staircase leaves of its pencil. */
record PencilModes(
        ScaledPencil pencil, StaircaseDeflation staircase, int size, boolean reducible, Execution execution) {
    /** With a less regular B, rounding errors in B⁻¹A leave no hope of passing the check. */
    private static final double INVERTIBLE = 0x1p-26;

    /** Below this order a second thread costs more than it saves. */
    private static final int PARALLEL_ORDER = 96;

    /**
     * From this order on the two sides take turns, the more crowded left one first: each needs copies of the pencil.
     */
    private static final int CROWDED_ORDER = 600;

    static PencilModes of(
            ScaledPencil pencil, StaircaseDeflation staircase, EigenProblem problem, Execution execution) {
        return new PencilModes(
                pencil,
                staircase,
                problem.size(),
                problem.asSum().filter(sum -> sum.blocks().count() > 1).isPresent(),
                execution);
    }

    private Set<Eigensystem.Option> options(Eigensystem.Option first) {
        return reducible
                ? EnumSet.of(first, Eigensystem.Option.VECTORS, Eigensystem.Option.SEPARATE)
                : EnumSet.of(first, Eigensystem.Option.VECTORS);
    }

    /** Returns each pencil as it is. */
    static List<PencilModes> whole(List<ScaledPencil> pencils, EigenProblem problem, Execution execution) {
        return pencils.stream()
                .map(pencil -> of(pencil, StaircaseDeflation.none(pencil), problem, execution))
                .toList();
    }

    /** Returns the modes by the QR iteration on B⁻¹A, at less than half the cost of QZ, if B is well conditioned. */
    Optional<List<Mode>> byQr() {
        DenseMatrix b = staircase.b();
        if (pencil.spurious() > 0 || staircase.order() == 0) {
            return Optional.empty();
        }
        return quotient(staircase.a(), b)
                .map(matrix -> Eigensystem.of(matrix, options(Eigensystem.Option.BALANCE), execution))
                .map(system -> modes(system, left -> Lu.of(b.adjoint()).solve(left)));
    }

    private static Optional<DenseMatrix> quotient(DenseMatrix a, DenseMatrix b) {
        int exponent = Math.getExponent(b.largestPart());
        NullVectors factored = NullVectors.of(b.timesPowerOfTwo(-exponent));
        return factored.leastSingularValue() < INVERTIBLE
                ? Optional.empty()
                : Optional.of(factored.lu().solve(a).timesPowerOfTwo(-exponent))
                        .filter(matrix -> Double.isFinite(matrix.largestPart()));
    }

    /** Returns the modes by the QZ iteration, without the pencil's spurious ones. */
    List<Mode> byQz() {
        Set<Eigensystem.Option> options = options(Eigensystem.Option.GRADED);
        if (pencil.tree() != null) {
            options.add(Eigensystem.Option.BALANCE);
        }
        List<Mode> modes = modes(Eigensystem.of(staircase.a(), staircase.b(), options, execution), left -> left);
        return nearest(modes, pencil.variable().origin(), modes.size() - pencil.spurious());
    }

    /** Returns so many modes, those nearest to a point. Pairs stay together unless the last one is split. */
    static List<Mode> nearest(List<Mode> modes, Wide centre, int count) {
        if (count >= modes.size()) {
            return modes;
        }
        ComplexDouble point = new ComplexDouble(centre.re(), centre.im());
        return modes.stream()
                .sorted(Comparator.comparingDouble(
                        mode -> mode.value().minus(point).modulus()))
                .limit(count)
                .toList();
    }

    private List<Mode> modes(Eigensystem system, UnaryOperator<DenseMatrix> toLeft) {
        int[] representatives = system.representatives();
        ComplexVector all = system.values();
        ComplexVector values = all.select(representatives);
        DenseMatrix[] sides = new DenseMatrix[2];
        Checkpoint.pass(execution, "finding eigenvectors", 0, 1);
        Parallel.forEach(
                staircase.order() < PARALLEL_ORDER || staircase.order() >= CROWDED_ORDER
                        ? execution.withThreads(1)
                        : execution,
                2,
                side -> sides[side] = side == 0
                        ? pencil.leftVectors(staircase.leftVectors(toLeft.apply(system.leftVectors()), values), size)
                        : pencil.rightVectors(staircase.rightVectors(system.rightVectors()), size));
        List<Mode> modes = new ArrayList<>();
        for (int j = 0; j < representatives.length; j++) {
            ComplexDouble value = pencil.variable().at(new ComplexDouble(values.re()[j], values.im()[j]));
            if (!value.isFinite() && pencil.showsInfinity() && values.modulus(j) < 1 / INVERTIBLE) {
                throw ModeRefinement.beyondDoubles();
            }
            Mode mode = Mode.of(value, sides[1].row(j), sides[0].row(j));
            modes.add(mode);
            if ((j + 1 < representatives.length ? representatives[j + 1] : all.length()) > representatives[j] + 1) {
                modes.add(mode.conjugate());
            }
        }
        return modes;
    }
}
