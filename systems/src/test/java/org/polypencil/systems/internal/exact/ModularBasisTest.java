package org.polypencil.systems.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.multivar.GroebnerBases;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MonomialZp64;
import cc.redberry.rings.poly.multivar.MultivariatePolynomialZp64;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polypencil.core.Execution;
import org.polypencil.core.TooLargeException;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.systems.Samples;
import org.polypencil.systems.internal.equations.Equations;
import org.polypencil.systems.internal.equations.MonomialTable;

class ModularBasisTest {
    private static MultivariatePolynomialZp64 inRings(Row row, MonomialTable table, PrimeField field) {
        MultivariatePolynomialZp64 sum = MultivariatePolynomialZp64.zero(
                table.unknowns(), new IntegersZp64(field.prime()), MonomialOrder.GREVLEX);
        for (int k = 0; k < row.places().length; k++) {
            sum.add(new MonomialZp64(table.exponents(row.places()[k]), row.values()[k]));
        }
        return sum;
    }

    /** Sparse equations give every kind of ideal: the whole ring, curves, and solutions at infinity. */
    @Property(seed = "9", tries = 60)
    void equalsTheBasisOfRings(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<String> term = () -> random.nextInt(1, 9) + " x^" + random.nextInt(3) + " y^" + random.nextInt(3)
                + " z^" + random.nextInt(3);
        Equations equations = Samples.equations(Stream.generate(() -> term.get() + "+" + term.get() + "+" + term.get())
                .limit(random.nextInt(2, 5))
                .toList());
        MonomialTable table = new MonomialTable(3);
        PrimeField field = equations.drawField(random);
        List<MultivariatePolynomialZp64> given = equations.list().stream()
                .map(f -> inRings(Row.of(f, table, field), table, field))
                .toList();
        List<Row> basis = new ModularBasis(equations, table, field, new Work("it", Long.MAX_VALUE)).reduced();
        assertThat(basis.stream().map(row -> inRings(row, table, field)))
                .containsExactlyInAnyOrderElementsOf(
                        new ArrayList<>(GroebnerBases.GroebnerBasis(given, MonomialOrder.GREVLEX)));
    }

    @Test
    void stopsAtTheBudget() {
        Equations equations = Samples.equations(Samples.cyclic(9));
        PrimeField field = equations.drawField(new SplittableRandom(1));
        assertThatThrownBy(() -> new ModularBasis(equations, new MonomialTable(9), field, new Work("it", 10_000_000)))
                .isInstanceOf(TooLargeException.class);
    }

    /** For some seeds the first linear form is special at a fourfold solution. */
    @Property(seed = "2", tries = 8)
    void parametrizesMultipleSolutions(@ForAll long seed) {
        Execution execution = Execution.defaults().withSeed(seed);
        SolutionCount counted = SolutionCount.of(
                        Samples.equations(List.of("x^3 + y^2 + z^2 = 1", "x^2 + y^3 + z^2 = 1", "x^2 + y^2 + z^3 = 1")),
                        99,
                        execution)
                .orElseThrow();
        Multiplicities multiplicities = new Multiplicities(counted, execution);
        assertThat(multiplicities.counts()).isEqualTo(Map.of(1, 15, 4, 3));
        assertThat(multiplicities.parametrize(2, 100_000_000).get(0).polynomial())
                .hasSize(4);
    }
}
