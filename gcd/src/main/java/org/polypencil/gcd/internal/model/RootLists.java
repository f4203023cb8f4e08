package org.polypencil.gcd.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.polypencil.bases.internal.Algebra;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.clustering.Cluster;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.core.internal.points.Leja;
import org.polypencil.roots.Roots;

/** Roots as weighted points, and as lists that repeat each as often as it occurs. */
public final class RootLists {

    private RootLists() {}

    public static List<Cluster> weighted(Roots roots) {
        return roots.list().stream()
                .map(root -> Cluster.of(root.value(), root.multiplicity()))
                .toList();
    }

    public static int degree(List<Cluster> roots) {
        return roots.stream().mapToInt(Cluster::multiplicity).sum();
    }

    public static List<Wide> repeated(List<Cluster> roots) {
        List<Wide> all = new ArrayList<>();
        roots.forEach(root -> all.addAll(Collections.nCopies(root.multiplicity(), Wide.of(root.center()))));
        return all;
    }

    /** Returns the roots that some stand for: with {@code real}, each off the axis stands for its conjugate too. */
    public static List<Wide> withConjugates(List<Wide> roots, boolean real) {
        List<Wide> all = new ArrayList<>(2 * roots.size());
        for (Wide root : roots) {
            all.add(root);
            if (real && root.im() != 0) {
                all.add(root.conjugate());
            }
        }
        return all;
    }

    public static ComplexVector places(List<Cluster> roots) {
        return ComplexVector.of(roots.stream().map(Cluster::center).toList());
    }

    /** Returns the coefficient of the highest power in a polynomial that has exactly these roots. */
    public static Wide leading(Expansion polynomial, List<Cluster> roots) {
        return Algebra.leading(
                polynomial,
                places(roots),
                roots.stream().mapToInt(Cluster::multiplicity).toArray());
    }

    /** Orders roots so that their partial products stay small. With {@code real}, each stands for its conjugate too. */
    public static List<Wide> inLejaOrder(List<Wide> roots, boolean real) {
        int[] order = Leja.weighted(
                Vectors.toDoubles(roots.toArray(Wide[]::new), 0), new long[roots.size()], roots.size(), real);
        return Arrays.stream(order).mapToObj(roots::get).toList();
    }
}
