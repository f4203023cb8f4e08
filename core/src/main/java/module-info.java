/** Errors, limits, threads, extended and exact arithmetic, and the expression parser. */
// The modules that may use the internal packages are compiled after this one.
@SuppressWarnings({"module", "requires-transitive-automatic"})
module org.polypencil.core {
    requires transitive commons.math3;
    requires static transitive org.jspecify;

    exports org.polypencil.core;
    exports org.polypencil.core.internal to
            org.polypencil.bases,
            org.polypencil.bezier,
            org.polypencil.cli,
            org.polypencil.clustering,
            org.polypencil.gcd,
            org.polypencil.linalg,
            org.polypencil.parametric,
            org.polypencil.pencils,
            org.polypencil.roots,
            org.polypencil.systems;
    exports org.polypencil.core.internal.arithmetic to
            org.polypencil.bases,
            org.polypencil.bezier,
            org.polypencil.cli,
            org.polypencil.gcd,
            org.polypencil.linalg,
            org.polypencil.pencils,
            org.polypencil.roots,
            org.polypencil.systems;
    exports org.polypencil.core.internal.expression to
            org.polypencil.bases,
            org.polypencil.cli,
            org.polypencil.gcd,
            org.polypencil.parametric,
            org.polypencil.systems;
    exports org.polypencil.core.internal.points to
            org.polypencil.bases,
            org.polypencil.bezier,
            org.polypencil.clustering,
            org.polypencil.gcd,
            org.polypencil.linalg,
            org.polypencil.pencils,
            org.polypencil.roots;
}
