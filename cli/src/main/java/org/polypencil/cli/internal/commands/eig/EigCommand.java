package org.polypencil.cli.internal.commands.eig;

import java.util.List;
import java.util.Optional;
import org.polypencil.bases.Polynomial;
import org.polypencil.cli.internal.commands.Example;
import org.polypencil.cli.internal.commands.Job;
import org.polypencil.cli.internal.commands.Usage;
import org.polypencil.cli.internal.read.input.Option;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.cli.internal.read.matrix.MatrixJson;
import org.polypencil.pencils.EigenvalueFinder;
import org.polypencil.pencils.PolynomialTree;

/** Finds all eigenvalues of a matrix polynomial. */
public final class EigCommand implements MatrixCommand {
    private static final Option VECTORS = Option.flag("vectors", "Adds a right eigenvector to each eigenvalue.");
    private static final Option LEFT_VECTORS =
            Option.flag("leftVectors", "Adds a left eigenvector to each eigenvalue.");
    private static final Usage USAGE = new Usage(
            "Finds all eigenvalues of a matrix polynomial, with their condition numbers.",
            ARGUMENTS,
            DETAILS,
            List.of("polynomial"),
            List.of(VECTORS, LEFT_VECTORS, Option.PLOT),
            List.of(
                    Example.of(
                            "The damped modes of a three-storey frame",
                            "examples/frame-stiffness.mtx",
                            "examples/frame-damping.csv",
                            "examples/frame-mass.mtx"),
                    Example.of(
                            "A Bernstein polynomial with an infinite eigenvalue",
                            "examples/bernstein-matrices.json",
                            "--vectors"),
                    Example.of(
                            "A Mandelbrot polynomial, as a tree",
                            "examples/mandelbrot-15.json",
                            "--plot",
                            "mandelbrot.svg")));

    @Override
    public Usage usage() {
        return USAGE;
    }

    @Override
    public Job read(JsonValue request) {
        boolean right = request.isSet(VECTORS.field());
        boolean left = request.isSet(LEFT_VECTORS.field());
        JsonValue given = MatrixJson.withExpressionRead(request.field("polynomial"));
        PolynomialTree polynomial = MatrixJson.tree(given);
        Optional<Polynomial> scalar = given.parsed(Polynomial.class);
        EigenvalueFinder solver =
                EigenvalueFinder.defaults().withRightVectors(right).withLeftVectors(left);
        return execution -> new EigAnswer(
                scalar, polynomial, solver.withExecution(execution).of(polynomial), right, left);
    }
}
