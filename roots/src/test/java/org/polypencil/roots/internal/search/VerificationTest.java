package org.polypencil.roots.internal.search;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Internals;
import org.polypencil.core.NoConvergenceException;

class VerificationTest {
    private static void verify(String polynomial) {
        Verification.requireDistinct(
                RootProblem.of(Internals.expansion(Polynomial.parse(polynomial))),
                List.of(
                        new Estimate(1, 0, 1, Estimate.Origin.POLISHED),
                        new Estimate(1 + 0x1p-48, 0, 1, Estimate.Origin.POLISHED)));
    }

    @Test
    void twoPointsOnOneRootAreToldFromTwoCloseRoots() {
        assertThatThrownBy(() -> verify("(x-1)(x-1e30)")).isInstanceOf(NoConvergenceException.class);
        assertThatCode(() -> verify("(x-1)(x-1-1/2^48)")).doesNotThrowAnyException();
    }
}
