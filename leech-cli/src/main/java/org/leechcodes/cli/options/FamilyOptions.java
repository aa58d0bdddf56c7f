package org.leechcodes.cli.options;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.CodeFamilies;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.RegularFamily;
import picocli.CommandLine.Option;

/** The options that choose a family of random codes. */
public final class FamilyOptions {

  private static final Pattern FRACTION =
      Pattern.compile("([0-9]*\\.?[0-9]+)(?:/(0*[1-9][0-9]*))?");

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
      names = "--family",
      paramLabel = "NAME:KEY=VALUE:...",
      description = "Any code family by its name and parameters, as in regular:dc=3:dr=3.")
  private @Nullable String family;

  public boolean isGiven() {
    return family != null || isRegular() || isIrregular();
  }

  private boolean isRegular() {
    return columnDegree != null || rowDegree != null;
  }

  private boolean isIrregular() {
    return degrees != null || codeRate != null || rows != null;
  }

  /** Returns a preset's family as these options change it. */
  public CodeFamily resolve(CodeFamily preset) {
    if (isRegular() && isIrregular()) {
      throw new BadInputException(
          "--dc and --dr make a regular code, and --degrees and --code-rate an irregular one; choose one pair");
    }
    if (family != null) {
      NamedParameters given = NamedParameters.parse(family);
      if (isRegular() || isIrregular()) {
        throw new BadInputException(
            "--family gives the whole family, so --dc, --dr, --degrees and --code-rate do not apply");
      }
      CodeFamily named = CodeFamilies.of(given.name(), given.parameters());
      given
          .parameters()
          .requireUsedBy(
              "the family '" + given.name() + "'",
              named.parameters().with("version", named.version()));
      return named;
    }
    if (isRegular()) {
      return new RegularFamily(
          Objects.requireNonNullElse(columnDegree, 2), Objects.requireNonNullElse(rowDegree, 1));
    }
    if (!isIrregular()) {
      return preset;
    }
    Parameters own = preset.parameters();
    return CodeFamilies.of(
        rows != null || own.has("rows") ? "row-types" : "irregular",
        Parameters.NONE
            .with("degrees", List.of())
            .with(own)
            .with("rate", codeRate == null ? preset.rate() : fraction(codeRate))
            .with("degrees", degrees)
            .with("rows", rows == null && degrees != null ? "even" : rows));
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

  private static double fraction(String text) {
    Matcher match = FRACTION.matcher(text);
    if (!match.matches()) {
      throw new BadInputException(
          "--code-rate: the code rate must be a fraction such as 1/2 or 0.45, not '%s'", text);
    }
    return Double.parseDouble(match.group(1))
        / Double.parseDouble(Objects.requireNonNullElse(match.group(2), "1"));
  }
}
