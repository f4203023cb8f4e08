package org.polypencil.cli.internal.write.plot;

/**
 * One axis of a figure.
 *
 * @param label what it measures
 * @param kind how it is divided
 */
public record Axis(String label, Kind kind) {
    /** How an axis is divided. */
    public enum Kind {
        LINEAR,
        WHOLE,
        LOGARITHMIC
    }

    /** Returns a linear axis. */
    public static Axis linear(String label) {
        return new Axis(label, Kind.LINEAR);
    }

    /** Returns a linear axis with ticks at whole numbers only. */
    public static Axis whole(String label) {
        return new Axis(label, Kind.WHOLE);
    }

    /** Returns a logarithmic axis. A value that is not positive has no place on it. */
    public static Axis log(String label) {
        return new Axis(label, Kind.LOGARITHMIC);
    }

    /** Returns the quantity that is linear along the axis. */
    double straighten(double value) {
        return kind == Kind.LOGARITHMIC ? StrictMath.log10(value) : value;
    }
}
