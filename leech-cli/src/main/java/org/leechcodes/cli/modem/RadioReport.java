package org.leechcodes.cli.modem;

import java.util.List;
import java.util.Locale;
import org.leechcodes.cli.console.Console;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Design;
import org.leechcodes.radio.Burst;
import org.leechcodes.radio.Survey;
import org.leechcodes.sim.plot.Panel;

/** Tells the user what a radio's receiver measured. */
@SuppressWarnings("deprecation")
final class RadioReport {
  private static final int BURSTS_SHOWN = 5;

  /** Weaker taps than this may be fitted noise. */
  private static final double LEAST_ECHO = 0.03;

  private RadioReport() {}

  static void describe(Console console, Survey survey, long skipped) {
    survey.bursts().stream()
        .limit(BURSTS_SHOWN)
        .map(burst -> describe(burst, skipped))
        .forEach(console::warn);
    if (survey.burstCount() > BURSTS_SHOWN) {
      console.warn("and " + (survey.burstCount() - BURSTS_SHOWN) + " more bursts");
    }
  }

  private static String describe(Burst burst, long skipped) {
    return String.format(
        Locale.ROOT,
        "burst at sample %d: %d block%s, Es/N0 %.2f dB, frequency offset %+.3f%% of the symbol rate, clock %+.1f ppm, gain %.4g, DC offset %.3f%s%s",
        skipped + burst.start(),
        burst.blocks(),
        burst.blocks() == 1 ? "" : "s",
        burst.esn0Db(),
        100 * burst.frequency(),
        burst.clockPpm(),
        burst.gain(),
        burst.dcOffset(),
        burst.echo() < LEAST_ECHO
            ? ""
            : String.format(Locale.ROOT, ", echoes up to %.2f", burst.echo()),
        burst.mirrored() ? ", mirrored" : "");
  }

  /** Returns the likeliest reason why nothing was recovered. */
  static String explain(
      Survey survey, String file, Design design, Constellation constellation, double sps) {
    String tried =
        String.format(Locale.ROOT, "the design '%s' with n = %d", design.name(), design.length());
    if (survey.burstCount() == 0) {
      return "no burst was found in "
          + file
          + (survey.loneSyncWords() > 0
              ? ", only sync words: it is cut short, or --sps "
                  + sps
                  + " is slightly off, or "
                  + tried
                  + " is not the sender's"
              : " at " + sps + " samples a symbol; check --sps, the datatype and the tuning");
    }
    double limit =
        NoiseScale.SNR.decibels(constellation, NoiseScale.GAP.noiseVariance(constellation, 0));
    return String.format(
        Locale.ROOT,
        "no packet of %s decodes: it is too noisy or damaged, or %s, whose Shannon limit is Es/N0 %.2f dB, is not the sender's",
        file,
        tried,
        limit);
  }

  static List<Panel> panels(Survey survey) {
    String time = "Time (thousands of symbols)";
    return List.of(
        panel("Spectrum", "Frequency (symbol rates)", "Power (dB)", survey.spectrum(), 1, true),
        panel("Received symbols", "In phase", "Quadrature", survey.constellation(), 1, false),
        panel("Signal to noise", time, "Es/N0 (dB)", survey.snr(), 1000, false),
        panel("Phase, less the frequency offset", time, "Degrees", survey.phase(), 1000, false));
  }

  private static Panel panel(
      String title, String x, String y, Survey.Trace trace, double unit, boolean joined) {
    return new Panel(
        title, x, y, trace.x().stream().map(value -> value / unit).toList(), trace.y(), joined);
  }
}
