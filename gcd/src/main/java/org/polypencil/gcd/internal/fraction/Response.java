package org.polypencil.gcd.internal.fraction;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.batch.FunctionRows;
import org.polypencil.core.internal.Doubles;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.gcd.TimeDomain;
import org.polypencil.gcd.internal.model.GcdProblem;
import org.polypencil.gcd.internal.model.GcdSolution;
import org.polypencil.gcd.internal.model.Metric;

/**
 * The frequency response of the given function, at the frequencies of its poles and zeros: those are where a
 * cancellation shows most. Points at which errors of the coefficients decide the value are left out.
 */
final class Response {
    /** Of more roots than this, an even selection is taken. */
    private static final int MOST_ROOTS = 200;

    /** A value counts if errors of this size, or the implied ones if less, leave it two digits. */
    private static final double GREATEST_ERROR = 1e-8;

    private static final double DETERMINED = 1e-2;

    private final TimeDomain domain;
    private final Map<Double, Wide> values = new TreeMap<>();

    /** The greatest relative change of the response, and the frequency there. */
    record Change(double size, double frequency) {}

    Response(GcdProblem problem, List<Complex> roots, TimeDomain domain, double impliedError) {
        this.domain = domain;
        double error = Math.max(Doubles.UNIT_ROUNDOFF, Math.min(impliedError, GREATEST_ERROR));
        List<FunctionRows> rows = problem.operands().stream()
                .map(operand -> Metric.scaleFree(operand.input()).rows(operand.input()))
                .toList();
        IntStream.iterate(0, k -> k < roots.size(), k -> k + 1 + roots.size() / MOST_ROOTS)
                .mapToObj(k -> domain == TimeDomain.DISCRETE ? roots.get(k).log() : roots.get(k))
                .flatMapToDouble(root -> DoubleStream.of(Math.abs(root.getImaginary()), root.abs()))
                .filter(frequency -> frequency <= (domain == TimeDomain.DISCRETE ? Math.PI : Double.MAX_VALUE))
                .distinct()
                .forEach(frequency -> {
                    Wide at = point(frequency);
                    List<Wide> parts = problem.inputs().stream()
                            .map(input -> value(input, at))
                            .toList();
                    if (IntStream.range(0, 2)
                            .allMatch(i -> error
                                            * Math.pow(
                                                    2,
                                                    rows.get(i).logNorm(at.re(), at.im())
                                                            - parts.get(i).log2())
                                    < DETERMINED)) {
                        values.put(frequency, parts.get(0).dividedBy(parts.get(1)));
                    }
                });
    }

    private Wide point(double frequency) {
        return domain == TimeDomain.DISCRETE
                ? Wide.of(StrictMath.cos(frequency), StrictMath.sin(frequency))
                : Wide.of(0, frequency);
    }

    private static Wide value(Expansion polynomial, Wide at) {
        return Algebra.taylor(polynomial.space(), polynomial.wide(), at, 0)[0];
    }

    /** Compares the quotient of an answer's cofactors with the given function. */
    Change changeBy(GcdSolution answer) {
        Change greatest = new Change(0, 0);
        for (Map.Entry<Double, Wide> given : values.entrySet()) {
            Wide at = point(given.getKey());
            Wide above = value(answer.candidate().multiples().get(0).cofactor(), at);
            Wide expected = given.getValue()
                    .times(value(answer.candidate().multiples().get(1).cofactor(), at));
            double size = above.minus(expected).ratioTo(expected);
            greatest = size > greatest.size ? new Change(size, given.getKey()) : greatest;
        }
        return greatest;
    }
}
