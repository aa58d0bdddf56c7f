package org.leechcodes.sim.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.NumberFormat;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.link.Limit;
import org.leechcodes.sim.DesignSummary;

/** Lays a figure out. Curves differ in marker as well as colour, so they survive a grey print. */
final class ChartBuilder {
  /** The colour-blind-safe palette of Okabe and Ito, without its yellow. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  private static final List<Shape> MARKERS =
      List.of(
          new Ellipse2D.Float(-2.6f, -2.6f, 5.2f, 5.2f),
          new Rectangle2D.Float(-2.3f, -2.3f, 4.6f, 4.6f),
          ShapeUtils.createDiamond(3.2f),
          ShapeUtils.createUpTriangle(2.9f),
          ShapeUtils.createDiagonalCross(2, 0.5f));
  private static final Shape BOUND = ShapeUtils.createDownTriangle(3.4f);
  private static final Stroke SOLID = new BasicStroke(1.2f);
  private static final Stroke THIN = new BasicStroke(0.6f);
  private static final Stroke DASHED = dashes(5, 3);
  private static final Stroke DOTTED = dashes(1.2f, 2);
  private static final Color INK = new Color(0x333333);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
  private static final int THEORY_POINTS = 300;
  private static final int MAX_DECADES = 40;

  private final Figure figure;
  private final XYPlot plot = new XYPlot();
  private final LegendItemCollection legend = new LegendItemCollection();
  private final Set<String> explained = new HashSet<>();
  private int layers;

  private ChartBuilder(Figure figure) {
    this.figure = figure;
  }

  static JFreeChart build(Figure figure) {
    ChartBuilder builder = new ChartBuilder(figure);
    builder.addAxes();
    IntStream.range(0, figure.series.size()).forEach(builder::addMarks);
    IntStream.range(0, figure.series.size()).forEach(builder::addBounds);
    figure.designs.forEach(builder::addTheory);
    builder.plot.setFixedLegendItems(builder.legend);
    String title = Figure.printable(figure.title);
    JFreeChart chart =
        new JFreeChart(title.isEmpty() ? null : title, TEXT.deriveFont(12f), builder.plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.getLegend().setItemFont(TEXT.deriveFont(9f));
    chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
    return chart;
  }

  private void addAxes() {
    List<Series.Mark> marks =
        figure.series.stream().flatMap(series -> series.marks().stream()).toList();
    DoubleSummaryStatistics levels =
        marks.stream().mapToDouble(Series.Mark::db).summaryStatistics();
    figure.designs.values().stream()
        .mapToDouble(design -> Limits.capacityDb(design, figure.scale))
        .filter(Double::isFinite)
        .forEach(levels);
    double margin = Math.max(0.02, (levels.getMax() - levels.getMin()) / 25);
    NumberAxis horizontal = new NumberAxis(figure.scale.label() + " (dB)");
    horizontal.setRange(levels.getMin() - margin, levels.getMax() + margin);

    NumberFormat format = NumberFormat.getNumberInstance(Locale.ROOT);
    format.setMinimumFractionDigits(margin < 0.04 ? 2 : margin < 0.4 ? 1 : 0);
    horizontal.setNumberFormatOverride(format);
    double lowest =
        marks.stream()
            .mapToDouble(mark -> mark.isBound() ? mark.rate().high() : mark.rate().value())
            .min()
            .orElseThrow();
    int decades = (int) Math.min(MAX_DECADES, Math.ceil(-Math.log10(lowest / 2.5)));
    plot.setDomainAxis(horizontal);
    plot.setRangeAxis(new DecadeAxis(figure.metric.label, decades));
    horizontal.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
    style(horizontal, TEXT);
    style(plot.getRangeAxis(), TEXT);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(6, 4, 2, 14));
    plot.setOutlinePaint(INK);
    plot.setDomainGridlineStroke(THIN);
    plot.setRangeGridlineStroke(THIN);
    plot.setDomainGridlinePaint(new Color(0xd8d8d8));
    plot.setRangeGridlinePaint(new Color(0xd8d8d8));
    plot.setRangeMinorGridlinesVisible(true);
    plot.setRangeMinorGridlineStroke(new BasicStroke(0.3f));
    plot.setRangeMinorGridlinePaint(new Color(0xececec));
  }

  /** Gives an axis its ticks in a font, and its title one point larger. */
  static void style(ValueAxis axis, Font ticks) {
    axis.setLabelFont(ticks.deriveFont(ticks.getSize2D() + 1));
    axis.setTickLabelFont(ticks);
    axis.setTickLabelInsets(new RectangleInsets(3, 7, 3, 7));
    axis.setAxisLineVisible(false);
  }

  private void addMarks(int index) {
    Series series = figure.series.get(index);
    YIntervalSeries points = new YIntervalSeries(layers);
    double bottom = plot.getRangeAxis().getLowerBound() / 2;
    for (Series.Mark mark : series.marks()) {
      if (!mark.isBound()) {
        points.add(
            mark.db(),
            mark.rate().value(),
            Math.max(bottom, mark.rate().low()),
            mark.rate().high());
      }
    }
    Shape marker = MARKERS.get(index % MARKERS.size());
    XYErrorRenderer renderer = addLayer(points, colour(index), SOLID, marker);
    renderer.setDrawYError(true);
    addLegend(Figure.printable(series.label()), colour(index), SOLID, marker);
  }

