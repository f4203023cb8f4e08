package org.polypencil.bases.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Envelope;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Internals;
import org.polypencil.bases.samples.SampleBases;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;

/** The kernels in doubles agree with the basis functions in 106 bits. */
class FunctionRowsTest {
    private static final int ORDER = 2;

    @Property(seed = "42", tries = 5)
    void rowsTimesCoefficientsAreTheTaylorCoefficients(@ForAll boolean complex, @ForAll long seed) {
        Random random = new Random(seed);
        for (int kind = 0; kind < SampleBases.COUNT; kind++) {
            Expansion p = Internals.expansion(SampleBases.polynomial(kind, 9, complex, random));
            Wide[] sizes = Envelope.sizes(p);
            ComplexVector point = ComplexVector.of(SampleBases.gaussian(1, true, random));
            FunctionRows functions = new FunctionRows(p.space(), sizes, new int[0]);

            List<FunctionRows.Row> rows = functions.taylor(point.re()[0], point.im()[0], ORDER);
            Wide[] jet = Jets.at(p.family(), p.space(), p.wide(), point, ORDER)[0];

            Wide[] taylor = Algebra.taylor(p.space(), p.wide(), Wide.of(point.get(0)), ORDER);
            Wide[] scaled = IntStream.range(0, sizes.length)
                    .mapToObj(k -> p.wide()[k].dividedBy(sizes[k]))
                    .toArray(Wide[]::new);
            for (int j = 0; j <= ORDER; j++) {
                Wide[] row = Vectors.times(
                        Vectors.widen(rows.get(j).values()), rows.get(j).unit());
                assertThat(Vectors.dot(row, scaled).minus(taylor[j]).ratioTo(Vectors.norm(row)))
                        .isLessThan(1e-13);
                assertThat(jet[j].minus(taylor[j]).ratioTo(Vectors.norm(row))).isLessThan(1e-13);
            }
            assertThat(functions.logNorm(point.re()[0], point.im()[0]))
                    .isCloseTo(
                            rows.get(0)
                                    .unit()
                                    .times(Wide.of(rows.get(0).values().norm()))
                                    .log2(),
                            within(1e-10));
        }
    }

    @Test
    void aValueBesideARootKeepsItsDigits() {
        Expansion p = Internals.expansion(Polynomial.parse("(x - 1)^4"));

        Wide[] jet = Jets.at(p.family(), p.space(), p.wide(), ComplexVector.ofReal(1 + 0x1p-20), 2)[0];

        assertThat(jet[0].re()).isEqualTo(0x1p-80);
        assertThat(jet[1].re()).isEqualTo(0x1p-58);
    }
}
