package org.leechcodes.sim.plot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.Json;
import org.leechcodes.io.internal.TextDecoding;

/**
 * Reads curves from a table: CSV, Markdown, columns between spaces, or what AFF3CT, Sionna,
 * ldpc-toolbox or Leech prints.
 *
 * <p>A heading is a line that names a level and a rate. Between spaces, each row must have as many
 * cells as its heading, so that no column can shift unseen. Bare pairs of numbers need no heading.
 */
final class CurveTable {
  private static final int MAX_LINE = 1 << 16;

  /** Rules, empty rows, and the remarks that simulators print between rows. */
  private static final Pattern FILLER =
      Pattern.compile("[-=_+:|;,\"\\s]*|```.*|Simulation stopped.*|leech: .*");

  private static final Pattern OWN_TITLE =
      Pattern.compile("(.*): rate [0-9.]+, power .*|(.*, n = [0-9,]+.*)");
  private static final Pattern INTERVAL = Pattern.compile("(?<=[0-9]) to (?=[0-9])");

  private static final Pattern OPEN_QUOTE = Pattern.compile("([^\"]*[,;\t])?\"[^\"]*");
  private static final Pattern CLOSE_QUOTE = Pattern.compile("[^\"]*\"([,;\t][^\"]*)?");

  private final String name;
  private final List<String> lines;
  private final TableSettings settings;
  private final boolean isGuess;

  CurveTable(String name, TextDecoding.Text text, TableSettings settings) {
    this.name = name;
    this.settings = settings;
    isGuess = text.isGuess();
    String plain =
        text.content()
            .replaceAll("\\e\\[[0-9;?]*[A-Za-z]|[\\x1a\\ufeff]", "")
            .replace('\u00a0', ' ');
    // A quoted cell may hold a line break. An empty line stays, so that later ones keep their
    // numbers.
    lines = new ArrayList<>(plain.lines().toList());
    for (int i = lines.size() - 2; i >= 0; i--) {
      if (OPEN_QUOTE.matcher(lines.get(i)).matches()
          && CLOSE_QUOTE.matcher(lines.get(i + 1)).matches()) {
        lines.set(i, lines.get(i) + " " + lines.set(i + 1, ""));
      }
    }
    if (lines.stream().anyMatch(line -> line.length() > MAX_LINE)) {
      throw new BadInputException(
          "%s has a line of over %d characters, and is no table", name, MAX_LINE);
    }
  }

  /** Returns the scales of the first heading, or all of them for bare pairs. */
  List<NoiseScale> scales() {
    return lines.stream()
        .limit(1000)
        .flatMap(line -> Heading.readings(line).stream())
        .findFirst()
        .map(Heading::scales)
        .orElse(List.of(NoiseScale.values()));
  }

  List<Series> read(NoiseScale scale, Metric metric) {
    Reading reading = new Reading(Json.word(scale), Json.word(metric));
    for (int index = 0; index < lines.size(); index++) {
      try {
        reading.take(index);
      } catch (BadInputException refusal) {
        throw refusal.at(name + ", line " + (index + 1));
      }
    }
    if (reading.curves.isEmpty()) {
      throw new BadInputException(
          "%s is no result file, and has neither bare pairs nor rows under a heading such as %s_db and %s",
          name, reading.level, reading.rate);
    }
    List<Series> curves =
        reading.curves.entrySet().stream()
            .flatMap(
                curve ->
                    new CurveGroups(curve.getValue())
                        .split(curve.getKey(), reading.labelled).stream())
            .toList();
    curves.stream()
        .filter(Series::repeatsALevel)
        .findFirst()
        .ifPresent(
            curve ->
                settings
                    .notes()
                    .accept(
                        new Note(
                            name
                                + ": levels repeat within the curve '"
                                + Figure.printable(curve.label())
                                + "'; if it is several curves, tell them apart in a column named label",
                            "")));
    if (isGuess && curves.stream().anyMatch(curve -> !curve.label().matches("\\p{ASCII}*"))) {
      settings
          .notes()
          .accept(
              new Note(
                  name + " is not Unicode, so its labels are read as Windows-1252", "encoding"));
    }
    return curves;
  }

  /** One pass over the lines, for one level and one rate. */
  private final class Reading {
    final String level;
    final String rate;
    final Map<String, List<CurveGroups.Row>> curves = new LinkedHashMap<>();

    /** Whether the table names its curves itself. */
    boolean labelled;

    private int parts;
    private final Set<String> preamble = new HashSet<>();
    private String title =
        String.valueOf(Path.of(name).getFileName()).replaceFirst("\\.[^.]*(\\.gz)?$", "");
    private List<Heading> headings = List.of();
    private char headingSeparator;
    private boolean hasRows;
    private boolean bare;
    private boolean provisional;

    Reading(String level, String rate) {
      this.level = level;
      this.rate = rate;
    }

