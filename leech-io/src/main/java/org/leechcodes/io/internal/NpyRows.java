package org.leechcodes.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.io.text.TextRows;

/** The rows of a .npy file of floats, a batch at a time. A row runs along the last axis. */
public final class NpyRows {
  private static final int BATCH_VALUES = 1 << 18;
  private static final int LONGEST_ROW = TextRows.LONGEST_ROW;

  public final List<Long> shape;
  public final int length;

  private final InputStream in;
  private final String name;
  private final NpyHeader header;
  private final FloatType type;
  private long done;

  /** Reads the header, and refuses an array that has no rows of floats. */
  public NpyRows(InputStream in, String name) throws IOException {
    this.in = in;
    this.name = name;
    header = NpyHeader.read(in, name);
    shape = header.shape();
    type =
        FloatType.named(header.type())
            .orElseThrow(() -> header.wrongType(name, "float32 or float64"));
    if (shape.isEmpty() || header.items() == 0 || shape.get(shape.size() - 1) > LONGEST_ROW) {
      throw new BadInputException(
          "%s has the shape %s, and needs rows of 1 to %d values", name, shape, LONGEST_ROW);
    }
    length = Math.toIntExact(shape.get(shape.size() - 1));
    if (header.isFortran() && (shape.size() > 2 || header.items() > LONGEST_ROW)) {
      throw new BadInputException(
          "%s is in Fortran order, which only a matrix of up to %d values may be; save np.ascontiguousarray of it",
          name, LONGEST_ROW);
    }
  }

  /**
   * Returns the next rows, one after another, or none at the end. Every value is at most {@code
   * largest} in size.
   */
  public double[] next(double largest) throws IOException {
    long most =
        header.isFortran() ? header.items() : Math.max(1, BATCH_VALUES / length) * (long) length;
    int count = (int) Math.min(most, header.items() - done);
    byte[] bytes = in.readNBytes(count * type.bytes);
    if (bytes.length < count * type.bytes) {
      throw new BadInputException(
          "%s is cut short: it has %d of its %d values",
          name, done + bytes.length / type.bytes, header.items());
    }
    double[] stored = new double[count];
    type.read(ByteBuffer.wrap(bytes).order(header.order()), stored);
    int rows = count / length;
    double[] values =
        header.isFortran()
            ? IntStream.range(0, count)
                .mapToDouble(i -> stored[i % length * rows + i / length])
                .toArray()
            : stored;
    for (int i = 0; i < count; i++, done++) {
      if (!(Math.abs(values[i]) <= largest)) {
        throw new BadInputException(
            "%s, row %d: coordinate %d is %s, outside -%5$.0e to %5$.0e",
            name, done / length + 1, done % length + 1, values[i], largest);
      }
    }
    return values;
  }
}
