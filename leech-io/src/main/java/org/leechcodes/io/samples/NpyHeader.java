package org.leechcodes.io.samples;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leechcodes.BadInputException;

/**
 * The header of a NumPy .npy file.
 *
 * @param datatype the type of its items
 * @param items how many there are
 */
record NpyHeader(Datatype datatype, long items) {
  static final byte[] MAGIC = "\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1);

  /** A fixed size, so that the count can be filled in at the end. */
  private static final int WRITTEN_BYTES = 128;

  private static final int MAX_BYTES = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)(\\w+)['\"]");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([0-9L,\\s]*)\\)");
  private static final Pattern FORTRAN = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*True");

  static NpyHeader read(InputStream in, String name) throws IOException {
    byte[] start = in.readNBytes(8);
    if (start.length < 8 || !Arrays.equals(start, 0, 6, MAGIC, 0, 6)) {
      throw new BadInputException(
          "%s is not a NumPy file: it does not start with \\x93NUMPY", name);
    }
    if (start[6] < 1 || start[6] > 3) {
      throw new BadInputException(
          "%s has .npy format version %d, and only 1 to 3 can be read", name, start[6]);
    }
    int length =
        ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(start[6] == 1 ? 2 : 4), 4))
            .order(ByteOrder.LITTLE_ENDIAN)
            .getInt();
    byte[] bytes = in.readNBytes(Math.max(0, Math.min(length, MAX_BYTES)));
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    Matcher shape = SHAPE.matcher(text);
    if (bytes.length != length || !shape.find()) {
      throw new BadInputException("%s has a truncated or damaged .npy header", name);
    }
    List<BigInteger> sizes =
        Pattern.compile("[0-9]+")
            .matcher(shape.group(1))
            .results()
            .map(size -> new BigInteger(size.group()))
            .toList();
    if (FORTRAN.matcher(text).find()
        && sizes.stream().filter(size -> !size.equals(BigInteger.ONE)).count() > 1) {
      throw new BadInputException(
          "%s is in Fortran order; save it with ravel() or ascontiguousarray()", name);
    }
    return new NpyHeader(
        datatype(text, name),
        sizes.stream()
            .reduce(BigInteger.ONE, BigInteger::multiply)
            .min(BigInteger.ONE.shiftLeft(58))
            .longValue());
  }

  private static Datatype datatype(String text, String name) {
    Matcher type = TYPE.matcher(text);
    String kind = type.find() ? type.group(1) + type.group(2) : "structured";
    Optional<Datatype> known =
        Arrays.stream(Datatype.values())
            .filter(datatype -> kind.equals("<" + datatype.numpy))
            .findFirst();
    String what =
        kind.startsWith(">")
            ? "a big-endian array"
            : kind.endsWith("O") ? "an object array" : "an array of type '" + kind + "'";
    return known.orElseThrow(
        () ->
            new BadInputException(
                "%s is %s; save it as little-endian float32, float64, complex64, complex128 or int16",
                name, what));
  }

  byte[] bytes() {
    String fields =
        "{'descr': '<" + datatype.numpy + "', 'fortran_order': False, 'shape': (" + items + ",), }";
    String text = fields + " ".repeat(WRITTEN_BYTES - 11 - fields.length()) + "\n";
    return ByteBuffer.allocate(WRITTEN_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putShort((short) 1)
        .putShort((short) text.length())
        .put(text.getBytes(StandardCharsets.US_ASCII))
        .array();
  }
}
