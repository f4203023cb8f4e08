package org.polypencil.parametric.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polypencil.parametric.internal.algebra.Bareiss;
import org.polypencil.parametric.internal.algebra.Fraction;
import org.polypencil.parametric.internal.algebra.Ideal;
import org.polypencil.parametric.internal.algebra.ParameterCell;
import org.polypencil.parametric.internal.algebra.Poly;
import org.polypencil.parametric.internal.algebra.Ring;

/** What minors tell about a Smith form: the product of its first k invariants is the gcd of the minors of order k. */
final class Minors {
    private final Ring ring;
    private final List<List<Poly>> matrix;
    private @Nullable Poly determinant;
    private @Nullable List<Poly> proper;

    Minors(Ring ring, List<List<Poly>> matrix) {
        this.ring = ring;
        int columns = matrix.get(0).size();
        this.matrix = matrix.size() <= columns
                ? matrix
                : IntStream.range(0, columns)
                        .mapToObj(j -> Echelon.column(matrix, j))
                        .toList();
    }

    /** Returns that of a square matrix, up to its sign. */
    Poly determinant() {
        if (determinant == null) {
            determinant = Bareiss.determinant(ring, matrix);
        }
        return determinant;
    }

    /**
     * Returns equations that hold wherever the usual invariants are not the right ones: all ones, or for a square
     * matrix ones and then its monic determinant. For other invariants it returns no equation.
     */
    List<Poly> exceptions(Ideal ideal, List<Fraction> invariants) {
        int x = ring.variable();
        long ones =
                invariants.stream().filter(s -> s.numerator().degree(x) == 0).count();
        if (invariants.size() < matrix.size() || ones < matrix.size() - (isSquare() ? 1 : 0)) {
            return List.of();
        }
        Poly leading = ring.one();
        if (isSquare()) {
            Poly reduced = ideal.reduce(determinant());
            leading = reduced.leading(x);
            if (!ideal.contains(invariants.get(matrix.size() - 1).crossDifference(new Fraction(reduced, leading)))) {
                return List.of();
            }
        }
        return ideal.commonRoot(proper()).stream().map(leading::times).toList();
    }

    private boolean isSquare() {
        return matrix.size() == matrix.get(0).size();
    }

    /** Returns the entries of the adjugate of a square matrix, and else some of the largest minors. */
    private List<Poly> proper() {
        if (proper == null) {
            int n = matrix.get(0).size();
            List<List<Poly>> rows = new ArrayList<>();
            for (int i = 0; i < matrix.size(); i++) {
                rows.add(new ArrayList<>(matrix.get(i)));
                for (int j = 0; j < n && isSquare(); j++) {
                    rows.get(i).add(i == j ? ring.one() : ring.zero());
                }
            }
            proper = Bareiss.reduce(new ParameterCell(Ideal.none(ring), List.of()), rows, n).rows().stream()
                    .flatMap(row -> row.stream().skip(isSquare() ? n : 0))
                    .filter(p -> !p.isZero())
                    .map(Poly::primitive)
                    .distinct()
                    .toList();
        }
        return proper;
    }
}
