package org.leechcodes.decode;

import org.leechcodes.BadInputException;
import org.leechcodes.decode.kernel.DecoderKernels;
import org.leechcodes.field.PrimeField;

/**
 * A sum-product decoder for one frame of any memoryless channel: likelihoods in, decisions and
 * posteriors out. It belongs to one thread.
 *
 * <pre>{@code
 * Decoder decoder = new Decoder(DecodingPlan.of(matrix, Schedule.SERIAL));
 * boolean isCodeword = decoder.decode(likelihoods, 100);
 * double[] posteriors = decoder.posteriors();
 * }</pre>
 */
public final class Decoder {
  private final DecodingPlan plan;
  private final BatchDecoder engine;
  private final Likelihoods buffer;
  private final SoftValues soft;

  private int iterations;

  /** Makes a decoder and its buffers. */
  public Decoder(DecodingPlan plan) {
    this.plan = plan;
    PrimeField field = plan.layout.matrix.field();
    engine =
        new BatchDecoder(
            plan,
            plan.newPass(DecoderKernels.best(), 1, DecoderSettings.DEFAULT.withShortcuts(false)));
    soft = engine.keepSoftValues();
    buffer = new Likelihoods(field, plan.layout.matrix.columns());
  }

  /**
   * Iterates until the decisions satisfy every check, or up to a limit, and returns whether they
   * do.
   *
   * @param likelihoods as for {@link Likelihoods#set}
   * @throws BadInputException if the limit is below 1, or a likelihood is out of range
   */
  public boolean decode(double[] likelihoods, int maxIterations) {
    if (maxIterations < 1) {
      throw new BadInputException("the iteration limit must be at least 1, not %d", maxIterations);
    }
    buffer.set(likelihoods);
    engine.load(0, buffer);
    iterations = 0;
    boolean satisfied = false;
    while (!satisfied && iterations < maxIterations) {
      satisfied = iterate();
    }
    return satisfied;
  }

  /** Runs one more iteration, and returns whether the decisions satisfy every check. */
  public boolean iterate() {
    iterations++;
    return engine.iterate(1) != 0;
  }

  /** Returns the iterations spent on the current frame. */
  public int iterations() {
    return iterations;
  }

  /**
   * Returns the most probable value of each symbol.
   *
   * @throws IllegalStateException if no frame has been decoded
   */
  public int[] decisions() {
    requireDecoded();
    int[] symbols = new int[plan.layout.matrix.columns()];
    engine.decisions(0, symbols);
    return symbols;
  }

  /**
   * Returns the probability of value a for symbol i, at i·p + a.
   *
   * @throws IllegalStateException if no frame has been decoded
   */
  public double[] posteriors() {
    requireDecoded();
    return soft.posteriors(0);
  }

  private void requireDecoded() {
    if (iterations == 0) {
      throw new IllegalStateException("no frame has been decoded yet");
    }
  }
}
