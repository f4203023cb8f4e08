package org.polypencil.systems.internal;

import java.util.List;
import org.polypencil.core.Note;
import org.polypencil.core.internal.Attempts;
import org.polypencil.systems.SystemMethod;
import org.polypencil.systems.internal.points.Point;

/** Solutions in the scaled unknowns, with the method that found them and what the user should know. */
public record Found(List<Point> points, SystemMethod method, List<Note> notes) {
    static Found of(Attempts.Outcome<SystemMethod, List<Point>> outcome) {
        return new Found(outcome.answer(), outcome.method(), outcome.notes());
    }
}
