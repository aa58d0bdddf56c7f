package org.leechcodes.cli.options;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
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

  @Option(names = "--no-mmse", description = "Do not scale the samples by SNR/(1 + SNR).")
  private boolean noMmse;

  public DecoderSettings settings() {
    int limit = DecoderSettings.DEFAULT.maxIterations() * (schedule == Schedule.FLOODING ? 2 : 1);
    return new DecoderSettings(schedule, Objects.requireNonNullElse(maxIterations, limit), !noMmse);
  }
}
