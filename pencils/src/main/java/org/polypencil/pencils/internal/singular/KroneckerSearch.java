package org.polypencil.pencils.internal.singular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polypencil.bases.internal.Family;
import org.polypencil.core.Execution;
import org.polypencil.core.Matrix;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.Note;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.Limits;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.linalg.internal.Qr;
import org.polypencil.pencils.EigenvalueMethod;
import org.polypencil.pencils.internal.companion.Coefficient;
import org.polypencil.pencils.internal.companion.ScaledCompanions;
import org.polypencil.pencils.internal.model.Equilibration;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.Regularity;
import org.polypencil.pencils.internal.model.SumProblem;
import org.polypencil.pencils.internal.regular.ModeSearch;

/**
 * The finite eigenvalues and the Kronecker structure of a polynomial that may be singular or rectangular.
 *
 * <p>A staircase on its pencil decides the structure. Its steps magnify rounding errors, so no one threshold on rank is
 * right. Thresholds rise from the level of rounding, and that with the widest gap is taken among those that agree with
 * two things found without a staircase: the rank of P at some points, and the eigenvalues of a {@link RegularPart}.
 */
public final class KroneckerSearch {
    /** The greatest order of the pencil. */
    private static final int ORDER = 2000;

    /** In nominal nanoseconds, for all staircases. A long minimal index takes as many steps. */
    private static final double WORK = 2e11;

    /** A pivot above this is taken for no rounding error. */
    private static final double CLEAR = 0x1p-20;

    /** A note tells if the pivots that were kept and dropped are nearer to each other than this factor. */
    private static final double LEAST_GAP = 1e4;

    /** The indices and the sizes of blocks ascend. */
    public record Structure(
            ModeSearch.Result finite,
            int rank,
            List<Integer> infinite,
            List<Integer> right,
            List<Integer> left,
            List<KroneckerStaircase.Decision> decisions) {}

    private final SumProblem problem;
    private final int rows;
    private final int columns;
    private final ScaledCompanions.Strong strong;
    private final ModeSearch.Wanted wanted;
    private final Execution execution;
    private final Work work = new Work("the staircase", WORK);

    private KroneckerSearch(SumProblem problem, int rows, int columns, ModeSearch.Wanted wanted, Execution execution) {
        this.problem = problem;
        this.rows = rows;
        this.columns = columns;
        this.strong = ScaledCompanions.strong(problem.space(), problem.coefficients());
        this.wanted = wanted;
        this.execution = execution;
    }

    /** Takes matrices of one shape. A tolerance of 0 lets the search choose the threshold on rank. */
    public static Structure run(
            Family family, List<Matrix> matrices, double tolerance, ModeSearch.Wanted wanted, Execution execution) {
        int rows = matrices.get(0).rows();
        int columns = matrices.get(0).columns();
        int size = Math.max(rows, columns);
        Limits.require(
                "the order of the pencil for a structure", (long) size * Math.max(matrices.size() - 1, 1), ORDER);
        // Rows or columns of zeros make it square, and add only minimal indices of 0.
        SumProblem given = SumProblem.of(
                family,
                matrices.stream()
                        .map(matrix -> {
                            DenseMatrix padded = DenseMatrix.zeros(size, size);
                            padded.setBlock(0, 0, DenseMatrix.of(matrix));
                            return Coefficient.of(padded);
                        })
                        .toList());
        if (given.coefficients().stream().allMatch(Coefficient::isZero)) {
            return new Structure(
                    new ModeSearch.Result(List.of(), EigenvalueMethod.STAIRCASE, List.of()),
                    0,
                    List.of(),
                    Collections.nCopies(columns, 0),
                    Collections.nCopies(rows, 0),
                    List.of());
        }
        Optional<Equilibration> even = Equilibration.of(given);
        Structure found = new KroneckerSearch(
                        even.map(Equilibration::scaled).orElse(given), rows, columns, wanted, execution)
                .search(tolerance);
        List<Mode> modes = even.map(scaling -> given.measure(scaling.restore(found.finite.modes()), execution))
                .orElse(found.finite.modes());
        return new Structure(
                new ModeSearch.Result(
                        modes.stream().map(mode -> mode.trimmed(columns, rows)).toList(),
                        EigenvalueMethod.STAIRCASE,
                        found.finite.notes()),
                found.rank,
                found.infinite,
                found.right,
                found.left,
                found.decisions);
    }

