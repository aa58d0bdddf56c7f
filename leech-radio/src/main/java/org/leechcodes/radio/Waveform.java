package org.leechcodes.radio;

import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.io.modem.Modulator;

/**
 * Version 1 of the waveform, for one design and one sample rate. It is immutable. docs/formats.md
 * gives the layout, which can never change.
 *
 * <pre>{@code
 * Waveform waveform = Waveform.of(Presets.gaussian(10_000).build(), 4);
 * }</pre>
 *
 * @since 0.2
 */
public final class Waveform {
  /** The version that this release sends and receives. */
  public static final int VERSION = 1;

  /** The pulses' roll-off. The signal reaches (1 + this)/2 of the symbol rate from its centre. */
  public static final double ROLL_OFF = 0.25;

  /** The fewest samples a symbol. */
  public static final int MIN_SPS = 2;

  /** The most samples a symbol. */
  public static final int MAX_SPS = 256;

  /** A pulse is cut off this many symbols from its centre. */
  static final int PULSE_REACH = 8;

  static final int SYNC_LENGTH = 64;

  /**
   * Of the first 300 seeds, this has low sidelobes at every offset in frequency, mirrored or not.
   */
  static final double[] SYNC = referenceSymbols(139, SYNC_LENGTH);

  /** A pilot follows this many data symbols, unless they end the block. */
  static final int RUN = 52;

  private static final int MOST_DATA = 6000;

  final Constellation constellation;
  final Modulator modulator;
  final double sps;
  final int blocksInPacket;

  /** A block's data symbols, its pilots, and all its symbols. */
  final int data;

  final int pilots;
  final int length;

  /** From the modem's samples to the parts of symbols whose mean energy is 1. */
  final double scale;

  private Waveform(Constellation constellation, double sps) {
    this.constellation = constellation;
    this.sps = sps;
    modulator = new Modulator(constellation);
    int symbols = (modulator.packetSamples() + 1) / 2;
    blocksInPacket = (symbols - 1) / MOST_DATA + 1;
    data = (symbols - 1) / blocksInPacket + 1;
    pilots = (data - 1) / RUN;
    length = SYNC_LENGTH + data + pilots;
    scale = 1 / Math.sqrt(2 * constellation.power());
  }

  /**
   * Returns the waveform of a design.
   *
   * @param sps complex samples a symbol, which need not be whole
   * @throws BadInputException if the constellation is infinite, or sps is out of range
   */
  public static Waveform of(Constellation constellation, double sps) {
    requireSps(sps);
    if (!constellation.isFinite()) {
      throw new BadInputException(
          "a radio needs a finite constellation, and shaping '%s' has no limit on its power",
          constellation.shaping().name());
    }
    return new Waveform(constellation, sps);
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

  /** Returns the payload bits for each symbol of a long file, with all overheads counted. */
  public double payloadBitsPerSymbol() {
    return 8.0 * modulator.packetBytes() / blocksInPacket / length;
  }

  /** Returns the pilots of a packet's first block, or those of its others. */
  double[] pilotSymbols(boolean first) {
    return referenceSymbols(2 * modulator.packetSamples() + (first ? 0 : 1), pilots);
  }

  static int dataPlace(int index) {
    return SYNC_LENGTH + index + index / RUN;
  }

  static int pilotPlace(int index) {
    return SYNC_LENGTH + RUN + index * (RUN + 1);
  }

  /** Returns powers of j, from the top two bits of a linear congruential generator. */
  private static double[] referenceSymbols(int seed, int count) {
    double[] symbols = new double[2 * count];
    for (int i = 0, state = seed; i < count; i++) {
      state = 1_664_525 * state + 1_013_904_223;
      symbols[2 * i + (state >>> 30 & 1)] = state < 0 ? -1 : 1;
    }
    return symbols;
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
