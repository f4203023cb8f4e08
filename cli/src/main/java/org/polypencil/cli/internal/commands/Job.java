package org.polypencil.cli.internal.commands;

import org.polypencil.core.Execution;

/** The library call that a request asks for. It is timed, so it neither reads nor formats. */
@FunctionalInterface
public interface Job {
    /** Makes the call, with the request's seed and the user's threads and progress bar. */
    Answer run(Execution execution);
}
