package org.polypencil.cli.internal.write.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.polypencil.cli.internal.read.json.Words;

/** A figure's title, axes, grid and legend, which XChart lays out and draws. */
final class ChartFrame {
    static final int WIDTH = 800;
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private static final int GRAPH_HEIGHT = 480;
    private static final int LEAST_HEIGHT = 320;
    private static final int GREATEST_HEIGHT = 640;
    private static final int TEXT_LENGTH = 90;
    private static final int LEGEND_ENTRIES = 14;

    private final XYChart chart = new XYChart(WIDTH, GRAPH_HEIGHT);
    private final Scale horizontal;
    private final Scale vertical;
    private final Rectangle2D area = new Rectangle2D.Double();
    private int height = GRAPH_HEIGHT;

    ChartFrame(Figure figure) {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Complex point : figure.extent()) {
            double x = figure.horizontal().straighten(point.getReal());
            double y = figure.vertical().straighten(point.getImaginary());
            if (Double.isFinite(x) && Double.isFinite(y)) {
                xs.accept(x);
                ys.accept(y);
            }
        }
        boolean equal = figure.hasEqualScales();
        horizontal = new Scale(figure.horizontal(), false, xs, equal ? Scale.size(xs, ys) : Scale.size(xs));
        vertical = new Scale(figure.vertical(), figure.isDownward(), ys, equal ? Scale.size(xs, ys) : Scale.size(ys));
        chart.setTitle(plain(figure.title()));
        chart.setXAxisTitle(plain(horizontal.title()));
        chart.setYAxisTitle(plain(vertical.title()));
        style(chart.getStyler());
        figure.layers().forEach(this::addToLegend);
        chart.getStyler().setLegendVisible(!chart.getSeriesCollection().isEmpty());
        series(" ").setShowInLegend(false);
        layOut();
        if (equal) {
            equalizeScales();
        }
        layOut();
    }

    /** Returns a text on one line, cut short if it is long, without the characters that XML forbids. */
    static String plain(String text) {
        StringBuilder kept = new StringBuilder();
        Words.oneLine(text)
                .codePoints()
                .filter(code -> code < 0xD800 || code > 0xDFFF && code != 0xFFFE && code != 0xFFFF)
                .limit(TEXT_LENGTH)
                .forEach(kept::appendCodePoint);
        return kept + (text.codePointCount(0, text.length()) > TEXT_LENGTH ? "…" : "");
    }

    private void style(XYStyler style) {
        style.setLocale(Locale.ROOT);
        style.setChartBackgroundColor(Color.WHITE);
        style.setChartTitleFont(FONT.deriveFont(Font.BOLD, 14));
        style.setChartTitlePadding(8);
        style.setAxisTitleFont(FONT.deriveFont(13f));
        style.setAxisTickLabelsFont(FONT);
        style.setYAxisLabelAlignment(TextAlignment.Right);
        style.setLegendFont(FONT);
        style.setLegendBorderColor(Color.LIGHT_GRAY);
        style.setMarkerSize(Pens.MARK_SIZE);
        style.setPlotContentSize(1);
        style.setPlotGridLinesColor(new Color(0xE8E8E8));
        style.setPlotGridLinesStroke(new BasicStroke(1));
        style.setPlotTicksMarksVisible(false);
        style.setAxisTicksLineVisible(false);
        style.setXAxisTickLabelsFormattingFunction(horizontal::tick);
        style.setYAxisTickLabelsFormattingFunction(vertical::tick);
    }

    private void addToLegend(Layer layer) {
        if (layer instanceof Layer.Points points && isNew(points.label())) {
            XYSeries series = series(plain(points.label()));
            series.setMarker(Pens.marker(points.mark())).setMarkerColor(Pens.color(points.ink(), Dash.SOLID));
        } else if (layer instanceof Layer.Lines lines && isNew(lines.label())) {
            XYSeries series = series(plain(lines.label()));
            series.setLineStyle(Pens.stroke(lines.dash())).setLineColor(Pens.color(lines.ink(), lines.dash()));
        }
    }

    private boolean isNew(String label) {
        return !plain(label).isBlank()
                && chart.getSeries(plain(label)) == null
                && chart.getSeriesCollection().size() < LEGEND_ENTRIES;
    }

    /** Adds a series that shows nothing. Its abscissa is off centre, or XChart would put the ticks on the data. */
    private XYSeries series(String name) {
        double[] abscissa = {horizontal.least() + horizontal.length() / Math.PI};
        XYSeries series = chart.addSeries(name, abscissa, new double[] {Double.NaN});
        series.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE);
        return series;
    }

    /** The labels of the vertical axis decide how wide the area is, so the horizontal range is settled last. */
    private void equalizeScales() {
        double wanted = area.getWidth() * vertical.length() / horizontal.length();
        height = (int) Math.max(LEAST_HEIGHT, Math.min(GREATEST_HEIGHT, height - area.getHeight() + wanted));
        layOut();
        vertical.setLength(Math.max(vertical.length(), horizontal.length() * area.getHeight() / area.getWidth()));
        layOut();
        horizontal.setLength(vertical.length() * area.getWidth() / area.getHeight());
    }

    /** XChart measures only while it paints, and tells pixels only within the axes and at a small tick spacing. */
    private void layOut() {
        Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        paint(scratch);
        scratch.dispose();
        chart.getStyler().setXAxisTickMarkSpacingHint(1);
        area.setFrameFromDiagonal(
                chart.getScreenXFromChart(horizontal.least()), chart.getScreenYFromChart(vertical.least()),
                chart.getScreenXFromChart(horizontal.greatest()), chart.getScreenYFromChart(vertical.greatest()));
    }

    void paint(Graphics2D g) {
        XYStyler style = chart.getStyler();
        style.setXAxisMin(horizontal.least()).setXAxisMax(horizontal.greatest());
        style.setYAxisMin(vertical.least()).setYAxisMax(vertical.greatest());
        style.setXAxisTickMarkSpacingHint(horizontal.tickSpacing(80, area.getWidth()));
        style.setYAxisTickMarkSpacingHint(vertical.tickSpacing(50, area.getHeight()));
        chart.paint(g, WIDTH, height);
    }

    int height() {
        return height;
    }

    /** Returns the pixels within the axes. */
    Rectangle2D area() {
        return area;
    }

    /** Returns where a point is drawn. It is not finite if the point has no place on the axes. */
    Point2D pixel(Complex point) {
        return new Point2D.Double(
                area.getMinX() + area.getWidth() * horizontal.fraction(point.getReal()),
                area.getMaxY() - area.getHeight() * vertical.fraction(point.getImaginary()));
    }
}
