package org.polypencil.pencils.internal.regular;

import java.util.List;
import java.util.stream.IntStream;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.ComplexDouble;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.pencils.internal.model.EigenProblem;
import org.polypencil.pencils.internal.model.Mode;
import org.polypencil.pencils.internal.model.SumProblem;
import org.polypencil.pencils.internal.refine.NormwiseGauge;

/** A symmetry of a polynomial, to rounding, that mirrors its spectrum in an axis. */
enum SpectralSymmetry {
    NONE,
    /** A pencil with Hermitian coefficients in a real basis. The mirror is the real axis. */
    HERMITIAN,
    /**
     * Powers with Hermitian and skew-Hermitian coefficients in turn, as without damping. The mirror is the imaginary
     * axis.
     */
    ALTERNATING;

    static SpectralSymmetry of(EigenProblem problem) {
        return problem.asSum()
                .filter(sum -> sum.size() > 1 && sum.grade() > 0)
                .map(SpectralSymmetry::ofSum)
                .orElse(NONE);
    }

    private static SpectralSymmetry ofSum(SumProblem problem) {
        if (problem.grade() == 1 && problem.family().isReal() && mirrors(problem, 1, 1)) {
            return HERMITIAN;
        }
        return problem.isMonomial() && (mirrors(problem, 1, -1) || mirrors(problem, -1, 1)) ? ALTERNATING : NONE;
    }

    private static boolean mirrors(SumProblem problem, int evenSign, int oddSign) {
        return IntStream.rangeClosed(0, problem.grade())
                .allMatch(k -> mirrors(
                        problem.coefficients().get(k).given(),
                        k % 2 == 0 ? evenSign : oddSign,
                        problem.tolerance() / 4));
    }

    /** Assembly leaves errors of the size of the diagonal entries, also where an entry should be zero. */
    private static boolean mirrors(DenseMatrix a, int sign, double tolerance) {
        for (int i = 0; i < a.rows(); i++) {
            for (int j = 0; j <= i; j++) {
                double difference =
                        a.at(i, j).minus(a.at(j, i).conjugate().times(sign)).magnitude();
                if (difference > 0
                        && difference
                                > tolerance
                                        * Math.max(
                                                a.magnitude(i, j),
                                                Math.sqrt(a.magnitude(i, i)) * Math.sqrt(a.magnitude(j, j)))) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Puts each value that is its own mirror image to within its uncertainty on the axis, if it passes the check there.
     */
    List<Mode> onAxis(List<Mode> modes, NormwiseGauge gauge) {
        return this == NONE
                ? modes
                : Mode.mapPairs(
                        modes,
                        this == ALTERNATING && gauge.function().isReal(),
                        upper -> upper.stream().map(mode -> onAxis(mode, gauge)).toList());
    }

    private Mode onAxis(Mode mode, NormwiseGauge gauge) {
        ComplexDouble value = this == HERMITIAN
                ? new ComplexDouble(mode.value().re(), 0)
                : new ComplexDouble(0, mode.value().im());
        double distance = value.minus(mode.value()).modulus();
        if (distance == 0 || distance > 2 * mode.uncertainty()) {
            return mode;
        }
        Mode moved = (this == HERMITIAN && gauge.function().isReal() ? mode.withRealVectors() : mode)
                .at(value, mode.entrywise())
                .measured(gauge.function().at(Wide.of(value.re(), value.im())));
        Mode better = gauge.accepts(moved) ? moved : gauge.renewed(moved);
        return gauge.accepts(better) ? better : mode;
    }
}
