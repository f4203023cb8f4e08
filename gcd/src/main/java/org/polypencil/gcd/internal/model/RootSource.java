package org.polypencil.gcd.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Internals;
import org.polypencil.clustering.Cluster;
import org.polypencil.clustering.Clustering;
import org.polypencil.core.Execution;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.NotIsolatedException;
import org.polypencil.core.TooLargeException;
import org.polypencil.pencils.internal.companion.PencilRoots;
import org.polypencil.roots.RootFinder;
import org.polypencil.roots.RootMethod;
import org.polypencil.roots.Roots;
import org.polypencil.roots.internal.search.RootSearch;

/** Finds roots by the method that the user chose, and keeps them for the rest of one call. Thread-safe. */
public final class RootSource {
    /** Up to this grade the eigenvalues of a pencil take no longer than a few fits. */
    private static final int PENCIL_GRADE = 250;

    private final RootFinder finder;
    private final Execution execution;
    private final boolean pencilOnly;
    private final Map<Expansion, Optional<Roots>> known = new ConcurrentHashMap<>();

    RootSource(RootMethod method, Execution execution) {
        finder = RootFinder.defaults().withMethod(method).withExecution(execution);
        this.execution = execution;
        pencilOnly = method == RootMethod.PENCIL;
    }

    public Roots find(Expansion polynomial) {
        return finder.of(Internals.polynomial(polynomial));
    }

    /** As {@link #find}, for a caller that has another way if the roots cannot be found. */
    public Optional<Roots> attempt(Expansion polynomial) {
        try {
            return Optional.of(find(polynomial));
        } catch (NoConvergenceException | TooLargeException | NotIsolatedException failure) {
            return Optional.empty();
        }
    }

    /** As {@link #attempt}, but only once for each polynomial. */
    public Optional<Roots> cached(Expansion polynomial) {
        if (!known.containsKey(polynomial)) {
            known.put(polynomial, attempt(polynomial));
        }
        return Objects.requireNonNull(known.get(polynomial));
    }

    /** Returns the checked roots, unless some could not be resolved. */
    public Optional<RootSet> polished(Expansion polynomial) {
        return cached(polynomial).filter(roots -> roots.notes().isEmpty()).map(RootSet::of);
    }

    /** Returns roots that are not polished, for a caller that checks them as a set and needs few digits. */
    public Optional<RootSet> unpolished(Expansion polynomial) {
        try {
            return pencilOnly ? Optional.empty() : Optional.of(RootSet.of(RootSearch.rough(polynomial, execution)));
        } catch (NoConvergenceException | TooLargeException failure) {
            return Optional.empty();
        }
    }

    /** Returns the finite eigenvalues of the pencil. They are exact for one nearby polynomial, all together. */
    public List<Cluster> eigenvalues(Expansion polynomial) {
        return Clustering.within(0)
                .of(PencilRoots.of(polynomial, execution).toList().stream()
                        .filter(z -> !z.isInfinite() && !z.isNaN())
                        .toList());
    }

    /** Returns roots to start a descent from. Polishing is wasted on those, and slow where they are ill-conditioned. */
    public List<Cluster> rough(Expansion polynomial) {
        if (polynomial.isZero()) {
            return List.of();
        }
        Optional<Roots> found =
                polynomial.grade() > PENCIL_GRADE && !pencilOnly ? attempt(polynomial) : Optional.empty();
        return found.map(RootLists::weighted).orElseGet(() -> eigenvalues(polynomial));
    }

    /** Returns the roots of any polynomial: the checked ones, or else the eigenvalues. Zero has none. */
    public List<Cluster> all(Expansion polynomial) {
        return polynomial.trimmed().grade() == 0
                ? List.of()
                : cached(polynomial).map(RootLists::weighted).orElseGet(() -> eigenvalues(polynomial.trimmed()));
    }
}
