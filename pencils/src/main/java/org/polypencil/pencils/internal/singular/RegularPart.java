package org.polypencil.pencils.internal.singular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Doubles;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Qr;
import org.polypencil.pencils.EigenvalueMethod;
import org.polypencil.pencils.internal.companion.Coefficient;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.SumProblem;
import org.polypencil.pencils.internal.regular.ModeSearch;

/**
 * The eigenvalues of a polynomial P of normal rank r, among those of the regular UᵀPV for random U and V of r columns
 * (Hochstenbach, Mehl and Plestenjak, "Solving singular generalized eigenvalue problems, part II"). The others are
 * random, and P keeps its rank there. A side on which P has full rank is left as it is.
 */
final class RegularPart {
    /** At a true eigenvalue the vectors of the projection are null vectors of P, to about this. */
    private static final double SURE = 0x1p-40;

    /** Where P is farther than this from a lower rank, a value is no eigenvalue. */
    private static final double POSSIBLE = 0x1p-26;

    /** Smaller entries of a unit vector are taken for zeros. */
    private static final double NOISE = 0x1p-36;

    /** Exact data are projected by integers up to this, so that they stay exact. */
    private static final int WHOLE_RANGE = 1 << 14;

    private final SumProblem problem;
    private final int rank;
    private final ModeSearch.Result regular;
    private final List<Mode> modes;
    private final long sureCount;
    private final boolean whole;

    /** Takes P padded with zeros to a square. */
    RegularPart(SumProblem problem, int rows, int columns, int rank, ModeSearch.Wanted wanted, Execution execution) {
        this.problem = problem;
        this.rank = rank;
        this.whole = rank == problem.size();
        SplittableRandom random = new SplittableRandom(execution.seed());
        DenseMatrix u = basis(rows, random);
        DenseMatrix v = basis(columns, random);
        if (whole || rank == 0) {
            regular = whole
                    ? ModeSearch.run(problem, wanted, execution)
                    : new ModeSearch.Result(List.of(), EigenvalueMethod.QZ, List.of());
            modes = regular.modes();
        } else {
            List<Coefficient> projected = problem.coefficients().stream()
                    .map(c -> Coefficient.of(u.transpose().times(c.given().times(v))))
                    .toList();
            regular = ModeSearch.run(SumProblem.of(problem.family(), projected), wanted, execution);
            modes = problem
                    .measure(
                            regular.modes().stream()
                                    .map(mode -> mode.withVectors(v.times(mode.right()), u.times(mode.left())))
                                    .toList(),
                            execution)
                    .stream()
                    .map(this::withDefect)
                    .toList();
        }
        sureCount = likely().stream()
                .filter(mode -> whole || isNullEntryByEntry(mode))
                .count();
    }

    private DenseMatrix basis(int length, SplittableRandom random) {
        DenseMatrix drawn = DenseMatrix.zeros(length, rank);
        for (double[] row : drawn.re()) {
            Arrays.setAll(row, j -> random.nextInt(-WHOLE_RANGE, WHOLE_RANGE));
        }
        DenseMatrix padded = DenseMatrix.zeros(problem.size(), rank);
        padded.setBlock(
                0,
                0,
                length == rank
                        ? DenseMatrix.identity(rank)
                        : problem.isExact() || rank == 0 ? drawn : Qr.of(drawn).q(rank));
        return padded;
    }

    /** The entrywise error becomes the distance of P(λ) from a lower rank, and the uncertainty grows with that. */
    private Mode withDefect(Mode mode) {
        double defect = residual(mode) <= SURE
                ? residual(mode)
                : Math.min(
                        residual(mode),
                        Qr.pivoted(problem.at(mode.point()).value()).pivot(rank - 1));
        return mode.with(new Mode.Entrywise(defect, mode.uncertainty() * Math.max(1, defect / Doubles.EPSILON)));
    }

    /** A vector that fades along a chain has a small residual at its end, but one as large as the terms there. */
    private boolean isNullEntryByEntry(Mode mode) {
        DenseMatrix value = problem.at(mode.point()).value();
        double[][] sizes = problem.weights(mode.point());
        return annihilates(value, (i, j) -> sizes[i][j], mode.right())
                && annihilates(value.adjoint(), (i, j) -> sizes[j][i], mode.left());
    }

    private static boolean annihilates(
            DenseMatrix matrix, ToDoubleBiFunction<Integer, Integer> sizes, ComplexVector vector) {
        int[] present = IntStream.range(0, vector.length())
                .filter(j -> vector.modulus(j) > NOISE)
                .toArray();
        ComplexVector clean = ComplexVector.zeros(vector.length());
        Arrays.stream(present).forEach(j -> clean.set(j, vector.re()[j], vector.im()[j]));
        ComplexVector image = matrix.times(clean);
        return IntStream.range(0, image.length())
                .allMatch(i -> image.modulus(i)
                        <= Arrays.stream(present)
                                        .mapToDouble(j -> sizes.applyAsDouble(i, j) * clean.modulus(j))
                                        .sum()
                                / 64);
    }

    private static double residual(Mode mode) {
        return Math.max(mode.backwardError(), mode.leftError());
    }

    private List<Mode> possible() {
        return whole
                ? modes
                : modes.stream()
                        .filter(mode -> mode.entrywise().error() <= POSSIBLE)
                        .toList();
    }

    /** Returns the modes at which P loses rank to rounding, in norm. */
    List<Mode> likely() {
        return modes.stream().filter(mode -> whole || residual(mode) <= SURE).toList();
    }

    /** Returns at how many of those it does so entry by entry too. */
    long sureCount() {
        return sureCount;
    }

    /** Returns whether P may have so many finite eigenvalues. */
    boolean allows(int count) {
        return count <= possible().size() && count >= sureCount;
    }

    /** Returns the modes nearest to so many approximate eigenvalues, or nothing if there are too few. */
    Optional<List<Mode>> nearest(int count, Supplier<List<ComplexDouble>> values) {
        List<Mode> free = new ArrayList<>(count <= possible().size() ? possible() : modes);
        if (count >= free.size()) {
            return Optional.of(free).filter(all -> count == all.size());
        }
        return Optional.of(values.get().stream()
                .map(value -> free.remove(Mode.nearest(free, value)))
                .toList());
    }

    /** Returns the search on the regular problem. */
    ModeSearch.Result regular() {
        return regular;
    }
}
