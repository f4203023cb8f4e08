package org.polypencil.core.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.Note;
import org.polypencil.core.PolypencilException;
import org.polypencil.core.TooLargeException;

/**
 * Tries methods in turn, the fastest first, until one gives an answer that passes its check. A method fails by
 * returning nothing, by not converging, or by passing a limit, such as the budget of {@link Work} that it was given.
 * Each runs as it is added, and only if all before it have failed. For one thread.
 *
 * @param <M> the methods' names
 * @param <T> the answer
 */
public final class Attempts<M, T> {
    private @Nullable Outcome<M, T> outcome;
    private List<PolypencilException> failures = List.of();
    private List<Note> notes = List.of();

    /**
     * An answer that has passed its check.
     *
     * @param <M> the methods' names
     * @param <T> the answer
     */
    public record Outcome<M, T>(M method, T answer, List<Note> notes) {}

    /** Tries a method that checks its own answer, and returns nothing if that fails. */
    public Attempts<M, T> thenIfSound(M method, Supplier<Optional<T>> run) {
        if (outcome == null) {
            notes = List.of();
            try {
                run.get().ifPresent(answer -> outcome = new Outcome<>(method, answer, notes));
            } catch (NoConvergenceException | TooLargeException failure) {
                failures = with(failures, failure);
            }
        }
        return this;
    }

    /** Tries a method that checks its own answer, and throws if that fails. */
    public Attempts<M, T> then(M method, Supplier<T> run) {
        return thenIfSound(method, () -> Optional.of(run.get()));
    }

    /** Throws the last failure at once unless another method is worth trying after it. */
    public Attempts<M, T> onlyAfter(Predicate<PolypencilException> worthIt) {
        if (outcome == null && !failures.isEmpty() && !worthIt.test(failures.get(failures.size() - 1))) {
            throw failures.get(failures.size() - 1);
        }
        return this;
    }

    /** Returns how many methods have failed by passing a limit. */
    public long limitsPassed() {
        return failures.stream().filter(TooLargeException.class::isInstance).count();
    }

    /** Adds a note from the method that is running. It is dropped if the method fails. */
    public void note(Note note) {
        notes = with(notes, note);
    }

    private static <E> List<E> with(List<E> list, E item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    /** Returns the outcome, or throws the last failure. The last method must be one that throws if it fails. */
    public Outcome<M, T> outcome() {
        return outcome(all -> all.get(all.size() - 1));
    }

    /** Returns the outcome, or throws an error that is made from the failures so far, of which there may be none. */
    public Outcome<M, T> outcome(Function<List<PolypencilException>, PolypencilException> error) {
        if (outcome == null) {
            throw error.apply(failures);
        }
        return outcome;
    }
}
