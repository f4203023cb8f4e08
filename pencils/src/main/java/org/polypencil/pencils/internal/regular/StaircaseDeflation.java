package org.polypencil.pencils.internal.regular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.NullVectors;
import org.polypencil.linalg.internal.Qr;
import org.polypencil.linalg.internal.Reflectors;
import org.polypencil.linalg.internal.Triangular;
import org.polypencil.pencils.internal.companion.ScaledPencil;

/**
 * Removes the infinite eigenvalues of a pencil μB − A by unitary steps, chains included. A step makes the last rows of
 * B zero, and those rows of A zero outside their first columns:
 *
 * <pre>
 *   Qᴴ(μB − A)V = ⎡ μB₁ − A₁   μB₂ − A₂ ⎤
 *                 ⎣   −Rᴴ          0    ⎦
 * </pre>
 *
 * The next step works on μB₂ − A₂. No threshold on the eigenvalues could do this, since rounding moves a chain of
 * length k to moduli near ε^(−1/k). It gives up unless every decision on rank has a wide gap.
 */
final class StaircaseDeflation {
    private record Step(Reflectors rows, Qr columns, DenseMatrix a1, DenseMatrix b1) {}

    /** A singular value above this is surely no rounding error, unless the step before has magnified those. */
    private static final double CLEAR = 0x1p-26;

    /** With a top row of B smaller than this, later steps would take true entries for rounding errors. */
    private static final double LEAST_TOP = 0x1p-12;

    /** The steps keep about three matrices each; this caps the entries of one kind, and the time. */
    private static final long BUDGET = 16_000_000;

    private final List<Step> steps = new ArrayList<>();
    private DenseMatrix a;
    private DenseMatrix b;
    private double clear = CLEAR;

    private StaircaseDeflation(DenseMatrix a, DenseMatrix b) {
        this.a = a;
        this.b = b;
    }

    /** Returns the pencil as it is. */
    static StaircaseDeflation none(ScaledPencil pencil) {
        return new StaircaseDeflation(pencil.c0().get(), pencil.c1().get());
    }

    /** Returns the pencil without its infinite eigenvalues, if their number is beyond doubt. */
    static Optional<StaircaseDeflation> of(ScaledPencil pencil, int size, double tolerance, Execution execution) {
        if (!pencil.showsInfinity()) {
            return Optional.empty();
        }
        StaircaseDeflation staircase = none(pencil);
        double top = staircase.b.block(0, size, 0, size).largestPart();
        if (top < LEAST_TOP) {
            return Optional.empty();
        }
        int total = staircase.order();
        long used = 0;
        do {
            Checkpoint.pass(execution, "removing infinite eigenvalues", total - staircase.order(), total);
            if (used > BUDGET
                    || !staircase.step(tolerance * (used == 0 ? Math.min(top, 1) : 1), tolerance, execution)) {
                return Optional.empty();
            }
            used += (long) staircase.order() * staircase.order() + 1;
        } while (staircase.order() > 0 && NullVectors.of(staircase.b).leastSingularValue() < staircase.clear);
        return Optional.of(staircase);
    }

    private boolean step(double negligible, double tolerance, Execution execution) {
        int order = order();
        Qr rows = Qr.pivoted(b, execution);
        int rank = rows.rank(negligible);
        double kept = rank == 0 ? 1 : rows.pivot(rank - 1);
        if (rank == order || kept < clear) {
            return false;
        }
        int nullity = order - rank;
        DenseMatrix mixed = rows.adjointQTimes(a);
        Qr columns = Qr.pivoted(mixed.block(rank, order, 0, order).adjoint(), execution);
        if (columns.pivot(nullity - 1) < clear) {
            return false;
        }
        clear = Math.max(CLEAR, 16 * tolerance / (kept * columns.pivot(nullity - 1)));
        columns.reflectors().applyRight(mixed);
        DenseMatrix triangle = rows.unpivotedR();
        columns.reflectors().applyRight(triangle);
        steps.add(new Step(
                rows.reflectors(), columns, mixed.block(0, rank, 0, nullity), triangle.block(0, rank, 0, nullity)));
        a = mixed.block(0, rank, nullity, order);
        b = triangle.block(0, rank, nullity, order);
        return true;
    }

    int order() {
        return a.rows();
    }

    DenseMatrix a() {
        return a;
    }

    DenseMatrix b() {
        return b;
    }

    /** Returns the first pencil's right eigenvectors from the last one's, as columns. */
    DenseMatrix rightVectors(DenseMatrix vectors) {
        DenseMatrix x = vectors;
        for (int k = steps.size() - 1; k >= 0; k--) {
            int nullity = steps.get(k).a1.columns();
            DenseMatrix padded = DenseMatrix.zeros(nullity + x.rows(), x.columns());
            padded.setBlock(nullity, 0, x);
            x = padded;
            steps.get(k).columns.reflectors().apply(x);
        }
        return x;
    }

    /** Returns the left ones. The new entries y₂ solve Ry₂ = (μB₁ − A₁)ᴴy₁, but for the pivoting. */
    DenseMatrix leftVectors(DenseMatrix vectors, ComplexVector values) {
        DenseMatrix y = vectors;
        for (int k = steps.size() - 1; k >= 0; k--) {
            Step step = steps.get(k);
            DenseMatrix lower = step.b1.adjoint().times(y).transpose();
            for (int j = 0; j < lower.rows(); j++) {
                lower.scaleRow(j, values.re()[j], -values.im()[j]);
            }
            lower = lower.transpose().minus(step.a1.adjoint().times(y));
            Triangular.solveUpper(step.columns.r(), lower);
            DenseMatrix padded = DenseMatrix.zeros(y.rows() + lower.rows(), y.columns());
            padded.setBlock(0, 0, y);
            int[] permutation = step.columns.permutation();
            for (int i = 0; i < permutation.length; i++) {
                padded.setRow(y.rows() + permutation[i], lower.row(i));
            }
            y = padded;
            step.rows.apply(y);
        }
        return y;
    }
}
