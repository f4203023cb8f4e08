package org.polypencil.systems.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.linalg.internal.InvariantSubspace;
import org.polypencil.linalg.internal.JointSpectrum;
import org.polypencil.systems.internal.equations.Scaling;

/** The multiple solutions, from the common invariant subspaces of the multiplication matrices. */
public final class MultiplePoints {
    /** A random form may bring two solutions close; so many draws all but surely have two that do not. */
    private static final int DRAWS = 6;
    /** Two draws must agree to this part of a solution's size, or of 1; it stands for the error. */
    private static final double AGREEMENT = 1e-9;

    /** What an error of {@link #AGREEMENT} can leave in an equation of degree 10. */
    private static final double RESIDUAL = 1e-8;

    private MultiplePoints() {}

    /**
     * Returns the multiple solutions, given all the simple ones and the exact number of each multiplicity; or an empty
     * list if no two random forms give the same ones.
     */
    public static List<Point> of(
            JointSpectrum spectrum,
            Scaling scaling,
            List<Point> simple,
            SortedMap<Integer, Integer> counts,
            Polisher polisher,
            SplittableRandom random,
            Execution execution) {
        List<Integer> sizes = counts.tailMap(2).entrySet().stream()
                .flatMap(entry -> Collections.nCopies(entry.getValue(), entry.getKey()).stream())
                .toList();
        List<ComplexVector> known = simple.stream()
                .map(point -> Vectors.toDoubles(scaling.inverse().restore(point.coordinates()), 0))
                .toList();
        List<List<Point>> earlier = new ArrayList<>();
        for (int draw = 0; draw < DRAWS; draw++) {
            List<Point> points = InvariantSubspace.of(spectrum, known, sizes.size(), random, execution).stream()
                    .map(group -> point(group, scaling))
                    .toList();
            points = polisher.equations().isReal() ? mirrored(points) : points;
            if (points.stream().map(Point::multiplicity).sorted().toList().equals(sizes)
                    && points.stream().allMatch(point -> polisher.residual(point.coordinates()) <= RESIDUAL)) {
                for (List<Point> others : earlier) {
                    if (points.stream().allMatch(point -> others.stream().anyMatch(point::meets))) {
                        return points;
                    }
                }
                earlier.add(points);
            }
        }
        return List.of();
    }

    private static Point point(InvariantSubspace group, Scaling scaling) {
        Wide[] errors = new Wide[group.centre().length()];
        Arrays.fill(errors, Wide.of(AGREEMENT * Math.max(1, group.centre().largestPart())));
        return Point.of(
                scaling.restore(Vectors.widen(group.centre())), scaling.restore(errors), group.size(), new Wide[0]);
    }

    /** Makes the pairs exactly conjugate. A point without a partner changes the count, which the caller checks. */
    private static List<Point> mirrored(List<Point> points) {
        List<Point> mirrored = new ArrayList<>();
        for (Point point : points) {
            if (mirrored.stream().noneMatch(point::meets)) {
                mirrored.addAll(point.withConjugate(true));
            }
        }
        return mirrored;
    }
}
