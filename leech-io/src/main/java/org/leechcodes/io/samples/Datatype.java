package org.leechcodes.io.samples;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * How samples are stored: SigMF's core datatypes. R is real and C complex; F is float, I signed and
 * U unsigned, with zero in the middle of its range: 127.5 for 8 bits. A name without _BE is
 * little-endian.
 */
public enum Datatype {
  /** Real 32-bit floats: GNU Radio's float. */
  RF32,
  /** Complex 32-bit floats: GNU Radio's complex, and NumPy's complex64. */
  CF32,
  RF64,
  CF64,
  RI16,
  CI16,
  RI8,
  /** What a HackRF writes. */
  CI8,
  RU8,
  /** What an RTL-SDR writes. */
  CU8,
  RU16,
  CU16,
  RI32,
  CI32,
  RU32,
  CU32,
  RF32_BE,
  CF32_BE,
  RF64_BE,
  CF64_BE,
  RI16_BE,
  CI16_BE,
  RU16_BE,
  CU16_BE,
  RI32_BE,
  CI32_BE,
  RU32_BE,
  CU32_BE;

  /** The bytes in one real number. */
  final int bytes = Integer.parseInt(name().replaceAll("\\D", "")) / Byte.SIZE;

  private final char kind = name().charAt(1);

  /** Half the number of an integer type's values. */
  private final long half = 1L << (Byte.SIZE * bytes - 1);

  /**
   * Returns the datatype of a SigMF name, such as "cf32_le". Without a byte order it is
   * little-endian.
   *
   * @since 0.2
   */
  public static Optional<Datatype> named(String name) {
    String plain = name.toUpperCase(Locale.ROOT).replaceFirst("_LE$|(?<=8)_BE$", "");
    return Arrays.stream(values()).filter(datatype -> datatype.name().equals(plain)).findFirst();
  }

  /** Returns whether samples are rounded to integers, and clipped at {@link #fullScale}. */
  public boolean isInteger() {
    return kind != 'F';
  }

  /**
   * Returns the largest size of a sample: 32,767 for 16 bits.
   *
   * @since 0.2
   */
  public double fullScale() {
    return isInteger() ? half - 1.0 : bytes == Float.BYTES ? Float.MAX_VALUE : Double.MAX_VALUE;
  }

  /**
   * Returns whether a sample is two real numbers.
   *
   * @since 0.2
   */
  public boolean isComplex() {
    return name().startsWith("C");
  }

  /**
   * Returns a sample as it is read back, once it has been rounded and clipped to this type.
   *
   * @since 0.3
   */
  public double stored(double sample) {
    if (!isInteger()) {
      return bytes == Float.BYTES ? (float) sample : sample;
    }
    return kind == 'U' ? integer(sample) - (half - 0.5) : (double) integer(sample);
  }

  private long integer(double sample) {
    return kind == 'U'
        ? Math.max(-half, Math.min(half - 1, (long) Math.floor(sample))) + half
        : Math.max(1 - half, Math.min(half - 1, (long) Math.rint(sample)));
  }

  int realsInSample() {
    return isComplex() ? 2 : 1;
  }

  ByteOrder order() {
    return name().endsWith("_BE") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  String sigmf() {
    return name().toLowerCase(Locale.ROOT)
        + (bytes > 1 && order() == ByteOrder.LITTLE_ENDIAN ? "_le" : "");
  }

  /** Returns NumPy's name without the byte order, or nothing if it has no such type. */
  String numpy() {
    return !isComplex()
        ? Character.toLowerCase(kind) + "" + bytes
        : isInteger() ? "" : "c" + 2 * bytes;
  }

  double get(ByteBuffer buffer) {
    if (!isInteger()) {
      return bytes == Float.BYTES ? buffer.getFloat() : buffer.getDouble();
    }
    long value = bytes == 1 ? buffer.get() : bytes == 2 ? buffer.getShort() : buffer.getInt();
    return kind == 'U' ? (value & (2 * half - 1)) - (half - 0.5) : (double) value;
  }

  void put(ByteBuffer buffer, double sample) {
    long value = integer(sample);
    switch (bytes) {
      case 1 -> buffer.put((byte) value);
      case 2 -> buffer.putShort((short) value);
      case 4 -> buffer.putInt(isInteger() ? (int) value : Float.floatToRawIntBits((float) sample));
      default -> buffer.putDouble(sample);
    }
  }
}
