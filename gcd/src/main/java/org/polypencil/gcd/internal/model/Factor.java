package org.polypencil.gcd.internal.model;

import java.util.Arrays;
import java.util.List;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Space;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;

/** A divisor or cofactor in 106 bits, in the basis in which the user will get it. The array is shared. */
public record Factor(BasisAtGrade frame, Wide[] coefficients) {

    public static Factor of(Expansion polynomial) {
        return new Factor(new BasisAtGrade(polynomial.family(), polynomial.space()), polynomial.wide());
    }

    public int grade() {
        return coefficients.length - 1;
    }

    /** Returns this times a polynomial in a target's working form, in that form. */
    Wide[] times(Space<Wide> target, Wide[] working) {
        return frame.space().substitute(coefficients, target, working);
    }

    public Factor times(Wide scalar) {
        return new Factor(frame, Vectors.times(coefficients, scalar));
    }

    public Factor plus(Wide[] change) {
        return new Factor(frame, Vectors.plusMultiple(coefficients, Wide.ONE, change));
    }

    /** Returns this in a target's working form, at its own grade. */
    public Wide[] workingIn(BasisAtGrade target) {
        return isNativeTo(target)
                ? target.space().toWorking(coefficients)
                : times(target.space(), target.space().one());
    }

    /** Returns whether a target's functions continue this factor's own, so that nothing need be converted. */
    boolean isNativeTo(BasisAtGrade target) {
        return !target.family().holdsValues()
                && frame.family().equals(target.family().atGrade(grade()));
    }

    /** Returns the coefficient that is 1 in an answer: the leading one where that is not negligible, or the largest. */
    public Wide unit() {
        return coefficients[unitIndex()];
    }

    public int unitIndex() {
        Wide largest = Vectors.largest(coefficients);
        boolean leads = frame.family().isGraded() && coefficients[grade()].ratioTo(largest) > 0x1p-500;
        return leads ? grade() : Math.max(0, Arrays.asList(coefficients).indexOf(largest));
    }

    public Factor dividedBy(Wide scalar) {
        Wide[] quotients = new Wide[coefficients.length];
        Arrays.setAll(quotients, k -> coefficients[k].dividedBy(scalar));
        return new Factor(frame, quotients);
    }

    /** Returns the nearest doubles, still with an exponent of any size. */
    public Factor rounded() {
        long shift = Vectors.unitShift(coefficients) + 500;
        Wide[] doubles = Vectors.widen(Vectors.toDoubles(coefficients, shift));
        Arrays.setAll(doubles, k -> doubles[k].scaled(-shift));
        return new Factor(frame, doubles);
    }

    /** Returns the nearest doubles; {@code what} names the result if it is beyond their range. */
    Expansion toExpansion(String what) {
        return Expansion.rounded(frame.family(), coefficients, what);
    }

    /** Returns a multiple of this in doubles. */
    public Expansion shape() {
        return times(Wide.ONE.scaled(Vectors.unitShift(coefficients))).toExpansion("a factor");
    }

    /** Returns this with 0 for the parts that are at the level of 106-bit rounding. */
    Factor cleaned() {
        Wide[] clean = coefficients.clone();
        Wide dust = Vectors.largest(clean).scaled(-80);
        for (int k = 0; k < clean.length; k++) {
            Wide real = clean[k].realPart();
            for (Wide part : List.of(real, clean[k].minus(real))) {
                if (!part.isZero() && part.ratioTo(dust) < 1) {
                    clean[k] = clean[k].minus(part);
                }
            }
        }
        boolean keepsDegree = !clean[grade()].isZero() || !frame.family().isGraded();
        return keepsDegree ? new Factor(frame, clean) : this;
    }

    /** Returns the part of a vector that is orthogonal to the coefficients, in units of their norm. */
    public double turn(Wide[] change) {
        Wide[] across = Vectors.plusMultiple(
                change, Vectors.bestMultiple(coefficients, change).negate(), coefficients);
        return Vectors.norm(across).ratioTo(Vectors.norm(coefficients));
    }
}
