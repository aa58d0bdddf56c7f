package org.leechcodes.cli.options;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.Parameters;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.codec.CodecBuilder;
import picocli.CommandLine.Option;

/** The options that choose a family of random codes. */
public final class FamilyOptions {

  @Option(
      names = "--dc",
      paramLabel = "D",
      description = "A regular code with this many nonzeros in each information column.")
  private @Nullable Integer columnDegree;

  @Option(
      names = "--dr",
      paramLabel = "D",
      description = "A regular code with this many information symbols in each check.")
  private @Nullable Integer rowDegree;

  @Option(
      names = "--degrees",
      paramLabel = "D:SHARE,...",
      description =
          "An irregular code: shares of all columns by degree, as in 3:0.01,12:0.028. The rest have degree 2.")
  private @Nullable String degrees;

  @Option(
      names = "--code-rate",
      paramLabel = "K/N",
      description = "An irregular code of this rate, as in 1/2 or 0.45.")
  private @Nullable String codeRate;

  @Option(
      names = "--rows",
      paramLabel = "L+H:SHARE,...",
      description =
          "Row types of an irregular code: shares of all rows with L entries in columns of degree 2 and H in heavier ones, besides the chain, as in 0+1:0.1; or 'even'.")
  private @Nullable String rows;

  @Option(
      names = "--extension",
      paramLabel = "L+H:SHARE,...",
      description =
          "For a low rate: shares of all columns that have degree 1, each in a row of its own with L light and H heavy entries, as in 0+2:0.4; or 'none'.")
  private @Nullable String extension;

  @Option(
      names = "--pattern",
      paramLabel = "H,H,...",
      description =
          "The coefficients of each row of an irregular code, up to their signs, as in 1,3,5.")
  private @Nullable String pattern;

  @Option(
      names = "--family",
      paramLabel = "NAME:KEY=VALUE:...",
      description = "Any code family by its name and parameters, as in regular:dc=3:dr=3.")
  private @Nullable String family;

  void fill(CodecBuilder builder) {
    builder
        .dc(columnDegree)
        .dr(rowDegree)
        .degrees(degrees)
        .codeRate(codeRate)
        .rows(rows)
        .extension(extension)
        .pattern(pattern)
        .family(family);
  }

  boolean isGiven() {
    return Stream.of(columnDegree, rowDegree, degrees, codeRate, rows, extension, pattern, family)
        .anyMatch(Objects::nonNull);
  }

  /** Returns the options that give a family. */
  public static String describe(CodeFamily family) {
    return family.parameters().asMap().keySet().stream()
        .map(
            key ->
                "--"
                    + (key.equals("rate") ? "code-rate" : key)
                    + " "
                    + show(family.parameters(), key))
        .collect(Collectors.joining(" "));
  }

  private static String show(Parameters parameters, String key) {
    if (!key.endsWith("degrees")) {
      return parameters.text(key);
    }
    String list =
        parameters.groups(key).stream()
            .map(
                item ->
                    item.integer("degree")
                        + ":"
                        + BigDecimal.valueOf(item.real("share")).toPlainString())
            .collect(Collectors.joining(","));
    return list.isEmpty() ? "2:1" : list;
  }
}
