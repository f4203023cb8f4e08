package org.polypencil.parametric.internal.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polypencil.parametric.internal.algebra.Division;
import org.polypencil.parametric.internal.algebra.Fraction;
import org.polypencil.parametric.internal.algebra.Ideal;
import org.polypencil.parametric.internal.algebra.ParameterCell;
import org.polypencil.parametric.internal.algebra.Poly;
import org.polypencil.parametric.internal.algebra.Reducible;
import org.polypencil.parametric.internal.algebra.Ring;
import org.polypencil.parametric.internal.regimes.GenericAnswer;
import org.polypencil.parametric.internal.regimes.RegimeProblem;

/** A normal form of one matrix, at the generic point of any cell. */
public final class FormProblem implements RegimeProblem<Form> {
    /** The forms; the last is the Frobenius form on cells where no eigenvalues merge. */
    public enum Kind {
        HERMITE,
        SMITH,
        FROBENIUS,
        JORDAN;

        /** Returns whether the form is similar to a matrix without the variable. */
        public boolean isSimilarity() {
            return this == FROBENIUS || this == JORDAN;
        }
    }

    private final Ring ring;
    private final Kind kind;
    private final boolean transforms;
    private final int x;

    /** The input times the integer {@link #scale}. */
    private final List<List<Poly>> input;

    private final Poly scale;

    /** What is brought to Hermite or Smith form: the input, or a multiple of x·I − input. */
    private final List<List<Poly>> matrix = new ArrayList<>();

    private final Minors minors;

    /** Takes a matrix with integer denominators. */
    public FormProblem(Ring ring, List<List<Fraction>> entries, Kind kind, boolean transforms) {
        this.ring = ring;
        this.kind = kind;
        this.transforms = transforms;
        this.x = ring.variable();
        this.scale = Fraction.commonDenominator(
                entries.stream().flatMap(List::stream).toList());
        this.input = entries.stream().map(row -> Fraction.cleared(row, scale)).toList();
        for (int i = 0; i < input.size(); i++) {
            List<Poly> row = new ArrayList<>(input.get(i));
            if (kind.isSimilarity()) {
                row.replaceAll(Poly::negate);
                row.set(i, row.get(i).plus(scale.times(ring.power(x, 1))));
            }
            matrix.add(row);
        }
        this.minors = new Minors(ring, matrix);
    }

    @Override
    public List<Poly> exceptions(ParameterCell cell, Form answer) {
        if (kind == Kind.JORDAN
                && answer.eigenvalues().stream().allMatch(group -> group.sizes().equals(List.of(1)))) {
            return List.of(ring.one());
        }
        return kind == Kind.HERMITE ? List.of() : minors.exceptions(cell.ideal(), answer.invariants());
    }

    @Override
    public GenericAnswer<Form> attempt(ParameterCell cell) {
        Triangulation triangulation = new Triangulation(cell, matrix, x);
        Echelon echelon = kind == Kind.HERMITE ? triangulation.hermite() : triangulation.smith();
        List<Fraction> invariants = kind == Kind.HERMITE ? List.of() : invariants(echelon);
        List<List<Fraction>> form = kind.isSimilarity() ? companions(invariants) : equivalent(echelon, invariants);
        List<Poly> required = new ArrayList<>();
        List<Form.Blocks> eigenvalues = List.of();
        if (kind == Kind.JORDAN) {
            JordanStructure structure = new JordanStructure(cell.ideal(), invariants, echelon.divisors());
            eigenvalues = structure.blocks();
            required.addAll(structure.conditions());
        }
        List<List<Fraction>> left = List.of();
        List<List<Fraction>> right = List.of();
        if (transforms) {
            Transforms found = new Transforms(echelon, input, scale);
            left = kind.isSimilarity() ? List.of() : found.left();
            right = kind == Kind.HERMITE ? List.of() : kind.isSimilarity() ? found.similarity() : found.right();
            found.check(left, right, form);
            required.addAll(found.conditions());
        }
        Stream.of(form, left, right, List.of(invariants))
                .flatMap(List::stream)
                .flatMap(List::stream)
                .forEach(entry -> required.add(entry.denominator()));
        if (required.stream().anyMatch(cell.ideal()::contains)) {
            throw new Reducible(echelon.divisors());
        }
        return new GenericAnswer<>(
                new Form(form, invariants, left, right, eigenvalues), required, echelon.conditions());
    }

    @Override
    public boolean holds(Form answer, ParameterCell part, Form knownThere) {
        List<Fraction> ours = essence(answer);
        List<Fraction> theirs = essence(knownThere);
        return ours.size() == theirs.size()
                && IntStream.range(0, ours.size())
                        .allMatch(k -> part.annuls(ours.get(k).crossDifference(theirs.get(k))));
    }

    private List<Fraction> essence(Form form) {
        return kind == Kind.HERMITE
                ? form.matrix().stream().flatMap(List::stream).toList()
                : form.invariants();
    }

    private List<Fraction> invariants(Echelon echelon) {
        Ideal ideal = echelon.ideal();
        List<Fraction> invariants = new ArrayList<>();
        for (int i = 0; i < echelon.rank(); i++) {
            invariants.add(monic(ideal, echelon.pivot(i)));
        }
        int n = matrix.size();
        if (kind.isSimilarity() && !ideal.basis().isEmpty() && echelon.rank() == n) {
            // Modulo equations a false denominator need not cancel; the characteristic polynomial has none.
            Poly others = ring.product(invariants.subList(0, n - 1).stream()
                    .map(Fraction::numerator)
                    .toList());
            Poly last = Division.of(minors.determinant(), others, x).quotient();
            if (!ideal.contains(last.leading(x))) {
                invariants.set(n - 1, monic(ideal, last));
            }
        }
        return invariants;
    }

    private Fraction monic(Ideal ideal, Poly p) {
        return ideal.fraction(p, p.leading(x));
    }

    private List<List<Fraction>> zeros() {
        return Stream.<List<Fraction>>generate(
                        () -> new ArrayList<>(Collections.nCopies(matrix.get(0).size(), Fraction.of(ring.zero()))))
                .limit(matrix.size())
                .toList();
    }

    /** Returns the Hermite or the Smith form. */
    private List<List<Fraction>> equivalent(Echelon echelon, List<Fraction> invariants) {
        List<List<Fraction>> form = zeros();
        for (int i = 0; i < echelon.rank(); i++) {
            if (kind == Kind.SMITH) {
                form.get(i).set(i, invariants.get(i));
                continue;
            }
            Poly leading = echelon.pivot(i).leading(x);
            for (int j = 0; j < form.get(i).size(); j++) {
                form.get(i)
                        .set(j, echelon.ideal().fraction(echelon.rows().get(i).get(j), leading));
            }
        }
        return form;
    }

    private List<List<Fraction>> companions(List<Fraction> invariants) {
        List<List<Fraction>> form = zeros();
        int start = 0;
        for (Fraction invariant : invariants) {
            int degree = invariant.numerator().degree(x);
            for (int k = 0; k < degree; k++) {
                Poly coefficient = invariant.numerator().coefficient(x, k).negate();
                form.get(start + k).set(start + degree - 1, Fraction.lowest(coefficient, invariant.denominator()));
                if (k > 0) {
                    form.get(start + k).set(start + k - 1, Fraction.of(ring.one()));
                }
            }
            start += degree;
        }
        return form;
    }
}
