package org.leechcodes.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a receiver saw on its way through a capture. It is thread-safe, and its memory is bounded:
 * of a long capture it keeps an even sample.
 *
 * @since 0.2
 */
public final class Survey {
  private static final int MOST_BURSTS = 1000;
  private static final int MOST_SYMBOLS = 6000;
  private static final int MOST_MOMENTS = 2000;
  private static final int MOMENTS_A_BLOCK = 8;
  static final int BINS = 256;

  /**
   * The spectrum of the bursts is the mean of about this many periodograms, from the first blocks.
   */
  private static final int SEGMENTS = 200;

  private final Consumer<Burst> listener;
  private final List<Burst> bursts = new ArrayList<>();
  private final Spectrum burstSpectrum = new Spectrum(BINS);
  private final Spectrum idleSpectrum = new Spectrum(BINS);

  private final Quality quality = new Quality();

  private final Thinned symbols = new Thinned(MOST_SYMBOLS);

  /** The time, Es/N0, the phase so far, the symbols so far, and the burst's number. */
  private final Thinned moments = new Thinned(MOST_MOMENTS);

  private @Nullable Totals current;
  private long endedBursts;
  private long loneSyncWords;
  private long strangers;
  private long passedOver;

  private double sps = 1;

  /**
   * Points to plot.
   *
   * @param x the horizontal coordinates
   * @param y as many vertical ones
   */
  public record Trace(List<Double> x, List<Double> y) {
    private static Trace of(
        List<double[]> rows, ToDoubleFunction<double[]> x, ToDoubleFunction<double[]> y) {
      return new Trace(
          rows.stream().map(x::applyAsDouble).toList(),
          rows.stream().map(y::applyAsDouble).toList());
    }
  }

  /** Makes an empty survey, for one capture. */
  public Survey() {
    this(burst -> {});
  }

  /**
   * Makes an empty survey that tells of each burst as soon as its first block is measured, on one
   * of the receiver's threads.
   *
   * @since 0.3
   */
  public Survey(Consumer<Burst> listener) {
    this.listener = listener;
  }

  /**
   * Returns how many headers were of a design that is neither a mode's nor the receiver's own.
   *
   * @since 0.3
   */
  public synchronized long strangers() {
    return strangers;
  }

  /**
   * Returns how many frames were passed over, as a part of the file had come in another mode.
   *
   * @since 0.3
   */
  public synchronized long passedOver() {
    return passedOver;
  }

  /**
   * Returns the likeliest reason for any loss, unless nothing was heard that could show one.
   *
   * @since 0.3
   */
  public synchronized Optional<Diagnosis> diagnosis() {
    return quality.diagnosis();
  }

  /** Returns the first thousand bursts, with any that has not yet ended. */
  public synchronized List<Burst> bursts() {
    return Stream.concat(bursts.stream(), Stream.ofNullable(current).map(Totals::burst))
        .limit(MOST_BURSTS)
        .toList();
  }

  /** Returns how many bursts there were in all. */
  public synchronized long burstCount() {
    return endedBursts + (current == null ? 0 : 1);
  }

  /** Returns the sync words that no block followed. Each burst ends with one. */
  public synchronized long loneSyncWords() {
    return loneSyncWords;
  }

  /**
   * Returns the power in dB below its peak, against the frequency over the symbol rate. It is that
   * of the bursts, or of the whole capture if there is none.
   */
  public synchronized Trace spectrum() {
    Spectrum spectrum = burstSpectrum.segments() > 0 ? burstSpectrum : idleSpectrum;
    List<double[]> bins =
        IntStream.range(-BINS / 2, BINS / 2)
            .mapToObj(bin -> new double[] {bin * sps / BINS, spectrum.decibels(bin)})
            .toList();
    double peak = bins.stream().mapToDouble(bin -> bin[1]).max().orElseThrow();
    return Trace.of(bins, bin -> bin[0], bin -> Math.max(-200, bin[1] - peak));
  }

  /** Returns data symbols as the decoder gets them, in the lattice's units. */
  public synchronized Trace constellation() {
    return Trace.of(symbols.rows, symbol -> symbol[0], symbol -> symbol[1]);
  }

  /** Returns Es/N0 in dB, against the time in symbols from the capture's start. */
  public synchronized Trace snr() {
    return Trace.of(moments.rows, moment -> moment[0], moment -> moment[1]);
  }

