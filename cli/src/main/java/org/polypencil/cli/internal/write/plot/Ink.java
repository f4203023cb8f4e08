package org.polypencil.cli.internal.write.plot;

/** Colours from Okabe and Ito's palette for colour-blind readers, and a grey. Vary the mark or dash with them. */
public enum Ink {
    BLUE(0x0072B2),
    VERMILION(0xD55E00),
    GREEN(0x009E73),
    PURPLE(0xCC79A7),
    ORANGE(0xE69F00),
    SKY(0x56B4E9),
    BLACK(0x000000),
    GREY(0x808080);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    /** Returns the colour for one of several like series, counted from 0. It is never black or grey. */
    public static Ink number(int series) {
        return values()[series % 6];
    }

    int rgb() {
        return rgb;
    }
}
