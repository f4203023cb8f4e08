package org.polypencil.roots.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Internals;
import org.polypencil.bases.internal.batch.PreciseEvaluator;
import org.polypencil.core.internal.Work;

class MultiplicityCheckTest {
    private static Estimate checked(double budget) {
        RootProblem problem = RootProblem.of(Internals.expansion(Polynomial.parse("(3x - 1)^4 (x + 2)")));
        Work work = new Work("a test", budget);
        return new MultiplicityCheck<>(problem, PreciseEvaluator.of(problem.given()), work)
                .apply(Estimate.ofCluster(0.3333, 0, 4), 2);
    }

    @Test
    void aCheckThatRunsOutOfWorkDoesNotConfirm() {
        List<String> outcomes = DoubleStream.iterate(1, budget -> budget < 1e10, budget -> 1.5 * budget)
                .mapToObj(MultiplicityCheckTest::checked)
                .map(root -> root == null ? "refused" : root.isUnconfirmed() ? "unconfirmed" : "confirmed")
                .distinct()
                .toList();

        assertThat(outcomes).containsExactly("refused", "unconfirmed", "confirmed");
    }
}
