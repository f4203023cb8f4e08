package org.polypencil.pencils.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.core.internal.arithmetic.Residue;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.pencils.internal.companion.AlgebraicLinearization;
import org.polypencil.pencils.internal.companion.Coefficient;
import org.polypencil.pencils.internal.companion.GradedForm;
import org.polypencil.pencils.internal.companion.Linearization;
import org.polypencil.pencils.internal.companion.Realization;
import org.polypencil.pencils.internal.companion.ScaledPencil;

/**
 * A nest of z·a·D·b + C, never expanded, with the weight |z|‖D‖(w_a‖b‖ + ‖a‖w_b) + ‖C‖. The nodes stand in a list, each
 * after its operands and each distinct one once, so that depth costs no stack and a repeated subtree no time.
 */
public final class TreeProblem extends EigenProblem {
    /** A step of the computation. */
    public sealed interface Node {}

    /** A polynomial in one basis. */
    public record Leaf(SumProblem polynomial) implements Node {}

    /** z·a·D·b + C, with a and b by their places in the list. */
    public record Product(int left, Coefficient middle, int right, Coefficient plus) implements Node {}

    private static final int PROBED_LEAVES = 4;

    private final List<Node> nodes;
    private final List<SumProblem> leaves = new ArrayList<>();
    private final int grade;

    /** Takes the nodes, with the root last. */
    public TreeProblem(List<Node> nodes, int grade) {
        this.nodes = nodes;
        this.grade = grade;
        for (Node node : nodes) {
            if (node instanceof Leaf leaf) {
                leaves.add(leaf.polynomial);
            }
        }
    }

    @Override
    public int size() {
        return leaves.get(0).size();
    }

    @Override
    public int grade() {
        return grade;
    }

    @Override
    public boolean isReal() {
        return leaves.stream().allMatch(SumProblem::isReal)
                && constants().allMatch(matrix -> matrix.given().isReal());
    }

    /** Returns each product's D and C. */
    private Stream<Coefficient> constants() {
        return nodes.stream()
                .flatMap(node ->
                        node instanceof Product product ? Stream.of(product.middle, product.plus) : Stream.empty());
    }

    @Override
    public boolean isExact() {
        return leaves.stream().allMatch(SumProblem::isExact) && constants().allMatch(Coefficient::isWhole);
    }

    @Override
    public Function<Residue, ResidueMatrix> modular(PrimeField field) {
        IdentityHashMap<SumProblem, Function<Residue, ResidueMatrix>> sums = new IdentityHashMap<>();
        IdentityHashMap<Coefficient, ResidueMatrix> images = new IdentityHashMap<>();
        return z -> fold(
                leaf -> sums.computeIfAbsent(leaf, sum -> sum.modular(field)).apply(z), (product, a, b) -> {
                    ResidueMatrix value = new ResidueMatrix(size(), field);
                    value.add(
                            z,
                            a.times(images.computeIfAbsent(product.middle, c -> ResidueMatrix.of(c, field)))
                                    .times(b));
                    value.add(field.one(), images.computeIfAbsent(product.plus, c -> ResidueMatrix.of(c, field)));
                    return value;
                });
    }

    @Override
    public double cost() {
        return leaves.stream().mapToDouble(SumProblem::cost).sum() + nodes.size() * (2000 + 4 * Math.pow(size(), 3));
    }

    @Override
    public Wide centre() {
        return Wide.ZERO;
    }

    @Override
    List<Wide> probes() {
        List<Wide> probes = new ArrayList<>();
        for (int exponent = 0; exponent <= 512; exponent = 2 * exponent + 1) {
            probes.add(GradedForm.OBLIQUE.scaled(-exponent));
            probes.add(GradedForm.OBLIQUE.scaled(exponent + 1));
        }
        leaves.stream().limit(PROBED_LEAVES).forEach(leaf -> probes.addAll(leaf.probes()));
        return probes;
    }

