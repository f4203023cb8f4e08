package org.polypencil.pencils.internal.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.Basis;
import org.polypencil.bases.MatrixPolynomial;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.Matrix;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Doubles;
import org.polypencil.linalg.internal.DenseMatrix;
import org.polypencil.pencils.internal.companion.Realization;
import org.polypencil.pencils.internal.model.Regularity;

/** A user's function on a region, and its interpolants. */
public final class Sampling {
    /** Where an interpolant is compared with the function: places that are no node at any grade. */
    private static final double[] TEST_TURNS = {0.0137, 0.2361, 0.4142, 0.6180, 0.7321, 0.9793};

    private final Region region;
    private final Function<Complex, Matrix> function;
    private final int size;

    public Sampling(Region region, Function<Complex, Matrix> function) {
        this.region = region;
        this.function = function;
        this.size = function.apply(region.at(TEST_TURNS[0])).rows();
    }

    Region region() {
        return region;
    }

    int size() {
        return size;
    }

    List<Complex> testPoints() {
        return Arrays.stream(TEST_TURNS).mapToObj(region::at).toList();
    }

    /** Returns whether the region is symmetric about the real axis, and the function real on it. */
    boolean isReal() {
        return region.centre().getImaginary() == 0
                && new Region(region.centre(), region.radius(), false)
                        .nodes(5).stream().allMatch(z -> value(z).isReal());
    }

    /** Returns the ratio of the function's least size to its greatest, but for the dips at a few eigenvalues. */
    double evenness() {
        double[] sizes = region.nodes(16).stream()
                .mapToDouble(z -> DenseMatrix.of(value(z)).largestPart())
                .sorted()
                .toArray();
        return sizes[sizes.length - 1] == 0 ? 1 : sizes[2] / sizes[sizes.length - 1];
    }

    /** Returns whether the function is singular to rounding at every test point. */
    boolean isSingular() {
        return testPoints().stream().noneMatch(z -> Regularity.isRegular(value(z)));
    }

    Matrix value(Complex z) {
        return checked(function, z, "function");
    }

    private Matrix checked(Function<Complex, Matrix> source, Complex z, String name) {
        Checkpoint.pass();
        Matrix value = source.apply(z);
        if (value.rows() != size || value.columns() != size || size == 0) {
            throw new InvalidInputException("the " + name + " gives a " + value.rows() + " by " + value.columns()
                    + " matrix at " + z + ", but its values must be square, not empty and of one size");
        }
        return value;
    }

    /** Returns the interpolant of the values at grade + 1 nodes. */
    public MatrixPolynomial lagrange(int grade) {
        List<Complex> nodes = region.nodes(grade + 1);
        return MatrixPolynomial.of(
                Basis.lagrange(Numbers.of(nodes)),
                nodes.stream().map(this::value).toList());
    }

    /** Returns the interpolant of values and derivatives, at this grade or the next odd one. */
    public MatrixPolynomial hermite(int grade, Function<Complex, Matrix> derivative) {
        List<Complex> nodes = region.nodes(grade / 2 + 1);
        int[] counts = new int[nodes.size()];
        Arrays.fill(counts, 2);
        return MatrixPolynomial.of(
                Basis.hermite(Numbers.of(nodes), counts),
                nodes.stream()
                        .flatMap(z -> Stream.of(value(z), checked(derivative, z, "derivative")))
                        .toList());
    }

    /** Returns the interpolant on the interval as a Chebyshev series, without a tail that is rounding errors. */
    public MatrixPolynomial chebyshev(int grade) {
        int count = grade + 1;
        List<DenseMatrix> values =
                region.nodes(count).stream().map(z -> DenseMatrix.of(value(z))).toList();
        double noise = 2
                * Doubles.EPSILON
                * values.stream().mapToDouble(DenseMatrix::largestPart).max().orElse(0);
        List<Matrix> series = new ArrayList<>();
        int length = 1;
        for (int k = 0; k < count; k++) {
            DenseMatrix sum = DenseMatrix.zeros(size, size);
            for (int j = 0; j < count; j++) {
                // The nodes ascend, so node j has the angle π(2·count − 2j − 1)/(2·count). Whole turns are dropped
                // exactly.
                long steps = k * (2L * count - 2L * j - 1) % (4L * count);
                sum.addBlock(
                        0, 0, values.get(j), (k == 0 ? 1.0 : 2.0) / count * Math.cos(Math.PI * steps / (2 * count)), 0);
            }
            series.add(Realization.finite(sum, "the interpolant").toMatrix());
            length = sum.largestPart() > noise ? k + 1 : length;
        }
        double centre = region.centre().getReal();
        return MatrixPolynomial.of(
                Basis.chebyshev().withInterval(centre - region.radius(), centre + region.radius()),
                series.subList(0, length));
    }
}
