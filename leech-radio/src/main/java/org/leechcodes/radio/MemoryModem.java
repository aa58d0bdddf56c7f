package org.leechcodes.radio;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.codec.Codec;
import org.leechcodes.io.modem.ChannelState;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleSource;
import org.leechcodes.link.BinaryLink;

/**
 * Turns bytes into samples and back in memory, with a codec's design, decoder and threads. It is
 * immutable.
 *
 * <pre>{@code
 * MemoryModem modem = MemoryModem.forRadio(Codec.builder().preset("gaussian").build(), 4);
 * byte[] back = modem.decode(modem.encode(new byte[1000])).data();
 * }</pre>
 *
 * @since 0.3
 */
public final class MemoryModem {
  private final Codec codec;
  private final @Nullable Waveform waveform;
  private final Modulator modulator;

  /** Bytes that were lost, from one offset up to another or to an unknown end. */
  public record Gap(long first, OptionalLong end) {}

  /**
   * What came of decoding.
   *
   * @param data only bytes whose checksums hold, at their offsets, with zeros for lost ones
   * @param bursts what a radio's receiver measured; none at symbol rate
   * @param diagnosis why bytes were lost, if they were and the radio's receiver can tell
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Received(
      byte[] data,
      Reception reception,
      List<Gap> gaps,
      List<Burst> bursts,
      Optional<Diagnosis> diagnosis) {}

  private MemoryModem(Codec codec, @Nullable Waveform waveform, Modulator modulator) {
    this.modulator = modulator;
    this.codec = codec;
    this.waveform = waveform;
  }

  /**
   * Returns this modem with another share of outliers, which may be none. It starts with the
   * codec's or, if that has none, with {@link Demodulator#OUTLIERS}.
   */
  public MemoryModem withOutliers(double share) {
    return new MemoryModem(
        codec.withDecoder(codec.decoder().withOutliers(share)), waveform, modulator);
  }

  /**
   * Returns this modem with another percentage of {@linkplain Modulator#withRepair repair packets}.
   *
   * @throws BadInputException if it is not from 0 to 400
   */
  public MemoryModem withRepair(double percent) {
    return new MemoryModem(codec, waveform, modulator.withRepair(percent));
  }

  private static MemoryModem of(Codec codec, @Nullable Waveform waveform) {
    MemoryModem modem = new MemoryModem(codec, waveform, new Modulator(codec.constellation()));
    return codec.decoder().outliers() > 0 ? modem : modem.withOutliers(Demodulator.OUTLIERS);
  }

  /**
   * Returns a modem of real samples at symbol rate.
   *
   * @throws BadInputException if the codec is of a binary scheme
   */
  public static MemoryModem atSymbolRate(Codec codec) {
    return of(requireDesign(codec), null);
  }

  /**
   * Returns a modem of a radio's latest waveform, whose samples are pairs of I and Q. It sends the
   * usual repair packets, and receives any version and any {@link Mode}.
   *
   * @throws BadInputException if the codec is of a binary scheme, or does not suit a radio at this
   *     many samples a symbol
   */
  public static MemoryModem forRadio(Codec codec, double sps) {
    return forRadio(codec, sps, Waveform.LATEST_VERSION, 0);
  }

  /**
   * Does the same for a version of the waveform, which is sent a share of the symbol rate off the
   * carrier. Version 1 has no repair packets until it is given some.
   *
   * @throws BadInputException also if there is no such version, or no room for the offset
   */
  public static MemoryModem forRadio(Codec codec, double sps, int version, double frequencyOffset) {
    Waveform waveform =
        Waveform.of(version, requireDesign(codec).design(), codec.constellation(), sps);
    return of(codec, waveform.withFrequencyOffset(frequencyOffset))
        .withRepair(Waveform.usualRepair(version));
  }

  private static Codec requireDesign(Codec codec) {
    if (codec.scheme().link() instanceof BinaryLink link) {
      throw new BadInputException(
          "the modem sends a design's points, and not the {scheme} %s", link.name());
    }
    return codec;
  }

  /**
   * Returns the samples of some bytes.
   *
   * @throws BadInputException if they would not decode
   */
  public double[] encode(byte[] data) throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    Recorder recorder =
        waveform == null
            ? Recorder.atSymbolRate(codec.constellation(), Datatype.RF64)
            : Recorder.of(waveform, Datatype.CF64);
    recorder.record(
        frames ->
            modulator.encode(
                new ByteArrayInputStream(data),
                OptionalLong.of(data.length),
                frames,
                codec.threads(),
                sent -> {}),
        1,
        (samples, count) -> Arrays.stream(samples, 0, count).forEach(all));
    return all.build().toArray();
  }

  /** Finds the frames in some samples, and decodes them. */
  public Received decode(double[] samples) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Gap> gaps = new ArrayList<>();
    Demodulator.Listener listener = (from, to) -> gaps.add(new Gap(from, to));
    OptionalLong count = OptionalLong.of(samples.length);
    Survey survey = new Survey();
    Reception reception =
        waveform == null
            ? new Demodulator(codec.constellation(), codec.decoder(), ChannelState.UNKNOWN)
                .decode(SampleSource.of(samples), count, out, codec.threads(), listener)
            : new RadioReceiver(waveform, codec.decoder())
                .decode(SampleSource.of(samples), count, out, codec.threads(), listener, survey);
    return new Received(
        out.toByteArray(),
        reception,
        gaps,
        survey.bursts(),
        survey.diagnosis().filter(cause -> !reception.isComplete()));
  }
}
