package org.polypencil.systems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.polypencil.core.Execution;

/** A method that is named is the one that runs. The stages that a listener hears show which did. */
class MethodsTest {
    private static final Map<SystemMethod, String> STAGES = Map.of(
            SystemMethod.MACAULAY, "the null space of the Macaulay matrix",
            SystemMethod.BEZOUT, "Bezout matrices",
            SystemMethod.DEGREE_BY_DEGREE, "multiplication matrices");

    @ParameterizedTest
    @EnumSource(names = {"MACAULAY", "BEZOUT", "DEGREE_BY_DEGREE"})
    void eachMethodBuildsItsOwnMatrices(SystemMethod method) {
        Set<String> heard = new HashSet<>();

        Solutions solutions = SystemSolver.defaults()
                .withMethod(method)
                .withExecution(Execution.defaults().withListener((stage, done, total) -> heard.add(stage)))
                .of(PolynomialSystem.parse("x^2 + 3x y - 2y^2 + x - 5", "2x^2 - x y + y^2 + y - 7"));

        heard.retainAll(STAGES.values());
        assertThat(heard).containsExactly(STAGES.get(method));
        assertThat(solutions.method()).isEqualTo(method);
        assertThat(solutions).hasSize(4);
    }
}
