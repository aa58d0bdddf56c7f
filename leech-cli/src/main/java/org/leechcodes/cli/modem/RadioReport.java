package org.leechcodes.cli.modem;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.leechcodes.Memory;
import org.leechcodes.cli.console.Console;
import org.leechcodes.design.Design;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.SampleReader;
import org.leechcodes.io.samples.SampleSource;
import org.leechcodes.radio.Burst;
import org.leechcodes.radio.Diagnosis;
import org.leechcodes.radio.Survey;
import org.leechcodes.sim.plot.Panel;

/** Tells the user what a radio's receiver measured. */
@SuppressWarnings("deprecation")
final class RadioReport extends DecodeReport {
  private static final int BURSTS_SHOWN = 5;

  /** Weaker taps than this may be fitted noise. */
  private static final double LEAST_ECHO = 0.03;

  final Survey survey;
  private final long skipped;
  private volatile String gathered = "no packet yet";

  /** Takes the complex samples that were left out, and whether to tell of bursts as they start. */
  RadioReport(Console console, SampleReader in, long skipped, boolean live) {
    super(console, in);
    this.skipped = skipped;
    survey = live ? new Survey(this::announce) : new Survey();
  }

  private void announce(Burst burst) {
    console.warn(
        String.format(
            Locale.ROOT,
            "hearing a burst from sample %d%s, at Es/N0 %.1f dB",
            skipped + burst.start(),
            mode(burst),
            burst.esn0Db()));
  }

  private static String mode(Burst burst) {
    return burst.mode().map(mode -> ", rate " + mode.rate()).orElse("");
  }

  /** Returns the capture. Reading it shows progress, even while nothing is heard. */
  SampleSource source() {
    return new SampleSource() {
      private long reals = 2 * skipped;

      @Override
      public int read(double[] samples) {
        int count = in.read(samples);
        reals += count;
        console.tick(
            () ->
                "decoding: "
                    + Recordings.share(reals, in.expectedSamples())
                    + reals / 2
                    + " samples, "
                    + gathered);
        return count;
      }

      @Override
      public boolean pausesWithin(int samples) throws IOException {
        return in.pausesWithin(samples);
      }
    };
  }

  @Override
  public void gathered(long bytes, OptionalLong total) {
    gathered =
        Memory.format(bytes) + (total.isPresent() ? " of " + Memory.format(total.getAsLong()) : "");
  }

  private String describe(Burst burst) {
    return String.format(
        Locale.ROOT,
        "burst at sample %d: %d block%s%s, Es/N0 %.2f dB, frequency offset %+.3f%% of the symbol rate, clock %+.1f ppm, gain %.4g, DC offset %.3f%s%s",
        skipped + burst.start(),
        burst.blocks(),
        burst.blocks() == 1 ? "" : "s",
        mode(burst),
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

  /** Sums up a decoding, and returns the exit status. */
  int conclude(Reception reception, Design own, double sps) {
    survey.bursts().stream().limit(BURSTS_SHOWN).map(this::describe).forEach(console::warn);
    if (survey.burstCount() > BURSTS_SHOWN) {
      console.warn("and " + (survey.burstCount() - BURSTS_SHOWN) + " more bursts");
    }
    if (survey.passedOver() > 0) {
      console.warn(
          survey.passedOver()
              + " frames of another mode were passed over; --skip can start at their burst");
    }
    Optional<String> cause = survey.diagnosis().map(found -> found.describe(name -> "--" + name));
    if (reception.recoveredFrames() > 0) {
      return conclude(reception, reception.isComplete() ? "" : cause.map("; "::concat).orElse(""));
    }
    String tried =
        String.format(Locale.ROOT, "the design '%s' with n = %d", own.name(), own.length());
    if (survey.burstCount() == 0) {
      console.warn(
          "no burst was found in "
              + in.name()
              + explainSilence(tried, sps)
              + cause.map("; "::concat).orElse(""));
    } else {
      boolean named = survey.bursts().stream().anyMatch(burst -> burst.mode().isPresent());
      boolean clean = survey.diagnosis().orElseThrow().cause() == Diagnosis.Cause.INTERRUPTION;
      String stranger = tried + " is not the sender's";
      console.warn(
          "no packet of "
              + in.name()
              + " decodes: "
              + (named
                  ? cause.orElseThrow()
                  : clean
                      ? "Es/N0 was enough, so it is cut short or " + stranger
                      : "either " + stranger + ", or " + cause.orElseThrow()));
    }
    return Console.DATA_LOST;
  }

  private String explainSilence(String tried, double sps) {
    if (survey.strangers() > 0) {
      return " that is of a mode or of " + tried + "; give the design options of its sender";
    }
    return survey.loneSyncWords() > 0
        ? ", only sync words: it is cut short, or --sps "
            + sps
            + " is slightly off, or "
            + tried
            + " is not the sender's"
        : " at " + sps + " samples a symbol; check --sps, the datatype and the tuning";
  }

  /** With no burst there is only the spectrum. */
  List<Panel> panels() {
    String time = "Time (thousands of symbols)";
    Panel spectrum =
        panel("Spectrum", "Frequency (symbol rates)", "Power (dB)", survey.spectrum(), 1, true);
    return survey.burstCount() == 0
        ? List.of(spectrum)
        : List.of(
            spectrum,
            panel("Received symbols", "In phase", "Quadrature", survey.constellation(), 1, false),
            panel("Signal to noise", time, "Es/N0 (dB)", survey.snr(), 1000, false),
            panel(
                "Phase, less the frequency offset", time, "Degrees", survey.phase(), 1000, false));
  }

  private static Panel panel(
      String title, String x, String y, Survey.Trace trace, double unit, boolean joined) {
    return new Panel(
        title, x, y, trace.x().stream().map(value -> value / unit).toList(), trace.y(), joined);
  }
}
