package org.polypencil.pencils.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.polypencil.bases.MatrixPolynomial;
import org.polypencil.bases.internal.Family;
import org.polypencil.bases.internal.Internals;
import org.polypencil.bases.internal.Space;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.core.internal.arithmetic.Residue;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.AssignmentScaling;
import org.polypencil.linalg.internal.Balancing;
import org.polypencil.linalg.internal.BlockTriangular;
import org.polypencil.pencils.internal.companion.Coefficient;
import org.polypencil.pencils.internal.companion.Companions;
import org.polypencil.pencils.internal.companion.GradedForm;
import org.polypencil.pencils.internal.companion.Linearization;
import org.polypencil.pencils.internal.companion.Realization;
import org.polypencil.pencils.internal.companion.ScaledCompanions;

/** The polynomial Σ Pₖφₖ, with the weight Σ ‖Pₖ‖₂|φₖ(z)|. The functions φₖ are computed in 106 bits. */
public final class SumProblem extends EigenProblem {

    private static final int[] PROBE_EXPONENTS = {0, -2, 2, -5, 5, -12, 12};

    private final Family family;
    private final Space<Wide> space;
    private final List<Coefficient> coefficients;
    private final boolean real;
    private final boolean exact;
    private volatile @Nullable BlockTriangular blocks;

    private SumProblem(Family family, Space<Wide> space, List<Coefficient> coefficients, boolean exact) {
        this.exact = exact;
        this.family = family;
        this.space = space;
        this.coefficients = coefficients;
        this.real =
                family.isReal() && coefficients.stream().allMatch(c -> c.given().isReal());
    }

    public static SumProblem of(MatrixPolynomial polynomial) {
        return of(Internals.family(polynomial.basis()), Coefficient.listOf(polynomial.coefficients()));
    }

    public static SumProblem of(Family family, List<Coefficient> coefficients) {
        boolean exact = family.isExact() && coefficients.stream().allMatch(Coefficient::isWhole);
        return new SumProblem(family, family.space(coefficients.size() - 1), coefficients, exact);
    }

    /** Returns the polynomial in this basis with other coefficients, which come from these without rounding. */
    public SumProblem with(List<Coefficient> others) {
        return new SumProblem(
                family, others.size() == coefficients.size() ? space : family.space(others.size() - 1), others, exact);
    }

    public Space<Wide> space() {
        return space;
    }

    public List<Coefficient> coefficients() {
        return coefficients;
    }

    @Override
    public int size() {
        return coefficients.get(0).size();
    }

    @Override
    public int grade() {
        return space.grade();
    }

    @Override
    public boolean isReal() {
        return real;
    }

    @Override
    public double cost() {
        double n = size();
        return (grade() + 1) * (300 + 2 * n * n) + 10 * n * n + n * n * n / 4;
    }

    @Override
    public Realization triple() {
        return Companions.triple(space, coefficients);
    }

    /** From the triple of RPC, whose inverse is C⁻¹P⁻¹R⁻¹, that of P has CX and YR. */
    @Override
    public Realization scaledTriple() {
        Optional<Equilibration> even = Equilibration.of(this);
        Realization triple =
                ScaledCompanions.triple(space, even.map(Equilibration::scaled).orElse(this).coefficients);
        even.map(Equilibration::scaling).ifPresent(scaling -> {
            new Balancing(scaling.columns(), new int[triple.order()]).apply(triple.x());
            new Balancing(new int[triple.order()], scaling.rows()).apply(triple.y());
        });
        return triple;
    }

    @Override
    public Linearization linearization() {
        return Linearization.of(space, coefficients);
    }

    @Override
    public Optional<SumProblem> asSum() {
        return Optional.of(this);
    }

    public LocalValue local(Wide z) {
        return LocalValue.of(coefficients, blocks(), space.functions(z, 1));
    }

    public BlockTriangular blocks() {
        BlockTriangular known = blocks;
        if (known == null) {
            known = BlockTriangular.of(
                    coefficients.stream().map(Coefficient::given).toList(), false);
            blocks = known;
        }
        return known;
    }

    public boolean isMonomial() {
        return family.isMonomial();
    }

