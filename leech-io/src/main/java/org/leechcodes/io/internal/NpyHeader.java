package org.leechcodes.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.leechcodes.BadInputException;

/**
 * The header of a NumPy .npy file.
 *
 * @param type the items' type without its byte order, such as "f4", or "structured"
 * @param order the items' byte order
 * @param isFortran whether the first index varies fastest, in an array for which that matters
 * @param shape the sizes of its dimensions
 */
public record NpyHeader(String type, ByteOrder order, boolean isFortran, List<Long> shape) {
  private static final byte[] MAGIC = "\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1);

  /** A fixed size, so that the count can be filled in at the end. */
  private static final int WRITTEN_BYTES = 128;

  private static final int MAX_BYTES = 1 << 16;
  private static final BigInteger MAX_ITEMS = BigInteger.ONE.shiftLeft(58);
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)(\\w+)['\"]");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([0-9L,\\s]*)\\)");
  private static final Pattern FORTRAN =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");

  /** Returns whether some first bytes are those of a .npy file. */
  public static boolean starts(byte[] head) {
    return Arrays.equals(Arrays.copyOf(head, MAGIC.length), MAGIC);
  }

  /** Reads a header, and leaves the stream at the first item. */
  public static NpyHeader read(InputStream in, String name) throws IOException {
    byte[] start = in.readNBytes(8);
    if (start.length < 8 || !starts(start)) {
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
    Matcher fortran = FORTRAN.matcher(text);
    if (bytes.length != length || !shape.find() || !fortran.find()) {
      throw new BadInputException("%s has a truncated or damaged .npy header", name);
    }
    List<Long> sizes =
        Pattern.compile("[0-9]+")
            .matcher(shape.group(1))
            .results()
            .map(size -> new BigInteger(size.group()).min(MAX_ITEMS).longValue())
            .toList();
    Matcher type = TYPE.matcher(text);
    boolean plain = type.find();
    return new NpyHeader(
        plain ? type.group(2) : "structured",
        plain && type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        fortran.group(1).equals("True") && sizes.stream().filter(size -> size != 1).count() > 1,
        sizes);
  }

  /** Returns the header of a vector. Its length does not depend on the count. */
  public static byte[] vector(String type, ByteOrder order, long items) {
    return new NpyHeader(type, order, false, List.of(items)).bytes();
  }

  /** Returns this header as a file has it. */
  public byte[] bytes() {
    String sizes = shape.stream().map(size -> size + ",").collect(Collectors.joining(" "));
    String fields =
        "{'descr': '"
            + (order == ByteOrder.BIG_ENDIAN ? '>' : '<')
            + type
            + "', 'fortran_order': "
            + (isFortran ? "True" : "False")
            + ", 'shape': ("
            + sizes
            + "), }";
    int length = ((fields.length() + 10) / WRITTEN_BYTES + 1) * WRITTEN_BYTES;
    String text = fields + " ".repeat(length - 11 - fields.length()) + "\n";
    return ByteBuffer.allocate(length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putShort((short) 1)
        .putShort((short) text.length())
        .put(text.getBytes(StandardCharsets.US_ASCII))
        .array();
  }

  /** Returns the number of items, or 2^58 if it is more. */
  public long items() {
    return shape.stream()
        .map(BigInteger::valueOf)
        .reduce(BigInteger.ONE, BigInteger::multiply)
        .min(MAX_ITEMS)
        .longValue();
  }

  /** Returns the refusal of an array whose type is not one of those wanted. */
  public BadInputException wrongType(String name, String wanted) {
    return new BadInputException(
        "%s is %s; save it as %s",
        name, type.equals("O") ? "an object array" : "an array of type '" + type + "'", wanted);
  }
}
