package org.polypencil.bases.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polypencil.bases.internal.RecurrenceSpace;
import org.polypencil.bases.internal.Space;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * The basis functions at a point, each times a scale of its own: the row that takes a change of the coefficients to a
 * change of the value. A recurrence runs in doubles, ten times as fast as the space. Thread-safe.
 */
public final class FunctionRows {
    private static final int RESCALE_BITS = 300;
    private static final double RESCALE_ABOVE = 0x1p300;

    private final Space<Wide> space;
    private final Wide[] scale;
    private final int[] omitted;
    private final @Nullable Terms terms;

    /** The row is values·unit. Entries that underflow are negligible in its norm. */
    public record Row(ComplexVector values, Wide unit) {}

    /** The terms of ψₖ₊₁ = aₖ(z − βₖ)ψₖ − gₖψₖ₋₁, where ψₖ is φₖ times its scale. */
    private record Terms(ComplexVector a, ComplexVector beta, ComplexVector g) {}

    /** Takes a scale for each function that is not zero, and the indices of the functions that count as 0. */
    public FunctionRows(Space<Wide> space, Wide[] scale, int[] omitted) {
        this.space = space;
        this.scale = scale;
        this.omitted = Arrays.stream(omitted).filter(k -> k <= space.grade()).toArray();
        terms = space instanceof RecurrenceSpace<Wide> recurrence ? termsOf(recurrence, scale) : null;
    }

    private static Terms termsOf(RecurrenceSpace<Wide> space, Wide[] scale) {
        int n = space.grade();
        Terms terms = new Terms(ComplexVector.zeros(n), ComplexVector.zeros(n), ComplexVector.zeros(n));
        double before = 0;
        for (int k = 0; k < n; k++) {
            double ratio = scale[k + 1].ratioTo(scale[k]);
            Wide inverse = space.inverseAlpha(k);
            terms.a.set(k, inverse.re() * ratio, inverse.im() * ratio);
            terms.beta.set(k, space.beta(k).re(), space.beta(k).im());
            if (!space.gamma(k).isZero()) {
                Wide g = space.gamma(k).times(inverse);
                terms.g.set(k, g.re() * ratio * before, g.im() * ratio * before);
            }
            before = ratio;
        }
        return terms;
    }

    /** Returns φₖ(z)·scale[k] for each k. */
    public Row at(double x, double y) {
        if (terms != null) {
            Row row = recurrence(terms, x, y);
            boolean finite = row.values.isFinite(space.grade());
            for (int k : omitted) {
                row.values.set(k, 0, 0);
            }
            if (finite && (omitted.length == 0 || row.values.largestPart() > 1 / RESCALE_ABOVE)) {
                return row;
            }
        }
        return taylor(Wide.of(x, y), 0).get(0);
    }

    /** Returns the rows of φₖ⁽ʲ⁾(z)/j!·scale[k], for j up to an order. */
    public List<Row> taylor(Wide z, int order) {
        Wide[][] table = space.functions(z, order);
        List<Row> rows = new ArrayList<>();
        for (int j = 0; j <= order; j++) {
            Wide[] values = new Wide[table.length];
            for (int k = 0; k < values.length; k++) {
                values[k] = table[k][j].times(scale[k]);
            }
            for (int k : omitted) {
                values[k] = Wide.ZERO;
            }
            long shift = Vectors.unitShift(values);
            rows.add(new Row(Vectors.toDoubles(values, shift), Wide.ONE.scaled(-shift)));
        }
        return rows;
    }

    private Row recurrence(Terms table, double x, double y) {
        ComplexVector a = table.a;
        ComplexVector g = table.g;
        ComplexVector row = ComplexVector.zeros(a.length() + 1);
        double[] re = row.re();
        double[] im = row.im();
        re[0] = 1;
        int live = 0;
        long exponent = 0;
        for (int k = 0; k < a.length(); k++) {
            double dx = x - table.beta.re()[k];
            double dy = y - table.beta.im()[k];
            double tx = a.re()[k] * dx - a.im()[k] * dy;
            double ty = a.re()[k] * dy + a.im()[k] * dx;
            int before = Math.max(k - 1, 0);
            re[k + 1] = tx * re[k] - (ty * im[k] + (g.re()[k] * re[before] - g.im()[k] * im[before]));
            im[k + 1] = tx * im[k] + (ty * re[k] - (g.re()[k] * im[before] + g.im()[k] * re[before]));
            if (Math.abs(re[k + 1]) + Math.abs(im[k + 1]) > RESCALE_ABOVE) {
                for (int j = live; j <= k + 1; j++) {
                    row.set(j, re[j] / RESCALE_ABOVE, im[j] / RESCALE_ABOVE);
                }
                while (live < k && row.isZero(live)) {
                    live++;
                }
                exponent += RESCALE_BITS;
            }
        }
        return new Row(row, scale[0].scaled(exponent));
    }
}
