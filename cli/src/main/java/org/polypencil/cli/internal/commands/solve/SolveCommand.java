package org.polypencil.cli.internal.commands.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.polypencil.cli.internal.commands.Command;
import org.polypencil.cli.internal.commands.Example;
import org.polypencil.cli.internal.commands.Job;
import org.polypencil.cli.internal.commands.Usage;
import org.polypencil.cli.internal.read.input.Argument;
import org.polypencil.cli.internal.read.input.Arguments;
import org.polypencil.cli.internal.read.input.Option;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.cli.internal.read.table.PastedList;
import org.polypencil.cli.internal.read.table.Sheet;
import org.polypencil.systems.PolynomialSystem;
import org.polypencil.systems.SystemMethod;
import org.polypencil.systems.SystemSolver;

/** Solves a system of polynomial equations. */
public final class SolveCommand implements Command {
    private static final List<String> GOALS = List.of("minimize", "maximize");
    private static final Usage USAGE = new Usage(
            "Finds the solutions of a system of polynomial equations.",
            "EQUATION...",
            "EQUATION is an equation or a polynomial in quotes, a file of them (one a line, or each ended by a"
                    + " semicolon, as PHCpack writes them), a JSON file that holds a list or a whole request, or - for"
                    + " standard input.",
            List.of("equations", "select"),
            List.of(
                    new Option("variables", "X,Y", "The unknowns, in order. Default: their order of appearance."),
                    new Option(
                                    "method",
                                    "NAME",
                                    "auto (the default), degree-by-degree, groebner, macaulay, bezout, or"
                                            + " with --minimize or --maximize also power-iteration.")
                            .among(SystemMethod.values()),
                    Option.flag("real", "Lists only the real solutions."),
                    Option.flag("certify", "Proves that a solution lies within a radius of each point."),
                    new Option("digits", "N", "Gives the solutions to this many significant digits."),
                    new Option(
                            "minimize", "POLYNOMIAL", "Finds only the solution at which this has the least modulus."),
                    new Option(
                            "maximize",
                            "POLYNOMIAL",
                            "Finds only the solution at which this has the greatest modulus.")),
            List.of(
                    Example.of("A circle and a hyperbola", "x^2 + y^2 = 5", "x y = 2"),
                    Example.of("The poses of a two-link arm, proved", "examples/robot-arm.txt", "--real", "--certify"),
                    Example.of("A tangency, to 40 digits", "x^2 + y^2 = 6", "x y = 3", "--digits", "40"),
                    Example.of(
                            "The solution nearest to x = 1",
                            "examples/two-curves.phc",
                            "--minimize",
                            "x - 1",
                            "--json")));

    @Override
    public Usage usage() {
        return USAGE;
    }

    @Override
    public Map<String, Object> inputs(Arguments arguments) {
        List<JsonValue> equations = new ArrayList<>();
        for (Argument argument : arguments.list()) {
            if (PastedList.isIn(argument.lines())) {
                equations.addAll(Sheet.read(argument.lines(), argument.origin()).texts());
            } else if (argument.isJson()) {
                equations.addAll(argument.items());
            } else {

                if (argument.lines().hasTitle()) {
                    arguments.warn(argument.origin() + ": the words above the first equation are taken as a title");
                }
                EquationText.split(argument.lines().body(), argument.origin())
                        .forEach(text -> equations.add(JsonValue.of(text, argument.origin())));
            }
        }
        return Map.of("equations", equations);
    }

    @Override
    public Job read(JsonValue request) {
        JsonValue field = request.field("equations");
        List<String> equations = texts(field);
        List<String> variables = request.has("variables") ? variables(request.field("variables")) : null;
        PolynomialSystem system = field.locate(() ->
                variables == null ? PolynomialSystem.parse(equations) : PolynomialSystem.parse(equations, variables));
        boolean certify = request.has("certify") && request.field("certify").flag();
        boolean real = request.has("real") && request.field("real").flag();
        SystemSolver solver =
                selecting(request, solver(request).withCertification(certify).withRealOnly(real));
        return execution -> new SolveAnswer(solver.withExecution(execution).of(system), certify, real);
    }

    private static List<String> texts(JsonValue list) {
        return list.items().stream().map(JsonValue::text).toList();
    }

    private static List<String> variables(JsonValue names) {
        return names.isText() ? List.of(names.text().strip().split("\\s*,\\s*|\\s+", -1)) : texts(names);
    }

    private static SystemSolver solver(JsonValue request) {
        SystemSolver solver = request.has("method")
                ? SystemSolver.defaults().withMethod(request.field("method").choice("method", SystemMethod.values()))
                : SystemSolver.defaults();
        return request.has("digits") ? solver.withDigits(request.field("digits").positiveCount()) : solver;
    }

    /** The goal stands in {@code select}, or as an option beside the other fields. */
    private static SystemSolver selecting(JsonValue request, SystemSolver solver) {
        boolean beside = GOALS.stream().anyMatch(request::has);
        if (!beside && !request.has("select")) {
            return solver;
        }
        JsonValue holder = beside ? request : request.field("select");
        if (!beside) {
            holder.allowOnly(GOALS);
        }
        if (GOALS.stream().filter(holder::has).count() != 1 || beside && request.has("select")) {
            throw holder.invalid("give one polynomial, either to minimize or to maximize");
        }
        return holder.has("minimize")
                ? solver.withMinimum(holder.field("minimize").text())
                : solver.withMaximum(holder.field("maximize").text());
    }
}
