package org.polypencil.gcd.internal.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.linalg.internal.MinimumNorm;
import org.polypencil.linalg.internal.RealRows;

/**
 * The least changes δᵢ of the inputs that meet all their {@link RootConstraints}, for some θ in each group. A rotation
 * of each group's conditions leaves θ in the first few alone. The others are linear equations for the δᵢ, whose rows at
 * well-separated roots are nearly orthogonal.
 */
final class LeastChange {
    /** The equations hold so many numbers at most. */
    private static final double TABLE_LIMIT = 4e7;

    private final GcdProblem problem;
    private final List<Block> blocks = new ArrayList<>();
    private final @Nullable MinimumNorm equations;

    /**
     * One group's conditions, for all the inputs together.
     *
     * @param parts 1 if its θₗ are real, and 2 if they are complex
     * @param free how many real numbers of θ are free
     * @param sides the free columns of C and then b, rotated so that C is upper triangular
     * @param rotation that rotation
     */
    private record Block(List<RootConstraints> members, int parts, int free, double[][] sides, double[][] rotation) {
        static Block of(List<RootConstraints> members, int parts, int freedom) {
            int free = parts * freedom;
            double[][] sides = members.stream()
                    .flatMap(member -> Arrays.stream(member.sides()))
                    .map(row -> Arrays.copyOfRange(row, row.length - 1 - free, row.length))
                    .toArray(double[][]::new);
            return new Block(members, parts, free, sides, RealRows.triangularise(sides, free));
        }

        /** Returns the rotated R·δ, plus b if asked. */
        double[] misses(List<double[]> changes, boolean withValues) {
            double[] plain = new double[sides.length];
            int next = 0;
            for (int i = 0; i < members.size(); i++) {
                for (double[] row : members.get(i).rows()) {
                    plain[next++] = RealRows.dot(row, changes.get(i));
                }
            }
            double[] rotated = new double[plain.length];
            Arrays.setAll(rotated, j -> RealRows.dot(rotation[j], plain) + (withValues ? sides[j][free] : 0));
            return rotated;
        }

        /** Returns the θ that accounts for the first of the rotated misses. */
        ComplexVector factor(double[] misses) {
            ComplexVector factor = ComplexVector.zeros(free / parts);
            double[] solution = Arrays.copyOf(misses, free);
            for (int j = free - 1; j >= 0; j--) {
                for (int l = j + 1; l < free; l++) {
                    solution[j] -= sides[j][l] * solution[l];
                }
                solution[j] /= sides[j][j];
                (j % parts == 0 ? factor.re() : factor.im())[j / parts] = solution[j];
            }
            return factor;
        }
    }

    /** The weighted change of each input, and for each group the change of its free θₗ. */
    record Step(List<ComplexVector> changes, List<ComplexVector> factors) {}

    /** Takes for each input its conditions in each group, and whether multiple roots may split. */
    LeastChange(GcdProblem problem, List<Group> groups, List<List<RootConstraints>> conditions, boolean split) {
        this.problem = problem;
        for (int g = 0; g < groups.size(); g++) {
            int index = g;
            Group group = groups.get(g);
            blocks.add(Block.of(
                    conditions.stream().map(each -> each.get(index)).toList(),
                    problem.isReal() && !group.anchor().isOffAxis() ? 1 : 2,
                    group.anchor().isHeld() ? 0 : split ? group.multiplicity() : 1));
        }
        List<double[][]> tables = problem.forEachOperand(this::equationsOf);
        equations = tables.get(0).length == 0 ? null : new MinimumNorm(tables, problem.execution());
    }

    /** Returns whether the equations for a divisor of this degree fit in memory. */
    static boolean isAffordable(GcdProblem problem, int degree) {
        double inputs = problem.operands().size();
        return (problem.isReal() ? 1 : 4) * (inputs - 1) * degree * inputs * problem.greatestGrade() <= TABLE_LIMIT;
    }

    private int length(int input) {
        return (problem.isReal() ? 1 : 2) * (problem.operands().get(input).degree() + 1);
    }

    /** Returns one input's columns of the equations. */
    private double[][] equationsOf(int input) {
        List<double[]> rows = new ArrayList<>();
        for (Block block : blocks) {
            int offset = 0;
            for (RootConstraints earlier : block.members.subList(0, input)) {
                offset += earlier.rows().length;
            }
            for (int j = block.free; j < block.sides.length; j++) {
                rows.add(RealRows.combination(
                        block.rotation[j], offset, block.members.get(input).rows(), length(input)));
            }
        }
        return rows.toArray(double[][]::new);
    }

    /** Returns the step that meets the conditions, to a relative accuracy. */
    Step solve(double accuracy) {
        List<double[]> none = IntStream.range(0, problem.operands().size())
                .mapToObj(i -> new double[length(i)])
                .toList();
        return solve(none, true, accuracy);
    }

    /** Returns the step with R·r in place of b, where r is each weighted input less a product that has the roots. */
    Step correct(List<ComplexVector> residuals, double accuracy) {
        return solve(flat(residuals), false, accuracy);
    }

    private Step solve(List<double[]> offsets, boolean withValues, double accuracy) {
        List<double[]> misses =
                blocks.stream().map(block -> block.misses(offsets, withValues)).toList();
        double[] sides = IntStream.range(0, blocks.size())
                .mapToObj(g -> Arrays.stream(misses.get(g)).skip(blocks.get(g).free))
                .flatMapToDouble(values -> values.map(value -> -value))
                .toArray();
        List<double[]> changes = equations == null
                ? offsets.stream().map(offset -> new double[offset.length]).toList()
                : equations.solve(sides, accuracy);
        List<ComplexVector> factors = new ArrayList<>();
        for (int g = 0; g < blocks.size(); g++) {
            double[] total = blocks.get(g).misses(changes, false);
            double[] before = misses.get(g);
            Arrays.setAll(total, j -> total[j] + before[j]);
            factors.add(blocks.get(g).factor(total));
        }
        return new Step(changes.stream().map(this::unflattened).toList(), factors);
    }

    private List<double[]> flat(List<ComplexVector> vectors) {
        return IntStream.range(0, vectors.size())
                .mapToObj(i -> vectors.get(i).slice(0, problem.operands().get(i).degree() + 1))
                .map(vector -> problem.isReal() ? vector.re() : RootConstraints.joined(vector.re(), vector.im()))
                .toList();
    }

    private ComplexVector unflattened(double[] change) {
        int half = change.length / 2;
        return problem.isReal()
                ? ComplexVector.ofReal(change)
                : new ComplexVector(Arrays.copyOf(change, half), Arrays.copyOfRange(change, half, change.length));
    }

    /** Returns how far the θₗ follow changes of the inputs, each group taken alone. */
    List<ComplexVector> responses(List<ComplexVector> changes) {
        List<double[]> flat = flat(changes);
        return blocks.stream()
                .map(block -> block.factor(block.misses(flat, false)))
                .toList();
    }

    /** Returns about the most that a group's last θₗ moves for a change of norm 1. */
    double sensitivity(int group) {
        Block block = blocks.get(group);
        return IntStream.range(Math.max(0, block.free - block.parts), block.free)
                .mapToDouble(j -> 1 / Math.abs(block.sides[j][j]))
                .max()
                .orElse(0);
    }
}
