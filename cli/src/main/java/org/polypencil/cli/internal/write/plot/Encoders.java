package org.polypencil.cli.internal.write.plot;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Figures as the bytes of image files. They hold no date, so the same figure gives the same bytes. */
final class Encoders {
    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final int PNG_ZOOM = 2;

    private Encoders() {}

    static byte[] png(Figure figure) throws IOException {
        ChartFrame frame = new ChartFrame(figure);
        BufferedImage image =
                new BufferedImage(PNG_ZOOM * ChartFrame.WIDTH, PNG_ZOOM * frame.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(PNG_ZOOM, PNG_ZOOM);
        Painter.paint(figure, frame, g);
        g.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    /** Lettering is drawn as outlines, which look the same in every viewer; the title is there as text too. */
    static byte[] svg(Figure figure) throws IOException {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(drawing(figure, document)), new StreamResult(bytes));
            return bytes.toByteArray();
        } catch (ParserConfigurationException | TransformerException fault) {
            throw new IOException(fault);
        }
    }

    private static Element drawing(Figure figure, Document document) {
        ChartFrame frame = new ChartFrame(figure);
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setPrecision(2);
        context.setComment(null);
        SVGGraphics2D g = new SVGGraphics2D(context, true);
        g.setSVGCanvasSize(new Dimension(ChartFrame.WIDTH, frame.height()));
        Painter.paint(figure, frame, g);
        Element root = g.getRoot();
        root.setAttribute("viewBox", "0 0 " + ChartFrame.WIDTH + " " + frame.height());
        Element title = document.createElementNS(SVG, "title");
        title.setTextContent(ChartFrame.plain(figure.title()));
        root.insertBefore(title, root.getFirstChild());
        return root;
    }
}
