package org.leechcodes.sim.plot;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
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

  private static final int MAX_FILE_BYTES = 64 << 20;
  private static final CSVFormat QUOTED =
      CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();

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
   * Reads result files, and tables: CSV, Markdown, bare pairs, and what AFF3CT, Sionna,
   * ldpc-toolbox or Leech prints.
   *
   * @param axis the horizontal scale, or null for the first that suits every file
   * @throws BadInputException if a file cannot be read, or lacks the scale or the metric
   */
  public static Figure of(List<Path> files, Metric metric, @Nullable NoiseScale axis) {
    return of(files, metric, axis, TableSettings.USUAL);
  }

  /**
   * Reads files, with a say in how tables are read.
   *
   * @throws BadInputException if a file cannot be read, or lacks the scale or the metric
   * @since 0.2
   */
  public static Figure of(
      List<Path> files, Metric metric, @Nullable NoiseScale axis, TableSettings settings) {
    Map<Path, Results> results = new LinkedHashMap<>();
    Map<Path, CurveTable> tables = new LinkedHashMap<>();
    for (Path file : new LinkedHashSet<>(files)) {
      String name = file.toString();
      TextDecoding.Text text =
          TextDecoding.read(IoErrors.open(file), name, MAX_FILE_BYTES, settings.encoding());
      if (text.content().stripLeading().startsWith("{") || name.endsWith(".json")) {
        Results curve = ResultFormat.fromJson(text.content(), name);
        curve.caveat(name).ifPresent(settings.notes());
        results.put(file, curve);
      } else {
        tables.put(file, new CurveTable(name, text, settings));
      }
    }
    NoiseScale scale = axis != null ? axis : commonScale(results.values(), tables.values());
    List<Series> series = new ArrayList<>();
    Map<Integer, DesignSummary> designs = new TreeMap<>();
    for (Path file : files) {
      Results curve = results.get(file);
      if (curve == null) {
        series.addAll(Objects.requireNonNull(tables.get(file)).read(scale, metric));
      } else if (curve.design().references().containsKey(scale)) {
        designs.put(series.size(), curve.design());
        series.add(Series.of(curve, scale, metric));
      } else {
        throw new BadInputException(
                "%s has no %s, as its shaping is '%s'",
                file, scale.label(), curve.design().shaping())
            .mendedBy("x");
      }
    }
    if (series.stream().allMatch(curve -> curve.marks().isEmpty())) {
      throw new BadInputException("%s has no points to draw", files.get(0));
    }
    return new Figure(metric, scale, "", series, designs);
  }

  /**
   * If no scale suits the tables too, the results' is taken, and a table is then refused by name.
   */
  private static NoiseScale commonScale(
      Collection<Results> results, Collection<CurveTable> tables) {
    List<NoiseScale> shared =
        Stream.concat(
                results.stream().map(curve -> curve.trial().scale()),
                Stream.of(NoiseScale.values()))
            .filter(
                scale ->
                    results.stream()
                        .allMatch(curve -> curve.design().references().containsKey(scale)))
            .toList();
    List<List<NoiseScale>> offered = tables.stream().map(CurveTable::scales).toList();
    return Stream.concat(
            shared.stream()
                .filter(scale -> offered.stream().allMatch(scales -> scales.contains(scale))),
            shared.stream())
        .findFirst()
        .orElse(NoiseScale.VNR);
  }

  /**
   * Returns the characters of the title and the labels that no font here can draw. In a PNG or a
   * PDF they are empty boxes; an SVG keeps them as text.
   *
   * @throws BadInputException if there is no font at all
   * @since 0.2
   */
  public String undrawable() {
    return ChartExport.undrawable(
        printable(title + series.stream().map(Series::label).collect(Collectors.joining())));
  }

  /** Returns this figure with a title. */
  public Figure withTitle(String text) {
    return new Figure(metric, scale, text, series, designs);
  }

  /**
   * Returns this figure with new labels for its first curves.
   *
   * @throws BadInputException if there are more labels than curves
   */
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

  /**
   * Writes the figure atomically as .svg, .png or .pdf, or its data as .csv.
   *
   * @throws BadInputException if the type is unknown, or the file cannot be written
   */
  public void write(Path file) {
    AtomicFile.write(
        file,
        ChartExport.type(file).equals("csv")
            ? out -> out.write(csv().getBytes(StandardCharsets.UTF_8))
            : ChartExport.picture(
                    file, (graphics, page) -> ChartBuilder.build(this).draw(graphics, page))
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "%s: a figure's name must end in .svg, .png, .pdf or .csv", file)));
  }

  /**
   * Returns the plotted numbers as CSV.
   *
   * @since 0.2
   */
  public String csv() {
    StringBuilder text =
        new StringBuilder(
            String.format(
                "label,%s_db,%s,%2$s_low,%2$s_high\n", Json.word(scale), Json.word(metric)));
    for (Series curve : series) {
      // A spreadsheet would run a cell that starts like a formula, even in quotes.
      String label = QUOTED.format(printable(curve.label()).replaceFirst("^(?=[=+@-])", "'"));
      for (Series.Mark mark : curve.marks()) {
        Estimate rate = mark.rate();
        text.append(
            String.format(
                Locale.ROOT,
                "%s,%.6g,%.6g,%.6g,%.6g\n",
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
