package org.polypencil.systems.internal.matrices;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Limits;
import org.polypencil.core.internal.Parallel;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.JointSpectrum;
import org.polypencil.systems.internal.equations.Equation;
import org.polypencil.systems.internal.equations.Equations;
import org.polypencil.systems.internal.equations.Exponents;
import org.polypencil.systems.internal.equations.MonomialTable;

/**
 * Builds a basis of the quotient ring and its multiplication matrices one degree at a time, with no Macaulay matrix.
 * The products y = xⱼb with the basis elements b of degree d obey the equations of degree d + 1, and xᵢ(xⱼc) = xⱼ(xᵢc)
 * for the elements c of degree d − 1. Written as Ty + Lb = 0, these leave an orthonormal null space Z free, which
 * gives the new basis elements: y = Z·b_new − T⁺Lb.
 */
public final class DegreeByDegree {
    private final Equations equations;
    private final int unknowns;
    /** Elements of degree d have the places starts[d + 1] … starts[d + 2] − 1. */
    private final int[] starts;
    /** Row b of matrix j holds xⱼb. It is zero until its degree is reached. */
    private final List<DenseMatrix> matrices;

    private final MonomialTable table;
    private final Map<Integer, DenseMatrix> normalForms = new HashMap<>();

    private DegreeByDegree(Equations equations, int[] degreeCounts) {
        this.equations = equations;
        unknowns = equations.unknowns();
        table = new MonomialTable(unknowns);
        starts = new int[degreeCounts.length + 3];
        for (int d = 0; d <= degreeCounts.length; d++) {
            starts[d + 2] = starts[d + 1] + (d < degreeCounts.length ? degreeCounts[d] : 0);
        }
        matrices = Stream.generate(() -> DenseMatrix.zeros(size(), size()))
                .limit(unknowns)
                .toList();
        DenseMatrix one = DenseMatrix.zeros(1, size());
        one.set(0, 0, 1, 0);
        normalForms.put(0, one);
    }

    /**
     * Returns the matrices for equations whose leading forms generate those of the whole ideal: a square system with no
     * solution at infinity, or a Gröbner basis. The counts are the dimensions that each degree adds.
     */
    public static JointSpectrum of(Equations equations, int[] degreeCounts, Execution execution) {
        DegreeByDegree build = new DegreeByDegree(equations, degreeCounts);
        for (int degree = 0; degree < degreeCounts.length; degree++) {
            Checkpoint.pass(execution, "multiplication matrices", degree, degreeCounts.length);
            build.multiply(degree, execution);
        }
        return new JointSpectrum(build.matrices, null);
    }

    private int size() {
        return starts[starts.length - 1];
    }

    /** Fills the rows of the elements of one degree. */
    private void multiply(int degree, Execution execution) {
        Level level = new Level(starts[degree], starts[degree + 1], starts[degree + 2]);
        List<Equation> due =
                equations.list().stream().filter(f -> f.degree() == degree + 1).toList();
        long rows = due.size() + (long) unknowns * (unknowns - 1) / 2 * level.previous();
        int columns = unknowns * level.width();
        Limits.require(
                "the number of entries in the relations of one degree", rows * (columns + level.end), 100_000_000);
        DenseMatrix top = DenseMatrix.zeros((int) rows, columns);
        DenseMatrix lower = DenseMatrix.zeros((int) rows, level.end);
        for (int row = 0; row < due.size(); row++) {
            addEquation(due.get(row), level, top, lower, row);
        }
        if (rows > due.size()) {
            addCommutators(level, top, lower, due.size(), execution);
        }
        DenseMatrix products = FreeSolution.of(top, lower, starts[degree + 3] - level.end);
        for (int j = 0; j < unknowns; j++) {
            for (int b = 0; b < level.width(); b++) {
                matrices.get(j)
                        .addScaledRow(level.start + b, 1, 0, products, j * level.width() + b, 0, products.columns());
            }
        }
    }

    private void addEquation(Equation equation, Level level, DenseMatrix top, DenseMatrix lower, int row) {
        ComplexVector coefficients = equation.unitCoefficients();
        int[] monomials = equation.monomials(table);
        // The equation is Σ xⱼgⱼ plus a constant.
        DenseMatrix cofactors = DenseMatrix.zeros(unknowns, size());
        for (int k = 0; k < monomials.length; k++) {
            int j = Exponents.firstUnknown(table.exponents(monomials[k]));
            if (j < 0) {
                lower.add(row, 0, coefficients.re()[k], coefficients.im()[k]);
            } else {
                DenseMatrix form = normalForm(table.lowered(monomials[k], j));
                cofactors.addScaledRow(j, coefficients.re()[k], coefficients.im()[k], form, 0, 0, level.end);
            }
        }
        for (int j = 0; j < unknowns; j++) {
            top.addBlock(row, j * level.width(), cofactors.block(j, j + 1, level.start, level.end), 1, 0);
            lower.addScaledRow(row, 1, 0, cofactors.block(j, j + 1, 0, size()).times(matrices.get(j)), 0, 0, level.end);
        }
        // In a basis of other than monomials the leading form may be far from unit size.
        double norm = top.rowNorm(row, 0, top.columns());
        top.scaleRow(row, norm == 0 ? 1 : 1 / norm, 0);
        lower.scaleRow(row, norm == 0 ? 1 : 1 / norm, 0);
    }

    private DenseMatrix normalForm(int monomial) {
        Deque<Integer> unknown = new ArrayDeque<>();
        int known = monomial;
        for (; !normalForms.containsKey(known); known = table.lowered(known, unknown.getFirst())) {
            unknown.push(Exponents.firstUnknown(table.exponents(known)));
        }
        DenseMatrix form = normalForms.get(known);
        for (int j : unknown) {
            known = table.raised(known, j);
            form = form.times(matrices.get(j));
            normalForms.put(known, form);
        }
        return form;
    }

    private void addCommutators(Level level, DenseMatrix top, DenseMatrix lower, int firstRow, Execution execution) {
        List<DenseMatrix> newest = blocks(level.before, level.start, level.start, level.end);
        List<DenseMatrix> older = blocks(level.before, level.start, 0, level.start);
        List<DenseMatrix> known = blocks(0, level.start, 0, level.end);
        if (!equations.isReal()) {
            // Threads must not race to allocate the imaginary parts.
            top.im();
            lower.im();
        }
        Parallel.forEach(level.end < 64 ? execution.withThreads(1) : execution, unknowns, j -> {
            for (int i = 0; i < j; i++) {
                int row = firstRow + (j * (j - 1) / 2 + i) * level.previous();
                top.addBlock(row, i * level.width(), newest.get(j), 1, 0);
                top.addBlock(row, j * level.width(), newest.get(i), -1, 0);
                lower.addBlock(row, 0, older.get(j).times(known.get(i)), 1, 0);
                lower.addBlock(row, 0, older.get(i).times(known.get(j)), -1, 0);
            }
        });
    }

    private List<DenseMatrix> blocks(int top, int bottom, int left, int right) {
        return matrices.stream()
                .map(matrix -> matrix.block(top, bottom, left, right))
                .toList();
    }

    /** The places at which the previous, the present and the next degree start. */
    private record Level(int before, int start, int end) {
        int previous() {
            return start - before;
        }

        int width() {
            return end - start;
        }
    }
}