    @Override
    List<Complex> specialPoints() {
        return Stream.concat(Stream.of(Complex.ZERO), leaves.stream().flatMap(leaf -> leaf.specialPoints().stream()))
                .distinct()
                .toList();
    }

    @Override
    public Linearization linearization() {
        Realization triple = triple();
        return new Linearization(List.of(), List.of(ScaledPencil.ofTree(triple)));
    }

    @Override
    public Realization scaledTriple() {
        return triple().balanced();
    }

    @Override
    public Realization triple() {

        return this.<AlgebraicLinearization.Factor>fold(
                        leaf -> leaf.grade() == 0
                                ? AlgebraicLinearization.Factor.ofConstant(
                                        leaf.coefficients().get(0).given())
                                : new AlgebraicLinearization.Factor(leaf.triple(), null),
                        (product, a, b) -> new AlgebraicLinearization.Factor(
                                AlgebraicLinearization.join(a, product.middle.given(), b, product.plus.given()), null))
                .triple()
                .requireFinite();
    }

    @Override
    public WeightedValue at(Wide z) {
        return fold(leaf -> leaf.at(z), (product, a, b) -> evaluate(product, a, b, z));
    }

    /** How a product's result follows from those of its operands. */
    private interface Rule<T> {
        T apply(Product product, T left, T right);
    }

    /** Computes a result for each node in turn, and keeps it only until its last use. */
    private <T> T fold(Function<SumProblem, T> atLeaf, Rule<T> atProduct) {
        int[] lastUse = new int[nodes.size()];
        for (int k = 0; k < nodes.size(); k++) {
            if (nodes.get(k) instanceof Product product) {
                lastUse[product.left] = k;
                lastUse[product.right] = k;
            }
        }
        Map<Integer, T> results = new HashMap<>();
        for (int k = 0; k < nodes.size(); k++) {
            Checkpoint.pass();
            if (nodes.get(k) instanceof Product product) {
                T left = Objects.requireNonNull(results.get(product.left));
                T right = Objects.requireNonNull(results.get(product.right));
                results.put(k, atProduct.apply(product, left, right));
                for (int operand : new int[] {product.left, product.right}) {
                    if (lastUse[operand] == k) {
                        results.remove(operand);
                    }
                }
            } else {
                results.put(k, atLeaf.apply(((Leaf) nodes.get(k)).polynomial));
            }
        }
        return Objects.requireNonNull(results.get(nodes.size() - 1));
    }

    private static WeightedValue evaluate(Product product, WeightedValue left, WeightedValue right, Wide z) {
        Coefficient a = Coefficient.of(left.value());
        Coefficient b = Coefficient.of(right.value());
        Coefficient d = product.middle;
        DenseMatrix ad = a.unit().times(d.unit());
        DenseMatrix db = d.unit().times(b.unit());
        Wide aScale = left.weight().scaled(a.exponent());
        Wide bScale = right.weight().scaled(b.exponent());
        Wide both = aScale.times(bScale).scaled(d.exponent());
        Wide moved = z.scaled(d.exponent());
        Coefficient whole = Coefficient.of(ad.times(b.unit()));
        Wide weight = z.abs()
                .times(d.norm())
                .times(left.weight().times(right.weight()))
                .times(a.norm().plus(b.norm()))
                .plus(product.plus.norm());
        List<Coefficient> terms =
                List.of(whole, Coefficient.of(left.slope().times(db)), Coefficient.of(ad.times(right.slope())));
        List<Wide> factors = List.of(
                both,
                moved.times(left.slopeWeight()).times(bScale),
                moved.times(aScale).times(right.slopeWeight()));
        Wide slopeWeight = WeightedValue.weight(terms, factors::get);
        return new WeightedValue(
                WeightedValue.sum(List.of(whole, product.plus), List.of(z.times(both), Wide.ONE)::get, weight),
                weight,
                WeightedValue.sum(terms, factors::get, slopeWeight),
                slopeWeight);
    }
}
