package org.polypencil.cli.internal.write.plot;

/** The shapes of points. All but the dot are open, so that points at one place can all be seen. */
public enum Mark {
    RING,
    CROSS,
    SQUARE,
    PLUS,
    TRIANGLE,
    DIAMOND,
    DOT;

    /** Returns the shape for one of several like series, counted from 0. */
    public static Mark number(int series) {
        return values()[series % values().length];
    }
}
