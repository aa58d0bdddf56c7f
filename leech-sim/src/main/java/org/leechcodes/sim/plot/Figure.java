package org.leechcodes.sim.plot;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.AtomicFile;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.internal.Json;
import org.leechcodes.io.internal.TextDecoding;
import org.leechcodes.sim.DesignSummary;
import org.leechcodes.sim.Estimate;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.results.ResultFormat;

/**
 * Error-rate curves with the limits that apply to them. It is immutable.
 *
 * <pre>{@code
 * Figure.of(List.of(Path.of("run.json")), Metric.FER, null).write(Path.of("run.svg"));
 * }</pre>
 */
public final class Figure {
  final Metric metric;
  final NoiseScale scale;
  final String title;
  final List<Series> series;

  /** The design behind each series that has one, by the series' index. */
  final Map<Integer, DesignSummary> designs;

  private Figure(
      Metric metric,
      NoiseScale scale,
      String title,
      List<Series> series,
      Map<Integer, DesignSummary> designs) {
    this.metric = metric;
    this.scale = scale;
    this.title = title;
    this.series = series;
    this.designs = designs;
  }

  /**
   * Reads result files, AFF3CT traces and CSV files.
   *
   * @param axis the horizontal scale, or null for that of the first result file, or else Eb/N0
   */
  public static Figure of(List<Path> files, Metric metric, @Nullable NoiseScale axis) {
    Map<Path, Results> results = new LinkedHashMap<>();
    files.stream()
        .filter(Figure::isJson)
        .forEach(file -> results.put(file, ResultFormat.read(file)));
    NoiseScale scale = axis != null ? axis : commonScale(results.values());
    List<Series> series = new ArrayList<>();
    Map<Integer, DesignSummary> designs = new TreeMap<>();
    for (Path file : files) {
      Results curve = results.get(file);
      if (curve == null) {
        series.addAll(CurveTable.read(file, scale, metric));
      } else if (curve.design().references().containsKey(scale)) {
        designs.put(series.size(), curve.design());
        series.add(Series.of(curve, scale, metric));
      } else {
        throw new BadInputException(
            "%s has no %s, as its shaping is '%s'; choose another --x",
            file, scale.label(), curve.design().shaping());
      }
    }
    if (series.stream().allMatch(curve -> curve.marks().isEmpty())) {
      throw new BadInputException("%s has no points to draw", files.get(0));
    }
    return new Figure(metric, scale, "", series, designs);
  }

  private static NoiseScale commonScale(Collection<Results> all) {
    return Stream.concat(
            all.stream().map(results -> results.trial().scale()), Stream.of(NoiseScale.EBN0))
        .filter(
            scale ->
                all.stream().allMatch(results -> results.design().references().containsKey(scale)))
        .findFirst()
        .orElse(NoiseScale.VNR);
  }

  private static boolean isJson(Path file) {
    try (Reader in = TextDecoding.reader(IoErrors.open(file))) {
      int first = in.read();
      while (Character.isWhitespace(first)) {
        first = in.read();
      }
      return first == '{' || file.toString().endsWith(".json");
    } catch (IOException failure) {
      throw IoErrors.cannot("read", file, failure);
    }
  }

  /** Returns this figure with a title. */
  public Figure withTitle(String text) {
    return new Figure(metric, scale, text, series, designs);
  }

  /** Returns this figure with new labels for its first curves. */
  public Figure withLabels(List<String> labels) {
    if (labels.size() > series.size()) {
      throw new BadInputException(
          "there are %d labels for %d curves", labels.size(), series.size());
    }
    List<Series> renamed = new ArrayList<>(series);
    IntStream.range(0, labels.size())
        .forEach(i -> renamed.set(i, new Series(labels.get(i), series.get(i).marks())));
    return new Figure(metric, scale, title, renamed, designs);
  }

  /** Writes the figure atomically as .svg, .png or .pdf, or its data as .csv. */
  public void write(Path file) {
    String type = file.toString().toLowerCase(Locale.ROOT).replaceFirst("^.*\\.", "");
    AtomicFile.Content content =
        switch (type) {
          case "svg" -> out -> ChartExport.svg(this, out);
          case "png" -> out -> ChartExport.png(this, out);
          case "pdf" -> out -> ChartExport.pdf(this, out);
          case "csv" -> out -> out.write(csv().getBytes(StandardCharsets.UTF_8));
          default ->
              throw new BadInputException(
                  "%s: a figure's name must end in .svg, .png, .pdf or .csv", file);
        };
    AtomicFile.write(file, content);
  }

  private String csv() {
    StringBuilder text =
        new StringBuilder(
            String.format(
                "label,%s_db,%s,%2$s_low,%2$s_high\n", Json.word(scale), Json.word(metric)));
    for (Series curve : series) {
      // A spreadsheet would run a cell that starts like a formula, even in quotes.
      String label =
          printable(curve.label()).replaceFirst("^(?=[=+@-])", "'").replace("\"", "\"\"");
      for (Series.Mark mark : curve.marks()) {
        Estimate rate = mark.rate();
        text.append(
            String.format(
                Locale.ROOT,
                "\"%s\",%.6g,%.6g,%.6g,%.6g\n",
                label,
                mark.db(),
                rate.value(),
                rate.low(),
                rate.high()));
      }
    }
    return text.toString();
  }

  /** Replaces the characters that XML cannot hold, and line breaks, by spaces. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ").strip();
  }
}
