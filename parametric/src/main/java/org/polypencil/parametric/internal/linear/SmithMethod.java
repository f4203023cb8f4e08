package org.polypencil.parametric.internal.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polypencil.parametric.internal.algebra.Fraction;
import org.polypencil.parametric.internal.algebra.Ideal;
import org.polypencil.parametric.internal.algebra.ParameterCell;
import org.polypencil.parametric.internal.algebra.Poly;
import org.polypencil.parametric.internal.algebra.Reducible;
import org.polypencil.parametric.internal.algebra.Ring;
import org.polypencil.parametric.internal.forms.Echelon;

/**
 * The method of the thesis's chapter 5. One parameter serves as the variable of a triangular Smith form U·A·R = H over
 * the field of the others. That one form gives the rank for every value of this parameter: the number of diagonal
 * entries that do not vanish. Only where a denominator vanishes is another form needed, over the field that this
 * defines.
 */
final class SmithMethod {
    private final Ring ring;
    private final List<List<Poly>> matrix;
    private final List<Poly> rhs;
    private final int x;
    private final Map<Ideal, Echelon> forms = new HashMap<>();

    SmithMethod(Ring ring, List<List<Poly>> matrix, List<Poly> rhs) {
        this.ring = ring;
        this.matrix = matrix;
        this.rhs = rhs;
        // A parameter that fills many entries to a low degree, as an eigenvalue does, keeps the denominators few.
        this.x = IntStream.range(0, ring.variable())
                .boxed()
                .max(Comparator.comparingDouble(this::merit))
                .orElse(ring.variable());
    }

    private double merit(int symbol) {
        List<Poly> holding = matrix.stream()
                .flatMap(List::stream)
                .filter(p -> p.degree(symbol) > 0)
                .toList();
        int degree = holding.stream().mapToInt(p -> p.degree(symbol)).max().orElse(1);
        return holding.stream()
                        .mapToDouble(p -> p.leading(symbol).isConstant() ? 1 : 0.5)
                        .sum()
                / Math.pow(degree, 3);
    }

    Candidate solve(ParameterCell cell) {
        Echelon form = formFor(cell);
        int n = matrix.get(0).size();
        int rank = 0;
        while (rank < form.rank() && !cell.ideal().contains(form.pivot(rank))) {
            rank++;
        }
        List<Poly> conditions = form.conditions();
        List<List<Poly>> kernel = new ArrayList<>();
        for (int j = rank; j < n; j++) {
            kernel.add(form.diagonalising(j).subList(0, n));
        }
        // With U·A·V diagonal, the solution is the sum of the columns Vⱼ·(U·b)ⱼ / (U·A·V)ⱼⱼ.
        List<Poly> sum = new ArrayList<>(Collections.nCopies(n, ring.zero()));
        Poly denominator = ring.one();
        for (int j = 0; j < rank; j++) {
            conditions.add(form.pivot(j));
            Poly image = ring.dot(form.left(j), rhs);
            if (!image.isZero()) {
                List<Poly> column = form.diagonalising(j);
                Fraction weight = Fraction.lowest(image, form.pivot(j).times(column.get(n)));
                Fraction ratio = Fraction.lowest(denominator, weight.denominator());
                Poly factor = weight.numerator().times(ratio.numerator());
                for (int k = 0; k < n; k++) {
                    sum.set(
                            k,
                            sum.get(k)
                                    .times(ratio.denominator())
                                    .plus(column.get(k).times(factor)));
                }
                denominator = denominator.times(ratio.denominator());
            }
        }
        return new Candidate(sum, denominator, kernel, conditions);
    }

    /** Descends from the generic form, through the factors of denominators that vanish on the cell. */
    private Echelon formFor(ParameterCell cell) {
        Ideal base = Ideal.none(ring);
        List<Poly> equations =
                cell.ideal().basis().stream().filter(p -> p.degree(x) == 0).toList();
        while (true) {
            List<Ideal> components = base.components(equations);
            Optional<Ideal> below =
                    components.stream().filter(cell.ideal()::includes).findFirst();
            if (below.isEmpty()) {
                throw new Reducible(components.stream()
                        .flatMap(component -> component.basis().stream())
                        .filter(p -> !cell.ideal().contains(p))
                        .toList());
            }
            base = below.get();
            try {
                Echelon form = forms.computeIfAbsent(
                        base, ideal -> Echelon.triangularSmith(new ParameterCell(ideal, List.of()), matrix, x));
                equations = form.conditions().stream()
                        .filter(cell.ideal()::contains)
                        .toList();
                if (equations.isEmpty()) {
                    return form;
                }
            } catch (Reducible reducible) {
                equations = reducible.factors().stream()
                        .filter(cell.ideal()::contains)
                        .toList();
                if (equations.stream().allMatch(base::contains)) {
                    throw reducible;
                }
            }
        }
    }
}
