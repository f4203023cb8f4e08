package org.polypencil.gcd.internal.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Space;
import org.polypencil.bases.internal.batch.FunctionRows;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.gcd.internal.model.ScaledMatrix;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Qr;
import org.polypencil.linalg.internal.Triangular;

/**
 * The conditions for one input to have m roots at a point z, to first order: R·δ + b = C·θ. Here δ is the weighted
 * change of the input, R holds the basis functions' Taylor coefficients of order below m, and b the input's. The common
 * factor there is tᵐ + Σθₗtˡ with t = (x − z)/ρ, and C multiplies it by the rest of the input's Taylor series. All three
 * are scaled so that the rows of R are orthonormal.
 *
 * @param rows R
 * @param values b
 * @param slopes C
 */
record Conditions(List<ComplexVector> rows, ComplexVector values, DenseMatrix slopes) {
    /** For a root that is held in place, and so asks nothing of the coefficients. */
    static final Conditions NONE = new Conditions(List.of(), ComplexVector.zeros(0), DenseMatrix.zeros(0, 0));

    /** Returns the conditions for each group, at its center, with the radius of its anchor as ρ. */
    static List<Conditions> of(RootDiscs input, int index, List<Group> groups, ComplexVector centers) {
        Expansion polynomial = input.operand().input().trimmed();
        int[] simple = IntStream.range(0, groups.size())
                .filter(g -> groups.get(g).discs().get(index).multiplicity() == 1)
                .toArray();
        ComplexVector steps = NewtonSteps.of(polynomial, centers.select(simple));
        Space<Wide> space = polynomial.space();
        Wide[] derivative = space.fromWorking(space.toWorking(space.derivative(polynomial.wide())));
        DenseMatrix weighted = DenseMatrix.ofRow(
                ScaledMatrix.scale(derivative, input.operand().metric().weights()));
        List<Conditions> all = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            Checkpoint.pass();
            Group group = groups.get(g);
            int place = Arrays.binarySearch(simple, g);
            if (group.discs().get(index).isHeld()) {
                all.add(NONE);
            } else if (place >= 0 && input.operand().metric().fixed().length == 0) {
                ComplexVector row =
                        input.rows().at(centers.re()[g], centers.im()[g]).values();
                all.add(ofSimpleRoot(
                        row,
                        weighted,
                        ComplexDouble.of(steps.get(place)),
                        group.anchor().radius()));
            } else {
                all.add(ofCluster(
                        input,
                        Wide.of(centers.get(g)),
                        group.multiplicity(),
                        group.anchor().radius()));
            }
        }
        return all;
    }

    /** The Newton step p/p′ is accurate, and doubles will do for p′. */
    private static Conditions ofSimpleRoot(ComplexVector row, DenseMatrix derivative, ComplexDouble step, double unit) {
        DenseMatrix scaled = DenseMatrix.ofRow(row).times(1 / row.norm(), 0);
        ComplexDouble slope = ComplexDouble.of(derivative.times(scaled.row(0)).get(0));
        DenseMatrix slopes = DenseMatrix.zeros(1, 1);
        slopes.set(0, 0, slope.times(unit));
        return new Conditions(
                List.of(scaled.row(0)),
                ComplexVector.of(List.of(slope.times(step).toComplex())),
                slopes);
    }

    private static Conditions ofCluster(RootDiscs input, Wide center, int m, double unit) {
        Expansion polynomial = input.operand().input().trimmed();
        Wide[] taylor = Algebra.taylor(polynomial.space(), polynomial.wide(), center, 2 * m - 1);
        List<FunctionRows.Row> rows = input.rows().taylor(center, m - 1);
        DenseMatrix functions = DenseMatrix.zeros(m, polynomial.grade() + 1);
        DenseMatrix sides = DenseMatrix.zeros(m, m + 1);
        for (int j = 0; j < m; j++) {
            functions.setRow(j, rows.get(j).values());
            Wide scale = rows.get(j).unit().reciprocal();
            Wide value = taylor[j].times(scale);
            sides.set(j, m, value.re(), value.im());
            for (int l = m - 1; l >= 0; l--) {
                scale = scale.times(Wide.of(unit));
                Wide slope = l <= j ? taylor[m + j - l].times(scale) : Wide.ZERO;
                sides.set(j, l, slope.re(), slope.im());
            }
        }
        Qr qr = Qr.of(functions.adjoint());
        Triangular.solveUpperAdjoint(qr.r(), sides);
        DenseMatrix orthonormal = qr.q(m).adjoint();
        return new Conditions(
                IntStream.range(0, m).mapToObj(orthonormal::row).toList(), sides.column(m), sides.block(0, m, 0, m));
    }
}
