package org.leechcodes.radio;

/**
 * A block after the matched filter, at the right times and frequency.
 *
 * @param sync its sync word, with the position and the frequency of the whole block's fit
 * @param step the samples from one symbol to the next
 * @param symbols from {@link Equaliser#PAST} before its start, with their echoes, phase and gain
 * @param track a first fit of that phase and gain, whose noise includes the echoes
 */
@SuppressWarnings("ArrayRecordComponent")
record Block(Sync sync, double step, double[] symbols, Tracker.Track track) {
  ReferenceSymbols references() {
    return track.references();
  }
}
