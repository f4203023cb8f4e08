package org.polypencil.roots.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.Execution;
import org.polypencil.roots.internal.search.Estimate;

class CertificationTest {
    private static double radius(String polynomial, double center, int multiplicity) {
        return Certification.run(
                        Internals.expansion(Polynomial.parse(polynomial)),
                        List.of(Estimate.ofCluster(center, 0, multiplicity)),
                        Execution.defaults())
                .get(0)
                .radius();
    }

    @Test
    void moreBitsProveARootWhoseSlopeIsLostInTheFirstPrecision() {
        // The root is 1 + 2⁻²⁰, where the slope is 2⁻¹³⁷. The radius is n times Newton's step.
        assertThat(radius("(x - 1)^8 - 1/2^160", 1 + 0x1p-20 + 0x1p-40, 1)).isCloseTo(8 * 0x1p-40, withinPercentage(3));
    }

    @Test
    void moreBitsShrinkARadiusThatRoundingHasWidened() {
        assertThat(radius("(x - 1)^4 - 1/2^80", 1 + 0x1p-20 + 0x1p-50, 1)).isCloseTo(4 * 0x1p-50, withinPercentage(3));
    }

    @Test
    void aMultipleRootIsProvedToAFewTimesItsOwnError() {
        double error = 0x1p-54 / 3;

        assertThat(radius("(3x - 1)^4 (x + 2)", 1.0 / 3, 4)).isBetween(error, 12 * error);
    }

    @Test
    void aFalseMultiplicityGetsNoDisc() {
        assertThat(radius("x^3 - 1", 0, 2)).isInfinite();
    }
}
