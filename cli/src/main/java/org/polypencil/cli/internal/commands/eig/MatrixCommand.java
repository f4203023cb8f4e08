package org.polypencil.cli.internal.commands.eig;

import java.util.Map;
import org.polypencil.cli.internal.commands.PolynomialCommand;
import org.polypencil.cli.internal.read.input.Arguments;
import org.polypencil.cli.internal.read.matrix.MatrixJson;

/** A command that takes a matrix polynomial, a tree, or a polynomial in any form. */
interface MatrixCommand extends PolynomialCommand {
    String ARGUMENTS = "POLYNOMIAL | MATRIX...";
    String DETAILS = "POLYNOMIAL is a JSON file that holds a matrix polynomial in any basis, a tree or a whole"
            + " request; a polynomial as roots takes it; or - for standard input. Each MATRIX is a"
            + " Matrix Market, CSV or JSON file, or typed as in [1 2; 3 4], and K C M stands for K + z C"
            + " + z^2 M, at any degree. One matrix A alone stands for A - z I.";

    @Override
    default Map<String, Object> inputs(Arguments arguments) {
        return Map.of("polynomial", MatrixJson.polynomial(arguments));
    }
}
