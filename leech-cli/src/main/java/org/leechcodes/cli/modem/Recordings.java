package org.leechcodes.cli.modem;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.design.Design;
import org.leechcodes.io.internal.AtomicFile;
import org.leechcodes.io.internal.FileKind;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.internal.Json;
import org.leechcodes.io.samples.Container;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleReader;
import org.leechcodes.io.samples.SampleSink;
import org.leechcodes.io.samples.SampleWriter;
import org.leechcodes.io.samples.SigmfMeta;
import org.leechcodes.sim.Experiment;

/** Opens recordings by the names and options on a command line. */
final class Recordings {
  /** The root mean square of 16-bit samples: 24 dB below full scale. */
  private static final double INTEGER_RMS = 2048;

  /** That of 8-bit ones, which have no bits to spare: a peak of 4.5 times this still fits. */
  private static final double BYTE_RMS = 28;

  /** Gaussian samples pass 4.5 times their RMS a tenth as often as this, at no cost in decoding. */
  static final double HARMLESS_CLIPPING = 1e-4;

  static final String CONTAINERS = "raw, sigmf, npy or wav. Default: by the extension.";
  static final String DATATYPES = "any of SigMF's, such as rf32, cf32, ci16, ci8, cu8 or cf32_be.";
  static final String GAIN =
      "Default: 1, or for integers an RMS of 28 in 8 bits and of 1/16 of full scale in more.";

  private Recordings() {}

  /** Something that writes samples. */
  interface Producer {
    void writeTo(SampleSink sink) throws IOException;

    /** Returns a producer of the same samples times a gain. */
    default Producer times(double gain) {
      return sink ->
          writeTo(
              (samples, count) -> {
                Arrays.setAll(samples, i -> gain * samples[i]);
                sink.write(samples, count);
              });
    }
  }

  /**
   * A name and its options, before anything is opened.
   *
   * @param typed whether an option or the name leaves no doubt of the datatype
   */
  record Place(String name, Container container, Datatype datatype, boolean typed) {
    /** A pipe or a device is raw. Any other file needs an option, or an extension that we know. */
    static Place of(
        String name, @Nullable Container container, @Nullable Datatype datatype, Datatype usual) {
      Path file = Path.of(name);
      boolean stream = isStream(name);
      Optional<Container> implied =
          Container.of(file)
              .or(() -> Optional.of(Container.RAW).filter(raw -> stream || datatype != null));
      if (container == null && implied.isEmpty()) {
        throw unknown(file);
      }
      boolean archive =
          container == Container.SIGMF
              && implied.equals(Optional.of(Container.SIGMF_ARCHIVE))
              && !Files.exists(container.files(file).get(1));
      Container chosen = container != null && !archive ? container : implied.orElseThrow();
      Datatype fallback =
          chosen == Container.RAW ? Datatype.RF32 : chosen == Container.WAV ? Datatype.CI16 : usual;
      return new Place(
          name,
          chosen,
          datatype != null ? datatype : Container.rawDatatype(file).orElse(fallback),
          datatype != null || Container.namesDatatype(file));
    }

    static boolean isStream(String name) {
      return name.equals("-") || AtomicFile.isStream(Path.of(name));
    }

    private static BadInputException unknown(Path file) {
      try (InputStream in = Files.newInputStream(file)) {
        Optional<FileKind> kind = FileKind.of(in.readNBytes(FileKind.HEAD_BYTES));
        if (kind.isPresent() && kind.get() != FileKind.NPY && kind.get() != FileKind.WAV) {
          return kind.get().refusal(file.toString(), "a recording");
        }
      } catch (IOException absent) {
        // An output need not exist, and its name is at fault either way.
      }
      return new BadInputException(
          "%s is not named like a recording; use .sigmf-meta, .sigmf, .npy, .wav or a datatype such as .f32, .cf32, .ci16 or .cu8, or give --format",
          file);
    }

    String[] files() {
      return container.files(Path.of(name)).stream().map(Path::toString).toArray(String[]::new);
    }

