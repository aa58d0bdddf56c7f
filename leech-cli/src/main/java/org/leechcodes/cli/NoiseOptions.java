package org.leechcodes.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.io.internal.Json;
import picocli.CommandLine.Option;

/** The five ways to give noise levels, of which a command takes one. */
final class NoiseOptions {
  private final Map<NoiseScale, List<String>> given = new EnumMap<>(NoiseScale.class);

  @Option(
      names = "--ebn0",
      arity = "1..*",
      paramLabel = "DB",
      description = "Eb/N0 in dB: values and start:step:stop ranges.")
  void ebn0(List<String> values) {
    put(NoiseScale.EBN0, values);
  }

  @Option(
      names = "--esn0",
      arity = "1..*",
      paramLabel = "DB",
      description = "Es/N0, for a real symbol.")
  void esn0(List<String> values) {
    put(NoiseScale.ESN0, values);
  }

  @Option(
      names = "--snr",
      arity = "1..*",
      paramLabel = "DB",
      description = "Power over noise variance.")
  void snr(List<String> values) {
    put(NoiseScale.SNR, values);
  }

  @Option(
      names = "--vnr",
      arity = "1..*",
      paramLabel = "DB",
      description = "Distance from the Poltyrev limit.")
  void vnr(List<String> values) {
    put(NoiseScale.VNR, values);
  }

  @Option(
      names = "--gap",
      arity = "1..*",
      paramLabel = "DB",
      description = "Distance from the Shannon limit.")
  void gap(List<String> values) {
    put(NoiseScale.GAP, values);
  }

  /** Picocli first calls each setter with nothing. */
  private void put(NoiseScale scale, @Nullable List<String> values) {
    if (values != null && !values.isEmpty()) {
      given.put(scale, values);
    }
  }

  NoiseScale scale() {
    if (given.size() != 1) {
      throw new BadInputException(
          "give the noise with exactly one of --ebn0, --esn0, --snr, --vnr and --gap");
    }
    return given.keySet().iterator().next();
  }

  List<Double> levels() {
    return Levels.parse("--" + Json.word(scale()), Objects.requireNonNull(given.get(scale())));
  }

  static void requireApplies(NoiseScale scale, Shaping shaping) {
    if (!scale.appliesTo(shaping)) {
      throw new BadInputException(
          "--%s has no meaning with --shaping %s; use %s",
          Json.word(scale), shaping.name(), scale == NoiseScale.VNR ? "--ebn0" : "--vnr");
    }
  }

  /**
   * The same five, for a command that takes one level and has operands that a list would swallow.
   */
  static final class Single {
    private final NoiseOptions options = new NoiseOptions();

    @Option(names = "--ebn0", paramLabel = "DB", description = "The noise as Eb/N0, in dB.")
    void ebn0(@Nullable String value) {
      put(NoiseScale.EBN0, value);
    }

    @Option(names = "--esn0", paramLabel = "DB", description = "Or as Es/N0.")
    void esn0(@Nullable String value) {
      put(NoiseScale.ESN0, value);
    }

    @Option(names = "--snr", paramLabel = "DB", description = "Or as SNR.")
    void snr(@Nullable String value) {
      put(NoiseScale.SNR, value);
    }

    @Option(names = "--vnr", paramLabel = "DB", description = "Or as VNR.")
    void vnr(@Nullable String value) {
      put(NoiseScale.VNR, value);
    }

    @Option(names = "--gap", paramLabel = "DB", description = "Or as the gap to capacity.")
    void gap(@Nullable String value) {
      put(NoiseScale.GAP, value);
    }

    private void put(NoiseScale scale, @Nullable String value) {
      options.put(scale, value == null ? null : List.of(value));
    }

    boolean isGiven() {
      return !options.given.isEmpty();
    }

    String name() {
      return "--" + Json.word(options.scale());
    }

    /** Returns the level, and refuses anything but exactly one. */
    double require() {
      List<Double> levels = options.levels();
      if (levels.size() != 1) {
        throw new BadInputException(
            "--%s takes one level here, not %d", Json.word(options.scale()), levels.size());
      }
      return levels.get(0);
    }

    double variance(Constellation constellation) {
      requireApplies(options.scale(), constellation.shaping());
      return options.scale().noiseVariance(constellation, require());
    }
  }
}
