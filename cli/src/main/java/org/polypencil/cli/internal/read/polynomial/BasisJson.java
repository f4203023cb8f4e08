package org.polypencil.cli.internal.read.polynomial;

import java.util.ArrayList;
import java.util.List;
import org.polypencil.bases.Basis;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.Limits;
import org.polypencil.core.internal.expression.Expressions;

/** The JSON object of a polynomial but for what a coefficient is, so that it serves for numbers and for matrices. */
public final class BasisJson {
    private static final String INTERVAL = "interval";
    private static final String NODES = "nodes";
    private static final String COUNTS = "counts";
    private static final String CENTER = "center";

    /** The fields that hold one number; the other parameters are lists. */
    public static final List<String> SINGLE = List.of("a", "b", CENTER);

    /** The bases, each with its parameters. */
    private enum Kind {
        MONOMIAL(""),
        BERNSTEIN(INTERVAL),
        LAGRANGE(NODES),
        HERMITE(NODES),
        CHEBYSHEV(INTERVAL),
        CHEBYSHEV_U(INTERVAL),
        LEGENDRE(INTERVAL),
        JACOBI("a b " + INTERVAL),
        LAGUERRE(""),
        HERMITE_PHYSICISTS(""),
        HERMITE_PROBABILISTS(""),
        NEWTON(NODES),
        SHIFTED_MONOMIAL(CENTER),
        TAYLOR(CENTER),
        RECURRENCE("alpha beta gamma");

        private final String parameters;

        Kind(String parameters) {
            this.parameters = parameters;
        }

        String vectorField() {
            return this == LAGRANGE || this == HERMITE ? "values" : "coefficients";
        }

        List<String> fields() {
            return List.of(("basis " + vectorField() + " " + parameters).split(" "));
        }
    }

    private final JsonValue object;
    private final Kind kind;
    private final boolean bare;

    /** Takes an object with a known {@code basis} and no field that this basis does not have. */
    public BasisJson(JsonValue object) {
        this(object, false);
    }

    private BasisJson(JsonValue object, boolean bare) {
        this.bare = bare;
        this.object = object;
        this.kind = object.field("basis").choice("basis", Kind.values());
        List<String> fields = new ArrayList<>(kind.fields());
        if (bare) {
            fields.remove(kind.vectorField());
            fields.addAll(kind == Kind.HERMITE ? List.of(COUNTS) : List.of());
        }
        object.allowOnly(fields);
    }

    /** Reads a basis alone: the object without its coefficients, and for Hermite data with their counts instead. */
    static Basis bare(JsonValue object) {
        return new BasisJson(object, true).basis();
    }

    /** Returns the field {@code coefficients} or {@code values}. */
    public JsonValue vector() {
        return object.field(kind.vectorField());
    }

    /** Returns the coefficients or values, flattened for Hermite data. */
    public List<JsonValue> entries() {
        if (kind != Kind.HERMITE) {
            return vector().items();
        }
        List<JsonValue> entries = new ArrayList<>();
        for (JsonValue atNode : vector().items()) {
            entries.addAll(atNode.items());
        }
        return entries;
    }

    /** Returns the basis. */
    public Basis basis() {
        List<Numbers> given = new ArrayList<>();
        for (String name : kind.fields().subList(2, kind.fields().size())) {
            if (!name.equals(INTERVAL)) {
                JsonValue field = object.field(name);
                given.add(SINGLE.contains(name) ? field.numbers(List.of(field)) : field.numbers());
            }
        }
        int[] confluencies = kind == Kind.HERMITE ? confluencies() : new int[0];
        Basis basis = object.locate(() -> create(given, confluencies));
        if (!object.has(INTERVAL)) {
            return basis;
        }
        Numbers ends = object.field(INTERVAL).numbers();
        return object.locate(() -> basis.withInterval(ends));
    }

    private Basis create(List<Numbers> given, int[] confluencies) {
        return switch (kind) {
            case MONOMIAL -> Basis.monomial();
            case BERNSTEIN -> Basis.bernstein();
            case LAGRANGE -> Basis.lagrange(given.get(0));
            case HERMITE -> Basis.hermite(given.get(0), confluencies);
            case CHEBYSHEV -> Basis.chebyshev();
            case CHEBYSHEV_U -> Basis.chebyshevU();
            case LEGENDRE -> Basis.legendre();
            case JACOBI ->
                Basis.jacobi(Expressions.numbers(
                        List.of(given.get(0).exact(0), given.get(1).exact(0)),
                        Math.max(given.get(0).digits(), given.get(1).digits())));
            case LAGUERRE -> Basis.laguerre();
            case HERMITE_PHYSICISTS -> Basis.hermitePhysicists();
            case HERMITE_PROBABILISTS -> Basis.hermiteProbabilists();
            case NEWTON -> Basis.newton(given.get(0));
            case SHIFTED_MONOMIAL -> Basis.shiftedMonomial(given.get(0));
            case TAYLOR -> Basis.taylor(given.get(0));
            case RECURRENCE -> Basis.recurrence(given.get(0), given.get(1), given.get(2));
        };
    }

    private int[] confluencies() {
        List<JsonValue> rows = (bare ? object.field(COUNTS) : vector()).items();
        int[] counts = new int[rows.size()];
        for (int k = 0; k < counts.length; k++) {
            counts[k] = bare
                    ? (int) rows.get(k).whole(1, Limits.GRADE)
                    : rows.get(k).items().size();
        }
        return counts;
    }
}
