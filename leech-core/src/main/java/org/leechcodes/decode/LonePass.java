package org.leechcodes.decode;

import java.util.concurrent.atomic.AtomicLong;
import org.leechcodes.Kernel;
import org.leechcodes.decode.kernel.DecoderKernels;
import org.leechcodes.decode.kernel.Pass;
import org.leechcodes.decode.kernel.Priors;

/**
 * The pass for one frame at a time, which starts on the scalar kernel.
 *
 * <p>The JIT takes a second or two to compile the vector kernel, which until then is far slower
 * than the scalar one. So the scalar one decodes until it has cost about as much, in the whole JVM,
 * and a small job never waits. The two give the same bits.
 */
final class LonePass implements Pass {
  /** About half a second of the scalar kernel, in the multiply-adds of convolutions. */
  private static final AtomicLong ALLOWANCE = new AtomicLong(1L << 30);

  /** A frame cannot change kernels, so it starts on the scalar one only with room for this many. */
  private static final int ITERATIONS = 50;

  /**
   * After so much work of its own, a tenth of a second or more, a pass seems to have a long life.
   */
  private static final long LONG_USE = 1L << 29;

  private final DecodingPlan plan;
  private final DecoderSettings settings;
  private final long work;
  private boolean scalar;
  private long spent;
  private boolean soft;
  private Pass pass;

  LonePass(DecodingPlan plan, DecoderSettings settings) {
    this.plan = plan;
    this.settings = settings;
    int p = plan.layout.matrix.field().order();
    // A message's other arithmetic is worth about as much as a convolution over F_7.
    work = ((long) p * p + 50) * plan.layout.matrix.entries();
    scalar = isAffordable();
    pass = plan.newPass(scalar ? DecoderKernels.SCALAR : DecoderKernels.best(), 1, settings);
  }

  private boolean isAffordable() {
    return ALLOWANCE.get() > ITERATIONS * work && Kernel.isVector();
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void load(int lane, Priors likelihoods) {
    if (scalar && !isAffordable()) {
      scalar = false;
      change(plan.newPass(DecoderKernels.best(), 1, settings));
    } else if (spent > LONG_USE) {
      spent = 0;
      change(pass.forLongUse());
    }
    pass.load(lane, likelihoods);
  }

  private void change(Pass next) {
    if (soft && next != pass) {
      next.keepPosteriors();
    }
    pass = next;
  }

  @Override
  public void iterate() {
    if (scalar) {
      ALLOWANCE.addAndGet(-work);
    }
    spent += work;
    pass.iterate();
  }

  @Override
  public void countBroken(int firstRow, int endRow, int[] counts) {
    pass.countBroken(firstRow, endRow, counts);
  }

  @Override
  public void decisions(int lane, int[] symbols) {
    pass.decisions(lane, symbols);
  }

  @Override
  public void keepPosteriors() {
    soft = true;
    pass.keepPosteriors();
  }

  @Override
  public void posteriors(int lane, double[] probabilities) {
    pass.posteriors(lane, probabilities);
  }

  @Override
  public void logRatios(int lane, double[] llrs) {
    pass.logRatios(lane, llrs);
  }
}
