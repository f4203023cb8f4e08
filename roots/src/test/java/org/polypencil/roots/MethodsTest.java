package org.polypencil.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;

/** A method that is named is the one that runs. The stages that a listener hears show which did. */
class MethodsTest {
    private static final Polynomial POLYNOMIAL = Basis.bernstein().polynomial(1, -2, 3, -1.5, 0.7, -2, 1);

    private final List<String> stages = new ArrayList<>();

    private boolean usedAPencil() {
        return stages.contains("reducing the matrix") || stages.contains("factoring the pencil");
    }

    @ParameterizedTest
    @CsvSource({"PENCIL, true", "ABERTH, false", "AUTO, false"})
    void onlyThePencilMethodBuildsAPencil(RootMethod method, boolean pencil) {
        RootFinder.defaults()
                .withMethod(method)
                .withExecution(Execution.defaults().withListener((stage, done, total) -> stages.add(stage)))
                .of(POLYNOMIAL);

        assertThat(usedAPencil()).isEqualTo(pencil);
    }

    @Test
    void autoAloneFallsBackToThePencilWhenTheIterationFails() {
        RootFinder failing = RootFinder.defaults()
                .withExecution(Execution.defaults().withListener((stage, done, total) -> {
                    stages.add(stage);
                    if (!usedAPencil()) {
                        throw new NoConvergenceException("the iteration is made to fail");
                    }
                }));

        assertThatThrownBy(() -> failing.withMethod(RootMethod.ABERTH).of(POLYNOMIAL))
                .hasMessageContaining("made to fail");
        Roots roots = failing.of(POLYNOMIAL);

        assertThat(roots.method()).isEqualTo(RootMethod.PENCIL);
        assertThat(roots).hasSize(6);
    }
}
