package org.polypencil.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.cli.internal.read.polynomial.PolynomialJson;

/** The commands that say how far to trust a polynomial: evaluate, convert, condition and pseudozeros. */
class AccuracyCommandsTest {
    private static JsonValue response(String request) {
        Run run = Run.withInput(request.replace('\'', '"'), "batch");
        assertThat(run.status()).as(run.out()).isZero();
        return run.json();
    }

    private static JsonValue first(JsonValue object, String list) {
        return object.field(list).items().get(0);
    }

    @Test
    void evaluateTakesPointsExactly() {
        JsonValue result =
                first(response("{'op':'evaluate','polynomial':'10x^2-x','at':['0.1'],'derivatives':1}"), "values");

        assertThat(result.field("value").real()).isZero();
        assertThat(result.field("condition").real()).isCloseTo(0.2, within(1e-16));
        assertThat(first(result, "derivatives").field("value").real()).isEqualTo(1);
    }

    @Test
    void convertTakesAHermiteBasisByItsCounts() {
        JsonValue converted = response("{'op':'convert','polynomial':'(x-1)^2(x-2)',"
                + "'to':{'basis':'hermite','nodes':[0,3],'counts':[2,2]}}");

        assertThat(PolynomialJson.read(converted.field("polynomial"))
                        .coefficients()
                        .realParts())
                .containsExactly(-2, 5, 4, 8);
    }

    @Test
    void convertWarnsOfLostDigits() {
        assertThat(Run.of("convert", "examples/runge-chebyshev.json", "--to", "monomial")
                        .err())
                .contains("warning: the conversion loses about 9 digits");
    }

    @Test
    void conditionNamesTheBestBasisForValuesAndForRoots() {
        JsonValue figures = Run.of(
                        "condition", "examples/wilkinson-second.json", "--bases", "chebyshev,monomial", "--json")
                .json();

        assertThat(figures.field("comparison").items())
                .extracting(basis -> basis.field("name").text())
                .containsExactly("given", "chebyshev");
        assertThat(figures.field("best").text()).isEqualTo("chebyshev");
        assertThat(figures.field("bestForRoots").text()).isEqualTo("given");
    }

    @Test
    void aBatchWritesThePlotAndTheGrid(@TempDir Path directory) {
        Path plot = directory.resolve("sets.svg");

        JsonValue sets = response("{'op':'pseudozeros','polynomial':'x-1','weights':'absolute','resolution':3,"
                + "'window':[0,2,-1,1],'plot':'" + plot + "'}");

        assertThat(sets.field("grid").field("values").items().get(1).numbers().realParts())
                .containsExactly(1, 0, 1 / 3.0);
        assertThat(plot).content().contains("<title>Pseudozero sets</title>");
    }

    @Test
    void namedBasesJoinTheUsualOnes() {
        JsonValue figures = response("{'op':'condition','polynomial':'x^2-2','compare':true,'bases':['laguerre']}");

        assertThat(figures.field("comparison").items())
                .map(basis -> basis.field("name").text())
                .contains("chebyshev", "laguerre");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            evaluate x                          | 2 | needs the points
            evaluate x --at 1,,2                | 2 | --at: [1]
            evaluate x --at 1 --plot a.svg      | 2 | unknown option '--plot'
            evaluate x --at 1 --derivatives 1e4 | 1 | limit of 1000
            convert x --to newton               | 2 | --to: unknown basis name
            convert x --to {"basis":"newton"}   | 2 | 'nodes' is missing
            convert x^2000 --to chebyshev       | 1 | limit of 500
            condition 0                         | 1 | zero
            condition x --interval 2,1          | 2 | --interval: an interval needs
            condition x --plot a.gif            | 2 | .svg or .png
            pseudozeros x --weights 1,1,1       | 2 | 2 coefficients
            pseudozeros x --weights 0,0         | 2 | --weights: no weight
            pseudozeros x --levels 0            | 2 | at least 1e-27
            pseudozeros x --window 0,1,2        | 2 | --window: a window is four numbers
            pseudozeros x --resolution 9999     | 1 | limit of 2001
            """)
    void badInputGetsOneLine(String line, int status, String cause) {
        Run.of(line.split(" ")).assertRefused(status, cause);
    }
}
