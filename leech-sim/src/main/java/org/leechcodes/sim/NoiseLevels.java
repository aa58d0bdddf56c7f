package org.leechcodes.sim;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.Json;
import org.leechcodes.io.internal.Numbers;

/**
 * Parses noise levels: values and start:step:stop ranges in dB, in exact decimal arithmetic.
 *
 * @since 0.3
 */
public final class NoiseLevels {
  private static final int MAX_POINTS = 10_000;

  private NoiseLevels() {}

  /**
   * Returns the levels in the order given, each once.
   *
   * @throws BadInputException if one is no number or range, or there are over 10,000
   */
  public static List<Double> parse(NoiseScale scale, List<String> arguments) {
    String option = "{" + Json.word(scale) + "}: ";
    Set<Double> levels = new LinkedHashSet<>();
    for (String item : String.join(",", arguments).split(",", -1)) {
      String[] parts = item.split(":", -1);
      if (parts.length != 1 && parts.length != 3) {
        throw new BadInputException(option + "'%s' is neither a value nor start:step:stop", item);
      }
      BigDecimal start = decimal(option, parts[0]);
      BigDecimal step = parts.length == 1 ? BigDecimal.ONE : decimal(option, parts[1]);
      BigDecimal stop = decimal(option, parts[parts.length - 1]);
      if (stop.compareTo(start) < 0) {
        throw new BadInputException(
            option + "the range %s runs backward; write it from low to high", item);
      }
      if (step.signum() <= 0) {
        throw new BadInputException(option + "the range %s needs a positive step", item);
      }
      if (stop.subtract(start)
              .compareTo(step.multiply(BigDecimal.valueOf(MAX_POINTS - levels.size())))
          >= 0) {
        throw new BadInputException(
            option + "with %s there are more than %d points", item, MAX_POINTS);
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
          option + "%s",
          text.isBlank() ? "a value is empty" : "'" + text + "' is not a finite number");
    }
    BigDecimal value = new BigDecimal(text.strip());
    if (Math.abs(value.doubleValue()) > NoiseScale.MAX_DB) {
      throw new BadInputException(option + "%s is outside -%d to %2$d dB", text, NoiseScale.MAX_DB);
    }
    return value;
  }
}
