package org.leechcodes.radio;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.leechcodes.io.samples.SampleSource;

/**
 * Subtracts from each chunk of a stream the mean of the chunks around it. The signal's own mean
 * over them is 45 dB below it, so next to nothing of it goes.
 *
 * <p>The mean leaves out stretches that are far louder than the others, so a huge sample harms only
 * itself. A burst among idle noise is left out too, and the idle time has the same offset.
 */
final class DcBlocker extends ChunkFilter {
  static final int CHUNK_SYMBOLS = 1024;

  private static final int AHEAD = 14;
  private static final int AVERAGED = 36;
  private static final int STRETCHES_A_CHUNK = 4;

  /** A stretch is left out if its power is over this many times the lower quartile's. */
  private static final double LOUD = 16;

  private final int chunk;

  /** Those of the latest chunks, without any that are silent or miss a sample. */
  private final Deque<List<Stretch>> stretches = new ArrayDeque<>();

  private double offset;

  /** The sum of some samples, their number and their mean power. */
  private record Stretch(double re, double im, int count, double power) {}

  DcBlocker(SampleSource source, int chunk) {
    super(source, chunk, AHEAD);
    this.chunk = chunk;
  }

  /** Returns the size of what was last subtracted. */
  double offset() {
    return offset;
  }

  @Override
  void arrive(double[] samples) {
    stretches.addLast(cut(samples));
    if (stretches.size() > AVERAGED) {
      stretches.removeFirst();
    }
  }

  @Override
  void change(double[] samples) {
    List<Stretch> ordinary = ordinary();
    double count = Math.max(1, ordinary.stream().mapToInt(Stretch::count).sum());
    double re = ordinary.stream().mapToDouble(Stretch::re).sum() / count;
    double im = ordinary.stream().mapToDouble(Stretch::im).sum() / count;
    offset = Math.hypot(re, im);
    for (int i = 0; i < samples.length; i += 2) {
      samples[i] -= re;
      samples[i + 1] -= im;
    }
  }

  private List<Stretch> cut(double[] samples) {
    List<Stretch> parts = new ArrayList<>();
    int length = 2 * (chunk / STRETCHES_A_CHUNK);
    for (int from = 0; from < samples.length; from += length) {
      int to = Math.min(samples.length, from + length);
      double re = 0;
      double im = 0;
      double energy = 0;
      for (int i = from; i < to; i += 2) {
        re += samples[i];
        im += samples[i + 1];
        energy += Complexes.norm(samples, i / 2);
      }
      int count = (to - from) / 2;
      if (energy > 0) {
        parts.add(new Stretch(re, im, count, energy / count));
      }
    }
    return parts;
  }

  private List<Stretch> ordinary() {
    List<Stretch> all = stretches.stream().flatMap(List::stream).toList();
    double[] powers = all.stream().mapToDouble(Stretch::power).sorted().toArray();
    return all.stream()
        .filter(stretch -> stretch.power <= LOUD * powers[powers.length / 4])
        .toList();
  }
}
