/** Clustering of points in the plane, and matching of clusters. */
// The modules that may use the internal packages are compiled after this one.
@SuppressWarnings("module")
module org.polypencil.clustering {
    requires org.jgrapht.core;
    requires transitive org.polypencil.core;

    exports org.polypencil.clustering;
    exports org.polypencil.clustering.internal to
            org.polypencil.gcd;
}
