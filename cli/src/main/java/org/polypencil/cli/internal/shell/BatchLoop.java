package org.polypencil.cli.internal.shell;

import java.io.IOException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.polypencil.cli.internal.read.input.Argument;
import org.polypencil.cli.internal.read.input.Source;
import org.polypencil.core.TooLargeException;

/**
 * Shares the lines of a batch among threads, each of which reads, answers and delivers. Others join the caller only
 * while input is waiting, so a program that sends one request at a time is served with no handover.
 */
final class BatchLoop {
    /** What is done with a line. */
    interface Responder {
        /** Returns the response to a line; only an {@link OutOfMemoryError} gets out. */
        byte[] answer(String line);

        /** Returns the response to a line that has failed, which is empty if it could not be read. */
        byte[] refuse(String line, Throwable fault);
    }

    /** A longer line would take heap from the jobs before it, so it is read only after they have ended. */
    private static final int LONG_LINE =
            (int) Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 256);

    private final Source source;
    private final Responder responder;
    private final Executor helpers;
    private final Turns turns;
    private final HeapGate heap = new HeapGate();
    private boolean ended;

    /** The executor may drop a task when it has no thread to spare. */
    BatchLoop(Source source, Responder responder, Executor helpers, Streams streams) {
        this.source = source;
        this.responder = responder;
        this.helpers = helpers;
        turns = new Turns(streams);
    }

    /** Returns when every response is written. */
    void run() throws IOException {
        work(true);
        turns.finish();
    }

    private void work(boolean waitsForInput) {
        try {
            boolean more = true;
            while (more) {
                more = serveOne(waitsForInput);
            }
        } catch (IOException | RuntimeException | Error fault) {
            turns.abandon(fault);
        }
    }

    private boolean serveOne(boolean waitsForInput) throws IOException {
        String line;
        long ticket;
        synchronized (this) {
            ended = ended || !turns.awaitRoom();
            if (ended || !(waitsForInput || hasMore())) {
                return false;
            }
            line = nextLine();
            ended = line == null;
            if (line == null || line.isBlank()) {
                return !ended;
            }
            ticket = turns.ticket();
            inviteHelp();
        }
        if (line.contains("\"plot\"") || line.contains("\"folder\"")) {
            turns.awaitTurn(ticket); // Two lines may name one file, and the later must win.
        }
        turns.deliver(ticket, respond(line));
        return true;
    }

    private boolean hasMore() {
        try {
            return source.hasMore();
        } catch (IOException fault) {
            return false; // The next read reports it.
        }
    }

    private void inviteHelp() {
        try {
            if (hasMore()) {
                helpers.execute(() -> work(false));
            }
        } catch (OutOfMemoryError noRoom) {
            // The threads at work go on alone.
        }
    }

    /** Returns null at the end. A line that cannot be read gets its response here, and counts as blank. */
    private @Nullable String nextLine() throws IOException {
        try {
            return read();
        } catch (OutOfMemoryError | TooLargeException first) {
            heap.enterAlone();
            try {
                return read();
            } catch (OutOfMemoryError | TooLargeException fault) {
                source.skipLine();
                turns.deliver(turns.ticket(), responder.refuse("", fault));
                return "";
            } finally {
                heap.leaveAlone();
            }
        }
    }

    private @Nullable String read() {
        try {
            if (source.readAhead(LONG_LINE) > LONG_LINE) {
                turns.awaitAll();
            }
            return source.line();
        } catch (IOException fault) {
            throw Argument.unreadable(fault);
        }
    }

    private byte[] respond(String line) {
        long mark = heap.enter();
        OutOfMemoryError exhausted;
        boolean alone;
        try {
            return responder.answer(line);
        } catch (OutOfMemoryError fault) {
            exhausted = fault;
        } finally {
            alone = heap.leave(mark);
        }
        heap.enterAlone();
        try {
            return alone ? responder.refuse(line, exhausted) : responder.answer(line);
        } catch (OutOfMemoryError fault) {
            return responder.refuse(line, fault);
        } finally {
            heap.leaveAlone();
        }
    }
}
