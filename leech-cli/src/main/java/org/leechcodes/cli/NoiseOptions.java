package org.leechcodes.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.io.Json;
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
}