    private Structure search(double tolerance) {
        if (tolerance > 0) {
            KroneckerStaircase staircase = staircase(tolerance);
            return Optional.of(staircase)
                    .filter(this::fits)
                    .flatMap(sound -> structure(sound, projection(rank(sound)), true))
                    .orElseThrow(() -> undecided("; try another tolerance"));
        }
        int rank = normalRank();
        RegularPart projection = projection(rank);
        List<KroneckerStaircase> candidates = new ArrayList<>();
        for (double threshold = problem.tolerance(); threshold < CLEAR; ) {
            KroneckerStaircase staircase = staircase(threshold);
            if (fits(staircase) && rank(staircase) == rank) {
                candidates.add(staircase);
            }
            threshold = 16 * staircase.leastKept();
        }
        return candidates.stream()
                .sorted(Comparator.<KroneckerStaircase, Boolean>comparing(
                                staircase -> !projection.allows(staircase.finiteCount()))
                        .thenComparingDouble(staircase -> -gap(staircase)))
                .flatMap(staircase ->
                        structure(staircase, projection, projection.allows(staircase.finiteCount())).stream())
                .findFirst()
                .orElseThrow(() ->
                        undecided("; give a tolerance, the relative size up to which a singular value counts as zero"));
    }

    private static NoConvergenceException undecided(String advice) {
        return new NoConvergenceException(
                "the decisions on rank contradict each other, so the structure is not clear" + advice);
    }

    private KroneckerStaircase staircase(double threshold) {
        return new KroneckerStaircase(
                strong.pencil().c0().get(), strong.pencil().c1().get(), threshold, work, execution);
    }

    private RegularPart projection(int rank) {
        return new RegularPart(problem, rows, columns, rank, wanted, execution);
    }

    private static double gap(KroneckerStaircase staircase) {
        return Math.min(staircase.leastKept(), 1) / Math.max(staircase.greatestDropped(), Doubles.EPSILON);
    }

    /** Returns the greatest rank of P at points of all scales. */
    private int normalRank() {
        if (rows == columns && Regularity.find(problem).isPresent()) {
            return rows;
        }
        int rank = 0;
        for (Wide probe : problem.probes()) {
            if (rank < Math.min(rows, columns)) {
                rank = Math.max(
                        rank, Qr.pivoted(problem.at(probe).value(), execution).rank(4 * problem.tolerance()));
            }
        }
        return rank;
    }

    private int rank(KroneckerStaircase staircase) {
        return problem.size() - staircase.right().size();
    }

    /** Returns whether a staircase has found what the padding and the pencil's own form put there. */
    private boolean fits(KroneckerStaircase staircase) {
        int shift = strong.grade() - 1;
        return staircase.isConsistent()
                && rank(staircase) >= 0
                && staircase.infinite().size() <= rank(staircase)
                && staircase.right().stream().allMatch(index -> index >= shift)
                && Collections.frequency(staircase.right(), shift) >= problem.size() - columns
                && Collections.frequency(staircase.left(), 0) >= problem.size() - rows
                && infinite(staircase).allMatch(length -> length >= 0);
    }

    /** Each unit of rank has a block, possibly empty, which is longer by one for each grade more. */
    private IntStream infinite(KroneckerStaircase staircase) {
        return Stream.concat(staircase.infinite().stream(), Stream.generate(() -> 0))
                .limit(rank(staircase))
                .mapToInt(length -> length + problem.grade() - strong.grade())
                .sorted();
    }

    private Optional<Structure> structure(KroneckerStaircase staircase, RegularPart projection, boolean confirmed) {
        List<Note> notes = new ArrayList<>(projection.regular().notes());
        if (!confirmed || gap(staircase) < LEAST_GAP) {
            notes.add(Note.of(
                    Note.Code.UNDECIDED,
                    String.format(
                            Locale.ROOT,
                            "the structure is in doubt: pivots down to %.0e were kept and up to %.0e dropped%s;"
                                    + " a tolerance sets the threshold",
                            Math.min(staircase.leastKept(), 1),
                            staircase.greatestDropped(),
                            confirmed ? "" : ", and a second method counts other eigenvalues")));
        }
        return projection
                .nearest(
                        staircase.finiteCount(),
                        () -> staircase.finiteValues().toList().stream()
                                .map(mu -> strong.pencil().variable().at(ComplexDouble.of(mu)))
                                .toList())
                .map(modes -> new Structure(
                        new ModeSearch.Result(modes, EigenvalueMethod.STAIRCASE, notes),
                        rank(staircase),
                        infinite(staircase).filter(length -> length > 0).boxed().toList(),
                        staircase.right().stream()
                                .skip(problem.size() - columns)
                                .map(index -> index - strong.grade() + 1)
                                .toList(),
                        staircase.left().stream().skip(problem.size() - rows).toList(),
                        staircase.decisions()));
    }
}
