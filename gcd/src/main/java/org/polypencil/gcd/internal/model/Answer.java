package org.polypencil.gcd.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.polypencil.bases.Polynomial;
import org.polypencil.bases.internal.Expansion;
import org.polypencil.bases.internal.Internals;
import org.polypencil.clustering.Cluster;
import org.polypencil.clustering.internal.Points;
import org.polypencil.core.Note;

/** A result, with an entry for every input in each list but the last two. */
public record Answer(
        Polynomial divisor,
        List<Polynomial> cofactors,
        List<Polynomial> nearby,
        List<Double> distances,
        OptionalDouble condition,
        List<Cluster> roots,
        List<Note> notes) {

    /** Puts the zero inputs back among the others, and sorts the roots. */
    public static Answer of(
            Problem problem, Candidate candidate, OptionalDouble condition, List<Cluster> roots, List<Note> notes) {
        List<Candidate.Multiple> all = new ArrayList<>();
        int next = 0;
        for (Expansion input : problem.inputs()) {
            all.add(
                    input.isZero()
                            ? new Candidate.Multiple(input.trimmed(), input.wide(), input, 0)
                            : candidate.multiples().get(next++));
        }
        return new Answer(
                Internals.polynomial(candidate.divisor()),
                all.stream()
                        .map(multiple -> Internals.polynomial(multiple.cofactor()))
                        .toList(),
                all.stream()
                        .map(multiple -> Internals.polynomial(multiple.nearby()))
                        .toList(),
                all.stream().map(Candidate.Multiple::distance).toList(),
                condition,
                roots.stream()
                        .sorted(Comparator.comparing(Cluster::center, Points.LEFT_TO_RIGHT))
                        .toList(),
                List.copyOf(notes));
    }

    /** Returns the answer of degree 0. */
    public static Answer trivial(Problem problem, List<Note> notes) {
        return of(problem, Candidate.trivial(problem), OptionalDouble.empty(), List.of(), notes);
    }
}
