package org.polypencil.cli.internal.write.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.knowm.xchart.style.markers.Marker;

/** Marks, dashes and inks in Java 2D. */
final class Pens {
    /** The width of a mark, in pixels. */
    static final int MARK_SIZE = 10;

    private Pens() {}

    static Color color(Ink ink, Dash dash) {
        return new Color(ink.rgb() | (dash == Dash.BAND ? 0x66 : 0xFF) << 24, true);
    }

    static BasicStroke stroke(Dash dash) {
        return switch (dash) {
            case SOLID -> solid(1.6f);
            case DASHED -> dashed(7, 4);
            case DOTTED -> dashed(2, 3);
            case DASH_DOT -> dashed(9, 3, 2, 3);
            case THIN -> solid(0.8f);
            case BAND -> solid(9);
        };
    }

    private static BasicStroke solid(float width) {
        return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    private static BasicStroke dashed(float... pattern) {
        return new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
    }

    /** Returns a mark as XChart takes it; its own are filled, and would hide each other. */
    static Marker marker(Mark mark) {
        return new Marker() {
            @Override
            public void paint(Graphics2D g, double x, double y, int size) {
                g.setStroke(solid(0.15f * size));
                if (mark == Mark.DOT) {
                    g.fill(outline(mark, x, y, 0.25 * size));
                } else {
                    g.draw(outline(mark, x, y, 0.5 * size));
                }
            }
        };
    }

    private static Shape outline(Mark mark, double x, double y, double r) {
        return switch (mark) {
            case RING, DOT -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
            case SQUARE -> new Rectangle2D.Double(x - r, y - r, 2 * r, 2 * r);
            case CROSS -> path(false, x - r, y - r, x + r, y + r, x, y, x - r, y + r, x + r, y - r);
            case PLUS -> path(false, x - r, y, x + r, y, x, y, x, y - r, x, y + r);
            case TRIANGLE -> path(true, x, y - 1.3 * r, x + 1.13 * r, y + 0.65 * r, x - 1.13 * r, y + 0.65 * r);
            case DIAMOND -> path(true, x, y - 1.4 * r, x + 1.4 * r, y, x, y + 1.4 * r, x - 1.4 * r, y);
        };
    }

    private static Shape path(boolean closed, double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int k = 2; k < corners.length; k += 2) {
            path.lineTo(corners[k], corners[k + 1]);
        }
        if (closed) {
            path.closePath();
        }
        return path;
    }
}
