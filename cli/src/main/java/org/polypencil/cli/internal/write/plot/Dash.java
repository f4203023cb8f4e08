package org.polypencil.cli.internal.write.plot;

/** The strokes of lines. */
public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT,
    THIN,
    /** Wide and translucent, to highlight a stretch of another line. */
    BAND;

    /** Returns the stroke for one of several like series, counted from 0. It is neither thin nor a band. */
    public static Dash number(int series) {
        return values()[series % 4];
    }
}
