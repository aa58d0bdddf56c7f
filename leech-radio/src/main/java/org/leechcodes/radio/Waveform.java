package org.leechcodes.radio;

import java.util.Optional;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.modem.Modulator;

/**
 * The waveform of one design at one sample rate. It is immutable. In version 2 a header names the
 * {@link Mode}, and version 1 has none.
 *
 * <pre>{@code
 * Design design = Mode.DEFAULT.design();
 * Waveform waveform = Waveform.of(design, design.build(), 4);
 * }</pre>
 *
 * @since 0.2
 */
public final class Waveform {
  /**
   * The version that {@link #of(Constellation, double)} gives. Any waveform has its {@link
   * #version}.
   */
  public static final int VERSION = 1;

  /**
   * The latest version that this release sends and receives.
   *
   * @since 0.3
   */
  public static final int LATEST_VERSION = 2;

  /** The pulses' roll-off. The signal reaches (1 + this)/2 of the symbol rate from its centre. */
  public static final double ROLL_OFF = 0.25;

  /** The fewest samples a symbol. */
  public static final int MIN_SPS = 2;

  /** The most samples a symbol. */
  public static final int MAX_SPS = 256;

  /** A pulse is cut off this many symbols from its centre. */
  static final int PULSE_REACH = 8;

  final Constellation constellation;
  final double sps;
  final Layout layout;

  /** The signal's centre, in symbol rates from the carrier. */
  final double offset;

  /** From the modem's samples to the parts of symbols whose mean energy is 1. */
  final double scale;

  private final int packetBytes;

  private Waveform(Constellation constellation, double sps, Layout layout, double offset) {
    this.constellation = constellation;
    this.sps = requireSps(sps);
    this.layout = layout;
    this.offset = offset;
    packetBytes = new Modulator(constellation).packetBytes();
    scale = 1 / Math.sqrt(2 * constellation.power());
  }

  /**
   * Returns version 1 of a design's waveform.
   *
   * @param sps complex samples a symbol, which need not be whole
   * @throws BadInputException if the constellation is infinite, or sps is out of range
   */
  public static Waveform of(Constellation constellation, double sps) {
    return of(constellation, sps, ownLayout(constellation, SyncWord.FIRST));
  }

  /**
   * Returns version 2 of a design's waveform. Unless the design is a {@link Mode}'s, the receiver
   * must be given it too.
   *
   * @param constellation what the design builds
   * @throws BadInputException as for version 1
   * @since 0.3
   */
  public static Waveform of(Design design, Constellation constellation, double sps) {
    return of(
        constellation,
        sps,
        Mode.of(design)
            .map(Mode::layout)
            .orElseGet(() -> ownLayout(constellation, SyncWord.SECOND)));
  }

  /**
   * Returns either version of a design's waveform.
   *
   * @throws BadInputException also if there is no such version
   * @since 0.3
   */
  public static Waveform of(int version, Design design, Constellation constellation, double sps) {
    return requireVersion(version) == 1 ? of(constellation, sps) : of(design, constellation, sps);
  }

  static Waveform of(Constellation constellation, double sps, Layout layout) {
    return new Waveform(constellation, sps, layout, 0);
  }

  /** The header of a user's design tells it from most others, by the size of its packets. */
  static Layout ownLayout(Constellation constellation, SyncWord word) {
    if (!constellation.isFinite()) {
      throw new BadInputException(
          "a radio needs a finite constellation, and shaping '%s' has no limit on its power",
          constellation.shaping().name());
    }
    Modulator modulator = new Modulator(constellation);
    int samples = modulator.packetSamples();
    int mark = (int) ((samples + 1009L * modulator.packetBytes()) % Header.OWN);
    return new Layout(word, word == SyncWord.FIRST ? 0 : Header.OWN + mark, samples);
  }

  /**
   * Returns this waveform with its centre moved off the carrier, as to avoid a radio's DC spike. A
   * receiver finds it anywhere.
   *
   * @param share of the symbol rate
   * @throws BadInputException if the signal would then not fit in the sample rate
   * @since 0.3
   */
  public Waveform withFrequencyOffset(double share) {
    double room = (sps - 1 - ROLL_OFF) / 2;
    if (!(Math.abs(share) <= room)) {
      throw new BadInputException(
          "at %s samples a symbol {frequency-offset} must be within ±%s, not %s; a higher {sps} gives more room",
          sps, (float) room, share);
    }
    return new Waveform(constellation, sps, layout, share);
  }

  /**
   * Returns the version.
   *
   * @since 0.3
   */
  public int version() {
    return layout.word().version;
  }

  /**
   * Returns the mode that the header names, if it names one.
   *
   * @since 0.3
   */
  public Optional<Mode> mode() {
    return Mode.named(layout.header());
  }

  /**
   * Returns a version.
   *
   * @throws BadInputException if there is no such version
   * @since 0.3
   */
  public static int requireVersion(int version) {
    if (version < 1 || version > LATEST_VERSION) {
      throw new BadInputException(
          "{waveform} must be from 1 to %d, not %d", LATEST_VERSION, version);
    }
    return version;
  }

  /**
   * Returns the percentage of repair packets that goes with a version: 10, but none with version 1,
   * whose first receivers refuse them.
   *
   * @since 0.3
   */
  public static double usualRepair(int version) {
    return version > 1 ? 10 : 0;
  }

  /**
   * Returns a number of samples a symbol.
   *
   * @throws BadInputException if it is out of range
   */
  public static double requireSps(double sps) {
    if (!(sps >= MIN_SPS && sps <= MAX_SPS)) {
      throw new BadInputException(
          "the samples a symbol must be from %d to %d, not %s", MIN_SPS, MAX_SPS, sps);
    }
    return sps;
  }

  /** Returns the complex samples a symbol. */
  public double sps() {
    return sps;
  }

  /**
   * Returns the payload bits for each symbol of a long file, with all overheads but repair packets
   * counted.
   */
  public double payloadBitsPerSymbol() {
    return 8.0 * packetBytes / layout.blocksInPacket() / layout.length();
  }

  /** Returns the pulse at a time in symbols. Its energy is 1. */
  static double pulse(double t) {
    double x = 4 * ROLL_OFF * t;
    if (Math.abs(t) < 1e-7 || Math.abs(x * x - 1) < 1e-7) {
      // The formula is 0/0 here, and smooth.
      return (pulse(t - 1e-4) + pulse(t + 1e-4)) / 2;
    }
    return (StrictMath.sin(Math.PI * t * (1 - ROLL_OFF))
            + x * StrictMath.cos(Math.PI * t * (1 + ROLL_OFF)))
        / (Math.PI * t * (1 - x * x));
  }
}
