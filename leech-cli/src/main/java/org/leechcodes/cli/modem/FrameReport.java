package org.leechcodes.cli.modem;

import java.util.List;
import java.util.Locale;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.console.Console;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Design;
import org.leechcodes.io.modem.ChannelState;
import org.leechcodes.io.modem.Finding;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.SampleReader;

/** Reports on samples at symbol rate: where their frames were found, or why none was. */
final class FrameReport extends DecodeReport {
  /** A drifting phase gives a new lock for each packet, and a few of those say enough. */
  private static final int LOCKS_SHOWN = 3;

  private final Constellation constellation;
  private final long skipped;
  private Finding finding = new Finding(Finding.Cause.NO_FRAMES, 0, ChannelState.UNKNOWN);
  private int locks;

  /** Takes the real samples that were left out before the decoder's first. */
  FrameReport(Console console, SampleReader in, Constellation constellation, long skipped) {
    super(console, in);
    this.constellation = constellation;
    this.skipped = skipped;
  }

  @Override
  public void progress(long frames, long recovered) {
    console.tick(
        () ->
            "decoding: "
                + Recordings.share(skipped + frames * constellation.length(), in.expectedSamples())
                + recovered
                + " of "
                + frames
                + " frames");
  }

  @Override
  public void locked(long position, double degrees, boolean mirrored) {
    if (++locks <= LOCKS_SHOWN) {
      console.warn(
          "found frames from sample "
              + sample(position)
              + (mirrored ? ", mirrored" : "")
              + (Math.round(degrees) == 0
                  ? ""
                  : ", turned by " + Math.round(degrees) + " degrees"));
    }
  }

  private long sample(long position) {
    return (skipped + position) / (in.datatype().isComplex() ? 2 : 1);
  }

  @Override
  public void failed(Finding cause) {
    finding = cause;
  }

  /** Sums up a decoding that recovered something, and returns the exit status. */
  int conclude(Reception reception) {
    if (locks > LOCKS_SHOWN) {
      console.warn(
          "the frames had to be found "
              + locks
              + " times, as with a frequency offset or dropped samples");
    }
    return conclude(
        reception,
        Double.isNaN(reception.channel().gain()) ? "" : "; " + describe(reception.channel()));
  }

  private String describe(ChannelState channel) {
    NoiseScale scale = constellation.isFinite() ? NoiseScale.EBN0 : NoiseScale.VNR;
    return String.format(
        Locale.ROOT,
        "%s %.2f dB, gain %.4g",
        scale.label(),
        scale.decibels(constellation, channel.noiseVariance()),
        channel.gain());
  }

  /**
   * Names the likeliest reason why nothing was recovered, and returns the exit status.
   *
   * @param given the options that fixed the gain or the noise
   */
  int explain(Reception reception, Design design, long samples, List<String> given) {
    // Without its design in it, a recording that gives nothing may be no recording of this design.
    boolean known = in.meta().design().isPresent();
    String tried =
        String.format(Locale.ROOT, "the design '%s' with n = %d", design.name(), design.length());
    String options = String.join(" and ", given);
    boolean unrecognised = finding.cause().compareTo(Finding.Cause.NO_FRAMES) <= 0;
    if (!known && unrecognised && (reception.frames() == 0 || samples % design.length() > 1)) {
      throw new BadInputException(
          "%s is no recording, or %s is the wrong design, or the samples are not synchronised in frequency: its %d samples are not whole frames, and none decodes from any start",
          in.name(), tried, samples);
    }
    String cause =
        switch (finding.cause()) {
          case TOO_SHORT -> "it is cut short before its first packet ends";
          case SILENCE -> "its samples are constant or not numbers, so it holds no signal";
          case OVERSAMPLED ->
              "neighbouring samples are correlated, so it is pulse-shaped, oversampled or of another datatype; decode needs one sample a symbol, or --radio";
          case GIVEN_CHANNEL ->
              "it decodes at "
                  + describe(finding.channel())
                  + ", but not with the value of "
                  + options
                  + "; leave that out";
          case NOISE ->
              "frames of this design start at sample "
                  + sample(finding.position())
                  + ", but are too noisy or damaged to decode"
                  + (given.isEmpty() ? "" : " with the value of " + options);
          case NO_FRAMES ->
              "no frame was found at any start, sign or quarter turn; "
                  + (known ? "" : tried + " is the wrong design, or the datatype is wrong, or ")
                  + "the samples have a frequency or timing offset, or far too much noise";
        };
    console.warn("recovered 0 of " + reception.frames() + " frames of " + in.name() + ": " + cause);
    return Console.DATA_LOST;
  }
}
