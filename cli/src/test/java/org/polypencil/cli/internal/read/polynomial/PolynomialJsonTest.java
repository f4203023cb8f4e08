package org.polypencil.cli.internal.read.polynomial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.polypencil.bases.Basis;
import org.polypencil.bases.Polynomial;
import org.polypencil.cli.internal.read.json.JsonReader;
import org.polypencil.cli.internal.write.JsonObject;
import org.polypencil.cli.internal.write.JsonWriter;
import org.polypencil.cli.internal.write.PolynomialOutput;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.Numbers;
import org.polypencil.core.PolypencilException;
import org.polypencil.core.TooLargeException;

class PolynomialJsonTest {
    private static final List<String> EVERY_BASIS = """
            {"basis":"monomial","coefficients":[0.1,{"re":0.0,"im":-2.5}]}
            {"basis":"bernstein","interval":[1.0,3.0],"coefficients":[1.0,2.0]}
            {"basis":"lagrange","nodes":[0.0,{"re":1.0,"im":1.0}],"values":[1.0,2.0]}
            {"basis":"hermite","nodes":[0.0,1.0],"values":[[1.0,2.0,3.0],[4.0]]}
            {"basis":"chebyshev","interval":[-1.0,1.0],"coefficients":[1.0]}
            {"basis":"chebyshev-u","interval":[0.0,1.0],"coefficients":[1.0,2.0]}
            {"basis":"legendre","interval":[-2.0,1.0],"coefficients":[1.0,2.0]}
            {"basis":"jacobi","a":0.5,"b":2.0,"interval":[0.0,4.0],"coefficients":[1.0,2.0]}
            {"basis":"laguerre","coefficients":[1.0,2.0]}
            {"basis":"hermite-physicists","coefficients":[1.0,2.0]}
            {"basis":"hermite-probabilists","coefficients":[1.0,0.0]}
            {"basis":"newton","nodes":[1.0,1.0],"coefficients":[1.0,2.0,3.0]}
            {"basis":"shifted-monomial","center":{"re":1.0,"im":2.0},"coefficients":[1.0,2.0]}
            {"basis":"taylor","center":-1.5,"coefficients":[1.0,2.0]}
            {"basis":"recurrence","alpha":[2.0],"beta":[3.0],"gamma":[0.0],"coefficients":[1.0,2.0]}
            """.lines().toList();

    private static Polynomial read(String json) {
        return PolynomialJson.read(JsonReader.read(json, ""));
    }

    private static String text(JsonObject object) {
        return new String(JsonWriter.line(object), UTF_8).strip();
    }

    @ParameterizedTest
    @FieldSource("EVERY_BASIS")
    void writesWhatItRead(String json) {
        assertThat(text(PolynomialOutput.json(read(json)))).isEqualTo(json);
    }

    @Property(seed = "3", tries = 1000)
    void everyDoubleReadsBackEqual(@ForAll long seed) {
        double[] parts = new Random(seed)
                .longs()
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .limit(8)
                .toArray();
        Polynomial polynomial = Basis.monomial().polynomial(Numbers.of(parts, parts));

        assertThat(read(text(PolynomialOutput.json(polynomial)))).isEqualTo(polynomial);
    }

    @Test
    void integersAndStringsAreExactAndDecimalsAreDoubles() {
        Numbers numbers = read("""
                {"basis":"monomial","coefficients":[9007199254740993,"0.1",0.1,{"re":"1/3","im":2},"1-2j"]}
                """).coefficients();

        assertThat(numbers.exact(0)).hasToString("9007199254740993");
        assertThat(numbers.exact(1)).hasToString("1/10");
        assertThat(numbers.exact(2)).isEqualTo(GaussianRational.ofDoubles(0.1, 0));
        assertThat(numbers.exact(3)).hasToString("(1+6i)/3");
        assertThat(numbers.exact(4)).hasToString("1-2i");
    }

    @Test
    void neverWritesWhatIsNotFinite() {
        assertThat(text(new JsonObject().put("a", List.of(Double.NaN, Double.NEGATIVE_INFINITY))))
                .isEqualTo("{\"a\":[null,null]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"basis":"monomial","coefficients":[1,NaN]}                 | coefficients[1]: NaN is not a finite
            {"basis":"monomial","coefficients":[1e999]}                 | coefficients[0]: the number is not finite
            {"basis":"monomial","coefficients":[{"re":1,"imag":2}]}     | coefficients[0]: unknown field 'imag'
            {"basis":"monomial","coefficients":[{"re":"2i"}]}           | coefficients[0].re: expected a real
            {"basis":"monomial","coefficients":[{"re":{"re":1}}]}       | coefficients[0].re: expected a real
            {"basis":"monomial","coefficients":[true]}                  | coefficients[0]: expected a number
            {"basis":"monomial","coefficients":[1],"interval":[0,1]}    | unknown field 'interval'
            {"basis":"fourier","coefficients":[1]}                      | basis: unknown basis 'fourier'
            {"basis":"taylor","coefficients":[1]}                       | the field 'center' is missing
            {"basis":"hermite","nodes":[0],"values":[1]}                | values[0]: expected a list
            {"basis":"hermite","nodes":[0],"values":[[1,"1/0"]]}        | values[0][1]: division by zero
            {"basis":"lagrange","nodes":[0,1,1],"values":[1,2,3]}       | nodes[2] repeats nodes[1]
            {"basis":"monomial","coefficients":[1,]}                    | malformed JSON at column 39
            """)
    void namesTheCauseAndThePlace(String json, String message) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void refusesDeepNestingAndEndlessIntegers() {
        assertThatThrownBy(() -> read("[".repeat(100_000))).isInstanceOf(TooLargeException.class);
        assertThatThrownBy(() -> read("9".repeat(1_000_000))).isInstanceOf(TooLargeException.class);
    }

    @Property(seed = "4", tries = 5000)
    void damagedJsonGivesAPolynomialOrOurOwnError(@ForAll long seed) {
        String[] pieces = "{ } [ ] \" : , - . e 0 9 null NaN [] {} \"x\" 1e999 \\ \\u / \0 é".split(" ");
        Random random = new Random(seed);
        StringBuilder json = new StringBuilder(EVERY_BASIS.get(random.nextInt(EVERY_BASIS.size())));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int start = random.nextInt(json.length());
            json.replace(
                    start,
                    start + random.nextInt(4),
                    random.nextInt(4) == 0 ? "" : pieces[random.nextInt(pieces.length)]);
        }
        try {
            Polynomial polynomial = read(json.toString());
            assertThat(read(text(PolynomialOutput.json(polynomial)))
                            .coefficients()
                            .toList())
                    .isEqualTo(polynomial.coefficients().toList());
        } catch (PolypencilException refusal) {
            assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Feature", "Source:");
        }
    }
}
