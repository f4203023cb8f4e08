package org.polypencil.pencils.internal.model;

import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.core.internal.arithmetic.Residue;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.pencils.internal.companion.Coefficient;

/** A square matrix of {@link Residue}s. */
public final class ResidueMatrix {
    private final PrimeField field;

    private final long[][] rows;

    /** Starts as zero. */
    ResidueMatrix(int order, PrimeField field) {
        this.field = field;
        rows = new long[order][order];
    }

    static ResidueMatrix of(Coefficient coefficient, PrimeField field) {
        DenseMatrix given = coefficient.given();
        ResidueMatrix image = new ResidueMatrix(given.rows(), field);
        for (int i = 0; i < given.rows(); i++) {
            for (int j = 0; j < given.rows(); j++) {
                image.rows[i][j] = field.of(given.re(i, j), given.im(i, j)).value();
            }
        }
        return image;
    }

    /** Adds factor·other, in place. */
    void add(Residue factor, ResidueMatrix other) {
        for (int i = 0; i < rows.length; i++) {
            addScaled(rows[i], factor.value(), other.rows[i], 0);
        }
    }

    ResidueMatrix times(ResidueMatrix other) {
        ResidueMatrix product = new ResidueMatrix(rows.length, field);
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < rows.length; k++) {
                addScaled(product.rows[i], rows[i][k], other.rows[k], 0);
            }
        }
        return product;
    }

    /** Returns the determinant, by an elimination that overwrites this matrix. */
    public Residue determinant() {
        Residue product = field.one();
        for (int k = 0; k < rows.length; k++) {
            for (int i = k + 1; i < rows.length && rows[k][k] == 0; i++) {
                addScaled(rows[k], rows[i][k], rows[i], k);
            }
            Residue pivot = new Residue(field, (int) rows[k][k]);
            if (pivot.isZero()) {
                return pivot;
            }
            long factor = pivot.reciprocal().negate().value();
            for (int i = k + 1; i < rows.length; i++) {
                addScaled(rows[i], rows[i][k] * factor % field.prime(), rows[k], k);
            }
            product = product.times(pivot);
        }
        return product;
    }

    /** With the factor's quotient by the prime known to 32 bits, a product is reduced without a division. */
    private void addScaled(long[] target, long factor, long[] source, int from) {
        long prime = field.prime();
        long quotient = (factor << 32) / prime;
        for (int j = from; j < target.length && factor != 0; j++) {
            long sum = target[j] + factor * source[j] - ((quotient * source[j] >>> 32) + 1) * prime;
            sum += (sum >> 63 & prime) - prime;
            target[j] = sum + (sum >> 63 & prime);
        }
    }
}
