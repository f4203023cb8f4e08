/** Parametric linear systems and normal forms, with every special case. */
module org.polypencil.parametric {
    requires transitive org.polypencil.roots;
    requires rings;

    exports org.polypencil.parametric;
}
