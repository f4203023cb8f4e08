package org.polypencil.core.internal.arithmetic;

/** The image of a complex rational number modulo a prime, from 0 to p − 1. */
public record Residue(PrimeField field, int value) implements Scalar<Residue> {
    @Override
    public Residue plus(Residue other) {
        return minus(other.negate());
    }

    @Override
    public Residue minus(Residue other) {
        return new Residue(field, field.minus(value, other.value));
    }

    @Override
    public Residue times(Residue other) {
        return new Residue(field, field.times(value, other.value));
    }

    @Override
    public Residue negate() {
        return new Residue(field, field.minus(0, value));
    }

    @Override
    public Residue reciprocal() {
        return new Residue(field, field.inverse(value));
    }

    @Override
    public boolean isZero() {
        return value == 0;
    }

    @Override
    public Wide wide() {
        return Wide.of((double) value);
    }
}
