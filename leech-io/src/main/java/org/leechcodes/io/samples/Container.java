package org.leechcodes.io.samples;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a file of samples has besides the samples. */
public enum Container {
  /** Nothing. */
  RAW,

  /** A .sigmf-meta file of JSON beside the .sigmf-data file. It carries the design. */
  SIGMF,

  /** NumPy's .npy header. */
  NPY,

  /**
   * A .sigmf file: both files of SigMF in one tar archive.
   *
   * @since 0.2
   */
  SIGMF_ARCHIVE,

  /**
   * The header of a WAV or RF64 file, whose two channels are I and Q.
   *
   * @since 0.3
   */
  WAV;

  /** People give these to captures of any datatype. */
  private static final List<String> VAGUE_EXTENSIONS = List.of("raw", "bin", "dat", "iq");

  private static final Map<Datatype, List<String>> RAW_EXTENSIONS =
      Map.of(
          Datatype.RF32, List.of("f32", "rf32", "float", "float32", "raw", "bin", "dat"),
          Datatype.CF32, List.of("cf32", "fc32", "c64", "complex64", "cfile", "iq"),
          Datatype.RI16, List.of("i16", "ri16", "s16"),
          Datatype.CI16, List.of("ci16", "cs16", "sc16"),
          Datatype.CI8, List.of("cs8", "sc8"),
          Datatype.RI8, List.of("i8", "s8"),
          Datatype.RU8, List.of("u8"),
          Datatype.RF64, List.of("f64"),
          Datatype.CF64, List.of("fc64"));

  /** Returns the container that a file's extension implies. */
  public static Optional<Container> of(Path file) {
    return switch (extension(file)) {
      case "sigmf-meta", "sigmf-data" -> Optional.of(SIGMF);
      case "sigmf" -> Optional.of(SIGMF_ARCHIVE);
      case "npy" -> Optional.of(NPY);
      case "wav", "rf64" -> Optional.of(WAV);
      default -> rawDatatype(file).map(datatype -> RAW);
    };
  }

  /** Returns the datatype that a raw file's extension implies: its own name, or a usual one. */
  public static Optional<Datatype> rawDatatype(Path file) {
    return RAW_EXTENSIONS.entrySet().stream()
        .filter(entry -> entry.getValue().contains(extension(file)))
        .map(Map.Entry::getKey)
        .findFirst()
        .or(() -> Datatype.named(extension(file)));
  }

  /**
   * Returns whether a raw file's extension leaves no doubt of its datatype, as .cu8 does and .iq
   * does not.
   *
   * @since 0.3
   */
  public static boolean namesDatatype(Path file) {
    return rawDatatype(file).isPresent() && !VAGUE_EXTENSIONS.contains(extension(file));
  }

  /**
   * Returns the files that make up a recording of this name: for SigMF, the data and the metadata.
   */
  public List<Path> files(Path file) {
    String base = file.toString().replaceFirst("(?i)\\.sigmf-(meta|data)$", "");
    return this == SIGMF
        ? List.of(Path.of(base + ".sigmf-data"), Path.of(base + ".sigmf-meta"))
        : List.of(file);
  }

  /**
   * Returns whether the container has SigMF's metadata.
   *
   * @since 0.2
   */
  public boolean hasMetadata() {
    return this == SIGMF || this == SIGMF_ARCHIVE;
  }

  private static String extension(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s)^.*\\.", "");
  }
}
