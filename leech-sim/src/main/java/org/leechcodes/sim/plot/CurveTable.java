package org.leechcodes.sim.plot;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.internal.Json;
import org.leechcodes.io.internal.TextDecoding;
import org.leechcodes.sim.Estimate;

/**
 * Reads curves from a table: a CSV file, or the trace of an AFF3CT run.
 *
 * <p>The header is the first row that names both the level and the rate; case, units and
 * punctuation do not matter, so "Eb/N0 (dB)" is ebn0_db. A file of bare pairs of numbers needs no
 * header.
 */
final class CurveTable {
  private static final long MAX_BYTES = 64L << 20;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?");

  private final Path file;
  private final String level;
  private final String rate;
  private final Map<String, List<Series.Mark>> curves = new LinkedHashMap<>();
  private List<String> header = List.of();
  private List<String> cells = List.of();
  private String separator = "";
  private String title;
  private int line;

  private CurveTable(Path file, NoiseScale scale, Metric metric) {
    this.file = file;
    level = Json.word(scale);
    rate = Json.word(metric);
    title = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  static List<Series> read(Path file, NoiseScale scale, Metric metric) {
    CurveTable table = new CurveTable(file, scale, metric);
    try (BufferedReader in = TextDecoding.reader(IoErrors.open(file))) {
      if (Files.size(file) > MAX_BYTES) {
        throw new BadInputException("%s is over 64 MiB, too large to be a curve", file);
      }
      for (String text = in.readLine(); text != null; text = in.readLine()) {
        table.line++;
        table.take(text.replace('\u00a0', ' ').replace("\u001a", ""));
      }
    } catch (IOException failure) {
      throw IoErrors.cannot("read", file, failure);
    }
    if (table.curves.isEmpty()) {
      throw new BadInputException(
          "%s is no result file, and has no rows under the columns %s_db and %s; --x and --metric choose others",
          file, table.level, table.rate);
    }
    return table.curves.entrySet().stream()
        .map(curve -> new Series(curve.getKey(), curve.getValue()))
        .toList();
  }

  private void take(String text) {
    if (header.isEmpty() && text.startsWith("title=")) {
      title = text.substring("title=".length()).strip();
    } else if (header.isEmpty()) {
      findHeader(text);
    } else if (!text.strip().startsWith("#") || TextDecoding.startsWithSpreadsheetError(text)) {
      cells = split(text, separator);
      if (!String.join("", cells).isEmpty()
          && !cells.stream().map(CurveTable::name).toList().equals(header)) {
        addMark();
      }
    }
  }

  private void findHeader(String text) {
    for (String candidate : List.of("\\|+", "\t", ";", ",", " +")) {
      separator = candidate;
      cells = split(candidate.equals(" +") ? text.strip() : text, candidate);
      List<String> names = cells.stream().map(CurveTable::name).toList();
      if (names.contains(level) && names.contains(rate)) {
        header = names;
        return;
      }
      if (line == 1
          && cells.size() == 2
          && cells.stream().allMatch(cell -> DECIMAL.matcher(cell).matches())) {
        header = List.of(level, rate);
        addMark();
        return;
      }
    }
  }

  private static String name(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "").replaceFirst("db$", "");
  }

  /** Splits at the separators that are outside double quotes. */
  private static List<String> split(String text, String separator) {
    List<String> cells = new ArrayList<>();
    Matcher match = Pattern.compile("\"[^\"]*+\"|(" + separator + ")").matcher(text);
    int start = separator.equals(" +") ? text.length() - text.stripLeading().length() : 0;
    match.region(start, text.length());
    while (match.find()) {
      if (match.group(1) != null) {
        cells.add(text.substring(start, match.start()));
        start = match.end();
      }
    }
    cells.add(text.substring(start));
    return cells.stream()
        .map(cell -> cell.strip().replaceFirst("^\"(.*)\"$", "$1").replace("\"\"", "\"").strip())
        .toList();
  }

  private void addMark() {
    if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw error("the row has " + cells.size() + " values and the header " + header.size());
    }
    double db = number(level);
    double value = fraction(rate);
    Estimate estimate = new Estimate(value, value, value);
    if (!cell(rate + "high").isEmpty()) {
      estimate =
          new Estimate(
              value,
              cell(rate + "low").isEmpty() ? value : fraction(rate + "low"),
              fraction(rate + "high"));
    } else if (rate.equals("fer")) {
      estimate = counted("frameerrors", "frames").or(() -> counted("fe", "fra")).orElse(estimate);
    }
    String label = cell("label").isEmpty() ? title : cell("label").replaceFirst("^'(?=[=+@-])", "");
    curves.computeIfAbsent(label, key -> new ArrayList<>()).add(new Series.Mark(db, estimate));
  }

  private Optional<Estimate> counted(String errors, String frames) {
    if (cell(errors).isEmpty() || cell(frames).isEmpty()) {
      return Optional.empty();
    }
    if (number(frames) < 1 || number(errors) < 0 || number(errors) > number(frames)) {
      throw error(cell(errors) + " errors in " + cell(frames) + " frames is impossible");
    }
    return Optional.of(Estimate.binomial((long) number(errors), (long) number(frames)));
  }

  private String cell(String column) {
    int index = header.indexOf(column);
    return index < 0 || index >= cells.size() ? "" : cells.get(index);
  }

  /** Where commas do not separate, a lone one is a decimal comma, unless it may group thousands. */
  private double number(String column) {
    String text = cell(column).replace('−', '-');
    String plain =
        separator.equals(",") || text.matches("[1-9][0-9]{0,2},[0-9]{3}")
            ? text
            : text.replace(',', '.');
    if (!DECIMAL.matcher(plain).matches() || Math.abs(Double.parseDouble(plain)) > 1e18) {
      throw error("the " + column + " is '" + text + "', which is not a plain number");
    }
    return Double.parseDouble(plain);
  }

  private double fraction(String column) {
    double value = number(column);
    if (value < 0 || value > 1) {
      throw error("the " + column + " is " + cell(column) + ", outside 0 to 1");
    }
    return value;
  }

  private BadInputException error(String problem) {
    return new BadInputException("%s, line %d: %s", file, line, problem);
  }
}
