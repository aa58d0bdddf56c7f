package org.leechcodes.io.samples;

import java.nio.ByteBuffer;
import java.util.Locale;

/** How samples are stored: always little-endian. The names are SigMF's. */
public enum Datatype {
  /** Real 32-bit floats: GNU Radio's float. */
  RF32(4, "f4"),

  /** Complex 32-bit floats: GNU Radio's complex, and NumPy's complex64. */
  CF32(4, "c8"),

  /** Real 64-bit floats. */
  RF64(8, "f8"),

  /** Complex 64-bit floats. */
  CF64(8, "c16"),

  /** Real 16-bit integers. */
  RI16(2, "i2"),

  /** Complex 16-bit integers. */
  CI16(2, "");

  /** The bytes in one real number. */
  final int bytes;

  /** NumPy's name without the byte order, or nothing if it has no such type. */
  final String numpy;

  Datatype(int bytes, String numpy) {
    this.bytes = bytes;
    this.numpy = numpy;
  }

  /** Returns whether samples are rounded to integers, and clipped at ±32,767. */
  public boolean isInteger() {
    return bytes == 2;
  }

  boolean isComplex() {
    return name().startsWith("C");
  }

  String sigmf() {
    return name().toLowerCase(Locale.ROOT) + "_le";
  }

  double get(ByteBuffer buffer) {
    return bytes == 2 ? buffer.getShort() : bytes == 4 ? buffer.getFloat() : buffer.getDouble();
  }

  void put(ByteBuffer buffer, double sample) {
    switch (bytes) {
      case 2 ->
          buffer.putShort(
              (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.rint(sample))));
      case 4 -> buffer.putFloat((float) sample);
      default -> buffer.putDouble(sample);
    }
  }
}
