package org.polypencil.pencils.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.MatrixPolynomial;
import org.polypencil.bases.internal.Family;
import org.polypencil.bases.internal.Internals;
import org.polypencil.bases.internal.Space;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.Parallel;
import org.polypencil.core.internal.arithmetic.Residue;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.pencils.internal.companion.Coefficient;
import org.polypencil.pencils.internal.companion.Companions;
import org.polypencil.pencils.internal.companion.GradedForm;
import org.polypencil.pencils.internal.companion.Linearization;
import org.polypencil.pencils.internal.companion.Realization;

/** The polynomial Σ Pₖφₖ, with the weight Σ ‖Pₖ‖₂|φₖ(z)|. The functions φₖ are computed in 106 bits. */
public final class SumProblem extends EigenProblem {
    /** So many modes share one pass over the coefficients. */
    private static final int BATCH = 36;

    private static final int[] PROBE_EXPONENTS = {0, -2, 2, -5, 5, -12, 12};

    private final Family family;
    private final Space<Wide> space;
    private final List<Coefficient> coefficients;
    private final boolean real;
    private final boolean exact;

    private SumProblem(Family family, Space<Wide> space, List<Coefficient> coefficients, boolean exact) {
        this.exact = exact;
        this.family = family;
        this.space = space;
        this.coefficients = coefficients;
        this.real =
                family.isReal() && coefficients.stream().allMatch(c -> c.given().isReal());
    }

    public static SumProblem of(MatrixPolynomial polynomial) {
        Family family = Internals.family(polynomial.basis());
        List<Coefficient> coefficients = Coefficient.listOf(polynomial.coefficients());
        boolean exact = family.isExact() && coefficients.stream().allMatch(Coefficient::isWhole);
        return new SumProblem(family, family.space(polynomial.grade()), coefficients, exact);
    }

    /** Returns the polynomial with its coefficients scaled by powers of two, which rounds nothing. */
    SumProblem with(List<Coefficient> others) {
        return new SumProblem(family, space, others, exact);
    }

    Space<Wide> space() {
        return space;
    }

    List<Coefficient> coefficients() {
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
    boolean isReal() {
        return real;
    }

    @Override
    double cost() {
        double n = size();
        return (grade() + 1) * (300 + 2 * n * n) + 10 * n * n + n * n * n / 4;
    }

    @Override
    public Realization triple() {
        return Companions.triple(space, coefficients);
    }

    @Override
    Linearization linearization() {
        return Linearization.of(space, coefficients);
    }

    @Override
    Optional<Equilibration> equilibration() {
        return Equilibration.of(this);
    }

    @Override
    WeightedValue at(Wide z) {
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
    boolean isExact() {
        return exact;
    }

    @Override
    Function<Residue, ResidueMatrix> modular() {
        Space<Residue> basis = family.space(grade(), ResidueMatrix.FIELD);
        List<ResidueMatrix> images =
                coefficients.stream().map(ResidueMatrix::of).toList();
        return z -> {
            Residue[][] functions = basis.functions(z, 0);
            ResidueMatrix sum = new ResidueMatrix(size());
            for (int k = 0; k < functions.length; k++) {
                sum.add(functions[k][0], images.get(k));
            }
            return sum;
        };
    }

    @Override
    Wide centre() {
        Wide[] points = samples();
        return Arrays.stream(points).reduce(Wide.ZERO, Wide::plus).dividedBy(Wide.of(points.length));
    }

    private Wide[] samples() {
        return Wide.ARITHMETIC.of(family.samplePoints(grade()));
    }

    @Override
    List<Wide> probes() {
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

    /** The weight vanishes only where some coefficients are zero and the functions of all others share a root. */
    @Override
    List<Complex> specialPoints() {
        if (coefficients.stream().noneMatch(Coefficient::isZero)) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(Complex.ZERO, centre().toComplex()),
                        family.parameters().values().stream().flatMap(numbers -> numbers.toList().stream()))
                .distinct()
                .toList();
    }

    /** Multiplying each coefficient by many vectors at once is far cheaper than forming P at each point. */
    @Override
    List<Mode> measure(List<Mode> modes, Execution execution) {
        List<DenseMatrix> transposes =
                coefficients.stream().map(c -> c.unit().transpose()).toList();
        Mode[] measured = modes.toArray(Mode[]::new);
        Checkpoint.pass(execution, "checking eigenvalues", 0, measured.length);
        Parallel.forEach(
                execution,
                (measured.length + BATCH - 1) / BATCH,
                batch ->
                        measure(measured, batch * BATCH, Math.min(BATCH, measured.length - batch * BATCH), transposes));
        return List.of(measured);
    }

    private void measure(Mode[] modes, int first, int count, List<DenseMatrix> transposes) {
        int n = size();
        DenseMatrix right = DenseMatrix.zeros(count, n);
        DenseMatrix left = DenseMatrix.zeros(count, n);
        Factors[] factors = new Factors[count];
        for (int j = 0; j < count; j++) {
            right.setRow(j, modes[first + j].right());
            left.setRow(j, modes[first + j].left());
            factors[j] = factorsAt(modes[first + j].point());
        }
        DenseMatrix adjoint = left.conjugate();
        DenseMatrix residuals = DenseMatrix.zeros(count, n);
        DenseMatrix leftResiduals = DenseMatrix.zeros(count, n);
        DenseMatrix slopes = DenseMatrix.zeros(count, n);
        for (int k = 0; k <= grade(); k++) {
            DenseMatrix images = right.times(transposes.get(k));
            DenseMatrix leftImages = adjoint.times(coefficients.get(k).unit());
            for (int j = 0; j < count; j++) {
                ComplexVector values = factors[j].values();
                residuals.addScaledRow(j, values.re()[k], values.im()[k], images, j, 0, n);
                leftResiduals.addScaledRow(j, values.re()[k], values.im()[k], leftImages, j, 0, n);
                slopes.addScaledRow(
                        j, factors[j].slopes().re()[k], factors[j].slopes().im()[k], images, j, 0, n);
            }
        }
        for (int j = 0; j < count; j++) {
            modes[first + j] = modes[first + j].measured(
                    residuals.rowNorm(j, 0, n),
                    leftResiduals.rowNorm(j, 0, n),
                    slopes.row(j),
                    slopes.rowNorm(j, 0, n),
                    factors[j].weight(),
                    factors[j].slopeWeight());
        }
    }

    /** What each unit coefficient is multiplied by in an {@link WeightedValue}. */
    private record Factors(ComplexVector values, Wide weight, ComplexVector slopes, Wide slopeWeight) {}

    private Factors factorsAt(Wide z) {
        Wide[][] functions = space.functions(z, 1);
        Wide weight = WeightedValue.weight(coefficients, k -> functions[k][0]);
        Wide slopeWeight = WeightedValue.weight(coefficients, k -> functions[k][1]);
        return new Factors(factors(functions, 0, weight), weight, factors(functions, 1, slopeWeight), slopeWeight);
    }

    private ComplexVector factors(Wide[][] functions, int order, Wide weight) {
        ComplexVector factors = ComplexVector.zeros(functions.length);
        Wide inverse = WeightedValue.inverse(weight);
        for (int k = 0; k < functions.length; k++) {
            if (!coefficients.get(k).isZero()) {
                Wide factor = functions[k][order]
                        .times(inverse)
                        .scaled(coefficients.get(k).exponent());
                factors.set(k, factor.re(), factor.im());
            }
        }
        return factors;
    }
}
