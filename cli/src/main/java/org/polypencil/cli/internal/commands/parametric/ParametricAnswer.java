package org.polypencil.cli.internal.commands.parametric;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polypencil.cli.internal.read.json.Words;
import org.polypencil.cli.internal.write.JsonObject;
import org.polypencil.core.Note;
import org.polypencil.parametric.Formula;
import org.polypencil.parametric.ParametricSolution;
import org.polypencil.parametric.SolutionSpace;

/** The regimes of a linear system. */
final class ParametricAnswer extends RegimeAnswer<SolutionSpace> {
    private final ParametricSolution solution;

    ParametricAnswer(ParametricSolution solution, @Nullable Special<SolutionSpace> special, List<Note> notes) {
        super(solution.regimes(), special, notes);
        this.solution = solution;
    }

    @Override
    public void write(JsonObject response) {
        if (!solution.unknowns().isEmpty()) {
            response.put("unknowns", solution.unknowns());
        }
        super.write(response);
        response.put("method", solution.method());
    }

    @Override
    JsonObject write(SolutionSpace answer, JsonObject object) {
        return object.put(
                        "solution", answer.particular().map(RegimeAnswer::texts).orElse(null))
                .put("nullspace", rows(answer.nullspace()));
    }

    @Override
    List<String> lines(SolutionSpace answer) {
        List<String> lines = new ArrayList<>();
        if (answer.particular().isEmpty()) {
            lines.add("no solution");
            answer.nullspace().forEach(vector -> lines.add("kernel vector " + tuple(texts(vector))));
            return lines;
        }
        List<Formula> particular = answer.particular().get();
        List<String> names = solution.unknowns();
        if (answer.nullspace().isEmpty()) {
            lines.add("one solution");
            for (int k = 0; k < particular.size(); k++) {
                lines.add((names.isEmpty() ? "u[" + (k + 1) + "]" : names.get(k)) + " = " + particular.get(k));
            }
            return lines;
        }
        lines.add("infinitely many solutions");
        lines.add((names.isEmpty() ? "u" : tuple(names)) + " = " + tuple(texts(particular)));
        answer.nullspace().forEach(vector -> lines.add("  + any multiple of " + tuple(texts(vector))));
        return lines;
    }

    private static String tuple(List<String> entries) {
        return entries.size() == 1 ? entries.get(0) : "(" + String.join(", ", entries) + ")";
    }

    @Override
    String check() {
        return "They come from the " + Words.of(solution.method()) + " method, and each was put back into the system.";
    }
}
