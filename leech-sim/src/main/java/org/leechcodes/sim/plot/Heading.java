package org.leechcodes.sim.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.Json;

/**
 * The names of a table's columns. Case, units and punctuation do not matter, so "Eb/N0 (dB)" is
 * ebn0, and each of the other tools' names stands for ours.
 *
 * @param titles the headings as they are written
 */
record Heading(List<String> titles) {
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "ebn0", "ebn[0o](dbs?)?",
          "esn0", "esn[0o](dbs?)?",
          "gap", "gap(tocapacity)?",
          "fer", "fer|bler|wer|(frame|block|word|codeword)errorrate",
          "ser", "ser|symbolerrorrate",
          "ber", "ber|biterrorrate",
          "frames", "(num)?(frames|blocks)|fra",
          "frameerrors", "(frame|block)er(rors)?|fe|wrong");

  /** Between spaces, these words belong to the one before. */
  private static final Pattern SEQUEL =
      Pattern.compile("(?i)[(\\[].*|db|interval|errors?|errs|rate|bits|blocks");

  /** Returns the ways to read a line as a heading that names a level and a rate. */
  static List<Heading> readings(String line) {
    Cells cells =
        Cells.candidates(line)
            .filter(cut -> new Heading(cut.values()).namesCurve())
            .findFirst()
            .orElse(Cells.of(line, ' '));
    List<List<String>> ways = new ArrayList<>();
    if (cells.separator() == ' ') {
      ways.add(List.of(line.strip().split("\\s{2,}")));
      ways.add(joinSequels(cells.values()));
    }
    ways.add(cells.filled());
    // A comment's mark is no column, though "#" may also head one of row numbers.
    return ways.stream()
        .flatMap(
            way ->
                !way.isEmpty() && way.get(0).matches("[#%]+")
                    ? Stream.of(way.subList(1, way.size()), way)
                    : Stream.of(way))
        .map(Heading::new)
        .filter(
            heading ->
                heading.namesCurve()
                    && Collections.disjoint(heading.names(), List.of("vs", "versus", "against")))
        .distinct()
        .toList();
  }

  private static List<String> joinSequels(List<String> words) {
    List<String> titles = new ArrayList<>();
    for (String word : words) {
      if (!titles.isEmpty() && SEQUEL.matcher(word).matches()) {
        titles.set(titles.size() - 1, titles.get(titles.size() - 1) + " " + word);
      } else {
        titles.add(word);
      }
    }
    return titles;
  }

  static String name(String title) {
    String word =
        title
            .toLowerCase(Locale.ROOT)
            .replace('₀', '0')
            .replaceAll("[(\\[].*?[)\\]]|[^a-z0-9]", "")
            .replaceFirst("(in)?db$", "");
    return SYNONYMS.entrySet().stream()
        .filter(entry -> word.matches(entry.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(word);
  }

  List<String> names() {
    return titles.stream().map(Heading::name).toList();
  }

  /** Returns the scales that have a column, in their own order. */
  List<NoiseScale> scales() {
    List<String> names = names();
    return Arrays.stream(NoiseScale.values())
        .filter(scale -> names.contains(Json.word(scale)))
        .toList();
  }

  List<Metric> metrics() {
    List<String> names = names();
    return Arrays.stream(Metric.values())
        .filter(metric -> names.contains(Json.word(metric)))
        .toList();
  }

  private boolean namesCurve() {
    return !scales().isEmpty() && !metrics().isEmpty();
  }

  /** Returns whether a title may be a unit or a comment's mark that has been taken for a column. */
  boolean hasStrays() {
    return titles.stream().anyMatch(title -> !title.isEmpty() && name(title).isEmpty());
  }
}
