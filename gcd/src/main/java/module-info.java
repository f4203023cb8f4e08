/** Approximate greatest common divisors, in any basis. */
// The modules that may use the internal packages are compiled after this one.
@SuppressWarnings("module")
module org.polypencil.gcd {
    requires transitive org.polypencil.roots;

    exports org.polypencil.gcd;
    exports org.polypencil.gcd.internal.fraction to
            org.polypencil.cli;
}
