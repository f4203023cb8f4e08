package org.polypencil.pencils.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.arithmetic.Residue;

/**
 * The degree of det P, which is the number of finite eigenvalues, for exact data. It is
 * found modulo a prime, which can lower it but not raise it.
 */
final class DeterminantDegree {

    /** The most that the determinants may cost, in the nanoseconds of {@link MatrixFunction#cost}. */
    private static final double BUDGET = 3e8;

    private DeterminantDegree() {}

    /** Returns whether the degree can be found within the budget. */
    static boolean isAffordable(EigenProblem problem) {
        return (problem.size() * problem.grade() + 1) * problem.cost() <= BUDGET;
    }

    /** Returns the degree, or −1 if the data may be rounded or the determinant is zero. */
    static int of(EigenProblem problem) {
        int count = problem.size() * problem.grade() + 1;
        if (!problem.isExact()) {
            return -1;
        }
        Function<Residue, ResidueMatrix> polynomial = problem.modular();
        Residue[] differences = new Residue[count];
        for (int k = 0; k < count; k++) {
            Checkpoint.pass();
            differences[k] = polynomial.apply(ResidueMatrix.FIELD.of(k)).determinant();
        }
        int degree = -1;
        for (; !Arrays.stream(differences, degree + 1, count).allMatch(Residue::isZero); degree++) {
            for (int k = count - 1; k > degree + 1; k--) {
                differences[k] = differences[k].minus(differences[k - 1]);
            }
        }
        return degree;
    }
}
