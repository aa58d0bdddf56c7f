package org.leechcodes.compress;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leechcodes.io.internal.FloatType;

/**
 * An array in a file.
 *
 * @param name its key in the file, or empty for that of a .npy file
 * @param type as that file spells it, such as "&lt;f4" or "BF16", or "structured"
 * @param shape the sizes of its dimensions
 * @param columnMajor whether its first index varies fastest
 * @param bytes the size of its values, or 0 if the type does not tell
 */
public record StoredArray(
    String name, String type, List<Long> shape, boolean columnMajor, long bytes) {
  /** The values that are coded together. An array's last chunk may have fewer. */
  static final int CHUNK = 1 << 17;

  /** Copies the list. */
  public StoredArray {
    shape = List.copyOf(shape);
  }

  /** Returns whether it holds floats that are compressed. Any other array is kept exactly. */
  public boolean isCompressed() {
    return floats().isPresent();
  }

  Optional<FloatType> floats() {
    return FloatType.named(type);
  }

  ByteBuffer wrap(byte[] values) {
    return ByteBuffer.wrap(values)
        .order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the bytes of the next chunk, when some are left. */
  int chunkBytes(long left) {
    return (int) Math.min(left, (long) CHUNK * floats().map(own -> own.bytes).orElse(Double.BYTES));
  }

  /** Returns the words for it in a message. */
  String title() {
    return name.isEmpty() ? "the array" : "the array '" + name.replaceAll("\\p{Cntrl}", "?") + "'";
  }

  /** Returns the indices of a value, as in "[3, 17]". */
  String place(long index) {
    long[] indices = new long[shape.size()];
    long rest = index;
    for (int step = 0; step < indices.length; step++) {
      int axis = columnMajor ? step : indices.length - 1 - step;
      indices[axis] = rest % shape.get(axis);
      rest /= shape.get(axis);
    }
    return Arrays.toString(indices);
  }
}
