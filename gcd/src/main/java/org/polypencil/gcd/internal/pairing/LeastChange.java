package org.polypencil.gcd.internal.pairing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;
import org.polypencil.gcd.internal.model.Problem;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Qr;
import org.polypencil.linalg.internal.Triangular;

/**
 * The least changes δᵢ of the inputs that meet all their {@link Conditions}, for some θ in each group. The solution is
 * δ = Rᴴy, where y is orthogonal to the columns of C, and y comes from conjugate gradients. Each step takes O(kn) time.
 * Rows at well-separated roots are nearly orthogonal, so the steps are few unless the divisor takes nearly all roots.
 */
final class LeastChange {
    private static final int STEP_LIMIT = 1000;

    /** What is left unsolved grows a thousandfold in a product of 2,000 roots, so it must end far below the change. */
    private static final double ACCURACY = 1e-7;

    private final Problem problem;
    private final List<Rows> inputs;
    private final List<Block> blocks = new ArrayList<>();

    /** Where each input's conditions start among all of them; the last entry is their number. */
    private final int[] starts;

    private final ComplexVector values;

    /**
     * One group's share of C = Q·T.
     *
     * @param places the indices of its conditions
     * @param basis the columns of Q
     */
    private record Block(int[] places, List<ComplexVector> basis, DenseMatrix triangle) {
        ComplexVector coordinates(ComplexVector all) {
            ComplexVector coordinates = ComplexVector.zeros(basis.size());
            for (int l = 0; l < basis.size(); l++) {
                ComplexVector q = basis.get(l);
                for (int j = 0; j < places.length; j++) {
                    coordinates.re()[l] += q.re()[j] * all.re()[places[j]] + q.im()[j] * all.im()[places[j]];
                    coordinates.im()[l] += q.re()[j] * all.im()[places[j]] - q.im()[j] * all.re()[places[j]];
                }
            }
            return coordinates;
        }

        /** Takes out of a vector, in place, what some θ can account for. */
        void project(ComplexVector all) {
            ComplexVector along = coordinates(all);
            for (int l = 0; l < basis.size(); l++) {
                ComplexVector q = basis.get(l);
                for (int j = 0; j < places.length; j++) {
                    all.re()[places[j]] -= q.re()[j] * along.re()[l] - q.im()[j] * along.im()[l];
                    all.im()[places[j]] -= q.re()[j] * along.im()[l] + q.im()[j] * along.re()[l];
                }
            }
        }
    }

    /** Takes for each input its conditions in each group, and for each group how many of the last θₗ are free. */
    LeastChange(Problem problem, List<List<Conditions>> conditions, int[] freedoms) {
        this.problem = problem;
        inputs = problem.forEachOperand(i -> new Rows(
                conditions.get(i).stream().flatMap(each -> each.rows().stream()).toList(),
                problem.operands().get(i).degree() + 1,
                problem.isReal()));
        starts = new int[inputs.size() + 1];
        for (int i = 0; i < inputs.size(); i++) {
            starts[i + 1] = starts[i] + inputs.get(i).count();
        }
        values = ComplexVector.zeros(starts[inputs.size()]);
        int[] next = starts.clone();
        for (int g = 0; g < freedoms.length; g++) {
            int group = g;
            blocks.add(block(conditions.stream().map(each -> each.get(group)).toList(), freedoms[g], next));
        }
    }

    /** Also lists the group's values, at the next free place of each input. */
    private Block block(List<Conditions> members, int freedom, int[] next) {
        int[] places =
                new int[members.stream().mapToInt(each -> each.rows().size()).sum()];
        DenseMatrix slopes = DenseMatrix.zeros(places.length, freedom);
        int row = 0;
        for (int i = 0; i < members.size(); i++) {
            Conditions member = members.get(i);
            int m = member.rows().size();
            for (int j = 0; j < m; j++) {
                values.set(next[i], member.values().re()[j], member.values().im()[j]);
                for (int l = 0; l < freedom; l++) {
                    slopes.set(row, l, member.slopes().at(j, m - freedom + l));
                }
                places[row++] = next[i]++;
            }
        }
        if (freedom == 0) {
            return new Block(places, List.of(), slopes);
        }
        Qr qr = Qr.of(slopes);
        return new Block(
                places,
                IntStream.range(0, freedom).mapToObj(qr.q(freedom)::column).toList(),
                qr.r());
    }