  private void addBounds(int index) {
    YIntervalSeries points = new YIntervalSeries(layers);
    figure.series.get(index).marks().stream()
        .filter(Series.Mark::isBound)
        .forEach(mark -> add(points, mark.db(), mark.rate().high()));
    if (points.getItemCount() > 0) {
      addLayer(points, colour(index), null, BOUND).setDefaultShapesFilled(false);
      explain("No errors: upper 95% limit", null, BOUND);
    }
  }

  /** Designs that differ only in length share a limit and a floor, which are drawn once. */
  private void addTheory(int index, DesignSummary design) {
    NoiseScale scale = figure.scale;
    double limit = Limits.capacityDb(design, scale);
    Limit own = design.limit();
    if (figure.metric == Metric.FER && !own.curve().isEmpty()) {
      YIntervalSeries points = new YIntervalSeries(layers);
      own.curve().forEach((variance, fer) -> add(points, design.decibels(scale, variance), fer));
      addLayer(points, colour(index), DASHED, null).setDrawSeriesLineAsPath(true);
      explain(Figure.printable(own.name()), DASHED, null);
    }
    if (Double.isFinite(limit) && explained.add("limit " + Math.round(50 * limit))) {
      plot.addDomainMarker(new ValueMarker(limit, INK, SOLID, null, null, 1));
      explain(
          scale == NoiseScale.VNR ? "Poltyrev limit" : Figure.printable(own.name()), SOLID, null);
    }
    if (!own.equals(Limit.SHANNON)) {
      return;
    }
    double floor = design.floor(design.noiseVariance(scale, limit));
    if (figure.metric == Metric.SER
        && floor > 0
        && explained.add("floor " + Math.round(3 * Math.log(floor)))) {
      addFunction("Floor of pZ", INK, DOTTED, db -> design.floor(design.noiseVariance(scale, db)));
    }
    if (figure.metric == Metric.FER) {
      DoubleUnaryOperator least = design.frameFloor();
      addFunction(
          "Floor: at least this, from short vectors",
          colour(index),
          DOTTED,
          db -> least.applyAsDouble(design.noiseVariance(scale, db)));
    }
    if (figure.metric == Metric.FER
        && explained.add(
            "length "
                + Math.round(50 * limit)
                + " "
                + Math.round(50 * Math.log(design.length())))) {
      addFunction(
          "Best possible at that length (normal approximation)",
          colour(index),
          DASHED,
          db -> Limits.normalApproximation(design, scale, db));
    }
  }

  private void addFunction(
      String label, Color colour, Stroke stroke, DoubleUnaryOperator function) {
    YIntervalSeries points = new YIntervalSeries(layers);
    double bottom = plot.getRangeAxis().getLowerBound();
    boolean visible = false;
    double value = 1;
    // Each of these falls with the level, so it can end once it has left the figure.
    for (int step = 0; step <= THEORY_POINTS && value >= bottom; step++) {
      double db =
          plot.getDomainAxis().getLowerBound()
              + plot.getDomainAxis().getRange().getLength() * step / THEORY_POINTS;
      value = Math.max(bottom * 1e-6, function.applyAsDouble(db));
      visible |= value >= bottom;
      add(points, db, value);
    }
    if (visible) {
      addLayer(points, colour, stroke, null).setDrawSeriesLineAsPath(true);
      explain(label, stroke, null);
    }
  }

  private XYErrorRenderer addLayer(
      YIntervalSeries points, Color colour, @Nullable Stroke line, @Nullable Shape marker) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDrawYError(false);
    renderer.setErrorStroke(THIN);
    renderer.setCapLength(4);
    renderer.setDefaultLinesVisible(line != null);
    renderer.setDefaultShapesVisible(marker != null);
    renderer.setSeriesPaint(0, colour);
    renderer.setSeriesStroke(0, line == null ? SOLID : line);
    renderer.setSeriesShape(0, marker);
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(points);
    plot.setDataset(layers, data);
    plot.setRenderer(layers++, renderer);
    return renderer;
  }

  private void explain(String label, @Nullable Stroke line, @Nullable Shape marker) {
    if (explained.add(label)) {
      addLegend(label, INK, line, marker);
    }
  }

  private void addLegend(
      String label, Color colour, @Nullable Stroke line, @Nullable Shape marker) {
    Shape shape = marker == null ? BOUND : marker;
    Shape dash = new Line2D.Float(-9, 0, 9, 0);
    legend.add(
        new LegendItem(
            label,
            null,
            null,
            null,
            marker != null,
            shape,
            line != null,
            colour,
            true,
            colour,
            THIN,
            line != null,
            dash,
            line == null ? THIN : line,
            colour));
  }

  private static void add(YIntervalSeries points, double db, double value) {
    points.add(db, value, value, value);
  }

  private static Color colour(int index) {
    return new Color(COLOURS[index % COLOURS.length]);
  }

  private static Stroke dashes(float... pattern) {
    return new BasicStroke(0.9f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }
}
