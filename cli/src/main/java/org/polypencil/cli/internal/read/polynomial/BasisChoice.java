package org.polypencil.cli.internal.read.polynomial;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.polypencil.bases.Basis;
import org.polypencil.bases.internal.Nodes;
import org.polypencil.bases.internal.accuracy.Intervals;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.cli.internal.read.json.Words;
import org.polypencil.core.Numbers;

/** A basis that a request asks for: an object, or a name whose parameters follow from an interval and the grade. */
public final class BasisChoice {
    /** The bases that a name is enough for. */
    private enum Name {
        MONOMIAL,
        SHIFTED_MONOMIAL,
        TAYLOR,
        BERNSTEIN,
        CHEBYSHEV,
        CHEBYSHEV_U,
        LEGENDRE,
        LAGUERRE,
        HERMITE_PHYSICISTS,
        HERMITE_PROBABILISTS,
        LAGRANGE_CHEBYSHEV,
        LAGRANGE_EQUISPACED
    }

    private static final Set<Name> WITHOUT_INTERVAL =
            Set.of(Name.MONOMIAL, Name.LAGUERRE, Name.HERMITE_PHYSICISTS, Name.HERMITE_PROBABILISTS);

    private final String name;
    private final boolean takesInterval;
    private final BiFunction<Optional<Numbers>, Integer, Basis> maker;

    private BasisChoice(String name, boolean takesInterval, BiFunction<Optional<Numbers>, Integer, Basis> maker) {
        this.takesInterval = takesInterval;
        this.name = name;
        this.maker = maker;
    }

    /** Reads a name, an object, or an object that an option gave as text. */
    public static BasisChoice read(JsonValue given) {
        JsonValue value = given.unquoted();
        if (value.isText()) {
            Name name = value.choice("basis name", Name.values());
            return new BasisChoice(
                    Words.of(name),
                    !WITHOUT_INTERVAL.contains(name),
                    (interval, grade) -> named(name, interval, grade));
        }
        Basis basis = BasisJson.bare(value);
        return new BasisChoice(basis.name(), false, (interval, grade) -> basis);
    }

    /** Returns the names that are enough for a basis. */
    public static List<String> names() {
        return Words.ofAll(Name.values());
    }

    /** Returns whether an interval changes the basis. */
    public boolean takesInterval() {
        return takesInterval;
    }

    /** Returns the name, as the request had it. */
    public String name() {
        return name;
    }

    /** Returns the basis. Without an interval a name stands for the usual one: [0, 1] for Bernstein, else [−1, 1]. */
    public Basis basis(Optional<Numbers> interval, int grade) {
        return maker.apply(interval, grade);
    }

    private static Basis named(Name name, Optional<Numbers> interval, int grade) {
        Numbers ends = interval.orElse(Numbers.of(name == Name.BERNSTEIN ? 0 : -1, 1));
        double lower = ends.real(0);
        double upper = ends.real(1);
        Numbers middle = Numbers.of(lower / 2 + upper / 2);
        return switch (name) {
            case MONOMIAL -> Basis.monomial();
            case SHIFTED_MONOMIAL -> Basis.shiftedMonomial(middle);
            case TAYLOR -> Basis.taylor(middle);
            case BERNSTEIN -> Basis.bernstein().withInterval(lower, upper);
            case CHEBYSHEV -> Basis.chebyshev().withInterval(lower, upper);
            case CHEBYSHEV_U -> Basis.chebyshevU().withInterval(lower, upper);
            case LEGENDRE -> Basis.legendre().withInterval(lower, upper);
            case LAGUERRE -> Basis.laguerre();
            case HERMITE_PHYSICISTS -> Basis.hermitePhysicists();
            case HERMITE_PROBABILISTS -> Basis.hermiteProbabilists();
            case LAGRANGE_CHEBYSHEV -> Basis.lagrange(Numbers.of(Nodes.chebyshev(lower, upper, grade + 1)));
            case LAGRANGE_EQUISPACED ->
                Basis.lagrange(grade == 0 ? middle : Numbers.of(Intervals.equispaced(lower, upper, grade + 1)));
        };
    }
}
