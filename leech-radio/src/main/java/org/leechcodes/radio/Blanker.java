package org.leechcodes.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.leechcodes.io.samples.SampleSource;

/**
 * Marks clicks and sparks as missing, before a filter can spread them.
 *
 * <p>A sample is judged by the power just before or just after it, whichever is more, so the start
 * of a burst is no spark. The signal is nearly Gaussian, and passes the limit once in 10¹¹ samples.
 */
final class Blanker extends ChunkFilter {
  /** In powers. Within a symbol of a sample over the first limit, the second is enough. */
  private static final double LIMIT = 25;

  private static final double NEARBY_LIMIT = 6;

  private static final int STRETCH_SYMBOLS = 64;

  /** The power on one side is the median of this many stretches'. */
  private static final int SIDE = 3;

  private final int stretch;
  private final int nearby;

  /** The stretches' mean powers, from the last few before the oldest unchanged chunk. */
  private final List<Double> powers = new ArrayList<>(Collections.nCopies(SIDE, 0.0));

  Blanker(SampleSource source, int chunk, double sps) {
    super(source, chunk, 1);
    stretch = (chunk - 1) / Math.max(1, (int) Math.round(chunk / sps / STRETCH_SYMBOLS)) + 1;
    nearby = (int) Math.ceil(sps);
  }

  @Override
  void arrive(double[] samples) {
    for (int from = 0; from < samples.length / 2; from += stretch) {
      int to = Math.min(samples.length / 2, from + stretch);
      double energy = 0;
      for (int i = from; i < to; i++) {
        double power = Complexes.norm(samples, i);
        energy += power > 0 ? power : 0;
      }
      powers.add(energy / (to - from));
    }
  }

  @Override
  void change(double[] samples) {
    for (int from = 0; from < samples.length / 2; from += stretch) {
      // At the stream's end, a burst may have begun with nothing after it to show that.
      double level =
          powers.size() > 2 * SIDE
              ? Math.max(median(0), median(SIDE + 1))
              : Collections.max(powers);
      powers.remove(0);
      for (int i = from; i < Math.min(samples.length / 2, from + stretch); i++) {
        if (Complexes.norm(samples, i) > LIMIT * level) {
          blank(samples, reach(samples, i, -1, level), reach(samples, i, 1, level));
        }
      }
    }
  }

  private double median(int from) {
    return powers.subList(from, from + SIDE).stream().sorted().toList().get(SIDE / 2);
  }

  /** Returns how far one way the disturbance at a sample goes. */
  private int reach(double[] samples, int start, int way, double level) {
    int end = start;
    for (int i = start + way;
        i >= 0 && i < samples.length / 2 && Math.abs(i - end) <= nearby;
        i += way) {
      end = Complexes.norm(samples, i) > NEARBY_LIMIT * level ? i : end;
    }
    return end;
  }

  private static void blank(double[] samples, int first, int last) {
    Arrays.fill(samples, 2 * first, 2 * last + 2, Double.NaN);
  }
}