    void requireDistinctFrom(String... inputs) {
      Arrays.stream(files()).forEach(file -> Console.requireDistinct(file, inputs));
    }

    /** Returns the gain that suits the datatype, for samples of this power. */
    double usualGain(double power) {
      double rms = Math.max(BYTE_RMS, INTEGER_RMS * (datatype.fullScale() + 1) / (1 << 15));
      return datatype.isInteger() ? rms / Math.sqrt(power) : 1;
    }

    /** A radio's bare samples get their datatype from a look at them, unless it is known. */
    SampleReader open(Console console, boolean forRadio) {
      return open(console, forRadio, false);
    }

    /** Does the same, but reads a pipe ahead, and ends it at Ctrl-C. */
    SampleReader openLive(Console console, boolean forRadio) {
      return open(console, forRadio, isStream(name) && !container.hasMetadata());
    }

    private SampleReader open(Console console, boolean forRadio, boolean live) {
      Datatype known = forRadio && !typed ? null : datatype;
      SampleReader in;
      if (live) {
        in =
            SampleReader.live(
                console.open(name), Console.name(name), container, known, console::isCancelled);
      } else {
        in =
            name.equals("-")
                ? SampleReader.of(console.open(name), Console.name(name), container, known)
                : SampleReader.open(Path.of(name), container, known);
      }
      if (known == null
          && container == Container.RAW
          && in.datatype().isInteger()
          && in.datatype().isComplex()
          && in.meta().sampleRate().isEmpty()) {
        console.note(
            new Note(
                in.name()
                    + " looks like "
                    + Json.word(in.datatype())
                    + ", and is read so; --input-datatype names another type",
                ""));
      }
      return in;
    }

    /** Writes a whole recording, and warns if more than a share of its samples is clipped. */
    void write(Console console, SigmfMeta meta, double tolerated, Producer producer) {
      if (name.equals("-") && container != Container.RAW) {
        throw new BadInputException(
            "only raw samples can go to standard output; give a file for %s", Json.word(container));
      }
      try (SampleWriter writer =
          name.equals("-")
              ? SampleWriter.of(console.out(), datatype)
              : SampleWriter.create(Path.of(name), container, datatype, meta)) {
        long[] written = {0};
        producer.writeTo(
            (samples, count) -> {
              written[0] += count;

              writer.write(samples, count);
            });
        writer.commit();
        if (writer.clipped() > tolerated * written[0]) {
          console.warn(
              writer.clipped()
                  + " samples were too large for "
                  + Json.word(datatype)
                  + ", and were clipped; lower --gain");
        }
      } catch (IOException failure) {
        throw IoErrors.cannot("write", name.equals("-") ? "standard output" : name, failure);
      }
    }
  }

  /**
   * Builds the design of the options if there are any, or else the recording's own, or the usual.
   * It must not be another than the recording carries.
   */
  static Experiment.Built design(Console console, DesignOptions options, SampleReader in) {
    Design design =
        in.meta()
            .design()
            .filter(own -> !options.isGiven() || isModeOf(options, in, own))
            .orElseGet(() -> options.design(console));
    return new Experiment.Built(design, in.meta().check(design, DesignCache.build(design)));
  }

  /** From version 2 of the radio's waveform on, the options of a mode give it its guard. */
  private static boolean isModeOf(DesignOptions options, SampleReader in, Design design) {
    return in.meta().radioVersion().orElse(0) > 1
        && options.mode().filter(mode -> mode.is(design)).isPresent();
  }

  static double positive(String option, @Nullable Double value, double usual) {
    if (value != null && !(value >= 1e-30 && value <= 1e30)) {
      throw new BadInputException(
          "%s must be a positive number from 1e-30 to 1e30, not %s", option, value);
    }
    return value == null ? usual : value;
  }

  static String share(long done, OptionalLong total) {
    return total.orElse(0) > 0
        ? String.format(Locale.ROOT, "%3.0f%%, ", 100.0 * done / total.getAsLong())
        : "";
  }
}
