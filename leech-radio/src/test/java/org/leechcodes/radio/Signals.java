package org.leechcodes.radio;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.io.samples.SampleSource;
import org.leechcodes.lattice.ShapingLattices;

/** Makes the radio's signals straight from their formulas, for testing one part of it at a time. */
final class Signals {
  /**
   * Designs of 13 even levels, whose power is 14. A block of the first has 504 data symbols, and of
   * the second 3,000.
   */
  static final Constellation SHORT = levels(1008);

  static final Constellation LONG = levels(6000);

  private Signals() {}

  static Constellation levels(int n) {
    return design(n).build().withMeasurements(new double[] {14, 36, 0});
  }

  private static Design design(int n) {
    return Presets.paper(n).withShaping(Shaping.by(ShapingLattices.cube()));
  }

  static Waveform waveform(int version, int n, double sps) {
    return Waveform.of(version, design(n), levels(n), sps);
  }

  /** Returns a sync word of version 1 with a perfect score. */
  static Sync sync(double position, double frequency, boolean mirrored) {
    return new Sync(SyncWord.FIRST, position, frequency, mirrored, 1);
  }

  static double[] ones(int count) {
    return IntStream.range(0, 2 * count).mapToDouble(i -> 1 - i % 2).toArray();
  }

  /** Takes the frequency in cycles an entry. */
  static double[] tone(int count, double power, double frequency) {
    return times(ones(count), i -> Math.sqrt(power), i -> 1 + 2 * Math.PI * frequency * i);
  }

  /** The result is as long as the first. */
  static double[] plus(double[] z, double[] other) {
    return IntStream.range(0, z.length)
        .mapToDouble(i -> z[i] + (i < other.length ? other[i] : 0))
        .toArray();
  }

  static double[] joined(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Returns the symbols of some blocks with Gaussian data, and a closing sync word. */
  static double[] symbols(Layout layout, int blocks, long seed) {
    double[] symbols = noise(blocks * layout.length() + layout.word().length, 1, seed);
    ReferenceSymbols references = new ReferenceSymbols(layout, true, true);
    for (int block = 0; block < blocks; block++) {
      for (int i = 0; i < references.places.length; i++) {
        System.arraycopy(
            references.values,
            2 * i,
            symbols,
            2 * (block * layout.length() + references.places[i]),
            2);
      }
    }
    return symbols;
  }

  /** Returns the pulses of some symbols, with symbol k at sample start + k·step. */
  static double[] shape(double[] symbols, double start, double step) {
    double[] samples = new double[2 * (int) (start + (symbols.length / 2.0 + 40) * step)];
    for (int k = 0; k < symbols.length / 2; k++) {
      double centre = start + k * step;
      for (int m = (int) Math.max(0, centre - 8 * step + 1); m < centre + 8 * step; m++) {
        double pulse = Waveform.pulse((m - centre) / step);
        samples[2 * m] += pulse * symbols[2 * k];
        samples[2 * m + 1] += pulse * symbols[2 * k + 1];
      }
    }
    return samples;
  }

  /** Returns complex Gaussian numbers of a mean power. */
  static double[] noise(int count, double power, long seed) {
    Random random = new Random(seed);
    return DoubleStream.generate(() -> Math.sqrt(power / 2) * random.nextGaussian())
        .limit(2L * count)
        .toArray();
  }

  /**
   * Returns white noise of mean power 1, which is 40 times as strong in 12 of every 240 entries as
   * in the rest.
   */
  static double[] crackle(int count, long seed) {
    return times(noise(count, 1, seed), m -> Math.sqrt((m % 240 < 12 ? 40 : 1) / 2.95), m -> 0);
  }

  static double[] noisy(double[] z, double power, long seed) {
    return plus(z, noise(z.length / 2, power, seed));
  }

  /** Returns each entry times a gain, whose size and phase depend on its index. */
  static double[] times(double[] z, IntToDoubleFunction size, IntToDoubleFunction phase) {
    double[] product = new double[z.length];
    for (int i = 0; i < z.length / 2; i++) {
      double re = size.applyAsDouble(i) * Math.cos(phase.applyAsDouble(i));
      double im = size.applyAsDouble(i) * Math.sin(phase.applyAsDouble(i));
      product[2 * i] = re * z[2 * i] - im * z[2 * i + 1];
      product[2 * i + 1] = im * z[2 * i] + re * z[2 * i + 1];
    }
    return product;
  }

  static double[] mirrored(double[] z) {
    return IntStream.range(0, z.length).mapToDouble(i -> i % 2 == 0 ? z[i] : -z[i]).toArray();
  }

  /**
   * Returns the mean squared distance between the first entries of one array and those of another.
   */
  static double error(double[] z, double[] expected) {
    return 2
        * IntStream.range(0, expected.length)
            .mapToDouble(i -> Math.pow(z[i] - expected[i], 2))
            .average()
            .orElseThrow();
  }

  static Capture capture(double[] samples) {
    return new Capture(SampleSource.of(samples), 1000);
  }

  static double[] drain(SampleSource source) throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    source.drainTo((samples, count) -> Arrays.stream(samples, 0, count).forEach(all));
    return all.build().toArray();
  }

  /** Returns a block at symbol rate, as the equaliser gets it. */
  static Block block(Layout layout, double[] symbols, Sync sync, double step) {
    ReferenceSymbols references = new ReferenceSymbols(layout, true, true);
    double[] padded = new double[symbols.length + 2 * (Equaliser.PAST + Equaliser.FUTURE)];
    System.arraycopy(symbols, 0, padded, 2 * Equaliser.PAST, symbols.length);
    return new Block(
        sync,
        step,
        padded,
        new Tracker().fit(references, references.pick(padded, Equaliser.PAST)),
        new double[0],
        new double[0]);
  }
}
