package org.leechcodes.cli.modem;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.io.internal.Json;
import org.leechcodes.io.samples.Container;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleReader;
import org.leechcodes.radio.Waveform;
import picocli.CommandLine.Option;

/** Whether the samples are a radio's waveform, and at what rate. */
final class RadioOptions {
  private static final double USUAL_SPS = 4;

  @Option(
      names = "--radio",
      description =
          "The samples are a waveform that a radio can send: pulses, sync words and pilots.")
  private boolean radio;

  @Option(
      names = "--sps",
      paramLabel = "N",
      description =
          "With --radio: complex samples a symbol, from 2 to 256, whole or not. Default: 4.")
  private @Nullable Double sps;

  boolean isGiven() {
    return radio;
  }

  /** Returns the samples a symbol of a new recording, or nothing if it is at symbol rate. */
  OptionalDouble sps(DesignOptions designs) {
    return sps(OptionalDouble.empty(), designs);
  }

  /** Does the same for a recording that is there, whose metadata may say so itself. */
  OptionalDouble sps(SampleReader in, Recordings.Place place, DesignOptions designs) {
    OptionalDouble found = sps(in.meta().radioSamplesPerSymbol(Waveform.LATEST_VERSION), designs);
    if (found.isPresent() && place.container() != Container.RAW) {
      requireComplex(in.datatype(), in.name());
    }
    return found;
  }

  private OptionalDouble sps(OptionalDouble stated, DesignOptions designs) {
    if (!radio && stated.isEmpty()) {
      if (sps != null) {
        throw new BadInputException(
            "--sps needs --radio; without it the samples are at symbol rate");
      }
      return OptionalDouble.empty();
    }
    designs.prefer(DesignOptions.Preset.GAUSSIAN);
    return OptionalDouble.of(Waveform.requireSps(sps != null ? sps : stated.orElse(USUAL_SPS)));
  }

  /**
   * Raw real numbers are taken in pairs, but a format that names its type must name a complex one.
   */
  static void requireComplex(Datatype datatype, String name) {
    if (!datatype.isComplex()) {
      throw new BadInputException(
          "a radio's samples are complex, but the datatype of %s is %s", name, Json.word(datatype));
    }
  }
}
