package org.polypencil.cli.internal.commands.parametric;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.polypencil.cli.internal.commands.Command;
import org.polypencil.cli.internal.commands.Example;
import org.polypencil.cli.internal.commands.Job;
import org.polypencil.cli.internal.commands.Usage;
import org.polypencil.cli.internal.read.input.Arguments;
import org.polypencil.cli.internal.read.input.Option;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.Note;
import org.polypencil.parametric.Parameters;
import org.polypencil.parametric.ParametricMethod;
import org.polypencil.parametric.ParametricSolution;
import org.polypencil.parametric.ParametricSolver;

/** Solves a linear system with parameters. */
public final class ParametricCommand implements Command {
    private static final Usage USAGE = new Usage(
            "Solves a linear system with parameters, with every special case.",
            "--parameters NAMES EQUATION...",
            "An EQUATION is linear in the unknowns and polynomial in the parameters, as 'k x + y = 1' is. A file, or -"
                    + " for standard input, holds one equation a line, a matrix as a JSON list of rows, or a whole"
                    + " request.",
            List.of("equations", "matrix"),
            Requests.options(
                    new Option(
                            "unknowns", "NAMES", "The unknowns; by default all other names, in order of appearance."),
                    new Option("rhs", "POLYNOMIALS", "The right-hand side for a matrix; by default zero."),
                    new Option("method", "NAME", "auto (the default), smith or elimination.")
                            .among(ParametricMethod.values())),
            List.of(
                    Example.of("Typed equations", "k x + y = 1", "x + k y = 1", "--parameters", "k"),
                    Example.of(
                            "A matrix, and its solutions at one point", "examples/for-which-k.json", "--at", "k=1/2"),
                    Example.of("With a constraint", "a x = b", "--parameters", "a,b", "--nonzero", "b")));

    @Override
    public Usage usage() {
        return USAGE;
    }

    @Override
    public Map<String, Object> inputs(Arguments arguments) {
        List<JsonValue> items = arguments.list().stream()
                .flatMap(argument -> argument.items().stream())
                .toList();
        return Map.of(!items.isEmpty() && items.get(0).isList() ? "matrix" : "equations", items);
    }

    @Override
    public Job read(JsonValue request) {
        Function<ParametricSolver, ParametricSolution> call =
                request.has("equations") ? equations(request) : matrix(request);
        Parameters parameters = Requests.parameters(request);
        ParametricSolver solver = solver(request, parameters);
        Map<String, GaussianRational> point = Requests.point(request);
        boolean declared = request.has("unknowns");
        return execution -> {
            ParametricSolution solution = call.apply(solver.withExecution(execution));
            return new ParametricAnswer(
                    solution,
                    point == null
                            ? null
                            : new Special<>(point, request.field("at").locate(() -> solution.at(point))),
                    declared ? List.of() : suspectNames(solution.unknowns(), parameters.names()));
        };
    }

    private static ParametricSolver solver(JsonValue request, Parameters parameters) {
        ParametricSolver solver = ParametricSolver.over(parameters);
        if (request.has("method")) {
            solver = solver.withMethod(request.field("method").choice("method", ParametricMethod.values()));
        }
        return request.has("workLimit") ? solver.withWorkLimit(Requests.workLimit(request)) : solver;
    }

    private static Function<ParametricSolver, ParametricSolution> equations(JsonValue request) {
        if (request.has("matrix") || request.has("rhs")) {
            throw request.invalid("give either equations, or a matrix and its rhs");
        }
        List<String> equations =
                request.field("equations").items().stream().map(JsonValue::text).toList();
        if (!request.has("unknowns")) {
            return solver -> solver.ofEquations(equations);
        }
        List<String> unknowns = Requests.texts(request.field("unknowns"));
        return solver -> solver.ofEquations(equations, unknowns);
    }

    private static Function<ParametricSolver, ParametricSolution> matrix(JsonValue request) {
        List<List<String>> matrix = Requests.matrix(request.field("matrix"));
        if (request.has("unknowns")) {
            throw request.field("unknowns").invalid("only equations have named unknowns");
        }
        if (!request.has("rhs")) {
            return solver -> solver.nullspace(matrix);
        }
        List<String> rhs = Requests.texts(request.field("rhs"));
        return solver -> solver.of(matrix, rhs);
    }

    /** In "kx + y = 1" the user almost surely meant k·x. */
    private static List<Note> suspectNames(List<String> unknowns, List<String> parameters) {
        return unknowns.stream()
                .flatMap(name -> parameters.stream()
                        .filter(p -> name.startsWith(p) && Character.isLetter(name.charAt(p.length())))
                        .limit(1)
                        .map(p -> "'" + name + "' is read as one unknown; for a product, write '" + p + " "
                                + name.substring(p.length()) + "'"))
                .map(message -> Note.of(Note.Code.INPUT_ASSUMED, message))
                .toList();
    }
}
