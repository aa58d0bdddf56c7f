package org.leechcodes.io.internal;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;

/** The floats that arrays are stored in. */
public enum FloatType {
  HALF(2, 11, -14, 65_504),
  BFLOAT(2, 8, -126, 0x1.fep127),
  SINGLE(4, 24, -126, Float.MAX_VALUE),
  DOUBLE(8, 53, -1022, Double.MAX_VALUE);

  public final int bytes;

  /** The bits of the significand, with the hidden one. */
  public final int precision;

  /** The exponent of the least normal number. */
  public final int leastExponent;

  private final double largest;

  FloatType(int bytes, int precision, int leastExponent, double largest) {
    this.bytes = bytes;
    this.precision = precision;
    this.leastExponent = leastExponent;
    this.largest = largest;
  }

  /** Returns the type that NumPy or safetensors gives a name, such as "f4", "&lt;f4" or "BF16". */
  public static Optional<FloatType> named(String name) {
    return switch (name.replaceFirst("^[<>]", "")) {
      case "f2", "F16" -> Optional.of(HALF);
      case "BF16" -> Optional.of(BFLOAT);
      case "f4", "F32" -> Optional.of(SINGLE);
      case "f8", "F64" -> Optional.of(DOUBLE);
      default -> Optional.empty();
    };
  }

  /** Reads all of a buffer's values, in its byte order. */
  public void read(ByteBuffer from, double[] values) {
    int count = from.limit() / bytes;
    if (this == DOUBLE) {
      from.asDoubleBuffer().get(0, values, 0, count);
    } else if (this == SINGLE) {
      for (int i = 0; i < count; i++) {
        values[i] = from.getFloat(4 * i);
      }
    } else {
      double[] table = this == HALF ? Tables.HALVES : Tables.BFLOATS;
      for (int i = 0; i < count; i++) {
        values[i] = table[from.getChar(2 * i)];
      }
    }
  }

  /**
   * Fills a buffer with the finite numbers that are nearest to some values. Ties go to the even
   * one.
   */
  public void write(double[] values, ByteBuffer to) {
    for (int i = 0; i < to.limit() / bytes; i++) {
      double value = Math.abs(values[i]) <= largest ? values[i] : Math.copySign(largest, values[i]);
      if (this == DOUBLE) {
        to.putDouble(8 * i, value);
      } else if (this == SINGLE) {
        to.putFloat(4 * i, (float) value);
      } else {
        to.putShort(2 * i, (short) shortBits(value));
      }
    }
  }

  /**
   * Adding a number whose last place is this type's rounds the value, and leaves the significand in
   * the sum's low bits. A carry runs on into the exponent.
   */
  private int shortBits(double value) {
    int exponent = Math.max(leastExponent, Math.getExponent(value));
    double rounder =
        Double.longBitsToDouble((1023L + exponent + DOUBLE.precision - precision) << 52);
    int significand = (int) Double.doubleToRawLongBits(Math.abs(value) + rounder);
    return (int) (Double.doubleToRawLongBits(value) >>> 63) << 15
        | (((exponent - leastExponent) << (precision - 1)) + significand);
  }

  private double ofShortBits(int bits) {
    int unit = 1 << (precision - 1);
    int field = (bits & 0x7fff) / unit;
    double size =
        Math.scalb(
            (double) (bits % unit + (field > 0 ? unit : 0)),
            Math.max(0, field - 1) + leastExponent - precision + 1);
    double special = bits % unit == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    return (size <= largest ? size : special) * (bits > 0x7fff ? -1 : 1);
  }

  private static final class Tables {
    static final double[] HALVES =
        IntStream.range(0, 1 << 16).mapToDouble(HALF::ofShortBits).toArray();
    static final double[] BFLOATS =
        IntStream.range(0, 1 << 16).mapToDouble(BFLOAT::ofShortBits).toArray();
  }
}