    /** Returns δ for each input. */
    List<ComplexVector> solve() {
        List<ComplexVector> changes =
                inputs.stream().map(rows -> ComplexVector.zeros(rows.length())).toList();
        ComplexVector residual = values.copy();
        ComplexVector direction = ComplexVector.zeros(residual.length());
        double square = project(residual);
        double goal = ACCURACY * ACCURACY * Math.max(square, Doubles.EPSILON * Doubles.EPSILON);
        double kept = 0;
        for (int step = 0; step < STEP_LIMIT && square > goal; step++) {
            Checkpoint.pass();
            for (int j = 0; j < residual.length(); j++) {
                direction.set(
                        j,
                        kept * direction.re()[j] - residual.re()[j],
                        kept * direction.im()[j] - residual.im()[j]);
            }
            List<ComplexVector> moves =
                    problem.forEachOperand(i -> inputs.get(i).adjointTimes(direction.slice(starts[i], starts[i + 1])));
            double length = square
                    / moves.stream()
                            .mapToDouble(move -> move.norm() * move.norm())
                            .sum();
            for (int i = 0; i < moves.size(); i++) {
                addMultiple(changes.get(i), length, moves.get(i));
            }
            addMultiple(residual, length, effects(moves));
            double next = project(residual);
            kept = next / square;
            square = next;
        }
        return changes;
    }

    /** Returns R·δ. */
    private ComplexVector effects(List<ComplexVector> changes) {
        List<ComplexVector> parts = problem.forEachOperand(i -> inputs.get(i).times(changes.get(i)));
        ComplexVector all = ComplexVector.zeros(values.length());
        for (int i = 0; i < parts.size(); i++) {
            System.arraycopy(parts.get(i).re(), 0, all.re(), starts[i], starts[i + 1] - starts[i]);
            System.arraycopy(parts.get(i).im(), 0, all.im(), starts[i], starts[i + 1] - starts[i]);
        }
        return all;
    }

    /** Projects in place, and returns the squared norm of what is left. */
    private double project(ComplexVector residual) {
        blocks.forEach(block -> block.project(residual));
        double norm = residual.norm();
        return norm * norm;
    }

    /** Returns for each group the free θₗ that go with changes of the inputs. */
    List<ComplexVector> factors(List<ComplexVector> changes) {
        ComplexVector sides = effects(changes);
        addMultiple(sides, 1, values);
        return fitted(sides);
    }

    /** Returns how far the θₗ follow changes of the inputs, each group taken alone. */
    List<ComplexVector> responses(List<ComplexVector> changes) {
        return fitted(effects(changes));
    }

    private List<ComplexVector> fitted(ComplexVector sides) {
        List<ComplexVector> factors = new ArrayList<>();
        for (Block block : blocks) {
            DenseMatrix solution = DenseMatrix.ofColumn(block.coordinates(sides));
            if (!block.basis.isEmpty()) {
                Triangular.solveUpper(block.triangle, solution);
            }
            factors.add(block.basis.isEmpty() ? ComplexVector.zeros(0) : solution.column(0));
        }
        return factors;
    }

    /** Returns the most that a group's last θₗ moves for a change of norm 1. */
    double sensitivity(int group) {
        int last = blocks.get(group).basis.size() - 1;
        return last < 0 ? 0 : 1 / blocks.get(group).triangle.modulus(last, last);
    }

    /** y += a·x. */
    private static void addMultiple(ComplexVector y, double a, ComplexVector x) {
        for (int j = 0; j < y.length(); j++) {
            y.re()[j] += a * x.re()[j];
            y.im()[j] += a * x.im()[j];
        }
    }
}
