package org.leechcodes.cli.modem;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.samples.Container;
import org.leechcodes.io.samples.SigmfMeta;
import org.leechcodes.radio.Waveform;
import picocli.CommandLine.Option;

/** The options that only the sender needs. */
final class SendingOptions {
  @Option(
      names = "--repair",
      paramLabel = "PERCENT",
      description =
          "Add this many repair packets for each 100, up to 400. Each makes up for any one that is lost. Default: 10 with --radio, else 0.")
  private @Nullable Double repair;

  @Option(
      names = "--waveform",
      paramLabel = "VERSION",
      description =
          "With --radio: 2 (default), or 1 for a receiver of release 0.2, with no guard or repair packets by default.")
  private @Nullable Integer version;

  @Option(
      names = "--frequency-offset",
      paramLabel = "SHARE",
      description =
          "With --radio: move the signal off the carrier by this share of the symbol rate.")
  private @Nullable Double offset;

  @Option(
      names = "--sample-rate",
      paramLabel = "HZ",
      description =
          "The samples a second that a WAV or SigMF file states. Default: 2,000,000 in WAV, and none in SigMF.")
  private @Nullable Double sampleRate;

  /** Returns the waveform's version, or 0 at symbol rate. */
  int version(boolean radio) {
    if (!radio && (version != null || offset != null)) {
      throw new BadInputException(
          "%s needs --radio", version != null ? "--waveform" : "--frequency-offset");
    }

    return radio
        ? Waveform.requireVersion(Objects.requireNonNullElse(version, Waveform.LATEST_VERSION))
        : 0;
  }

  Modulator modulator(Constellation constellation, int waveformVersion) {
    return new Modulator(constellation)
        .withRepair(Objects.requireNonNullElse(repair, Waveform.usualRepair(waveformVersion)));
  }

  Waveform waveform(Design design, Constellation constellation, double sps) {
    return Waveform.of(version(true), design, constellation, sps)
        .withFrequencyOffset(Objects.requireNonNullElse(offset, 0.0));
  }

  SigmfMeta meta(Container container) {
    if (sampleRate != null && container != Container.WAV && !container.hasMetadata()) {
      throw new BadInputException(
          "only WAV and SigMF can hold a --sample-rate; for the radio's own, choose --sps");
    }
    return sampleRate == null ? SigmfMeta.empty() : SigmfMeta.empty().withSampleRate(sampleRate);
  }
}
