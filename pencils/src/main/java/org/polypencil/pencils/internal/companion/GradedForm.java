package org.polypencil.pencils.internal.companion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polypencil.bases.internal.NewtonPolygon;
import org.polypencil.bases.internal.RecurrenceSpace;
import org.polypencil.bases.internal.Space;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * A polynomial as a three-term recurrence in a convenient variable, and the tropical scaling of its pencil.
 *
 * <p>Each block column is scaled by the size that its function has where its coefficient matters, which the Newton
 * polygon of the coefficients' norms tells. That leaves C0 of order 1 and grades the diagonal of C1, so that rounding
 * errors are small beside the polygon and not merely beside the largest coefficient.
 *
 * <p>A Bernstein pencil in t becomes such a pencil in w = t/(1 − t), and data at one node are a Taylor series.
 */
public record GradedForm(RecurrenceTerms terms, List<Coefficient> coefficients, Variable variable) {
    /** A direction in which no eigenvalue is likely to lie. */
    public static final Wide OBLIQUE = Wide.of(0.6143, 0.7891);

    private static final int PROBES = 12;

    /** Returns the form of a polynomial of grade 1 or more; there is none for data at several nodes. */
    public static Optional<GradedForm> of(Space<Wide> space, List<Coefficient> coefficients) {
        int grade = space.grade();
        return space.match(
                recurrence -> {
                    Wide origin = centre(recurrence);
                    return Optional.of(new GradedForm(
                            RecurrenceTerms.of(recurrence, origin), coefficients, Variable.from(origin)));
                },
                bernstein -> Optional.of(new GradedForm(
                        RecurrenceTerms.ofPowers(grade, k -> Wide.of(k + 1.0).dividedBy(Wide.of(grade - k))),
                        coefficients,
                        new Variable(bernstein.lower(), bernstein.upper(), 0))),
                nodal -> nodal.nodeCount() > 1
                        ? Optional.empty()
                        : Optional.of(new GradedForm(
                                RecurrenceTerms.ofPowers(grade, k -> Wide.of(k + 1.0)),
                                coefficients,
                                Variable.from(nodal.node(0)))));
    }

    /** Returns β₀, or the mean of a Newton basis's nodes: a far origin would cost digits. */
    private static Wide centre(RecurrenceSpace<Wide> space) {
        Wide offset = Wide.ZERO;
        for (int k = 1; k < space.grade() && space.gamma(1).isZero(); k++) {
            offset = offset.plus(space.beta(k).minus(space.beta(0)));
        }
        return space.beta(0).plus(offset.dividedBy(Wide.of(space.grade())));
    }

    int grade() {
        return terms.grade();
    }

    /** Returns how many low coefficients are zero in a basis of powers. Each makes the origin a block of roots. */
    int zerosAtOrigin() {
        int count = 0;
        while (count < grade() && coefficients.get(count).isZero()) {
            count++;
        }
        return count > 0 && terms.isPowers() ? count : 0;
    }

    /** Returns the index of the last coefficient that is not zero. */
    int degree() {
        int degree = grade();
        while (degree > 0 && coefficients.get(degree).isZero()) {
            degree--;
        }
        return degree;
    }

    /** Returns the part with the coefficients from … to; unless it starts at 0, its functions are taken as powers. */
    GradedForm slice(int from, int to) {
        RecurrenceTerms part =
                from == 0 ? terms.upTo(to) : RecurrenceTerms.ofPowers(to - from, k -> terms.alpha()[from + k]);
        return new GradedForm(part, coefficients.subList(from, to + 1), variable);
    }

    /** Returns log₂ of ‖Pₖ‖ times the size of φₖ near the origin, or on the unit circle for a basis of powers. */
    double[] logSizes() {
        double[] sizes = logFunctions();
        Arrays.setAll(sizes, k -> sizes[k] + coefficients.get(k).norm().log2());
        return sizes;
    }

    /** Dividing by these sizes makes the recurrence symmetric. Newton's functions grow with the nodes' spread. */
    private double[] logFunctions() {
        double spread = Double.NEGATIVE_INFINITY;
        double coupling = Double.NEGATIVE_INFINITY;
        double[] steps = new double[grade()];
        for (int k = 0; k < grade(); k++) {
            steps[k] = (terms.alpha()[k].log2() + terms.gamma()[Math.min(k + 1, grade() - 1)].log2()) / 2;
            spread = Math.max(spread, terms.beta()[k].log2() - 1);
            coupling = Math.max(coupling, steps[k]);
        }
        double fallback = Double.isFinite(spread) ? spread : Double.isFinite(coupling) ? coupling : 0;
        double[] logs = new double[grade() + 1];
        for (int k = 0; k < grade(); k++) {
            logs[k + 1] = logs[k] + (Double.isFinite(steps[k]) ? steps[k] : fallback) - terms.alpha()[k].log2();
        }
        return logs;
    }

    /** Returns the Newton polygon. The last coefficient is not zero, nor in a basis of powers the first. */
    double[] heights() {
        double[] heights = NewtonPolygon.heights(logSizes());
        // Only powers keep shrinking as z nears the origin, so any other polygon is level up to its peak.
        boolean powers = terms.isPowers();
        for (int k = grade() - 1; k >= 0 && !powers; k--) {
            heights[k] = Math.max(heights[k], heights[k + 1]);
        }
        return heights;
    }

    /**
     * Returns a point on each circle about which eigenvalues gather, and between such circles; some, if there are many.
     */
    public List<Wide> probes() {
        double[] sizes = logSizes();
        double[] functions = logFunctions();
        int[] corners = NewtonPolygon.corners(sizes);
        List<Wide> probes = new ArrayList<>();
        double previous = Double.NaN;
        for (int edge = 1; edge < corners.length; edge += 1 + corners.length / PROBES) {
            int k = corners[edge - 1];
            double radius = functions[k + 1]
                    - functions[k]
                    + terms.alpha()[k].log2()
                    - NewtonPolygon.slope(sizes, k, corners[edge]);
            probes.add(variable.at(OBLIQUE.times(Wide.exp2(radius))));
            if (edge > 1) {
                probes.add(variable.at(OBLIQUE.times(Wide.exp2((radius + previous) / 2))));
            }
            previous = radius;
        }
        return probes;
    }

    /** Returns the pencil scaled for a concave bound on the {@link #logSizes}. */
    ScaledPencil pencil(double[] heights) {
        return ScaledPencil.of(blocks(heights), variable, 0);
    }

    /**
     * Returns a straight bound on the {@link #logSizes}, which distorts no rank. Any coefficients but all may be zero.
     */
    double[] evenHeights() {
        double[] sizes = logSizes();
        int[] present = IntStream.rangeClosed(0, grade())
                .filter(k -> Double.isFinite(sizes[k]))
                .toArray();
        int last = present[present.length - 1];
        double slope = last > present[0] && (terms.isPowers() || grade() == 1)
                ? NewtonPolygon.slope(sizes, present[0], last)
                : 0;
        double offset = Arrays.stream(present)
                .mapToDouble(k -> sizes[k] - slope * k)
                .max()
                .orElseThrow();
        return IntStream.rangeClosed(0, grade())
                .mapToDouble(k -> offset + slope * k)
                .toArray();
    }

    BlockPencil blocks(double[] heights) {
        double[] functions = logFunctions();
        BlockPencil pencil = Companions.recurrence(terms, coefficients);
        for (int k = 0; k < grade(); k++) {
            pencil.scaleColumn(grade() - 1 - k, functions[k] - heights[k]);
        }
        pencil.normalizeLowerRows();
        return pencil;
    }
}