  /** Returns the phase in degrees, less each burst's mean frequency offset, against that time. */
  public synchronized Trace phase() {
    Map<Double, double[]> lasts = new HashMap<>();
    moments.rows.forEach(moment -> lasts.put(moment[4], moment));
    return Trace.of(
        moments.rows,
        moment -> moment[0],
        moment -> {
          double[] last = lasts.getOrDefault(moment[4], moment);
          return Math.toDegrees(moment[2] - last[2] * moment[3] / Math.max(1, last[3]));
        });
  }

  synchronized void addLoneSyncWord() {
    loneSyncWords++;
  }

  synchronized void addStranger() {
    strangers++;
  }

  synchronized void addPassedOver() {
    passedOver++;
  }

  synchronized void setClipping(RailMeter rails) {
    quality.setClipped(rails.clipped(), rails.count());
  }

  synchronized boolean wantsSamples() {
    return burstSpectrum.segments() < SEGMENTS;
  }

  synchronized void addSamples(double[] samples, boolean inBurst, double rate) {
    sps = rate;
    (inBurst ? burstSpectrum : idleSpectrum).add(samples);
  }

  void addBlock(SlidingEqualiser.Equalised equalised, double dcOffset, Waveform waveform) {
    count(equalised, dcOffset, waveform).ifPresent(listener);
  }

  /** Returns the burst, if this is its first block. */
  private synchronized Optional<Burst> count(
      SlidingEqualiser.Equalised equalised, double dcOffset, Waveform waveform) {
    Block block = equalised.block();
    Layout layout = waveform.layout;
    Totals totals = current == null ? new Totals(block.sync(), waveform.mode()) : current;
    current = totals;
    for (int i = 0; i < layout.data(); i += symbols.interval) {
      int at = 2 * layout.dataPlace(i);
      symbols.keep(
          equalised.symbols()[at] / waveform.scale, equalised.symbols()[at + 1] / waveform.scale);
    }
    quality.add(equalised, waveform);
    double[] gains = equalised.gains();
    double sign = block.sync().mirrored() ? -1 : 1;
    for (int part = 0, from = 0; part < MOMENTS_A_BLOCK; part++) {
      moments.offer(
          block.sync().position() / waveform.sps + from,
          -10 * Math.log10(equalised.noise()),
          totals.phase,
          totals.symbols,
          (double) endedBursts);
      int to = (part + 1) * layout.length() / MOMENTS_A_BLOCK;
      double[] turn = {gains[2 * to], gains[2 * to + 1]};
      Complexes.divide(turn, 0, gains[2 * from], gains[2 * from + 1]);
      totals.phase +=
          sign
              * (Math.atan2(turn[1], turn[0])
                  + 2 * Math.PI * block.sync().frequency() * (to - from));
      totals.symbols += to - from;
      from = to;
    }
    totals.add(equalised, dcOffset, waveform);
    return totals.blocks == 1 ? Optional.of(totals.burst()) : Optional.empty();
  }

  synchronized void endBurst() {
    if (current != null) {
      if (endedBursts++ < MOST_BURSTS) {
        bursts.add(current.burst());
      }
      current = null;
    }
  }

  /** A burst's sums. A damaged block says little, so each counts by the inverse of its noise. */
  private static final class Totals {
    private final Sync first;
    private final Optional<Mode> mode;

    /** The weights, then the weighted frequency, clock error, gain, DC offset and echo. */
    private final double[] sums = new double[6];

    private long blocks;
    private double phase;
    private double symbols;

    Totals(Sync first, Optional<Mode> mode) {
      this.first = first;
      this.mode = mode;
    }

    void add(SlidingEqualiser.Equalised equalised, double dcOffset, Waveform waveform) {
      Block block = equalised.block();
      double[] gains = block.track().gains();
      double gain = Math.sqrt(2 * Complexes.energy(gains, 0) / gains.length);
      double[] terms = {
        1,
        block.sync().frequency(),
        block.step() / waveform.sps - 1,
        gain,
        dcOffset,
        equalised.echo()
      };
      Arrays.setAll(sums, i -> sums[i] + terms[i] / (equalised.noise() + 1e-12));
      blocks++;
    }

    Burst burst() {
      return new Burst(
          Math.max(0, Math.round(first.position())),
          blocks,
          10 * Math.log10(sums[0] / blocks),
          (first.mirrored() ? -1 : 1) * sums[1] / sums[0],
          1e6 * sums[2] / sums[0],
          sums[3] / sums[0],
          sums[4] / sums[3],
          sums[5] / sums[0],
          first.mirrored(),
          first.word().version,
          mode);
    }
  }
}
