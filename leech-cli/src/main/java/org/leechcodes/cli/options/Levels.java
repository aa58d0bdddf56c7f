package org.leechcodes.cli.options;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.Numbers;

/** Parses noise levels: values and start:step:stop ranges in dB, in exact decimal arithmetic. */
final class Levels {
  private static final int MAX_POINTS = 10_000;

  private Levels() {}

  /** Returns the levels in the order given, each once. */
  static List<Double> parse(String option, List<String> arguments) {
    Set<Double> levels = new LinkedHashSet<>();
    for (String item : String.join(",", arguments).split(",", -1)) {
      String[] parts = item.split(":", -1);
      if (parts.length != 1 && parts.length != 3) {
        throw new BadInputException(
            "%s: '%s' is neither a value nor start:step:stop", option, item);
      }
      BigDecimal start = decimal(option, parts[0]);
      BigDecimal step = parts.length == 1 ? BigDecimal.ONE : decimal(option, parts[1]);
      BigDecimal stop = decimal(option, parts[parts.length - 1]);
      if (stop.compareTo(start) < 0) {
        throw new BadInputException(
            "%s: the range %s runs backward; write it from low to high", option, item);
      }
      if (step.signum() <= 0) {
        throw new BadInputException("%s: the range %s needs a positive step", option, item);
      }
      if (stop.subtract(start)
              .compareTo(step.multiply(BigDecimal.valueOf(MAX_POINTS - levels.size())))
          >= 0) {
        throw new BadInputException(
            "%s: with %s there are more than %d points", option, item, MAX_POINTS);
      }
      for (BigDecimal level = start; level.compareTo(stop) <= 0; level = level.add(step)) {
        levels.add(level.doubleValue());
      }
    }
    return List.copyOf(levels);
  }

  private static BigDecimal decimal(String option, String text) {
    if (!Numbers.isDecimal(text.strip())) {
      throw new BadInputException(
          "%s: %s",
          option, text.isBlank() ? "a value is empty" : "'" + text + "' is not a finite number");
    }
    BigDecimal value = new BigDecimal(text.strip());
    if (Math.abs(value.doubleValue()) > NoiseScale.MAX_DB) {
      throw new BadInputException(
          "%s: %s is outside -%d to %3$d dB", option, text, NoiseScale.MAX_DB);
    }
    return value;
  }
}
