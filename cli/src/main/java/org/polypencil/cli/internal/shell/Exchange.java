package org.polypencil.cli.internal.shell;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polypencil.cli.internal.commands.Answer;
import org.polypencil.cli.internal.commands.Command;
import org.polypencil.cli.internal.commands.Job;
import org.polypencil.cli.internal.read.input.Option;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.cli.internal.write.JsonObject;
import org.polypencil.cli.internal.write.JsonWriter;
import org.polypencil.cli.internal.write.plot.PlotFile;
import org.polypencil.core.Execution;
import org.polypencil.core.Note;

/** One request on its way to its response, for a batch and the command line alike. It owns the envelope. */
final class Exchange {
    private @Nullable JsonValue id;
    private double seconds;

    /** Notes the id to echo. Call it first, so that any later error has it too. */
    void identify(@Nullable JsonValue requestId) {
        id = requestId;
    }

    Answer answer(Command command, JsonValue request, Execution execution) {
        List<String> fields = new ArrayList<>(command.usage().inputs());
        for (Option option : command.usage().options()) {
            fields.add(option.field());
        }
        fields.addAll(List.of("op", "id", "seed"));
        request.allowOnly(fields);
        Execution seeded = request.has("seed") ? execution.withSeed(seed(request.field("seed"))) : execution;
        String plot = Option.PLOT.field();
        PlotFile file = request.has(plot) ? new PlotFile(request.field(plot)) : null;
        Answer answer = run(command.read(request), seeded);
        if (file != null) {
            file.write(answer.figure());
        }
        return answer;
    }

    private Answer run(Job job, Execution execution) {
        long start = System.nanoTime();
        Answer answer = job.run(execution);
        seconds = (System.nanoTime() - start) / 1e9;
        return answer;
    }

    static long seed(JsonValue value) {
        return value.whole(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    byte[] response(Answer answer, List<Note> notes, boolean timed) {
        JsonObject response = new JsonObject().put("id", id);
        answer.write(response);

        if (!notes.isEmpty()) {
            response.put("warnings", notes.stream().map(Note::message).toList()).put("notes", written(notes));
        }
        return JsonWriter.line(timed ? response.put("seconds", seconds) : response);
    }

    byte[] response(Failure failure) {
        return JsonWriter.line(new JsonObject().put("id", id).put("error", failure.toJson()));
    }

    static List<JsonObject> written(List<Note> notes) {
        return notes.stream()
                .map(note -> new JsonObject().put("code", note.code()).put("message", note.message()))
                .toList();
    }
}
