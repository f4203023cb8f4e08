/** Intersection of Bézier curves and paths. */
module org.polypencil.bezier {
    requires transitive java.desktop;
    requires transitive org.polypencil.gcd;

    exports org.polypencil.bezier;
}
