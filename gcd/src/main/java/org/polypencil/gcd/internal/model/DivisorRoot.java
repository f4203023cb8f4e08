package org.polypencil.gcd.internal.model;

import org.apache.commons.math3.complex.Complex;
import org.polypencil.clustering.Cluster;

/** A root of a divisor, with about how far the errors of the data can move it. */
public record DivisorRoot(Complex value, int multiplicity, double uncertainty) {
    public DivisorRoot {
        value = new Complex(value.getReal() + 0.0, value.getImaginary() + 0.0);
    }

    public Cluster cluster() {
        return Cluster.of(value, multiplicity);
    }
}
