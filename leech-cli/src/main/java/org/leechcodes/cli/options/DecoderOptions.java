package org.leechcodes.cli.options;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.leechcodes.decode.Algorithm;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of the commands that decode. */
public final class DecoderOptions {
  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "Iterations before a frame is given up. Default: 200, or 400 when flooding.")
  private @Nullable Integer maxIterations;

  @Option(names = "--schedule", paramLabel = "NAME", description = "serial (default) or flooding.")
  private Schedule schedule = Schedule.SERIAL;

  @Option(
      names = "--algorithm",
      converter = AlgorithmName.class,
      paramLabel = "NAME",
      description = "sum-product (default), or for a binary code the faster min-sum.")
  private Algorithm algorithm = Algorithm.SUM_PRODUCT;

  @Option(names = "--no-mmse", description = "Do not scale the samples by SNR/(1 + SNR).")
  private boolean noMmse;

  @Option(
      names = "--retries",
      paramLabel = "N",
      description =
          "Further tries, with guessed symbols, for a frame that fails. Default: 0; for the gaussian preset 256,000/n, up to 256.")
  private @Nullable Integer retries;

  @Option(
      names = "--no-shortcuts",
      description =
          "Keep every message in 32 bits, and give up on no frame before its iteration limit.")
  private boolean noShortcuts;

  @Option(
      names = "--outliers",
      paramLabel = "SHARE",
      description =
          "The share of samples that may be anything, so that none is trusted without limit. Default: 0.001 for decode, else 0.")
  private @Nullable Double outliers;

  /** Without this, a refusal would list the constants' own names too. */
  static final class AlgorithmName implements CommandLine.ITypeConverter<Algorithm> {
    @Override
    public Algorithm convert(String name) {
      return Arrays.stream(Algorithm.values())
          .filter(own -> own.toString().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "'" + name + "' is neither sum-product nor min-sum"));
    }
  }

  /** Returns the settings, given the share of outliers that the command expects. */
  public DecoderSettings settings(Design design, double usualOutliers) {
    return settings(design, usualOutliers, UnaryOperator.identity());
  }

  /** Does the same, with a change to the design's usual iterations and retries. */
  public DecoderSettings settings(
      Design design, double usualOutliers, UnaryOperator<DecoderSettings> change) {
    DecoderSettings usual = change.apply(Presets.decoder(design, schedule));
    return new DecoderSettings(
        schedule,
        Objects.requireNonNullElse(maxIterations, usual.maxIterations()),
        !noMmse,
        Objects.requireNonNullElse(retries, usual.retries()),
        !noShortcuts,
        Objects.requireNonNullElse(outliers, usualOutliers),
        algorithm);
  }
}
