/** Companion pencils, standard triples and eigenvalues. */
// The modules that may use the internal packages are compiled after this one.
@SuppressWarnings("module")
module org.polypencil.pencils {
    requires transitive org.polypencil.bases;

    exports org.polypencil.pencils;
    exports org.polypencil.pencils.internal.companion to
            org.polypencil.bezier,
            org.polypencil.gcd,
            org.polypencil.roots;
}
