package org.leechcodes.cli.modem;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.leechcodes.code.DualDiagonalCode;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.design.DesignJson;
import org.leechcodes.io.internal.Hashes;
import org.leechcodes.io.internal.Json;

/**
 * Keeps the matrices that were drawn and the powers that were measured, so that the commands of a
 * pipeline do that work once. A file here is only ever a shortcut: one that is missing, damaged or
 * cannot be written is passed over.
 */
public final class DesignCache {
  /** The system property that names the folder. Without it nothing is kept. */
  public static final String PROPERTY = "leech.cache";

  private static final String SUFFIX = ".design";
  private static final int MOST_FILES = 32;

  /** Its matrix takes about 8 MB. */
  private static final int LONGEST = 1 << 19;

  private DesignCache() {}

  /** Returns the user's folder: LEECH_CACHE, which may be empty for none, or the system's usual. */
  public static String usualFolder(Map<String, String> environment) {
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    // The XDG Base Directory Specification has a relative path ignored.
    return environment.getOrDefault(
        "LEECH_CACHE",
        Stream.of(
                environment.get("XDG_CACHE_HOME"),
                environment.get("LOCALAPPDATA"),
                home + "/.cache")
            .filter(caches -> caches != null && new File(caches).isAbsolute())
            .map(caches -> caches + "/leech")
            .findFirst()
            .orElse(""));
  }

  /** Returns a design's constellation, as {@link Design#build} would. */
  static Constellation build(Design design) {
    return build(design, System.getProperty(PROPERTY, ""));
  }

  static Constellation build(Design design, String folder) {
    if (folder.isEmpty()
        || design.length() > LONGEST
        || !design.shaping().isFinite()
        || !(design.source() instanceof Design.Drawn drawn)) {
      return design.build();
    }
    String key =
        String.join(
            " ",
            String.valueOf(DesignCache.class.getPackage().getImplementationVersion()),
            Integer.toString(design.length()),
            design.field().toString(),
            drawn.family().name(),
            Json.object(drawn.family().parameters()).toString(),
            design.shaping().name(),
            Long.toString(drawn.seed()));
    Constellation constellation = null;
    try {
      Path file = Path.of(folder, HexFormat.of().formatHex(hash(key)) + SUFFIX);
      constellation = read(file, design).orElse(null);
      if (constellation == null) {
        constellation = design.build();
        write(file, design, constellation);
      }
    } catch (IOException | InvalidPathException unusable) {
      return constellation == null ? design.build() : constellation;
    }
    return constellation;
  }

  /**
   * A file holds a CRC-32C of the rest, the matrix row by row, a hash of the whole design, and that
   * design's measurements.
   */
  private static Optional<Constellation> read(Path file, Design design) throws IOException {
    ByteBuffer in =
        ByteBuffer.wrap(Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
    if (in.remaining() <= Integer.BYTES || in.getInt() != Hashes.crc32c(in.slice())) {
      return Optional.empty();
    }
    ParityCheckMatrix.Builder matrix = ParityCheckMatrix.builder(design.field(), design.length());
    for (int rows = in.getInt(); rows > 0; rows--) {
      for (int degree = in.getShort(); degree > 0; degree--) {
        matrix.add(in.getInt(), in.getShort());
      }
      matrix.endRow();
    }
    Constellation constellation =
        Constellation.of(DualDiagonalCode.of(matrix.build()), design.shaping());
    byte[] wanted = identity(design, constellation);
    byte[] held = new byte[wanted.length];
    double[] measurements = new double[in.get(held).remaining() / Double.BYTES];
    in.asDoubleBuffer().get(measurements);
    return Arrays.equals(held, wanted)
        ? Optional.of(constellation.withMeasurements(measurements))
        : Optional.empty();
  }

  private static void write(Path file, Design design, Constellation constellation)
      throws IOException {
    if (!(constellation.code() instanceof DualDiagonalCode code)) {
      return;
    }
    Path folder = Files.createDirectories(file.getParent());
    ParityCheckMatrix matrix = code.parityChecks();
    byte[] identity = identity(design, constellation);
    double[] measurements = constellation.measurements();
    ByteBuffer out =
        ByteBuffer.allocate(
            8
                + 2 * matrix.rows()
                + 6 * matrix.entries()
                + identity.length
                + 8 * measurements.length);
    out.putInt(0).putInt(matrix.rows());
    for (int row = 0; row < matrix.rows(); row++) {
      out.putShort((short) matrix.rowDegree(row));
      for (int index = 0; index < matrix.rowDegree(row); index++) {
        out.putInt(matrix.columnAt(row, index)).putShort((short) matrix.valueAt(row, index));
      }
    }
    out.put(identity).asDoubleBuffer().put(measurements);
    out.putInt(0, Hashes.crc32c(out.position(Integer.BYTES).slice()));
    // A reader that meets a half-written file sees a wrong checksum.
    Files.write(file, out.array());
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(other -> other.toString().endsWith(SUFFIX))
          .map(other -> Map.entry(other.toFile(), other.toFile().lastModified()))
          .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
          .skip(MOST_FILES)
          .forEach(old -> old.getKey().delete());
    }
  }

  private static byte[] identity(Design design, Constellation constellation) {
    return hash(DesignJson.write(design, constellation, false).toString());
  }

  private static byte[] hash(String text) {
    return Hashes.digest("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
  }
}
