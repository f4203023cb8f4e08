package org.polypencil.cli.internal.commands.gcd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.Polynomial;
import org.polypencil.cli.internal.write.plot.Dash;
import org.polypencil.cli.internal.write.plot.Figure;
import org.polypencil.cli.internal.write.plot.Ink;
import org.polypencil.cli.internal.write.plot.Mark;
import org.polypencil.clustering.Cluster;
import org.polypencil.clustering.Clustering;
import org.polypencil.clustering.Matching;
import org.polypencil.gcd.ApproximateGcd;
import org.polypencil.roots.Roots;

/** The picture of a GCD: the inputs' roots, their clusters, and a link from each common root to what it stands for. */
final class RootsFigure {
    private RootsFigure() {}

    static Figure of(
            String title, List<Polynomial> inputs, IntFunction<String> label, Question question, ApproximateGcd gcd) {
        List<Cluster> common = gcd.roots().stream()
                .map(root -> Cluster.of(root.value(), root.multiplicity()))
                .toList();
        Figure figure = Figure.plane(title);
        for (int k = 0; k < inputs.size(); k++) {
            if (inputs.get(k).degree() < 1) {
                continue;
            }
            List<Cluster> roots = Roots.of(inputs.get(k)).list().stream()
                    .map(root -> Cluster.of(root.value(), root.multiplicity()))
                    .toList();
            List<List<Complex>> links;
            if (question.isByRoots()) {
                List<Cluster> clusters = Clustering.within(question.figure())
                        .withMethod(question.clustering())
                        .ofWeighted(roots);
                for (Cluster cluster : clusters) {
                    if (cluster.radius() > 0) {
                        figure = figure.circle("clusters", Ink.GREY, Dash.DASHED, cluster.center(), cluster.radius());
                    }
                }
                links = Matching.within(question.figure()).of(common, clusters).stream()
                        .map(marriage -> List.of(
                                marriage.first().center(), marriage.second().center()))
                        .toList();
            } else {
                links = linksToNearest(common, roots);
            }
            figure = figure.lines("matched", Ink.BLACK, Dash.THIN, links)
                    .points(label.apply(k), Ink.number(k), Mark.number(k), centers(roots));
        }
        figure = figure.points("common roots", Ink.BLACK, Mark.DOT, centers(common));
        for (Cluster root : common) {
            figure = root.multiplicity() > 1 ? figure.note("×" + root.multiplicity(), root.center()) : figure;
        }
        return figure;
    }

    private static List<Complex> centers(List<Cluster> clusters) {
        return clusters.stream().map(Cluster::center).toList();
    }

    private static List<List<Complex>> linksToNearest(List<Cluster> common, List<Cluster> roots) {
        List<Complex> free = new ArrayList<>();
        roots.forEach(root -> free.addAll(Collections.nCopies(root.multiplicity(), root.center())));
        List<List<Complex>> links = new ArrayList<>();
        for (Cluster root : common) {
            for (int copy = 0; copy < root.multiplicity(); copy++) {
                Complex nearest = Collections.min(
                        free,
                        Comparator.comparingDouble(
                                z -> z.subtract(root.center()).abs()));
                free.remove(nearest);
                links.add(List.of(root.center(), nearest));
            }
        }
        return links;
    }
}
