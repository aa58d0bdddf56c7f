package org.leechcodes.sim.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jfree.chart.text.TextUtils;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.AtomicFile;
import org.w3c.dom.Element;

/** Draws a figure on a page of 6.5 by 4.75 inches, in three formats and without a display. */
final class ChartExport {
  private static final int WIDTH = 468;
  private static final int HEIGHT = 342;

  /** Pixels for each point: 300 to the inch. */
  private static final double RESOLUTION = 300 / 72.0;

  private ChartExport() {}

  /** Draws something within a page. */
  interface Drawing {
    void draw(Graphics2D graphics, Rectangle page);
  }

  /** Returns the writer for a file's type, if it is a picture's. */
  static Optional<AtomicFile.Content> picture(Path file, Drawing drawing) {
    AtomicFile.Content content =
        switch (type(file)) {
          case "svg" -> out -> svg(drawing, out);
          case "png" -> out -> png(drawing, out);
          case "pdf" -> out -> pdf(drawing, out);
          default -> null;
        };
    // The drawing libraries garble a failure to write, so they draw into memory.
    return Optional.ofNullable(content)
        .map(
            direct ->
                out -> {
                  ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                  direct.writeTo(bytes);
                  bytes.writeTo(out);
                });
  }

  static String type(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).replaceFirst("^.*\\.", "");
  }

  private static void svg(Drawing figure, OutputStream out) throws IOException {
    requireFonts();
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      // Otherwise the vertical axis's title becomes outlines.
      TextUtils.setUseDrawRotatedStringWorkaround(false);
      graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
      draw(figure, graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
      root.setAttribute("width", WIDTH + "pt");
      root.setAttribute("height", HEIGHT + "pt");
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(out));
    } catch (ParserConfigurationException | TransformerException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private static void png(Drawing figure, OutputStream out) throws IOException {
    requireFonts();
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(WIDTH * RESOLUTION),
            (int) Math.round(HEIGHT * RESOLUTION),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(RESOLUTION, RESOLUTION);
    draw(figure, graphics);
    graphics.dispose();
    ImageIO.write(image, "png", out);
  }

  /** Text becomes outlines, so the page needs no font. */
  private static void pdf(Drawing figure, OutputStream out) throws IOException {
    requireFonts();
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(WIDTH, HEIGHT));
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, WIDTH, HEIGHT);
      draw(figure, graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.save(out);
    }
  }

  static String undrawable(String text) {
    requireFonts();
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
    return text.codePoints()
        .filter(c -> !font.canDisplay(c))
        .distinct()
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private static void draw(Drawing figure, Graphics2D graphics) {
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    figure.draw(graphics, new Rectangle(WIDTH, HEIGHT));
  }

  /** Bare servers and containers often have none, and the JDK's own complaint is obscure. */
  private static void requireFonts() {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 10)
          .getStringBounds("0", new FontRenderContext(null, true, true));
    } catch (RuntimeException | LinkageError | InternalError missing) {
      throw new BadInputException(
          "drawing needs a font, and Java finds none; install fontconfig and a font such as DejaVu Sans");
    }
  }
}
