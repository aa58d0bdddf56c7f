package org.leechcodes.io.modem;

/**
 * What came of decoding a recording.
 *
 * @param frames the whole frames that the recording has room for, idle or not, or those that were
 *     sent if they are more
 * @param recoveredFrames those whose bytes were written
 * @param surplusFrames those that decoded but are not of this stream
 * @param bytes the bytes written, with zeros for lost ones
 * @param lostBytes the zeros among them
 * @param ended whether the stream's last frame was recovered
 * @param channel the channel as given or measured; unknown if nothing decoded
 */
public record Reception(
    long frames,
    long recoveredFrames,
    long surplusFrames,
    long bytes,
    long lostBytes,
    boolean ended,
    ChannelState channel) {
  /** Returns whether every byte of the stream was recovered. */
  public boolean isComplete() {
    return ended && lostBytes == 0;
  }
}
