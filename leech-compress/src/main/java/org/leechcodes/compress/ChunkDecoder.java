package org.leechcodes.compress;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.leechcodes.io.internal.FloatType;

/** Turns chunks back into values. It belongs to one thread. */
final class ChunkDecoder {
  private final Codebook codebook;
  private final Rotation rotation;
  private final PointCoder coder;
  private int[] point = new int[0];
  private float[] rotated = new float[0];
  private double[] values = new double[0];

  ChunkDecoder(Codebook codebook, Rotation rotation) {
    this.codebook = codebook;
    this.rotation = rotation;
    coder = new PointCoder(codebook);
  }

  /** Returns this many bytes of an array, or nothing if the payload is not theirs. */
  Optional<byte[]> decode(ByteBuffer payload, StoredArray array, int bytes) {
    int count = bytes / array.floats().orElseThrow().bytes;
    int padded = codebook.padded(count);
    point = point.length < padded ? new int[padded] : point;
    try {
      return ChunkHeader.read(payload)
          .filter(
              header ->
                  header.gain() == 0
                      ? !payload.hasRemaining()
                      : coder.decode(payload, point, padded, header.level()))
          .map(header -> restore(header, point, array, count));
    } catch (BufferUnderflowException tooShort) {
      return Optional.empty();
    }
  }

  /** Returns the bytes of the values that a point stands for. */
  byte[] restore(ChunkHeader header, int[] coordinates, StoredArray array, int count) {
    if (values.length < count) {
      rotated = new float[count];
      values = new double[count];
    }
    double unit = Math.scalb(1.0, header.exponent());
    if (header.gain() == 0) {
      Arrays.fill(values, 0, count, header.mean() * unit);
    } else {
      for (int i = 0; i < count; i++) {
        rotated[i] = (float) coordinates[i];
      }
      rotation.backward(rotated, count);
      for (int i = 0; i < count; i++) {
        values[i] = (header.mean() + (double) header.gain() * rotated[i]) * unit;
      }
    }
    FloatType type = array.floats().orElseThrow();
    byte[] bytes = new byte[count * type.bytes];
    type.write(values, array.wrap(bytes));
    return bytes;
  }
}
