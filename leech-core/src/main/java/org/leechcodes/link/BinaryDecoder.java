package org.leechcodes.link;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.FrameDecoder;
import org.leechcodes.decode.Likelihoods;
import org.leechcodes.decode.SoftValues;

/** One thread's receiver of a {@link BinaryLink}, which decodes from bit metrics. */
final class BinaryDecoder implements Scheme.Decoder {
  /**
   * No one copy of a repeated bit is surer than this, so that copies which disagree leave some
   * likelihood.
   */
  private static final double LEAST_RATIO = 1e-100;

  final FrameDecoder frames;

  private final BinaryLink link;
  private final Likelihoods likelihoods;
  private final BinaryMessage message;
  private final @Nullable SoftValues soft;
  private final BitMetrics metrics;
  private final boolean tabulated;

  /**
   * Tabulated BPSK needs no metrics, as its samples are those of two levels. There is one for each
   * column, and NaN for a column that is not sent.
   */
  private final double[] columns;

  /** Both values of a column that is not sent stay at 1. */
  private final double[] table;

  BinaryDecoder(BinaryLink link, DecoderSettings settings, int lanes, boolean soft) {
    this.link = link;
    int n = link.constellation.length();
    frames = new FrameDecoder(link.constellation.plan(settings.schedule()), settings, lanes);
    this.soft = soft ? frames.keepSoftValues() : null;
    likelihoods =
        new Likelihoods(link.constellation.field(), n, new double[] {1, -1}, settings.outliers());
    tabulated = link.isTabulated(settings);
    columns = new double[tabulated && link.pam.bits == 1 ? n : 0];
    Arrays.fill(columns, Double.NaN);
    message = new BinaryMessage(link);
    metrics = new BitMetrics(link.pam, settings.outliers());
    table = new double[2 * n];
    Arrays.fill(table, 1);
  }

  @Override
  public void startSamples(int lane, double[] samples, double[] noiseVariances, long frame) {
    Interleaver interleaver = link.interleaver;
    if (columns.length > 0 && noiseVariances.length == 1) {
      for (int i = 0; i < samples.length; i++) {
        columns[interleaver.labels[i]] = samples[i];
      }
      likelihoods.setLevels(columns, noiseVariances[0]);
      frames.start(lane, likelihoods);
      return;
    }
    if (interleaver.repeats) {
      Arrays.fill(table, 1);
    }
    double[] sums = metrics.sums;
    for (int i = 0; i < samples.length; i++) {
      if (i < noiseVariances.length) {
        metrics.setVariance(noiseVariances[i]);
      }
      if (tabulated && noiseVariances.length == 1) {
        metrics.findTabulated(samples[i]);
      } else {
        metrics.findExact(samples[i]);
      }
      for (int j = 0; j < interleaver.bits; j++) {
        int at = 2 * interleaver.labels[i * interleaver.bits + j];
        if (interleaver.repeats) {
          multiply(at, sums[2 * j], sums[2 * j + 1]);
        } else {
          table[at] = sums[2 * j];
          table[at + 1] = sums[2 * j + 1];
        }
      }
    }
    load(lane, table);
  }

  private void multiply(int at, double zero, double one) {
    double top = Math.max(zero, one);
    double scale = 1 / Math.max(table[at], table[at + 1]);
    table[at] *= scale * Math.max(zero / top, LEAST_RATIO);
    table[at + 1] *= scale * Math.max(one / top, LEAST_RATIO);
  }

  @Override
  public void startLlrs(int lane, double[] llrs) {
    load(lane, Llrs.likelihoods(llrs, link.interleaver.sent, link.constellation.length()));
  }

  private void load(int lane, double[] values) {
    likelihoods.set(values);
    frames.start(lane, likelihoods);
  }

  @Override
  public void startLikelihoods(int lane, double[] values, double[] centres) {
    throw new BadInputException(
        "the scheme %s takes samples or LLRs, and no likelihoods of symbols", link.name());
  }

  @Override
  public void iterate() {
    frames.iterate();
  }

  @Override
  public boolean isFinished(int lane) {
    return frames.isFinished(lane);
  }

  /** Returns a lane's latest decisions, in a buffer that the next call reuses. */
  BinaryMessage decided(int lane) {
    frames.decisions(lane, message.codeword);
    message.unmatch();
    return message;
  }

  @Override
  public Scheme.Decision decision(int lane) {
    double[] llrs = new double[soft == null ? 0 : link.interleaver.sent.length];
    if (soft != null) {
      double[] all = soft.llrs(lane);
      Arrays.setAll(llrs, i -> all[link.interleaver.sent[i]]);
    }
    return new Scheme.Decision(
        decided(lane).bits(), frames.converged(lane), frames.iterations(lane), llrs, new double[0]);
  }
}
