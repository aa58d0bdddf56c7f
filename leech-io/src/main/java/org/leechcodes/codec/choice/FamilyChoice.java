package org.leechcodes.codec.choice;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.CodeFamilies;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.ExtendedFamily;
import org.leechcodes.code.RegularFamily;

/** The settings that choose a family of random codes. */
public final class FamilyChoice {
  private static final Pattern FRACTION =
      Pattern.compile("([0-9]*\\.?[0-9]+)(?:/(0*[1-9][0-9]*))?");

  public @Nullable Integer columnDegree;
  public @Nullable Integer rowDegree;
  public @Nullable String degrees;
  public @Nullable String codeRate;
  public @Nullable String rows;
  public @Nullable String extension;
  public @Nullable String pattern;
  public @Nullable String family;

  public boolean isGiven() {
    return family != null || isRegular() || isIrregular();
  }

  private boolean isRegular() {
    return columnDegree != null || rowDegree != null;
  }

  private boolean isIrregular() {
    return degrees != null
        || codeRate != null
        || rows != null
        || extension != null
        || pattern != null;
  }

  /** Returns whether the settings fix the code's rate. */
  boolean setsRate() {
    return family != null || isRegular() || codeRate != null;
  }

  /** Returns a preset's family as these settings change it. */
  public CodeFamily resolve(CodeFamily preset) {
    if (isRegular() && isIrregular()) {
      throw new BadInputException(
          "{dc} and {dr} make a regular code, and {degrees} and {code-rate} an irregular one; choose one pair");
    }
    if (family != null) {
      NamedParameters given = NamedParameters.parse(family);
      if (isRegular() || isIrregular()) {
        throw new BadInputException(
            "{family} gives the whole family, so {dc}, {dr}, {degrees} and {code-rate} do not apply");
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
    String plain = rows != null || own.has("rows") ? "row-types" : "irregular";
    return CodeFamilies.of(
        extension != null || pattern != null || own.has("pattern") ? ExtendedFamily.NAME : plain,
        Parameters.NONE
            .with("degrees", List.of())
            .with(own)
            .with("rate", codeRate == null ? preset.rate() : fraction(codeRate))
            .with("degrees", degrees)
            .with("extension", extension)
            .with("pattern", pattern)
            .with("rows", rows == null && degrees != null ? "even" : rows));
  }

  private static double fraction(String text) {
    Matcher match = FRACTION.matcher(text);
    if (!match.matches()) {
      throw new BadInputException(
          "{code-rate}: the code rate must be a fraction such as 1/2 or 0.45, not '%s'", text);
    }
    return Double.parseDouble(match.group(1))
        / Double.parseDouble(Objects.requireNonNullElse(match.group(2), "1"));
  }
}
