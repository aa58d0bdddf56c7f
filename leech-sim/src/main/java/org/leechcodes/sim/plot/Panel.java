package org.leechcodes.sim.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.AtomicFile;

/**
 * A small plot of plain numbers, of which a page holds several.
 *
 * @param title above it
 * @param xLabel below it
 * @param yLabel beside it
 * @param x the points' horizontal coordinates
 * @param y as many vertical ones
 * @param joined whether the points are a line, and not dots
 * @since 0.2
 * @deprecated It serves the radio's report. Draw a survey's traces with any plotting library.
 */
@Deprecated(since = "0.3")
public record Panel(
    String title, String xLabel, String yLabel, List<Double> x, List<Double> y, boolean joined) {
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 7);

  /**
   * Returns what draws panels, two to a row, into a file. Nothing is drawn until it is called.
   *
   * @throws BadInputException if the name is not that of an SVG, PNG or PDF file
   */
  public static Consumer<List<Panel>> pageWriter(Path file) {
    content(file, List.of());
    return panels -> AtomicFile.write(file, content(file, panels));
  }

  private static AtomicFile.Content content(Path file, List<Panel> panels) {
    return ChartExport.picture(file, (graphics, page) -> draw(panels, graphics, page))
        .orElseThrow(
            () -> new BadInputException("%s: a plot's name must end in .svg, .png or .pdf", file));
  }

  private static void draw(List<Panel> panels, Graphics2D graphics, Rectangle page) {
    graphics.setPaint(Color.WHITE);
    graphics.fill(page);
    int width = panels.size() > 1 ? page.width / 2 : page.width;
    int height = page.height / Math.max(1, (panels.size() + 1) / 2);
    for (int i = 0; i < panels.size(); i++) {
      panels
          .get(i)
          .chart()
          .draw(graphics, new Rectangle(i % 2 * width, i / 2 * height, width, height));
    }
  }

  private JFreeChart chart() {
    XYSeries points = new XYSeries(title, false);
    IntStream.range(0, x.size())
        .filter(i -> Double.isFinite(x.get(i) + y.get(i)))
        .forEach(i -> points.add(x.get(i), y.get(i), false));
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(joined, !joined);
    double radius = x.size() > 2000 ? 0.35 : 0.6;
    renderer.setSeriesPaint(0, new Color(0x0072b2));
    renderer.setSeriesShape(0, new Rectangle2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    renderer.setSeriesStroke(0, new BasicStroke(0.8f));
    renderer.setDrawOutlines(false);
    XYPlot plot = new XYPlot(new XYSeriesCollection(points), axis(xLabel), axis(yLabel), renderer);
    JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(9f), plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(1);
    axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
    ChartBuilder.style(axis, TEXT);
    return axis;
  }
}
