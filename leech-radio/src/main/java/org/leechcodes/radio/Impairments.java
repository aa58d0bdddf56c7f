package org.leechcodes.radio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;

/**
 * What lies between two radios, apart from noise. It is immutable.
 *
 * <pre>{@code
 * Impairments air = Impairments.of(Parameters.NONE.with("frequency-offset", 0.02).with("echo", List.of("1.5:0.2")));
 * }</pre>
 *
 * @since 0.2
 */
public final class Impairments {

  static final int LATEST_ECHO = 64;

  final double delay;
  final double phase;
  final double frequency;
  final double clock;
  final double phaseNoise;
  final double dcOffset;
  final double gainDrift;
  final boolean mirror;

  /** The delay, the size and the angle in degrees of each path. The first is the direct one. */
  final List<double[]> paths = new ArrayList<>(List.of(new double[] {0, 1, 0}));

  /** The first sample and the count of each run that is dropped. */
  final List<double[]> drops = new ArrayList<>();

  private Impairments(Parameters given) {
    Set<String> known =
        Set.of(
            "delay",
            "phase",
            "frequency-offset",
            "clock-ppm",
            "phase-noise",
            "dc-offset",
            "gain-drift",
            "mirror",
            "echo",
            "drop");
    given.asMap().keySet().stream()
        .filter(name -> !known.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInputException(
                  "there is no impairment '%s'; they are %s",
                  name, String.join(", ", new TreeSet<>(known)));
            });
    delay = number(given, "delay", 0, 1e12);
    phase = Math.toRadians(number(given, "phase", -1e6, 1e6));
    frequency = number(given, "frequency-offset", -Waveform.MAX_SPS / 2.0, Waveform.MAX_SPS / 2.0);
    clock = 1e-6 * number(given, "clock-ppm", -1e4, 1e4);
    phaseNoise = number(given, "phase-noise", 0, 1);
    dcOffset = number(given, "dc-offset", 0, 1e3);
    gainDrift = 1e-6 * StrictMath.log1p(number(given, "gain-drift", -0.99, 100));
    mirror = given.has("mirror") && given.flag("mirror");
    for (String text : texts(given, "echo")) {
      double[] echo = numbers(text);
      if (echo.length < 2
          || echo.length > 3
          || !(echo[0] >= 0 && echo[0] <= LATEST_ECHO && Math.abs(echo[1]) <= 10)) {
        throw new BadInputException(
            "an echo is DELAY:SIZE or DELAY:SIZE:DEGREES, with a delay from 0 to %d symbols and a size up to 10, not '%s'",
            LATEST_ECHO, text);
      }
      paths.add(Arrays.copyOf(echo, 3));
    }
    for (String text : texts(given, "drop")) {
      double[] drop = numbers(text);
      if (drop.length != 2
          || Arrays.stream(drop).anyMatch(value -> value < 0 || value != Math.rint(value))) {
        throw new BadInputException("a drop is FIRST:COUNT, in whole samples, not '%s'", text);
      }
      drops.add(drop);
    }
  }

  /**
   * Returns impairments by their names, which docs/radio.md lists as the options of {@code leech
   * channel}. An echo or a drop is text, and there may be a list of them.
   *
   * @throws BadInputException if a name is unknown, or a value is out of range
   */
  public static Impairments of(Parameters parameters) {
    return new Impairments(parameters);
  }

  private static double number(Parameters given, String name, double least, double most) {
    double value = given.has(name) ? given.real(name) : 0;
    if (!(value >= least && value <= most)) {
      throw new BadInputException("%s must be from %s to %s, not %s", name, least, most, value);
    }
    return value;
  }

  private static List<String> texts(Parameters given, String name) {
    return given.has(name) ? given.items(name).stream().map(String::valueOf).toList() : List.of();
  }

  /** Returns none if any is not a finite number. */
  private static double[] numbers(String text) {
    try {
      double[] values =
          Arrays.stream(text.split(":", -1))
              .mapToDouble(part -> new BigDecimal(part.strip()).doubleValue())
              .toArray();
      return Arrays.stream(values).allMatch(Double::isFinite) ? values : new double[0];
    } catch (NumberFormatException notNumbers) {
      return new double[0];
    }
  }
}
