package org.leechcodes.sim.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Splits a table's rows into curves, by the columns that tell them apart. A sweep is often saved as
 * one long table, with a column such as "code" or "n" beside the level and the rate.
 */
final class CurveGroups {
  /** A row's place in a file that repeats its heading, as if it were a column. */
  static final String PART = "part";

  /** The columns that say what came of a point, and so never name a curve. */
  private static final Pattern OUTCOME =
      Pattern.compile(
          "|label|stop|status|(frame|bit|symbol)?errors|frames|(fer|ser|ber)(low|high)?|ebn0|esn0|snr|vnr|gap");

  /** Numbers under these titles name a curve even where no level repeats. */
  private static final Pattern PARAMETER =
      Pattern.compile("n|k|p|z|(block|code)?length|(code)?rate");

  /** A name, and not a number with a unit or an exponent. */
  private static final Pattern WORDS = Pattern.compile("\\p{L}.*|.*\\p{L}{3}.*");

  private static final int MOST_COLUMNS = 8;
  private static final int MOST_COMBINED = 3;

  /** A point, and the other cells of its row by their titles. */
  record Row(Series.Mark mark, Map<String, String> cells) {}

  private final List<Row> rows;
  private final Map<String, Boolean> texts = new HashMap<>();

  /** The columns that may name curves: those whose cells differ. */
  private final List<String> columns;

  CurveGroups(List<Row> rows) {
    this.rows = rows;
    columns =
        rows.stream()
            .flatMap(row -> row.cells.keySet().stream())
            .distinct()
            .filter(title -> !OUTCOME.matcher(Heading.name(title)).matches())
            .filter(title -> groups(List.of(title)).size() > 1)
            .filter(title -> isText(title) || 2 * groups(List.of(title)).size() <= rows.size() + 1)
            .limit(MOST_COLUMNS)
            .toList();
  }

  /**
   * Returns the curves. One in which a level repeats could not be split.
   *
   * @param label the name of all the rows together
   * @param labelled whether the table gave that name, so that each curve keeps it
   */
  List<Series> split(String label, boolean labelled) {
    List<String> by = separating().orElse(List.of());
    if (rows.isEmpty()) {
      return List.of(new Series(label, List.of()));
    }
    return groups(by).values().stream()
        .map(
            group ->
                new Series(
                    name(label, labelled, by, group.get(0)),
                    group.stream().map(Row::mark).toList()))
        .toList();
  }

  private Optional<List<String>> separating() {
    List<String> plain = new ArrayList<>();
    for (String title : columns) {
      // A column that only repeats what an earlier one says is left out of the names.
      if (plainlyNamesCurves(title) && groups(with(plain, title)).size() > groups(plain).size()) {
        plain.add(title);
      }
    }
    List<List<String>> tried = List.of(plain);
    for (int added = 0; added <= MOST_COMBINED; added++) {
      Optional<List<String>> best =
          tried.stream()
              .filter(this::leavesNoRepeats)
              .min(Comparator.comparingInt(by -> groups(by).size()));
      if (best.isPresent()) {
        return best;
      }
      tried = tried.stream().flatMap(this::extended).toList();
    }
    return Optional.empty();
  }

  private Stream<List<String>> extended(List<String> by) {
    return columns.stream().filter(title -> !by.contains(title)).map(title -> with(by, title));
  }

  private static List<String> with(List<String> by, String title) {
    return Stream.concat(by.stream(), Stream.of(title)).toList();
  }

  /** Words or a code's parameter, with several points under each value. */
  private boolean plainlyNamesCurves(String title) {
    return (isText(title) || PARAMETER.matcher(Heading.name(title)).matches())
        && groups(List.of(title)).entrySet().stream()
            .allMatch(group -> !group.getKey().contains("") && group.getValue().size() > 1);
  }

  private boolean isText(String title) {
    return texts.computeIfAbsent(
        title,
        key ->
            rows.stream()
                .map(row -> cell(row, title))
                .anyMatch(cell -> WORDS.matcher(cell).matches() && !cell.equalsIgnoreCase("nan")));
  }

  private boolean leavesNoRepeats(List<String> by) {
    return groups(by).values().stream()
        .allMatch(
            group ->
                group.stream().mapToDouble(row -> row.mark.db()).distinct().count()
                    == group.size());
  }

  private Map<List<String>, List<Row>> groups(List<String> by) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> by.stream().map(title -> cell(row, title)).toList(),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private String name(String label, boolean labelled, List<String> by, Row row) {
    Stream<String> values =
        by.stream().map(title -> (isText(title) ? "" : title + " = ") + cell(row, title));
    boolean keepsLabel = labelled || by.isEmpty() || by.contains(PART);
    return Stream.concat(keepsLabel ? Stream.of(label) : Stream.empty(), values)
        .collect(Collectors.joining(", "));
  }

  private static String cell(Row row, String title) {
    return row.cells.getOrDefault(title, "");
  }
}
