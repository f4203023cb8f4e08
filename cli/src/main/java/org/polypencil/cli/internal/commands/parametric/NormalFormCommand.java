package org.polypencil.cli.internal.commands.parametric;

import java.util.List;
import java.util.Map;
import org.polypencil.cli.internal.commands.Command;
import org.polypencil.cli.internal.commands.Example;
import org.polypencil.cli.internal.commands.Job;
import org.polypencil.cli.internal.commands.Usage;
import org.polypencil.cli.internal.read.input.Arguments;
import org.polypencil.cli.internal.read.input.Option;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.core.GaussianRational;
import org.polypencil.parametric.NormalForms;
import org.polypencil.parametric.ParametricForm;

/** Finds a normal form of a matrix with parameters. */
public final class NormalFormCommand implements Command {
    private static final Usage USAGE = new Usage(
            "Finds a Hermite, Smith or Frobenius form, with every special case of its parameters.",
            "--form FORM --parameters NAMES ROW...",
            "A ROW is polynomials separated by commas, such as 'x - a, b'. A file, or - for standard input, holds one"
                    + " row a line, a JSON list of rows, or a whole request.",
            List.of("matrix"),
            Requests.options(
                    new Option("form", "FORM", "hermite, smith or frobenius.").among(Kind.values()),
                    new Option("variable", "NAME", "The variable of the form (default x)."),
                    Option.flag("transforms", "Also gives the transforming matrices."),
                    Option.flag(
                            "jordan",
                            "For frobenius: splits regimes where eigenvalues merge, and gives the Jordan blocks.")),
            List.of(
                    Example.of("Typed rows", "--form", "smith", "--parameters", "b", "x, b", "0, x"),
                    Example.of("Where a perturbed matrix has a multiple eigenvalue", "examples/gallery3.json"),
                    Example.of(
                            "With the similarity",
                            "--form",
                            "frobenius",
                            "--parameters",
                            "a,b",
                            "--transforms",
                            "a, b",
                            "0, a")));

    /** The values of the field {@code form}. */
    enum Kind {
        HERMITE,
        SMITH,
        FROBENIUS
    }

    @Override
    public Usage usage() {
        return USAGE;
    }

    @Override
    public Map<String, Object> inputs(Arguments arguments) {
        return Map.of(
                "matrix",
                arguments.list().stream()
                        .flatMap(argument -> argument.items().stream())
                        .toList());
    }

    @Override
    public Job read(JsonValue request) {
        List<List<String>> matrix = Requests.matrix(request.field("matrix"));
        if (!request.has("form")) {
            throw request.invalid("normal-form needs a form (--form): hermite, smith or frobenius");
        }
        Kind kind = request.field("form").choice("form", Kind.values());
        boolean jordan = request.isSet("jordan");
        if (jordan && kind != Kind.FROBENIUS) {
            throw request.field("jordan").invalid("only the frobenius form has Jordan blocks");
        }
        NormalForms forms = forms(request);
        Map<String, GaussianRational> point = Requests.point(request);
        return execution -> {
            NormalForms job = forms.withExecution(execution);
            ParametricForm found =
                    switch (kind) {
                        case HERMITE -> job.hermite(matrix);
                        case SMITH -> job.smith(matrix);
                        case FROBENIUS -> jordan ? job.jordan(matrix) : job.frobenius(matrix);
                    };
            return new NormalFormAnswer(
                    kind,
                    found,
                    point == null
                            ? null
                            : new Special<>(point, request.field("at").locate(() -> found.at(point))));
        };
    }

    private static NormalForms forms(JsonValue request) {
        String variable = request.has("variable") ? request.field("variable").text() : "x";
        NormalForms forms =
                NormalForms.over(Requests.parameters(request), variable).withTransforms(request.isSet("transforms"));
        return request.has("workLimit") ? forms.withWorkLimit(Requests.workLimit(request)) : forms;
    }
}
