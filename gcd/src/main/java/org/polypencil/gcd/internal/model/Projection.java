package org.polypencil.gcd.internal.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Qr;
import org.polypencil.linalg.internal.ScaledMatrix;
import org.polypencil.linalg.internal.Triangular;

/** The multiple of a divisor that is nearest to one input: a linear least-squares problem for the cofactor. */
public final class Projection {
    /** The greatest grade for dense matrices, whose memory grows as n² and time as n³. */
    public static final int GRADE_LIMIT = 4000;

    /** A residual from doubles errs by u times the cofactor's scaled norm. Below this ratio it is computed afresh. */
    private static final double TRUSTED = 1e-7;

    private final Operand operand;
    private final Factor divisor;
    private final Qr qr;
    private final Wide[] columnScale;
    private final DenseMatrix triangle;
    private final double size;
    private Factor cofactor;
    private ComplexVector remainder = ComplexVector.zeros(0);

    public Projection(Operand operand, Factor divisor) {
        this.operand = operand;
        this.divisor = divisor;
        BasisAtGrade frame = operand.frame(operand.degree() - divisor.grade());
        ScaledMatrix multiples = operand.multiplication(divisor, frame);
        qr = Qr.of(multiples.matrix());
        columnScale = multiples.columnScale();
        cofactor = new Factor(frame, Wide.ARITHMETIC.zeros(columnScale.length));
        triangle = qr.r();
        size = absorb(operand.target().weighted());
        if (distance() < TRUSTED * size) {
            absorb(operand.target().residual(product()));
        }
    }

    /** Moves into the cofactor all of a residual that it can take, and returns the scaled norm of that change. */
    private double absorb(ComplexVector residual) {
        DenseMatrix rotated = qr.adjointQTimes(DenseMatrix.ofColumn(residual));
        DenseMatrix change = rotated.block(0, columnScale.length, 0, 1);
        Triangular.solveUpper(triangle, change);
        double norm = change.frobeniusNorm();
        if (!Double.isFinite(norm)) {
            remainder = ComplexVector.zeros(rotated.rows() - columnScale.length);
            Arrays.fill(remainder.re(), 1); // a singular fit counts as no fit
            return 0;
        }
        cofactor = cofactor.plus(ScaledMatrix.unscale(change.column(0), columnScale));
        remainder = rotated.column(0).slice(columnScale.length, rotated.rows());
        return norm;
    }

    public Operand operand() {
        return operand;
    }

    public Factor cofactor() {
        return cofactor;
    }

    /** Returns divisor·cofactor in the input's basis. */
    public Wide[] product() {
        return operand.product(divisor, cofactor);
    }

    /** Returns the residual, in an orthonormal basis of what no cofactor can reach. */
    public ComplexVector remainder() {
        return remainder;
    }

    public double distance() {
        return remainder.norm();
    }

    /** Returns weighted columns in the basis of {@link #remainder}. */
    public DenseMatrix unreachablePart(DenseMatrix columns) {
        return qr.adjointQTimes(columns).block(columnScale.length, columns.rows(), 0, columns.columns());
    }

    /** Returns about how far rounding the cofactor to doubles moves the product. */
    public double rounding() {
        return Doubles.UNIT_ROUNDOFF * size;
    }

    /**
     * Returns a change of the cofactor that moves the weighted product by the norm of x, in a direction that x picks.
     */
    public Factor cofactorChange(ComplexVector x) {
        DenseMatrix change = DenseMatrix.ofColumn(x);
        Triangular.solveUpper(triangle, change);
        return new Factor(cofactor.frame(), ScaledMatrix.unscale(change.column(0), columnScale));
    }

    /**
     * Returns for each point z how much the squared distance grows if the cofactor too must vanish at z, and with
     * {@code pair} at its conjugate. For h = R⁻¹y the condition φ(z)ᵀh = 0 makes y orthogonal to R⁻ᴴφ(z)*.
     */
    public double[] costsOfRoots(List<Complex> points, boolean pair) {
        ComplexVector y = qr.adjointQTimes(DenseMatrix.ofColumn(operand.target().weighted()))
                .column(0)
                .slice(0, columnScale.length);
        DenseMatrix rows = DenseMatrix.zeros(points.size(), columnScale.length);
        for (int j = 0; j < points.size(); j++) {
            rows.setRow(j, cofactor.frame().functions(Wide.of(points.get(j)), columnScale));
        }
        DenseMatrix normals = rows.adjoint();
        Triangular.solveUpperAdjoint(triangle, normals);
        double[] costs = new double[points.size()];
        for (int j = 0; j < costs.length; j++) {
            ComplexVector normal = normals.column(j);
            DenseMatrix span = pair
                    ? DenseMatrix.wrap(new double[][] {normal.re(), normal.im()})
                            .transpose()
                    : DenseMatrix.ofColumn(normal);
            double part = Qr.of(span)
                    .adjointQTimes(DenseMatrix.ofColumn(y))
                    .column(0)
                    .slice(0, span.columns())
                    .norm();
            costs[j] = part * part;
        }
        return costs;
    }
}
