package org.polypencil.pencils.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.AssignmentScaling;
import org.polypencil.linalg.internal.Balancing;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.LogarithmicBalancing;
import org.polypencil.pencils.internal.companion.Coefficient;

/**
 * A polynomial with its rows and columns scaled by powers of two. It has the same eigenvalues, and its pencil gives
 * them far more accurately where unknowns or equations come in very different units.
 */
public record Equilibration(SumProblem scaled, Balancing scaling) {
    /** Scales that differ by less than 2 to this power are not worth a second measurement of every mode. */
    private static final int SLIGHT = 4;

    /** Rounding the scales to powers of two may raise a norm by 2 to this power. */
    private static final int ROUNDING = 2;

    /**
     * Returns the least-squares balancing, unless it raises the coefficients' norms. It does where many entries are
     * negligible, as in a matrix that decays away from its diagonal, since the fit gives those a full vote.
     */
    public static Optional<Equilibration> of(SumProblem problem) {
        if (problem.size() == 1) {
            return Optional.empty();
        }
        Balancing scaling = LogarithmicBalancing.of(
                problem.coefficients().stream().map(Coefficient::given).toList());
        return scaling.spread() <= SLIGHT
                ? Optional.empty()
                : of(problem, scaling).filter(even -> even.gainOver(problem) >= -ROUNDING);
    }

    /** Returns the scaling that suits the eigenvalues near a point. */
    public static Optional<Equilibration> at(SumProblem problem, Wide point) {
        Wide[][] functions = problem.space().functions(point, 0);
        return AssignmentScaling.of(LocalValue.sizes(problem.coefficients(), k -> functions[k][0]))
                .flatMap(scaling -> of(problem, scaling));
    }

    /** Returns a scaling that keeps symmetry, and brings the diagonal entries' geometric means together. */
    public static Optional<Equilibration> symmetric(SumProblem problem) {
        int[] exponents = new int[problem.size()];
        Arrays.setAll(exponents, i -> (int) Math.round(problem.coefficients().stream()
                .filter(c -> c.given().magnitude(i, i) != 0)
                .mapToDouble(c -> (c.norm().log2() - c.given().at(i, i).exponent()) / 2)
                .average()
                .orElse(0)));
        Balancing scaling = new Balancing(exponents, exponents);
        return scaling.spread() <= SLIGHT ? Optional.empty() : of(problem, scaling);
    }

    /** Returns nothing if an entry would overflow or lose digits. */
    private static Optional<Equilibration> of(SumProblem problem, Balancing scaling) {
        Balancing back = new Balancing(negated(scaling.rows()), negated(scaling.columns()));
        List<Coefficient> scaled = new ArrayList<>();
        for (Coefficient coefficient : problem.coefficients()) {
            DenseMatrix matrix = coefficient.given().copy();
            scaling.apply(matrix);
            DenseMatrix restored = matrix.copy();
            back.apply(restored);
            if (restored.minus(coefficient.given()).largestPart() != 0) {
                return Optional.empty();
            }
            scaled.add(Coefficient.of(matrix));
        }
        return Optional.of(new Equilibration(problem.with(scaled), scaling));
    }

    private static int[] negated(int[] exponents) {
        return Arrays.stream(exponents).map(exponent -> -exponent).toArray();
    }

    /** Returns by how many bits the norms have fallen on average, for a scaling that keeps the determinant. */
    private double gainOver(SumProblem given) {
        return IntStream.rangeClosed(0, given.grade())
                .filter(k -> !given.coefficients().get(k).isZero())
                .mapToDouble(k -> given.coefficients().get(k).norm().log2()
                        - scaled.coefficients().get(k).norm().log2())
                .average()
                .orElse(0);
    }

    /** Returns modes of the given polynomial, not yet measured in norm, from those of the scaled one. */
    public List<Mode> restore(List<Mode> modes) {
        return modes.stream().map(mode -> restore(mode, scaling)).toList();
    }

    public static Mode restore(Mode mode, Balancing scaling) {
        return mode.withVectors(restore(mode.right(), scaling.columns()), restore(mode.left(), scaling.rows()));
    }

    /** Returns a multiple of the vector with each entry scaled by a power of two. */
    public static ComplexVector restore(ComplexVector vector, int[] exponents) {
        long largest = Integer.MIN_VALUE;
        for (int i = 0; i < exponents.length; i++) {
            largest =
                    vector.isZero(i) ? largest : Math.max(largest, Math.getExponent(vector.modulus(i)) + exponents[i]);
        }
        ComplexVector result = ComplexVector.zeros(exponents.length);
        for (int i = 0; i < exponents.length; i++) {
            result.set(
                    i,
                    Doubles.scale(vector.re()[i], exponents[i] - largest),
                    Doubles.scale(vector.im()[i], exponents[i] - largest));
        }
        return result;
    }
}
