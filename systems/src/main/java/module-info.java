/** Zero-dimensional polynomial systems. */
module org.polypencil.systems {
    requires transitive org.polypencil.roots;
    requires rings;

    exports org.polypencil.systems;
}
