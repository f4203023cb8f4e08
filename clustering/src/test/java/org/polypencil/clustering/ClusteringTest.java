package org.polypencil.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.TooLargeException;
import org.polypencil.core.internal.points.Points;

class ClusteringTest {
    private static final Clustering SYMMETRY = Clustering.within(0.1).withMethod(ClusteringMethod.SYMMETRY);

    static List<Complex> scattered(Random random, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Complex(random.nextDouble(), random.nextDouble()))
                .toList();
    }

    private static List<Complex> polygon(Complex center, double radius, int corners) {
        return IntStream.range(0, corners)
                .mapToObj(j -> center.add(ComplexUtils.polar2Complex(radius, 0.3 + 2 * Math.PI * j / corners)))
                .toList();
    }

    @Property(seed = "1")
    void partitionsThePointsWhateverTheirOrder(@ForAll long seed, @ForAll ClusteringMethod method) {
        Random random = new Random(seed);
        List<Complex> points = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            points.add(new Complex(random.nextInt(20), random.nextInt(20))); // many ties and repeats
        }
        Clustering clustering = Clustering.within(2).withMethod(method);
        List<Cluster> clusters = clustering.of(points);
        Collections.shuffle(points, random);

        assertThat(clusters.stream()
                        .flatMap(cluster -> cluster.members().stream())
                        .sorted())
                .isEqualTo(IntStream.range(0, 150).boxed().toList());
        assertThat(clustering.of(points).toString()).isEqualTo(clusters.toString());
    }

    @Property(seed = "2")
    void divideAndConquerLeavesCentersApart(@ForAll long seed) {
        List<Cluster> clusters = Clustering.within(0.07).of(scattered(new Random(seed), 400));

        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < clusters.size(); i++) {
            for (Cluster other : clusters.subList(0, i)) {
                least = Math.min(least, Points.distance(clusters.get(i).center(), other.center()));
            }
        }
        assertThat(least).isGreaterThan(0.07);
    }

    @Property(seed = "3")
    void greedyAgreesWithComparingAllPairs(@ForAll long seed) {
        List<Complex> points = scattered(new Random(seed), 200);
        List<Complex> free = new ArrayList<>(points);
        free.sort(Points.LEFT_TO_RIGHT);
        List<List<Integer>> expected = new ArrayList<>();
        while (!free.isEmpty()) {
            List<Complex> near = free.stream()
                    .filter(point -> Points.distance(point, free.get(0)) <= 0.1)
                    .toList();
            expected.add(near.stream().map(points::indexOf).sorted().toList());
            free.removeAll(near);
        }

        assertThat(Clustering.within(0.1).withMethod(ClusteringMethod.GREEDY).of(points))
                .map(Cluster::members)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 7, 12, 40, 5000})
    void symmetryFindsAPolygonAndLeavesTheStrayInside(int corners) {
        List<Complex> points = new ArrayList<>(polygon(Complex.ONE, 0.09, corners));
        points.add(new Complex(1.02, 0.01));

        assertThat(SYMMETRY.of(points)).map(Cluster::multiplicity).containsExactly(corners, 1);
    }

    @Property(seed = "4")
    void symmetryForgivesSmallFlaws(@ForAll long seed) {
        Random random = new Random(seed);
        int corners = 3 + random.nextInt(10);
        List<Complex> points = polygon(Complex.I, 0.05, corners).stream()
                .map(z -> z.add(ComplexUtils.polar2Complex(0.005 / Math.sqrt(corners), 7 * random.nextDouble())))
                .toList();

        assertThat(SYMMETRY.of(points)).map(Cluster::multiplicity).containsExactly(corners);
    }

    @Test
    void symmetryRefusesWideOrLopsidedShapes() {
        assertThat(SYMMETRY.of(polygon(Complex.ZERO, 0.11, 4))).hasSize(4);
        assertThat(SYMMETRY.of(polygon(Complex.ZERO, 0.06, 2))).hasSize(2);
        assertThat(SYMMETRY.of(List.of(Complex.ZERO, new Complex(0.01), new Complex(0.03, 0.001))))
                .map(Cluster::multiplicity)
                .containsExactly(2, 1);
    }

    @ParameterizedTest
    @EnumSource(ClusteringMethod.class)
    void worksAcrossTheRangeOfDoubles(ClusteringMethod method) {
        for (double scale : new double[] {1e-300, 1, 1e300}) {
            List<Complex> points = new ArrayList<>(polygon(new Complex(5 * scale), 0.4 * scale, 5));
            points.addAll(List.of(new Complex(-1.7e308, 1.7e308), new Complex(1.7e308), new Complex(1.7e308)));

            List<Cluster> clusters = Clustering.within(scale).withMethod(method).of(points);

            assertThat(clusters).map(Cluster::multiplicity).containsExactly(1, 5, 2);
            assertThat(Points.distance(clusters.get(1).center(), new Complex(5 * scale)))
                    .isLessThan(1e-14 * scale);
            assertThat(clusters.get(1).radius() / scale).isBetween(0.3999, 0.4001);
        }
    }

    @ParameterizedTest
    @EnumSource(ClusteringMethod.class)
    void weighsTheMean(ClusteringMethod method) {
        List<Cluster> points = List.of(Cluster.of(new Complex(1), 3), Cluster.of(new Complex(2), 1));

        assertThat(Clustering.within(1).withMethod(method).ofWeighted(points))
                .extracting(Cluster::center, Cluster::multiplicity, Cluster::radius, Cluster::members)
                .containsExactly(tuple(new Complex(1.25), 4, 0.75, List.of(0, 1)));
    }

    @ParameterizedTest
    @EnumSource(ClusteringMethod.class)
    void toleranceZeroJoinsOnlyEqualPoints(ClusteringMethod method) {
        Clustering clustering = Clustering.within(0).withMethod(method);

        assertThat(clustering.of(List.of(new Complex(-0.0), new Complex(Double.MIN_VALUE), Complex.ZERO)))
                .map(Cluster::multiplicity)
                .containsExactly(2, 1);
        assertThat(clustering.of(List.of())).isEmpty();
    }

    @Test
    void namesBadInput() {
        Cluster heavy = Cluster.of(Complex.ONE, Integer.MAX_VALUE);

        assertThatThrownBy(() -> Clustering.within(-1)).hasMessageContaining("tolerance");
        assertThatThrownBy(() -> Cluster.of(Complex.ONE, 0)).hasMessageContaining("multiplicity");
        assertThatThrownBy(() -> Clustering.within(1).of(List.of(Complex.ONE, Complex.NaN)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("points[1]");
        assertThatThrownBy(() -> Clustering.within(1).ofWeighted(List.of(heavy, heavy)))
                .isInstanceOf(TooLargeException.class);
    }
}
