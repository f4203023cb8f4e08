package org.polypencil.systems.internal.matrices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Limits;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.JointSpectrum;
import org.polypencil.linalg.internal.Qr;
import org.polypencil.systems.internal.equations.Equation;
import org.polypencil.systems.internal.equations.Equations;
import org.polypencil.systems.internal.equations.Exponents;
import org.polypencil.systems.internal.equations.MonomialTable;
import org.polypencil.systems.internal.exact.MacaulayShape;
import org.polypencil.systems.internal.exact.SolutionCount;

/**
 * The u-resultant pencil of Jónsson and Vavasis. The multiples of the equations are removed by an orthonormal basis Z
 * of their null space, and of the multiples of the linear form pivoted QR keeps one for each solution.
 */
public final class Macaulay {
    private Macaulay() {}

    /** Returns the pencils: the kept rows of Z, and the rows of their products with each unknown. */
    public static JointSpectrum of(SolutionCount counted, int columnLimit, Execution execution) {
        Equations equations = counted.equations();
        int n = equations.unknowns();
        MacaulayShape shape = MacaulayShape.of(counted, 1, columnLimit, execution);
        MonomialTable table = new MonomialTable(n);
        // A monomial's number is its column, so that the columns ascend by degree.
        Exponents.upTo(n, shape.degree()).forEach(table::number);
        Checkpoint.pass(execution, "the null space of the Macaulay matrix", 0, 1);
        DenseMatrix z =
                FreeSolution.kernel(Qr.pivoted(matrix(equations, shape.rows(), table), execution), shape.rank());
        int basisDegree = counted.staircase().degreeCounts().length - 1;
        if (z.columns() > counted.count()) {
            // Solutions at infinity show only above the gap, so the rows below it have the rank of the finite ones.
            z = Qr.pivoted(z.block(0, (int) Exponents.countUpTo(n, basisDegree + 1L), 0, z.columns()), execution)
                    .q(counted.count());
        }
        DenseMatrix candidates = z.block(0, (int) Exponents.countUpTo(n, basisDegree), 0, z.columns());
        int[] kept = Arrays.copyOf(Qr.pivoted(candidates.transpose(), execution).permutation(), counted.count());
        List<DenseMatrix> shifted = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            int unknown = j;
            shifted.add(z.selectRows(
                    Arrays.stream(kept).map(m -> table.raised(m, unknown)).toArray()));
        }
        return new JointSpectrum(shifted, z.selectRows(kept));
    }

    private static DenseMatrix matrix(
            Equations equations, List<MacaulayShape.Multiple> multiples, MonomialTable table) {
        Limits.require(
                "the number of entries of the Macaulay matrix", (long) multiples.size() * table.size(), 30_000_000);
        List<ComplexVector> coefficients =
                equations.list().stream().map(Equation::unitCoefficients).toList();
        DenseMatrix matrix = DenseMatrix.zeros(multiples.size(), table.size());
        for (int row = 0; row < multiples.size(); row++) {
            int[] columns = multiples.get(row).monomials(equations, table);
            ComplexVector values = coefficients.get(multiples.get(row).equation());
            for (int k = 0; k < columns.length; k++) {
                matrix.set(row, columns[k], values.re()[k], values.im()[k]);
            }
        }
        return matrix;
    }
}
