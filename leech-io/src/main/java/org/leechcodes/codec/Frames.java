package org.leechcodes.codec;

import org.leechcodes.BadInputException;

/** Checks a batch's arrays. Messages count frames and their entries from 0, as the arrays do. */
final class Frames {
  private Frames() {}

  static void requireBits(byte[] bits, int count, int frame) {
    requireLength(bits.length, count, "bits", frame);
    int all = 0;
    for (byte bit : bits) {
      all |= bit;
    }
    for (int i = 0; (all & ~1) != 0; i++) {
      if ((bits[i] & ~1) != 0) {
        throw new BadInputException("frame %d: bit %d is %d, not 0 or 1", frame, i, bits[i]);
      }
    }
  }

  static void requireLength(int length, long wanted, String what, int frame) {
    if (length != wanted) {
      throw new BadInputException("frame %d has %d %s, not %d", frame, length, what, wanted);
    }
  }

  static void requireSamples(double[] samples, int count, int frame) {
    requireLength(samples.length, count, "samples", frame);
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(samples[i])) {
        throw new BadInputException("frame %d: sample %d is %s", frame, i, samples[i]);
      }
    }
  }

  static void requireVariances(double[] variances, int count, int frame) {
    requireLength(variances.length, variances.length == 1 ? 1 : count, "noise variances", frame);
    for (double variance : variances) {
      if (!(variance > 0) || Double.isInfinite(variance)) {
        throw new BadInputException(
            "frame %d: a noise variance must be positive and finite, not %s", frame, variance);
      }
    }
  }

  static void requireLlrs(double[] llrs, int count, int frame) {
    requireLength(llrs.length, count, "LLRs", frame);
    for (int i = 0; i < count; i++) {
      if (Double.isNaN(llrs[i])) {
        throw new BadInputException("frame %d: LLR %d is NaN", frame, i);
      }
    }
  }
}
