package org.polypencil.cli.internal.write.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import org.polypencil.cli.internal.write.text.Figures;

/**
 * The range of an axis, in chart coordinates: (value − offset) / unit, or the logarithm, negated if the axis is
 * reversed. XChart places ticks only for numbers of moderate size, and roots may be 1e-200 or 1 + 1e-12.
 */
final class Scale {
    private static final double MARGIN = 1.1;
    private static final double LEAST_REACH = 1e-300;

    private final Axis axis;
    private final int sign;
    private final double offset;
    private final int unitExponent;
    private final double unit;
    private final double middle;
    private double reach;

    /**
     * Covers straightened values. {@code size} is half of the widest range that the axis may come to show, and sets
     * the unit.
     */
    Scale(Axis axis, boolean reversed, DoubleSummaryStatistics values, double size) {
        this.axis = axis;
        this.sign = reversed ? -1 : 1;
        double center = center(values);
        boolean plain = axis.kind() != Axis.Kind.LINEAR;
        int exponent = (int) Math.floor(StrictMath.log10(size));
        unitExponent = plain || exponent >= -3 && exponent <= 4 ? 0 : exponent;
        unit = Double.parseDouble("1e" + unitExponent);
        offset = plain || Math.abs(center) / (unitExponent == 0 ? 1e3 : 10) <= size
                ? 0
                : new BigDecimal(center)
                        .setScale(-exponent - 1, RoundingMode.DOWN)
                        .doubleValue();
        double least = Math.floor(center - halfRange(values));
        double greatest = Math.max(Math.ceil(center + halfRange(values)), least + 1);
        middle = sign * (plain ? (least + greatest) / 2 : (center - offset) / unit);
        double linearReach = Math.max(halfRange(values), size / 4) / unit;
        reach = MARGIN * (plain ? (greatest - least) / 2 : linearReach);
    }

    /** Returns half of the range of some values, or for a single place a size that goes with it. */
    static double size(DoubleSummaryStatistics... axes) {
        double size = 0;
        double distance = 0;
        for (DoubleSummaryStatistics values : axes) {
            size = Math.max(size, halfRange(values));
            distance = Math.max(distance, Math.abs(center(values)));
        }
        return Math.max(size > 0 ? size : distance > 0 ? distance / 2 : 1, LEAST_REACH);
    }

    private static double center(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? 0 : values.getMin() / 2 + values.getMax() / 2;
    }

    private static double halfRange(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? 0 : values.getMax() / 2 - values.getMin() / 2;
    }

    /** Returns how far along the axis a value lies: 0 at its start and 1 at its end. */
    double fraction(double value) {
        return (sign * (axis.straighten(value) - offset) / unit - least()) / length();
    }

    double least() {
        return middle - reach;
    }

    double greatest() {
        return middle + reach;
    }

    double length() {
        return 2 * reach;
    }

    void setLength(double length) {
        reach = length / 2;
    }

    /** Returns the pixels to leave between ticks, so that a whole or logarithmic axis has none at a fraction. */
    int tickSpacing(int usual, double pixels) {
        return axis.kind() == Axis.Kind.LINEAR ? usual : (int) Math.max(usual, 0.85 * pixels / length());
    }

    String tick(double coordinate) {
        double value = sign * coordinate;
        if (axis.kind() != Axis.Kind.LOGARITHMIC) {
            return Figures.full(Math.rint(value * 1e8) / 1e8);
        }
        long exponent = Math.round(value);
        return exponent >= 0 && exponent <= 2 ? "1" + "0".repeat((int) exponent) : "1e" + exponent;
    }

    String title() {
        String shift = (offset > 0 ? " − " : " + ") + Figures.full(Math.abs(offset));
        return axis.label() + (offset == 0 ? "" : shift) + (unitExponent == 0 ? "" : ", in units of 1e" + unitExponent);
    }
}
