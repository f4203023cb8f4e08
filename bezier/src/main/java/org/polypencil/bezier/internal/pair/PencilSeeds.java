package org.polypencil.bezier.internal.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.polypencil.bases.MatrixPolynomial;
import org.polypencil.bezier.internal.curve.Components;
import org.polypencil.bezier.internal.curve.Curve;
import org.polypencil.bezier.internal.curve.PointInversion;
import org.polypencil.clustering.Cluster;
import org.polypencil.clustering.Clustering;
import org.polypencil.core.Execution;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.pencils.internal.companion.PencilRoots;

/**
 * The algebraic path. The eigenvalues of a Bézout pencil give s, and the feet of A(s) on B give t. A contact of order k
 * scatters into k eigenvalues, so the mean and the size of their cluster give its place and a bound on its order. Seeds
 * may be false: every one is checked later.
 */
final class PencilSeeds {
    /** A place to search, and the order of contact that the eigenvalues suggest. */
    record Seed(Place place, int contact) {}

    /** Rounding scatters a contact of order 12 about this far. */
    private static final double WINDOW = 0.1;

    /** Neighbours on the ring into which a contact scatters are within this, for any order up to 12. */
    private static final double CLUSTER = 0.04;

    /** The error allowed for in a simple eigenvalue. Singular pencils and nearly equal curves need that much. */
    private static final double ERROR = 0.01;

    /** Against a curve so many times smaller, the larger one is the base whatever the degrees. */
    private static final double DWARFED = 16;

    private final Pair pair;
    private final Execution execution;
    private final List<Seed> seeds = new ArrayList<>();

    private PencilSeeds(Pair pair, Execution execution) {
        this.pair = pair;
        this.execution = execution;
    }

    /** Returns the order of the pair's pencil. */
    static int order(Pair pair) {
        int n = pair.a().degree();
        return pair.isSelf() ? nodeOrder(n) : n * pair.b().degree();
    }

    private static int nodeOrder(int degree) {
        return 2 * (degree - 1) * (degree - 1);
    }

    static List<Seed> of(Pair pair, Execution execution) {
        double ratio = pair.a().box().size() / pair.b().box().size();
        boolean swap = ratio > DWARFED
                || (ratio > 1 / DWARFED && pair.a().degree() < pair.b().degree());
        List<Seed> seeds = new PencilSeeds(swap ? pair.swapped() : pair, execution).find();
        return swap
                ? seeds.stream()
                        .map(seed -> new Seed(seed.place.swapped(), seed.contact))
                        .toList()
                : seeds;
    }

    private List<Seed> find() {
        Curve b = pair.b();
        double unit = b.box().size();
        CommonFactors factors = new CommonFactors(pair.tolerance() / unit, execution);
        Components base = factors.reduced(Components.of(b, b.x(0), b.y(0), unit));
        Components other = Components.of(pair.a(), b.x(0), b.y(0), unit);
        if (!pair.isSelf()) {
            // A base that is traced k times raises the resultant to the power k.
            add(
                    Elimination.meeting(base, other),
                    count -> count <= SeedRefinement.USUAL_CONTACT
                            ? count
                            : count / Math.max(1, factors.passes(base, base)));
        }
        // On one algebraic curve the resultant vanishes, and what lies off the overlaps are the nodes of that curve.
        if (base.grade() > 2 && (pair.isSelf() || factors.passes(base, other) > 0)) {
            Components curve = factors.reduced(other);
            if (curve.grade() > 2 && nodeOrder(curve.grade()) <= PairSearch.PENCIL_ORDER) {
                add(Elimination.nodes(curve), IntUnaryOperator.identity());
            }
        }
        return seeds;
    }

    private void add(MatrixPolynomial polynomial, IntUnaryOperator contactOfCluster) {
        if (polynomial.coefficients().stream()
                .allMatch(matrix -> matrix.toRealMatrix().getNorm() == 0)) {
            return;
        }
        ComplexVector values = PencilRoots.of(polynomial, execution);
        List<Complex> near = new ArrayList<>();
        for (int k = 0; k < values.length(); k++) {
            if (Math.abs(values.re()[k] - 0.5) <= 0.5 + WINDOW && Math.abs(values.im()[k]) <= WINDOW) {
                near.add(new Complex(values.re()[k], values.im()[k]));
            }
        }
        if (near.isEmpty()) {
            return;
        }
        for (Cluster cluster :
                Clustering.within(CLUSTER).withExecution(execution).of(near)) {
            if (cluster.multiplicity() > 1) {
                add(new Complex(cluster.center().getReal()), contactOfCluster.applyAsInt(cluster.multiplicity()));
            }
        }
        near.forEach(value -> add(value, 1));
    }

    private void add(Complex value, int contact) {
        if (value.getImaginary() < 0) {
            return;
        }
        double s = Place.clamp(value.getReal());
        double error = ERROR + value.getImaginary();
        double speed = Math.max(
                pair.first().at(Place.clamp(s - error)).speed(),
                pair.first().at(Place.clamp(s + error)).speed());
        for (double t : PointInversion.of(pair.b(), pair.first().at(s), speed * error + pair.tolerance())) {
            seeds.add(new Seed(new Place(s, t), contact));
        }
    }
}
