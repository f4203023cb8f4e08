package org.polypencil.cli.internal.commands.parametric;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polypencil.cli.internal.commands.Answer;
import org.polypencil.cli.internal.read.json.Words;
import org.polypencil.cli.internal.write.CsvTable;
import org.polypencil.cli.internal.write.JsonObject;
import org.polypencil.cli.internal.write.text.Figures;
import org.polypencil.cli.internal.write.text.Report;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.Note;
import org.polypencil.core.TooLargeException;
import org.polypencil.parametric.Formula;
import org.polypencil.parametric.ParameterRegion;
import org.polypencil.parametric.Regime;
import org.polypencil.roots.Root;

/** Regimes as JSON and as a textbook's list of cases. A subclass presents one regime's answer. */
abstract class RegimeAnswer<A> implements Answer {
    private static final String INDENT = "    ";

    private final List<Regime<A>> regimes;
    private final @Nullable Special<A> special;
    private final List<Note> notes;
    private final Map<ParameterRegion, Map<String, List<Root>>> values = new LinkedHashMap<>();

    RegimeAnswer(List<Regime<A>> regimes, @Nullable Special<A> special, List<Note> notes) {
        this.regimes = regimes;
        this.special = special;
        this.notes = new ArrayList<>(notes);
        regimes.forEach(regime -> regime.regions().forEach(this::findValues));
    }

    /** Adds an answer's fields to an object. */
    abstract JsonObject write(A answer, JsonObject object);

    /** Returns a few words on an answer, which may be none, and then the lines that give it. */
    abstract List<String> lines(A answer);

    /** Returns a sentence on how the answer was checked. */
    abstract String check();

    /** A linear equation shows its root already. */
    private void findValues(ParameterRegion conditions) {
        try {
            Map<String, List<Root>> found = new LinkedHashMap<>(conditions.roots());
            found.keySet()
                    .removeIf(name -> conditions.zero().stream()
                            .noneMatch(p -> Stream.of(p.toString().split("[-+*( ]"))
                                    .anyMatch(factor -> factor.startsWith(name + "^"))));
            values.put(conditions, found);
        } catch (TooLargeException | NoConvergenceException failure) {
            notes.add(Note.of(
                    Note.Code.MAY_BE_INCOMPLETE,
                    "a condition is given exactly, but not as numbers: " + failure.getMessage()));
        }
    }

    @Override
    public void write(JsonObject response) {
        List<JsonObject> items = new ArrayList<>();
        for (Regime<A> regime : regimes) {
            for (ParameterRegion conditions : regime.regions()) {
                JsonObject item = new JsonObject()
                        .put("zero", texts(conditions.zero()))
                        .put("nonzero", texts(conditions.nonzero()));
                Map<String, List<JsonObject>> numbers = new LinkedHashMap<>();
                values.getOrDefault(conditions, Map.of())
                        .forEach((name, roots) -> numbers.put(
                                name,
                                roots.stream()
                                        .map(root -> JsonObject.of(root.value()).put("uncertainty", root.uncertainty()))
                                        .toList()));
                items.add(write(regime.answer(), numbers.isEmpty() ? item : item.put("values", numbers)));
            }
        }
        response.put("regimes", items);
        if (special != null) {
            response.put("at", write(special.answer(), new JsonObject()));
        }
    }

    @Override
    public CsvTable table() {
        JsonObject fields = fields();
        return new CsvTable("zero.1", "nonzero.1").rows(fields, "regimes").fields(fields, "unknowns");
    }

    @Override
    public List<String> summary() {
        return regimes.isEmpty()
                ? List.of("No value of the parameters meets the constraints.")
                : List.of(
                        Words.count(regimes.size(), "regime") + (regimes.size() == 1 ? " covers" : " cover")
                                + " every allowed complex value of the parameters.",
                        "The formulas are exact. " + check());
    }

    @Override
    public void describe(Report report) {

        for (Regime<A> regime : regimes) {
            List<String> heading = new ArrayList<>();
            List<String> numbers = new ArrayList<>();
            for (ParameterRegion conditions : regime.regions()) {
                boolean always =
                        conditions.zero().isEmpty() && conditions.nonzero().isEmpty();
                heading.add((always ? "" : heading.isEmpty() ? "if " : "or ") + conditions);
                values.getOrDefault(conditions, Map.of())
                        .forEach((name, roots) -> roots.forEach(root -> numbers.add(name + " ≈ "
                                + Figures.full(root.value()) + "  ± " + Figures.rough(root.uncertainty()))));
            }
            report.lines(block(heading, regime.answer(), numbers));
        }
        if (special != null) {
            report.lines(block(List.of(special.heading()), special.answer(), List.of()));
        }
    }

    private List<String> block(List<String> heading, A answer, List<String> numbers) {
        List<String> body = lines(answer);
        List<String> block = new ArrayList<>(heading);
        block.add((block.remove(block.size() - 1) + ": " + body.get(0)).stripTrailing());
        body.subList(1, body.size()).forEach(line -> block.add(INDENT + line));
        if (!numbers.isEmpty()) {
            block.add(INDENT + "the condition's roots:");
            numbers.stream().distinct().forEach(line -> block.add(INDENT + "  " + line));
        }
        return block;
    }

    @Override
    public List<Note> notes() {
        return notes;
    }

    static List<String> texts(List<Formula> formulas) {
        return formulas.stream().map(Formula::toString).toList();
    }

    static List<List<String>> rows(List<List<Formula>> matrix) {
        return matrix.stream().map(RegimeAnswer::texts).toList();
    }
}
