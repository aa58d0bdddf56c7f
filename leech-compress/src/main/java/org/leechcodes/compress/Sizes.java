package org.leechcodes.compress;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leechcodes.BadInputException;

/** The limits on an array, and its size from its type. */
final class Sizes {
  static final long MOST_BYTES = 1L << 48;
  static final int MOST_AXES = 64;
  static final int LONGEST_NAME = 4096;

  /**
   * NumPy's names end in the bytes of an item, or for text its characters. Those of safetensors
   * hold the bits.
   */
  private static final Pattern NUMPY = Pattern.compile("[<>]([biufcSVU])([0-9]{1,9})");

  private static final Pattern TENSOR = Pattern.compile("(?:[FIUC]|BF)(8|16|32|64)(?:_\\w+)?");

  private Sizes() {}

  /**
   * Returns an array's bytes, if its type tells them. Past the limit it returns one more than that.
   */
  static Optional<Long> of(String type, List<Long> shape) {
    Matcher numpy = NUMPY.matcher(type);
    Matcher tensor = TENSOR.matcher(type.equals("BOOL") ? "U8" : type);
    long item;
    if (numpy.matches()) {
      item = Long.parseLong(numpy.group(2)) * (numpy.group(1).equals("U") ? 4 : 1);
    } else if (tensor.matches()) {
      item = Long.parseLong(tensor.group(1)) / 8;
    } else {
      return Optional.empty();
    }
    return Optional.of(
        shape.stream()
            .map(BigInteger::valueOf)
            .reduce(BigInteger.valueOf(item), BigInteger::multiply)
            .min(BigInteger.valueOf(MOST_BYTES + 1))
            .longValue());
  }

  /** Returns an array, if it is within the limits. */
  static StoredArray require(StoredArray array) {
    if (array.name().length() > LONGEST_NAME || !array.type().matches("[<>]?\\w{1,40}")) {
      throw new BadInputException(
          "an array's name may have up to %d characters, and its type must be one short word",
          LONGEST_NAME);
    }
    if (array.shape().size() > MOST_AXES || array.bytes() > MOST_BYTES) {
      throw new BadInputException(
          "%s is too large: the limits are %d dimensions and 256 TiB", array.title(), MOST_AXES);
    }
    return array;
  }
}