    /** Returns Σ|φₖ(z)||Pₖ| over the weight, entry by entry. */
    public double[][] weights(Wide z) {
        Wide[][] functions = space.functions(z, 0);
        Wide inverse = WeightedValue.inverse(WeightedValue.weight(coefficients, k -> functions[k][0]));
        double[][] sums = new double[size()][size()];
        for (int k = 0; k < functions.length; k++) {
            Coefficient coefficient = coefficients.get(k);
            double factor = coefficient.isZero()
                    ? 0
                    : functions[k][0]
                            .times(inverse)
                            .scaled(coefficient.exponent())
                            .abs()
                            .re();
            for (int i = 0; i < sums.length; i++) {
                for (int j = 0; j < sums.length; j++) {
                    sums[i][j] += factor * coefficient.unit().modulus(i, j);
                }
            }
        }
        return sums;
    }

    public Family family() {
        return family;
    }

    /**
     * Returns the greatest power with which a term of det P grows from one point to another, twice as far out or in.
     */
    int growthOfDeterminant(Wide from, Wide to) {
        Wide[][] before = space.functions(from, 0);
        Wide[][] after = space.functions(to, 0);
        int[][] powers = LocalValue.greatest(coefficients, k -> after[k][0].log2() - before[k][0].log2(), false);
        return AssignmentScaling.of(powers)
                .map(dual -> -Arrays.stream(dual.rows()).sum()
                        - Arrays.stream(dual.columns()).sum())
                .orElse(0);
    }

    @Override
    int evidentMultiplicity(Wide point, Wide step) {
        return Arrays.stream(space.functions(point, 0)).anyMatch(function -> function[0].isZero())
                ? -growthOfDeterminant(point.plus(step.scaled(1)), point.plus(step))
                : 0;
    }

    @Override
    public WeightedValue at(Wide z) {
        Wide[][] functions = space.functions(z, 1);
        Wide weight = WeightedValue.weight(coefficients, k -> functions[k][0]);
        Wide slopeWeight = WeightedValue.weight(coefficients, k -> functions[k][1]);
        return new WeightedValue(
                WeightedValue.sum(coefficients, k -> functions[k][0], weight),
                weight,
                WeightedValue.sum(coefficients, k -> functions[k][1], slopeWeight),
                slopeWeight);
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public Function<Residue, ResidueMatrix> modular(PrimeField field) {
        Space<Residue> basis = family.space(grade(), field);
        List<ResidueMatrix> images =
                coefficients.stream().map(c -> ResidueMatrix.of(c, field)).toList();
        return z -> {
            Residue[][] functions = basis.functions(z, 0);
            ResidueMatrix sum = new ResidueMatrix(size(), field);
            for (int k = 0; k < functions.length; k++) {
                sum.add(functions[k][0], images.get(k));
            }
            return sum;
        };
    }

    @Override
    public Wide centre() {
        Wide[] points = samples();
        return Arrays.stream(points).reduce(Wide.ZERO, Wide::plus).dividedBy(Wide.of(points.length));
    }

    private Wide[] samples() {
        return Wide.ARITHMETIC.of(family.samplePoints(grade()));
    }

    @Override
    public List<Wide> probes() {
        Wide centre = centre();
        Wide[] samples = samples();
        Wide radius =
                Vectors.largest(Arrays.stream(samples).map(z -> z.minus(centre)).toArray(Wide[]::new));
        List<Wide> probes = new ArrayList<>();
        for (int k = 1; k <= 3; k++) {
            int index = k * (samples.length - 1) / 4;
            Wide next = samples[Math.min(index + 1, samples.length - 1)];
            probes.add(samples[index].plus(next.minus(samples[index]).times(Wide.of(0.382))));
        }
        for (int exponent : PROBE_EXPONENTS) {
            probes.add(centre.plus((radius.isZero() ? Wide.ONE : radius)
                    .times(GradedForm.OBLIQUE)
                    .scaled(exponent)));
        }
        if (grade() > 0) {
            GradedForm.of(space, coefficients).ifPresent(form -> probes.addAll(form.probes()));
        }
        return probes;
    }

    /** Every term of the determinant can vanish only if there are zero entries, and only where functions vanish. */
    @Override
    List<Complex> specialPoints() {
        if (coefficients.stream().noneMatch(Coefficient::hasZeroEntry)) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(Complex.ZERO, centre().toComplex()),
                        family.parameters().values().stream().flatMap(numbers -> numbers.toList().stream()))
                .distinct()
                .toList();
    }

    @Override
    public List<Mode> measure(List<Mode> modes, Execution execution) {
        return Measurement.of(this, modes, execution);
    }
}
