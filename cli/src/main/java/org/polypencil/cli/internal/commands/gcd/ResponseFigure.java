package org.polypencil.cli.internal.commands.gcd;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Internals;
import org.polypencil.cli.internal.write.plot.Axis;
import org.polypencil.cli.internal.write.plot.Dash;
import org.polypencil.cli.internal.write.plot.Figure;
import org.polypencil.cli.internal.write.plot.Ink;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.gcd.ReducedFraction;
import org.polypencil.gcd.TimeDomain;

/** The magnitude of a transfer function against frequency, before and after it was reduced. */
final class ResponseFigure {
    private static final int SAMPLES = 600;

    /** The picture reaches this factor beyond the lowest and the highest corner frequency. */
    private static final double MARGIN = 10;

    private ResponseFigure() {}

    static Figure of(List<Polynomial> given, ReducedFraction fraction) {
        boolean discrete = fraction.domain() == TimeDomain.DISCRETE;
        double[] frequencies = frequencies(fraction, discrete);
        return Figure.graph(
                        "Frequency response",
                        Axis.log(discrete ? "frequency (radians per sample)" : "frequency (radians per unit of time)"),
                        Axis.linear("magnitude (dB)"))
                .line("given", Ink.BLUE, Dash.THIN, response(given.get(0), given.get(1), frequencies, discrete))
                .line(
                        "reduced",
                        Ink.VERMILION,
                        Dash.DASHED,
                        response(fraction.numerator(), fraction.denominator(), frequencies, discrete));
    }

    /** Spreads samples evenly in the logarithm, and adds each root's own frequency, where a narrow peak may stand. */
    private static double[] frequencies(ReducedFraction fraction, boolean discrete) {
        Stream<Complex> cancelled =
                fraction.cancellations().stream().flatMap(pair -> Stream.of(pair.zero(), pair.pole()));
        List<Complex> roots = Stream.concat(
                        Stream.concat(fraction.zeros().stream(), fraction.poles().stream()), cancelled)
                .map(root -> discrete ? root.log() : root)
                .filter(root -> root.abs() > 0 && Double.isFinite(root.abs()))
                .toList();
        double high = discrete
                ? Math.PI
                : MARGIN * roots.stream().mapToDouble(Complex::abs).max().orElse(1);
        double low = Math.min(
                        high / MARGIN,
                        roots.stream().mapToDouble(Complex::abs).min().orElse(1))
                / MARGIN;
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, SAMPLES)
                                .mapToDouble(k -> low * Math.pow(high / low, (double) k / SAMPLES)),
                        roots.stream()
                                .filter(root -> Math.abs(root.getReal()) > 1e-8 * root.abs())
                                .mapToDouble(Complex::getImaginary)
                                .filter(frequency -> frequency > low))
                .sorted()
                .toArray();
    }

    private static List<Complex> response(
            Polynomial numerator, Polynomial denominator, double[] frequencies, boolean discrete) {
        List<Complex> points = new ArrayList<>();
        for (double frequency : frequencies) {
            Wide at = discrete ? Wide.of(Math.cos(frequency), Math.sin(frequency)) : Wide.of(0, frequency);
            double decibels = 20 * Math.log10(2) * (logValue(numerator, at) - logValue(denominator, at));
            if (Double.isFinite(decibels)) {
                points.add(new Complex(frequency, decibels));
            }
        }
        return points;
    }

    /** Each value alone may be beyond the range of doubles. */
    private static double logValue(Polynomial polynomial, Wide at) {
        Expansion expansion = Internals.expansion(polynomial);
        return Algebra.taylor(expansion.space(), expansion.wide(), at, 0)[0].log2();
    }
}
