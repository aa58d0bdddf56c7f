package org.leechcodes.compress;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.FramesInFlight;

/**
 * Compresses the floats of a .npy, .npz or safetensors file, to a size or to an SNR. All else in
 * the file is kept exactly. It is immutable, and its output depends on neither the threads nor the
 * machine's vectors.
 *
 * <pre>{@code
 * Compressor.toBits(3).compress(in, "weights", out, report -> System.out.println(report.snrDb()));
 * }</pre>
 */
public final class Compressor {
  private static final int MOST_CALIBRATIONS = 64;
  private static final Map<List<Object>, Double> CALIBRATIONS = new ConcurrentHashMap<>();

  private final Aim aim;
  private final Codebook codebook;
  private final long seed;
  private final int threads;

  /** Hears of the work on the caller's thread. An exception from it ends the work. */
  @FunctionalInterface
  public interface Listener {
    /** Takes each array in turn, once it has been written. */
    void finished(ArrayReport report);

    /** Takes how many of the original's bytes are done, after each chunk. */
    default void advanced(long bytes) {}
  }

  private Compressor(Aim aim, Codebook codebook, long seed, int threads) {
    this.aim = aim;
    this.codebook = codebook;
    this.seed = seed;
    this.threads = threads;
  }

  private static Compressor of(Aim aim) {
    return new Compressor(aim, Codebook.of("trellis"), 0, FramesInFlight.usualThreads());
  }

  /**
   * Returns a compressor whose floats take at most some bits each, and a few hundred bytes an
   * array. Its lattice is the trellis of 1,024 states.
   *
   * @throws BadInputException if they are not from 1 to 8
   */
  public static Compressor toBits(double bits) {
    if (!(bits >= 1 && bits <= 8)) {
      throw new BadInputException("{bits} must be from 1 to 8, not %s", bits);
    }
    return of(new Aim(bits, true));
  }

  /**
   * Returns a compressor that gives every array at least an SNR.
   *
   * @throws BadInputException if that is not from 5 to 48 dB
   */
  public static Compressor toSnr(double db) {
    if (!(db >= 5 && db <= 48)) {
      throw new BadInputException("{snr} must be from 5 to 48 dB, not %s", db);
    }
    return of(new Aim(db / ArrayReport.DB_A_BIT, false));
  }

  /**
   * Returns this compressor with another built-in lattice, such as "leech", "e8" or
   * "trellis:states=256".
   *
   * @throws BadInputException if there is none of that name
   */
  public Compressor withLattice(String name) {
    return new Compressor(aim, Codebook.of(name), seed, threads);
  }

  /** Returns this compressor with another seed for its rotation. The usual one is 0. */
  public Compressor withSeed(long other) {
    return new Compressor(aim, codebook, other, threads);
  }

  /**
   * Returns this compressor with at most some threads. It usually has one for each core.
   *
   * @throws BadInputException if their number is out of range
   */
  public Compressor withThreads(int count) {
    return new Compressor(aim, codebook, seed, FramesInFlight.requireThreads(count));
  }

  /**
   * Compresses a file, and returns the bytes that it wrote. It closes neither stream.
   *
   * @param name what messages call the input
   * @throws BadInputException if the input cannot be read, is malformed, is past a limit, or holds
   *     NaN or an infinity. What has been written by then is no whole file.
   * @throws IOException if the output fails
   */
  public long compress(InputStream in, String name, OutputStream out, Listener listener)
      throws IOException {
    Rotation rotation = new Rotation(seed);
    try (OrderedWork work = new OrderedWork(threads)) {
      ArrayWriter writer =
          new ArrayWriter(
              out, work, () -> new ChunkEncoder(codebook, rotation, aim, calibration()), listener);
      return writer.write(in, name, seed, codebook.name());
    }
  }

  private double calibration() {
    if (CALIBRATIONS.size() >= MOST_CALIBRATIONS) {
      CALIBRATIONS.clear();
    }
    return CALIBRATIONS.computeIfAbsent(
        List.of(codebook.name(), aim), key -> Quantization.calibrate(codebook, aim));
  }
}
