package org.leechcodes.radio;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The likeliest reason why a capture lost packets, from what the receiver measured.
 *
 * @param measure the share of samples that were clipped, the share of power that was compressed
 *     away, or else the Es/N0 in dB
 * @param neededEsn0Db what the burst's design needs
 * @since 0.3
 */
public record Diagnosis(Cause cause, double measure, double neededEsn0Db) {
  /** A reason for a loss. */
  public enum Cause {
    /** The receiver's converter was overdriven. */
    CLIPPING,
    /** An amplifier was overdriven. */
    COMPRESSION,
    /** The SNR was too low for most of the time. */
    NOISE,
    /** The SNR was too low for some of the time. */
    FADING,
    /** The mean SNR was enough, but the noise came in bursts. */
    BURSTS,
    /** What was heard was good, so the rest was not heard at all. */
    INTERRUPTION
  }

  /** Returns the fastest mode that the measured SNR is enough for, if that was the cause. */
  public Optional<Mode> advisedMode() {
    return cause == Cause.NOISE || cause == Cause.FADING
        ? Mode.fastestAt(measure)
        : Optional.empty();
  }

  /**
   * Returns the cause and its cure, in one line.
   *
   * @param spelling turns the name of a setting, "rate" or "repair", into the user's word for it
   */
  public String describe(UnaryOperator<String> spelling) {
    String repair = "a higher " + spelling.apply("repair");
    String slower =
        advisedMode().map(mode -> spelling.apply("rate") + " " + mode.rate()).orElse("");
    return switch (cause) {
      case CLIPPING ->
          text("the receiver clipped %.2g%% of the samples; lower its gain", 100 * measure);
      case COMPRESSION ->
          text(
              "an amplifier compressed the signal's peaks, and took %.0f%% of their power; lower the transmitter's drive",
              100 * measure);
      case NOISE ->
          text(
              "Es/N0 was %.1f dB, and this design needs %.1f dB; %s",
              measure,
              neededEsn0Db,
              slower.isEmpty()
                  ? "no rate is low enough, so raise the power or lower the symbol rate"
                  : slower + " would have worked");
      case FADING ->
          text(
              "Es/N0 fell to %.1f dB at times, and this design needs %.1f dB; send with %s",
              measure, neededEsn0Db, slower.isEmpty() ? repair : slower + " or " + repair);
      case BURSTS ->
          text(
              "Es/N0 was %.1f dB, but the noise came in bursts; move the antenna away from their source, or send with a lower %s or %s",
              measure, spelling.apply("rate"), repair);
      case INTERRUPTION ->
          text(
              "Es/N0 was enough, at %.1f dB, but part of the burst is missing or damaged; capture all of it, or send it in a loop or with %s",
              measure, repair);
    };
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String text(String form, Object... values) {
    return String.format(Locale.ROOT, form, values);
  }
}
