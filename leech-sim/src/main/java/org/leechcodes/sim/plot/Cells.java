package org.leechcodes.sim.plot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.leechcodes.io.internal.Numbers;

/**
 * One line of a table, cut at its separator.
 *
 * @param values the cells, without quotes and outer spaces
 * @param separator '|', a tab, ';', ',' or ' '
 */
record Cells(List<String> values, char separator) {
  static final String SEPARATORS = "|\t;, ";

  /** Cuts a line. AFF3CT doubles some bars, and Markdown has one at each end. */
  static Cells of(String line, char separator) {
    String text =
        switch (separator) {
          case '|' -> line.strip().replaceAll("\\|+", "|").replaceAll("^\\||\\|$", "");
          case ' ' -> line.strip().replaceAll("[ \t]+(?=([^\"]*+\"[^\"]*+\")*+[^\"]*+$)", " ");
          default -> line;
        };
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return new Cells(
          parser.stream().limit(1).flatMap(CSVRecord::stream).map(String::strip).toList(),
          separator);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /**
   * Returns the line cut in each way that gives several cells, the most distinct separator first.
   */
  static Stream<Cells> candidates(String line) {
    return SEPARATORS
        .chars()
        .filter(c -> line.indexOf(c) >= 0)
        .mapToObj(c -> of(line, (char) c))
        .filter(cells -> cells.size() > 1);
  }

  int size() {
    return values.size();
  }

  /** Returns the cells up to the last that is not empty. */
  List<String> filled() {
    int end = size();
    while (end > 0 && values.get(end - 1).isEmpty()) {
      end--;
    }
    return values.subList(0, end);
  }

  /**
   * Returns a cell as a number, or NaN. Where commas do not separate, a lone one is a decimal
   * comma, unless it may group thousands.
   */
  double number(String cell) {
    String text = cell.replace('−', '-').replaceAll("^[*`]+|[*`]+$| ?dB$", "");
    String plain =
        separator == ',' || text.matches("[1-9][0-9]{0,2},[0-9]{3}")
            ? text
            : text.replace(',', '.');
    return Numbers.isDecimal(plain) && Math.abs(Double.parseDouble(plain)) <= 1e18
        ? Double.parseDouble(plain)
        : Double.NaN;
  }

  boolean isPair() {
    return filled().size() == 2 && filled().stream().noneMatch(cell -> Double.isNaN(number(cell)));
  }
}
