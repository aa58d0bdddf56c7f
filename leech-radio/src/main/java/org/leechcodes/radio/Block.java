package org.leechcodes.radio;

/**
 * A block after the matched filter, at the right times and frequency.
 *
 * @param sync its sync word, with the position and the frequency of the whole block's fit
 * @param step the samples from one symbol to the next
 * @param symbols from {@link Equaliser#PAST} before its start, with their echoes, phase and gain
 * @param track a first fit of that phase and gain, whose noise includes the echoes
 * @param missing from its start, the share of each symbol's pulse that fell on missing samples. It
 *     is empty if none did.
 * @param shape from its start, each symbol's noise over the mean. It is empty if the noise is
 *     steady.
 */
@SuppressWarnings("ArrayRecordComponent")
record Block(
    Sync sync,
    double step,
    double[] symbols,
    Tracker.Track track,
    double[] missing,
    double[] shape) {
  ReferenceSymbols references() {
    return track.references();
  }

  Layout layout() {
    return references().layout;
  }
}
