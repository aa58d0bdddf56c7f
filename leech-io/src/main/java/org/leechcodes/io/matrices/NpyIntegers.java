package org.leechcodes.io.matrices;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.NpyHeader;
import org.leechcodes.io.text.IntList;

/** The items of a NumPy array of any real type, which must all be whole numbers. */
final class NpyIntegers {
  final NpyHeader header;
  private final InputStream in;
  private final String name;
  private final int width;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).flip();

  NpyIntegers(InputStream in, String name) throws IOException {
    this.in = in;
    this.name = name;
    header = NpyHeader.read(in, name);
    if (!header.type().matches("b1|[iu][1248]|f[48]")) {
      throw header.wrongType(name, "integers, or with scipy.sparse.save_npz");
    }
    width = header.type().charAt(1) - '0';
    buffer.order(header.order());
  }

  int next() throws IOException {
    if (buffer.remaining() < width) {
      buffer.limit(in.readNBytes(buffer.clear().array(), 0, buffer.capacity()));
      if (buffer.remaining() < width) {
        throw new BadInputException("%s ends before the items that its header claims", name);
      }
    }
    double value =
        header.type().charAt(0) != 'f'
            ? whole()
            : width == 4 ? buffer.getFloat() : buffer.getDouble();
    if (value != (int) value) {
      throw new BadInputException("%s holds %s, which is not an integer of 32 bits", name, value);
    }
    return (int) value;
  }

  private double whole() {
    long value =
        switch (width) {
          case 1 -> buffer.get();
          case 2 -> buffer.getShort();
          case 4 -> buffer.getInt();
          default -> buffer.getLong();
        };
    return (double) value
        + (value < 0 && header.type().charAt(0) != 'i' ? Math.scalb(1.0, 8 * width) : 0);
  }

  int[] all() throws IOException {
    IntList values = new IntList();
    for (long left = header.items(); left > 0; left--) {
      values.add(next());
    }
    return values.toArray();
  }
}
