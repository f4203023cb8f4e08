package org.polypencil.core;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.polypencil.core.internal.Release;

/**
 * How a job runs: its threads, its progress listener and its seed. Immutable.
 *
 * <p>The threads never change a result. Every job stops with a {@link java.util.concurrent.CancellationException}
 * when the calling thread is interrupted, and leaves the interrupt flag set.
 */
public final class Execution {
    static {
        // Nearly every job uses this class.
        Release.requireOne();
    }

    private static final Executor COMMON_POOL =
            task -> ForkJoinPool.commonPool().execute(task);
    private static final Execution DEFAULTS =
            new Execution(COMMON_POOL, Runtime.getRuntime().availableProcessors(), (stage, done, total) -> {}, 0);

    private final Executor executor;
    private final int threads;
    private final ProgressListener listener;
    private final long seed;

    private Execution(Executor executor, int threads, ProgressListener listener, long seed) {
        this.executor = Objects.requireNonNull(executor, "executor");
        this.threads = threads;
        this.listener = Objects.requireNonNull(listener, "listener");
        this.seed = seed;
    }

    /** {@return all cores through the common pool, no listener, and seed 0} */
    public static Execution defaults() {
        return DEFAULTS;
    }

    /**
     * {@return a copy that borrows its extra threads from an executor}
     *
     * @param executor runs the shares of large jobs; the calling thread works too, so a busy executor blocks nothing
     */
    public Execution withExecutor(Executor executor) {
        return new Execution(executor, threads, listener, seed);
    }

    /**
     * {@return a copy that uses at most so many threads}
     *
     * @param threads the count, the calling thread included
     * @throws InvalidInputException if it is below 1
     */
    public Execution withThreads(int threads) {
        if (threads < 1) {
            throw new InvalidInputException("threads must be at least 1, got " + threads);
        }
        return new Execution(executor, threads, listener, seed);
    }

    /**
     * {@return a copy that reports its progress}
     *
     * @param listener hears the reports
     */
    public Execution withListener(ProgressListener listener) {
        return new Execution(executor, threads, listener, seed);
    }

    /**
     * {@return a copy with another seed}
     *
     * @param seed fixes every random choice of a job
     */
    public Execution withSeed(long seed) {
        return new Execution(executor, threads, listener, seed);
    }

    /** {@return the source of extra threads} */
    public Executor executor() {
        return executor;
    }

    /** {@return the greatest number of threads that one job uses} */
    public int threads() {
        return threads;
    }

    /** {@return the progress listener} */
    public ProgressListener listener() {
        return listener;
    }

    /** {@return the seed of every random choice} */
    public long seed() {
        return seed;
    }
}