    void take(int index) {
      String line = lines.get(index);
      if (FILLER.matcher(line).matches()) {
        return;
      }
      boolean isComment =
          line.matches("\\s*\"?[#%].*") && !TextDecoding.startsWithSpreadsheetError(line);
      List<Heading> found =
          line.matches("[-+\\s|]*[0-9.].*") || (isComment && hasRows && bare)
              ? List.of()
              : Heading.readings(line);
      Matcher own = OWN_TITLE.matcher(line);
      if (!found.isEmpty()) {
        headings = found;
        parts++;
        headingSeparator = Cells.candidates(line).findFirst().map(Cells::separator).orElse(' ');
        hasRows = false;
        bare = false;
      } else if (line.startsWith("title=")) {
        title = line.substring("title=".length()).strip();
        labelled = true;
      } else if (own.matches()
          && index + 1 < lines.size()
          && lines.get(index + 1).contains("95% interval")) {
        title = Objects.requireNonNullElse(own.group(1), own.group(2));
      } else if (headings.isEmpty()) {
        takeBeforeHeading(line, index);
      } else if (!isComment && (hasRows || line.matches(".*[0-9].*"))) {
        takeRow(line);
      }
    }

    private void takeBeforeHeading(String line, int index) {
      Optional<Cells> pair = Cells.candidates(line).filter(Cells::isPair).findFirst();
      boolean headed =
          pair.isPresent()
              && lines.stream()
                  .skip(index)
                  .limit(1000)
                  .anyMatch(
                      later -> !later.matches("\\s*[#%].*") && !Heading.readings(later).isEmpty());
      if (pair.isEmpty() || headed) {
        Arrays.stream(line.split("[\\s,;|]+")).map(Heading::name).forEach(preamble::add);
        return;
      }
      Heading named = new Heading(List.copyOf(preamble));
      if ((!named.metrics().isEmpty() && !preamble.contains(rate))
          || (!named.scales().isEmpty() && !preamble.contains(level))) {
        throw missing(named);
      }
      headings = List.of(new Heading(List.of(level, rate)));
      headingSeparator = pair.get().separator();
      bare = true;
      List<String> cells = pair.get().filled();
      if (settings.headed() || cells.equals(List.of("1", "2"))) {
        return;
      }
      if (cells.equals(List.of("0", "1"))) {
        settings
            .notes()
            .accept(
                new Note(
                    String.format(
                        Locale.ROOT,
                        "%s: line %d looks like a heading of column numbers, and is taken as a point",
                        name,
                        index + 1),
                    "header"));
      }
      takeRow(line);
    }

    private void takeRow(String text) {
      // Our own table has "LOW to HIGH" in one column.
      String line = headingSeparator == ' ' ? INTERVAL.matcher(text).replaceAll("..") : text;
      List<Cells> cuts =
          Stream.concat(Stream.of(Cells.of(line, headingSeparator)), Cells.candidates(line))
              .filter(cut -> cut.size() > 1)
              .toList();
      Cells cells = cuts.isEmpty() ? Cells.of(line, headingSeparator) : cuts.get(0);
      Heading heading =
          cuts.stream()
              .limit(hasRows && bare ? 1 : 2)
              .flatMap(cut -> fitting(cut).stream())
              .findFirst()
              .orElse(null);
      if (heading == null) {
        throw new BadInputException(
            "the row has %d values and the heading %d",
            cells.filled().size(), headings.get(headings.size() - 1).titles().size());
      }
      if (!heading.names().containsAll(List.of(level, rate))) {
        throw missing(heading);
      }
      TableRow row =
          new TableRow(
              heading,
              cuts.stream().filter(cut -> fitting(cut).isPresent()).findFirst().orElseThrow());
      String label =
          row.cell("label").isEmpty() ? title : row.cell("label").replaceFirst("^'(?=[=+@-])", "");
      if (label.matches("(?i)total|sum") && hasRows && !curves.containsKey(label)) {
        settings
            .notes()
            .accept(
                new Note(
                    name
                        + ": the row '"
                        + label
                        + "' is drawn as a curve; if it is a spreadsheet's sum, remove it",
                    ""));
      }
      labelled |= !row.cell("label").isEmpty();
      Map<String, String> others = row.byTitle();
      others.putIfAbsent(CurveGroups.PART, Integer.toString(parts));
      List<CurveGroups.Row> marks = curves.computeIfAbsent(label, key -> new ArrayList<>());
      row.mark(level, rate)
          .ifPresent(
              mark -> {
                // Sionna prints a running point again and again over itself.
                if (provisional
                    && !marks.isEmpty()
                    && marks.get(marks.size() - 1).mark().db() == mark.db()) {
                  marks.remove(marks.size() - 1);
                }
                marks.add(new CurveGroups.Row(mark, others));
              });
      provisional = row.cell("status").startsWith("iter");
      hasRows = true;
    }

    /**
     * A spreadsheet may leave out a row's last cells, but only under a heading that is beyond
     * doubt.
     */
    private Optional<Heading> fitting(Cells cells) {
      int filled = cells.filled().size();
      return headings.stream()
          .filter(heading -> heading.titles().size() == filled)
          .findFirst()
          .or(
              () ->
                  headings.stream()
                      .filter(
                          heading ->
                              cells.separator() != ' '
                                  && cells.separator() == headingSeparator
                                  && heading.titles().size() > filled
                                  && (heading.titles().size() <= cells.size()
                                      || !heading.hasStrays()))
                      .findFirst());
    }

    private BadInputException missing(Heading heading) {
      boolean lacksRate = !heading.metrics().isEmpty() && !heading.names().contains(rate);
      List<String> present =
          (lacksRate ? heading.metrics() : heading.scales()).stream().map(Json::word).toList();
      return new BadInputException(
              "the table has %s, and no %s",
              String.join(" and ", present), lacksRate ? rate : level)
          .mendedBy(lacksRate ? "metric" : "x");
    }
  }
}
