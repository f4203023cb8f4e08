package org.polypencil.core.internal.points;

import java.util.Comparator;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.internal.Doubles;

/** Checks and range-safe arithmetic for points of the plane. */
public final class Points {
    /** By real part, then imaginary part. */
    public static final Comparator<Complex> LEFT_TO_RIGHT = (a, b) -> {
        int byReal = Double.compare(a.getReal(), b.getReal());
        return byReal != 0 ? byReal : Double.compare(a.getImaginary(), b.getImaginary());
    };

    private Points() {}

    public static void requireFinite(Complex point, Supplier<String> place) {
        if (point.isNaN() || point.isInfinite()) {
            throw new InvalidInputException(place.get() + " is " + point + ", not a finite number");
        }
    }

    /** Returns the tolerance, which must be finite and not negative. */
    public static double requireTolerance(double tolerance) {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new InvalidInputException("the tolerance must be a finite number, 0 or more, got " + tolerance);
        }
        return tolerance;
    }

    public static double distance(Complex a, Complex b) {
        return Doubles.modulus(a.getReal() - b.getReal(), a.getImaginary() - b.getImaginary());
    }

    /** Returns (m·a + n·b)/(m + n). It cannot overflow, and it never leaves the interval between a and b. */
    public static double mean(double a, double m, double b, double n) {
        double mean = a * (m / (m + n)) + b * (n / (m + n));
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), mean));
    }

    public static Complex mean(Complex a, double m, Complex b, double n) {
        return new Complex(
                mean(a.getReal(), m, b.getReal(), n) + 0.0, mean(a.getImaginary(), m, b.getImaginary(), n) + 0.0);
    }
}
