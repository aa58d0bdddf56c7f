package org.leechcodes.compress;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * What turns a chunk's point into values: (mean + gain·rotated point)·2^exponent.
 *
 * @param level that of the point's laws
 * @param gain 0 if no point follows
 */
record ChunkHeader(int exponent, int level, double mean, float gain) {
  static final int BYTES = 2 * Short.BYTES + Double.BYTES + Float.BYTES;

  /** Returns nothing if the numbers are none that a compressor writes. */
  static Optional<ChunkHeader> read(ByteBuffer from) {
    return Optional.of(
            new ChunkHeader(from.getShort(), from.getShort(), from.getDouble(), from.getFloat()))
        .filter(own -> own.exponent >= Double.MIN_EXPONENT && own.exponent <= Double.MAX_EXPONENT)
        .filter(own -> own.level >= Codebook.LOWEST_LEVEL && own.level <= Codebook.HIGHEST_LEVEL)
        .filter(own -> Double.isFinite(own.mean) && Float.isFinite(own.gain));
  }

  /** Returns a chunk's payload. */
  byte[] with(ByteBuffer words) {
    return ByteBuffer.allocate(BYTES + words.remaining())
        .putShort((short) exponent)
        .putShort((short) level)
        .putDouble(mean)
        .putFloat(gain)
        .put(words)
        .array();
  }
}
