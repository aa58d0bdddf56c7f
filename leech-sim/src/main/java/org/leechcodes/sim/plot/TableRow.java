package org.leechcodes.sim.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.sim.Estimate;

/** One row of a table under its heading, as a point of a curve. */
final class TableRow {
  /** Counts that are further than this factor from the printed rate are not its own. */
  private static final double AGREEMENT = 1.5;

  private final Heading heading;
  private final List<String> names;
  private final Cells cells;

  TableRow(Heading heading, Cells cells) {
    this.heading = heading;
    names = heading.names();
    this.cells = cells;
  }

  /** Returns nothing for a rate that our own table shows as "-", because no frame was wrong. */
  Optional<Series.Mark> mark(String level, String rate) {
    double db = number(level, cell(level));
    if (title(level).matches("(?i).*\\blin(ear)?\\b.*")) {
      db = 10 * Math.log10(positive(level, db));
    }
    if (cell(rate).equals("-")) {
      return Optional.empty();
    }
    boolean isBound = cell(rate).startsWith("<");
    double printed = fraction(rate);
    double value = isBound ? 0 : printed;
    Estimate estimate = new Estimate(value, value, printed);
    if (!cell(rate + "high").isEmpty()) {
      estimate =
          new Estimate(
              value,
              cell(rate + "low").isEmpty() ? value : fraction(rate + "low"),
              fraction(rate + "high"));
    } else if (rate.equals("fer")) {
      // A rate that was printed as 0.000 has been rounded away.
      estimate =
          counted()
              .filter(
                  exact ->
                      value == 0 || Math.abs(Math.log(exact.value() / value)) < Math.log(AGREEMENT))
              .orElse(estimate);
    }
    return Optional.of(new Series.Mark(db, estimate));
  }

  private Optional<Estimate> counted() {
    if (cell("frameerrors").isEmpty() || cell("frames").isEmpty()) {
      return Optional.empty();
    }
    double errors = count("frame errors", cell("frameerrors"));
    double frames = count("frames", cell("frames"));
    if (frames < 1 || errors < 0 || errors > frames) {
      throw new BadInputException(
          "%s errors in %s frames is impossible", cell("frameerrors"), cell("frames"));
    }
    return Optional.of(Estimate.binomial((long) errors, (long) frames));
  }

  String cell(String column) {
    int index = names.indexOf(column);
    return index < 0 || index >= cells.size() ? "" : cells.values().get(index);
  }

  Map<String, String> byTitle() {
    Map<String, String> all = new LinkedHashMap<>();
    IntStream.range(0, Math.min(names.size(), cells.size()))
        .forEach(i -> all.put(heading.titles().get(i), cells.values().get(i)));
    return all;
  }

  private String title(String column) {
    return heading.titles().get(names.indexOf(column));
  }

  private double number(String column, String text) {
    double value = cells.number(text);
    if (Double.isNaN(value)) {
      throw new BadInputException("the %s is '%.40s', which is not a plain number", column, text);
    }
    return value;
  }

  /** A count is whole, so a mark before each three digits groups thousands. */
  private double count(String column, String text) {
    return number(
        column,
        text.matches("[1-9][0-9]{0,2}([,.' \u202f][0-9]{3})+") ? text.replaceAll("\\D", "") : text);
  }

  private static double positive(String column, double value) {
    if (value <= 0) {
      throw new BadInputException("the linear %s is %s, and must be positive", column, value);
    }
    return value;
  }

  private double fraction(String column) {
    boolean percent = cell(column).endsWith("%") || title(column).matches(".+%.*");
    double value = number(column, cell(column).replaceAll("^< ?| ?%$", "")) / (percent ? 100 : 1);
    if (value < 0 || value > 1) {
      throw new BadInputException("the %s is %s, outside 0 to 1", column, cell(column));
    }
    return value;
  }
}
