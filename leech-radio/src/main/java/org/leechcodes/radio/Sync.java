package org.leechcodes.radio;

/**
 * A sync word in a capture.
 *
 * @param position the centre of its first symbol
 * @param frequency its offset, once any mirroring is undone
 * @param score the share of the samples' energy that it explains: SNR/(1 + SNR) at best
 */
record Sync(SyncWord word, double position, double frequency, boolean mirrored, double score) {
  Sync at(double other) {
    return new Sync(word, other, frequency, mirrored, score);
  }

  /** Returns the offset as the capture has it. */
  double tuning() {
    return mirrored ? -frequency : frequency;
  }
}
