package org.polypencil.cli.internal.commands.parametric;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polypencil.cli.internal.commands.parametric.NormalFormCommand.Kind;
import org.polypencil.cli.internal.write.JsonObject;
import org.polypencil.parametric.Formula;
import org.polypencil.parametric.JordanBlocks;
import org.polypencil.parametric.NormalForm;
import org.polypencil.parametric.ParametricForm;

/** The regimes of a normal form. */
final class NormalFormAnswer extends RegimeAnswer<NormalForm> {
    /** Padding every row to a longer entry would only bury the short ones. */
    private static final int ALIGNED_WIDTH = 60;

    private final Kind kind;

    NormalFormAnswer(Kind kind, ParametricForm form, @Nullable Special<NormalForm> special) {
        super(form.regimes(), special, List.of());
        this.kind = kind;
    }

    @Override
    JsonObject write(NormalForm answer, JsonObject object) {
        object.put("form", rows(answer.matrix()));
        if (kind != Kind.HERMITE) {
            object.put("invariants", texts(answer.invariants()));
        }
        answer.left().ifPresent(left -> object.put("left", rows(left)));
        answer.right().ifPresent(right -> object.put("right", rows(right)));
        List<JsonObject> eigenvalues = answer.eigenvalues().stream()
                .map(group -> new JsonObject()
                        .put("polynomial", group.polynomial().toString())
                        .put("blocks", group.sizes()))
                .toList();
        return eigenvalues.isEmpty() ? object : object.put("eigenvalues", eigenvalues);
    }

    @Override
    List<String> lines(NormalForm answer) {
        List<String> lines = new ArrayList<>(List.of(""));
        if (!answer.invariants().isEmpty()) {
            lines.add("invariants " + String.join(", ", texts(answer.invariants())));
        }
        for (JordanBlocks group : answer.eigenvalues()) {
            List<String> sizes = group.sizes().stream().map(String::valueOf).toList();
            lines.add((sizes.size() == 1 ? "a Jordan block of size " : "Jordan blocks of sizes ")
                    + String.join(", ", sizes) + " at each root of " + group.polynomial());
        }
        addMatrix(kind.name().substring(0, 1), answer.matrix(), lines);
        answer.left().ifPresent(left -> addMatrix("U", left, lines));
        answer.right().ifPresent(right -> addMatrix(kind == Kind.SMITH ? "V" : "P", right, lines));
        return lines;
    }

    private static void addMatrix(String name, List<List<Formula>> matrix, List<String> lines) {
        List<List<String>> rows = rows(matrix);
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int j = 0; j < widths.length; j++) {
                int width = row.get(j).length();
                widths[j] = Math.max(widths[j], width > ALIGNED_WIDTH ? 1 : width);
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = new ArrayList<>();
            for (int j = 0; j < widths.length; j++) {
                String cell = rows.get(i).get(j);
                cells.add(cell + " ".repeat(Math.max(0, widths[j] - cell.length())));
            }
            lines.add((i == 0 ? name + " = " : "    ") + "[ " + String.join("   ", cells) + " ]");
        }
    }

    @Override
    String check() {
        return switch (kind) {
            case HERMITE -> "Each was checked against the matrix A, through U·A = H.";
            case SMITH -> "Each was checked against the matrix A, through U·A·V = S.";
            case FROBENIUS -> "Each F = P⁻¹·A·P was checked against the matrix A, through its invariants.";
        };
    }
}
