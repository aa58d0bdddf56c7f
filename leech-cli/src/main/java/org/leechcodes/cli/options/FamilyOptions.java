package org.leechcodes.cli.options;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.IrregularFamily;
import org.leechcodes.code.RegularFamily;
import picocli.CommandLine.Option;

/** The options that choose a family of random codes. */
public final class FamilyOptions {
  private static final Pattern SHARE = Pattern.compile("([0-9]{1,4})[:=]([0-9]*\\.?[0-9]+)");
  private static final Pattern FRACTION = Pattern.compile("([0-9]*\\.?[0-9]+)(?:/([0-9]+))?");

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

  public boolean isGiven() {
    return isRegular() || isIrregular();
  }

  private boolean isRegular() {
    return columnDegree != null || rowDegree != null;
  }

  private boolean isIrregular() {
    return degrees != null || codeRate != null;
  }

  /** Returns a preset's family as these options change it. */
  public CodeFamily resolve(CodeFamily preset) {
    if (isRegular() && isIrregular()) {
      throw new BadInputException(
          "--dc and --dr make a regular code, and --degrees and --code-rate an irregular one; choose one pair");
    }
    if (isRegular()) {
      return new RegularFamily(
          Objects.requireNonNullElse(columnDegree, 2), Objects.requireNonNullElse(rowDegree, 1));
    }
    if (!isIrregular()) {
      return preset;
    }
    Map<Integer, Double> usual =
        preset instanceof IrregularFamily irregular ? irregular.shares() : Map.of();
    return new IrregularFamily(
        codeRate == null ? preset.rate() : fraction(codeRate),
        degrees == null ? usual : shares(degrees));
  }

  /** Returns the options that give a family. */
  public static String describe(CodeFamily family) {
    if (family instanceof RegularFamily regular) {
      return "--dc " + regular.columnDegree() + " --dr " + regular.rowDegree();
    }
    Map<Integer, Double> shares = ((IrregularFamily) family).shares();
    String list =
        shares.entrySet().stream()
            .map(
                entry ->
                    entry.getKey() + ":" + BigDecimal.valueOf(entry.getValue()).toPlainString())
            .collect(Collectors.joining(","));
    return "--code-rate " + family.rate() + " --degrees " + (shares.isEmpty() ? "2:1" : list);
  }

  private static double fraction(String text) {
    Matcher match = FRACTION.matcher(text);
    if (!match.matches()) {
      throw new BadInputException(
          "--code-rate must be a fraction such as 1/2 or 0.45, not '%s'", text);
    }
    return Double.parseDouble(match.group(1))
        / Double.parseDouble(Objects.requireNonNullElse(match.group(2), "1"));
  }

  private static Map<Integer, Double> shares(String text) {
    Map<Integer, Double> shares = new TreeMap<>();
    for (String item : text.split(",", -1)) {
      Matcher match = SHARE.matcher(item.strip());
      if (!match.matches()
          || shares.put(Integer.valueOf(match.group(1)), Double.valueOf(match.group(2))) != null) {
        throw new BadInputException(
            "--degrees: '%s' is not a new DEGREE:SHARE, such as 12:0.028", item);
      }
    }
    return shares;
  }
}
