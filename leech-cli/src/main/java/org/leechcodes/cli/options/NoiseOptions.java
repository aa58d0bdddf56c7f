package org.leechcodes.cli.options;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.io.internal.Json;
import org.leechcodes.sim.NoiseLevels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The five ways to give noise levels, of which a command takes one. */
@Command
public final class NoiseOptions {
  private static final Map<NoiseScale, String> MEANINGS =
      Map.of(
          NoiseScale.EBN0, "The noise as Eb/N0, in dB.",
          NoiseScale.ESN0, "Or as Es/N0, for a real symbol, or with --radio for a complex one.",
          NoiseScale.SNR, "Or as the power over the noise variance.",
          NoiseScale.VNR, "Or as the distance from the Poltyrev limit.",
          NoiseScale.GAP, "Or as the distance from the Shannon limit, or from the link's own.");

  private final boolean sweep;
  private final Map<NoiseScale, OptionSpec> options = new EnumMap<>(NoiseScale.class);

  /** Only a sweep takes lists, which in the other commands would swallow their operands. */
  public NoiseOptions(boolean sweep) {
    this.sweep = sweep;
  }

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    for (NoiseScale scale : NoiseScale.values()) {
      OptionSpec option =
          OptionSpec.builder(name(scale))
              .type(String[].class)
              .arity(sweep ? "1..*" : "1")
              .paramLabel("DB")
              .description(
                  MEANINGS.get(scale)
                      + (sweep && scale == NoiseScale.EBN0
                          ? " Each of these takes values and start:step:stop ranges."
                          : ""))
              .build();
      options.put(scale, option);
      command.addOption(option);
    }
  }

  public static String name(NoiseScale scale) {
    return "--" + Json.word(scale);
  }

  private List<NoiseScale> given() {
    return options.entrySet().stream()
        .filter(entry -> entry.getValue().getValue() != null)
        .map(Map.Entry::getKey)
        .toList();
  }

  public boolean isGiven() {
    return !given().isEmpty();
  }

  public NoiseScale scale() {
    if (given().size() != 1) {
      throw new BadInputException(
          "give the noise with exactly one of --ebn0, --esn0, --snr, --vnr and --gap");
    }
    return given().get(0);
  }

  public List<Double> levels() {
    String[] values = Objects.requireNonNull(options.get(scale())).getValue();
    List<Double> levels = NoiseLevels.parse(scale(), List.of(values));
    if (!sweep && levels.size() != 1) {
      throw new BadInputException("%s takes one level here, not %d", name(scale()), levels.size());
    }
    return levels;
  }

  public void requireApplies(Shaping shaping) {
    if (!scale().appliesTo(shaping)) {
      throw new BadInputException(
          "%s has no meaning with --shaping %s; use %s",
          name(scale()), shaping.name(), scale() == NoiseScale.VNR ? "--ebn0" : "--vnr");
    }
  }

  /** Returns σ² at the one level. */
  public double variance(Constellation constellation) {
    requireApplies(constellation.shaping());
    return scale().noiseVariance(constellation, levels().get(0));
  }
}
