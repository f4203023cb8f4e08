package org.polypencil.cli.internal.write.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polypencil.cli.internal.read.json.JsonValue;
import org.polypencil.core.InvalidInputException;
import org.w3c.dom.Document;

class PlotTest {
    @TempDir
    Path directory;

    private static Figure dots(String title, Complex... points) {
        return Figure.plane(title).points(title, Ink.VERMILION, Mark.DOT, List.of(points));
    }

    private Path written(String name, Figure figure) {
        Path path = directory.resolve(name);
        new PlotFile(JsonValue.of(path.toString(), "--plot")).write(figure);
        return path;
    }

    @ParameterizedTest
    @CsvSource({"0, 20, 1", "0, 1, 300", "1, 1e-12, 1e-13", "0, 1e-200, 3e-200", "-8e307, 1.6e308, 8e307", "1e9, 2, 1"})
    void thePlaneHasEqualScalesAndShowsEverythingAtAnyMagnitude(double left, double width, double height) {
        Complex first = new Complex(left, 0);
        Complex second = new Complex(left + width, height);

        ChartFrame frame = new ChartFrame(dots("roots", first, second));

        Point2D from = frame.pixel(first);
        Point2D to = frame.pixel(second);
        assertThat(List.of(from, to)).allMatch(frame.area()::contains);
        assertThat(from.distance(to)).isGreaterThan(300);
        assertThat((from.getY() - to.getY()) / (to.getX() - from.getX()))
                .isCloseTo(height / (second.getReal() - left), withinPercentage(0.1));
    }

    @Test
    void aLogarithmicAxisSpacesDecadesEvenlyAndLeavesOutZero() {
        List<Complex> points = List.of(new Complex(1, 1e-9), new Complex(2, 1e-5), new Complex(3, 0.1), Complex.ONE);

        ChartFrame frame = new ChartFrame(
                Figure.graph("", Axis.whole("k"), Axis.log("d")).line("d", Ink.BLUE, Dash.DASHED, points));

        double[] heights =
                points.stream().mapToDouble(z -> frame.pixel(z).getY()).toArray();
        assertThat(heights[0] - heights[1]).isGreaterThan(100).isCloseTo(heights[1] - heights[2], within(1e-9));
        assertThat(heights[3]).isInfinite();
    }

    @Test
    void aPngHasTheInkAtThePoint() throws IOException {
        Figure figure = dots("roots", Complex.I, Complex.ONE);

        BufferedImage image = ImageIO.read(written("roots.PNG", figure).toFile());

        Point2D at = new ChartFrame(figure).pixel(Complex.I);
        assertThat(image.getRGB((int) (2 * at.getX()), (int) (2 * at.getY())) & 0xFFFFFF)
                .isEqualTo(Ink.VERMILION.rgb());
    }

    @Test
    void markupInATextStaysText() throws Exception {
        String text = "</title><b>a & \"b\"</b>";

        Path path = written("a.svg", dots(text + "\u0001", Complex.ONE).note(text, Complex.ONE));

        Document svg =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(path.toFile());
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(text + " ");
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.svg", "a.png"})
    void theSameFigureGivesTheSameBytesAndNoOtherFile(String name) throws IOException {
        Figure figure = dots("roots", Complex.I, Complex.NaN).circle("disc", Ink.GREY, Dash.DOTTED, Complex.I, 2);
        byte[] first = Files.readAllBytes(written(name, figure));

        assertThat(written(name, figure)).hasBinaryContent(first);
        assertThat(directory.toFile().list()).containsExactly(name);
    }

    @ParameterizedTest
    @CsvSource({"a.pdf, .svg or .png", "missing/a.svg, directory does not exist", "folder.svg, not a regular file"})
    void refusesANameThatCannotBeWritten(String name, String cause) throws IOException {
        Files.createDirectory(directory.resolve("folder.svg"));

        assertThatThrownBy(() -> written(name, Figure.plane("empty")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("--plot: ")
                .hasMessageContaining(cause);
    }
}
