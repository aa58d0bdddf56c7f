package org.leechcodes.compress;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.FloatType;

/** Compresses chunks so that each meets the aim by itself. It belongs to one thread. */
final class ChunkEncoder {
  /**
   * An array's last chunk may take this many bytes beyond its share, so that a short one has room
   * for its header and its padding.
   */
  static final int ALLOWANCE = 104;

  private static final int OVERHEAD = RecordWriter.FRAME_BYTES + ChunkHeader.BYTES;
  private static final int TRIES = 12;

  /** With steps of up to this many bits, no try's targets outgrow an int. */
  private static final double MOST_STEP = 0.4;

  /**
   * Rounding to the array's type is left out of the error while it is surely less than this share
   * of it.
   */
  private static final double NEGLIGIBLE = 1e-4;

  private final Aim aim;
  private final double log2Factor;
  private final Rotation rotation;
  private final Quantization quantization;
  private final ChunkDecoder decoder;
  private double[] values = new double[0];
  private double[] restored = new double[0];

  /** A chunk's record, and what it does to the values. */
  @SuppressWarnings("ArrayRecordComponent")
  record Encoded(RecordType type, byte[] payload, Tally tally) {}

  /** Takes what {@link Quantization#calibrate} gave. */
  ChunkEncoder(Codebook codebook, Rotation rotation, Aim aim, double log2Factor) {
    this.aim = aim;
    this.log2Factor = log2Factor;
    this.rotation = rotation;
    quantization = new Quantization(codebook);
    decoder = new ChunkDecoder(codebook, rotation);
  }

  /** Takes the bytes of an array of floats from an offset on. */
  Encoded encode(byte[] bytes, StoredArray array, long offset) {
    FloatType type = array.floats().orElseThrow();
    int count = bytes.length / type.bytes;
    Tally tally = centre(bytes, array, offset / type.bytes);
    boolean last = offset + bytes.length == array.bytes();
    long room = (long) (aim.bits() * count / 8) + (last ? ALLOWANCE : 0) - OVERHEAD;
    Encoded flat =
        new Encoded(
            RecordType.CHUNK,
            new ChunkHeader(tally.exponent(), 0, tally.mean(), 0).with(ByteBuffer.allocate(0)),
            tally.withError(tally.spread()));
    if (tally.spread() == 0) {
      return flat;
    }
    if (bytes.length <= room) {
      return exact(bytes, tally);
    }
    double deviation = Math.sqrt(tally.spread() / count);
    quantization.start(count);
    for (int i = 0; i < count; i++) {
      quantization.values[i] = (float) (values[i] * (1 / deviation));
    }
    rotation.forward(quantization.values, count);
    double margin = aim.margin(count);
    double factor =
        log2Factor
            + aim.step(
                aim.isSize() ? Math.min(0, 8.0 * room / count - aim.bits() - margin) : margin);
    for (int attempt = 0; attempt < TRIES; attempt++) {
      quantization.run(factor);
      ChunkHeader header =
          new ChunkHeader(
              tally.exponent(),
              quantization.level,
              tally.mean(),
              (float) (quantization.gain * deviation));
      Tally result = tally.withError(error(header, array, tally));
      double shortfall =
          aim.isSize()
              ? 8.0 * (quantization.words.remaining() - room) / count
              : aim.bits() - result.snrDb() / ArrayReport.DB_A_BIT;
      if (shortfall <= 0) {
        return new Encoded(
            RecordType.CHUNK,
            header.with(header.gain() == 0 ? ByteBuffer.allocate(0) : quantization.words),
            result);
      }
      factor +=
          (aim.isSize() ? -1 : 1)
              * Math.min(MOST_STEP, aim.step(shortfall + margin * (1 + attempt)));
    }
    return aim.isSize() ? flat : exact(bytes, tally);
  }

  private static Encoded exact(byte[] bytes, Tally tally) {
    return new Encoded(RecordType.BYTES, RecordWriter.deflate(bytes), tally);
  }

  /** Reads the values, scales them to below 2 by a power of two, and takes their mean off. */
  private Tally centre(byte[] bytes, StoredArray array, long first) {
    FloatType type = array.floats().orElseThrow();
    int count = bytes.length / type.bytes;
    values = values.length < count ? new double[count] : values;
    type.read(array.wrap(bytes), values);
    long top = 0;
    for (int i = 0; i < count; i++) {
      top = Math.max(top, Double.doubleToRawLongBits(values[i]) & Long.MAX_VALUE);
    }
    int exponent = Math.max(Double.MIN_EXPONENT, Math.getExponent(Double.longBitsToDouble(top)));
    if (exponent > Double.MAX_EXPONENT) {
      int at =
          IntStream.range(0, count)
              .filter(i -> !Double.isFinite(values[i]))
              .findFirst()
              .orElseThrow();
      throw new BadInputException(
          "%s holds %s at %s, and only finite values can be compressed",
          array.title(), values[at], array.place(first + at));
    }
    // Distances from the first value lose nothing to a large mean.
    double scale = Math.scalb(1.0, -exponent);
    double origin = values[0] * scale;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i] * scale - origin;
    }
    double mean = sum == 0 ? origin : origin + sum / count;
    double spread = 0;
    for (int i = 0; i < count; i++) {
      values[i] = values[i] * scale - mean;
      spread += values[i] * values[i];
    }
    return new Tally(exponent, count, mean, spread, 0);
  }

  /** Returns the squared error of what an expander will write. */
  private double error(ChunkHeader header, StoredArray array, Tally tally) {
    FloatType type = array.floats().orElseThrow();
    int count = (int) tally.count();
    double estimate = quantization.error * tally.spread() / count;
    double rounding =
        Math.scalb(4.0, Math.max(0, type.leastExponent - tally.exponent()) - type.precision);
    if (count * rounding * rounding < NEGLIGIBLE * estimate) {
      return estimate;
    }
    restored = restored.length < count ? new double[count] : restored;
    type.read(array.wrap(decoder.restore(header, quantization.point, array, count)), restored);
    double scale = Math.scalb(1.0, -tally.exponent());
    double sum = 0;
    for (int i = 0; i < count; i++) {
      double miss = restored[i] * scale - tally.mean() - values[i];
      sum += miss * miss;
    }
    return sum;
  }
}
