package org.polypencil.systems.internal;

import java.util.List;
import org.polypencil.core.Note;
import org.polypencil.systems.SystemMethod;
import org.polypencil.systems.internal.points.Point;

/** Solutions in the scaled unknowns, with the method that found them and what the user should know. */
public record Found(List<Point> points, SystemMethod method, List<Note> notes) {}
