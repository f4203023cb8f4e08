package org.polypencil.bezier.internal.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.polypencil.bezier.internal.curve.Curve;
import org.polypencil.bezier.internal.curve.PointInversion;
import org.polypencil.bezier.internal.curve.SingularPoints;

/**
 * The places where an end or a stop of one curve lies on the other. Newton's iteration is unreliable at these, and
 * overlaps begin and end nowhere else.
 */
record Contacts(List<Place> places, List<Double> firstStops, List<Double> secondStops) {
    static Contacts of(Pair pair) {
        List<Double> firstStops = stops(pair.a(), pair.tolerance());
        List<Double> secondStops = pair.isSelf() ? firstStops : stops(pair.b(), pair.tolerance());
        List<Double> firstMarks = marks(pair.a(), firstStops, pair.tolerance());
        List<Double> secondMarks = marks(pair.b(), secondStops, pair.tolerance());
        Contacts contacts = new Contacts(new ArrayList<>(), firstStops, secondStops);
        // Marks against marks go first: a foot beside a stop is only as accurate as the square root of the tolerance.
        for (double s : firstMarks) {
            for (double t : secondMarks) {
                if (pair.first().at(s).distanceTo(pair.second().at(t)) <= pair.tolerance()) {
                    contacts.add(pair, new Place(s, t));
                }
            }
        }
        // A point has one foot at most on a steady curve.
        List<Place> atMarks = List.copyOf(contacts.places);
        for (double s : firstMarks) {
            if (!pair.b().isSteady() || !hasMark(atMarks, Place::s, s)) {
                feet(pair, s).forEach(t -> contacts.add(pair, new Place(s, t)));
            }
        }
        for (double t : secondMarks) {
            if (!pair.a().isSteady() || !hasMark(atMarks, Place::t, t)) {
                feet(pair.swapped(), t).forEach(s -> contacts.add(pair, new Place(s, t)));
            }
        }
        return contacts;
    }

    private static boolean hasMark(List<Place> places, ToDoubleFunction<Place> parameter, double mark) {
        for (Place place : places) {
            if (parameter.applyAsDouble(place) == mark) {
                return true;
            }
        }
        return false;
    }

    static boolean isPoint(Curve curve, double tolerance) {
        return curve.box().size() <= tolerance;
    }

    private static List<Double> stops(Curve curve, double tolerance) {
        return isPoint(curve, tolerance) ? List.of() : SingularPoints.of(curve, tolerance);
    }

    private static List<Double> marks(Curve curve, List<Double> stops, double tolerance) {
        List<Double> marks = new ArrayList<>(isPoint(curve, tolerance) ? List.of(0.0) : List.of(0.0, 1.0));
        for (double stop : stops) {
            if (stop != 0 && stop != 1) {
                marks.add(stop);
            }
        }
        return marks;
    }

    private static List<Double> feet(Pair pair, double s) {
        return isPoint(pair.b(), pair.tolerance())
                ? List.of()
                : PointInversion.of(pair.b(), pair.first().at(s), pair.tolerance());
    }

    private void add(Pair pair, Place place) {
        for (Place known : places) {
            if (pair.coincide(known, place)) {
                return;
            }
        }
        places.add(place);
    }

    /** Returns whether either curve stops at a contact, and ends there. */
    boolean isCollapsedEnd(Place place) {
        return (place.s() % 1 == 0 && firstStops.contains(place.s()))
                || (place.t() % 1 == 0 && secondStops.contains(place.t()));
    }

    /** Returns whether either curve stops at a contact. */
    boolean isStop(Place place) {
        return firstStops.contains(place.s()) || secondStops.contains(place.t());
    }
}
