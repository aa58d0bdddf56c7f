package org.leechcodes.io.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.leechcodes.BadInputException;

/** The binary files that people give in place of text or samples, known by their first bytes. */
public enum FileKind {
  GZIP("1f8b08[01]", "compressed with gzip", FileKind.UNPACK),
  BZIP2("425a683[1-9]314159", "compressed with bzip2", FileKind.UNPACK),
  XZ("fd377a585a00", "compressed with xz", FileKind.UNPACK),
  ZSTD("28b52ffd", "compressed with zstd", FileKind.UNPACK),
  SEVEN_ZIP("377abcaf271c", "a 7-Zip archive", FileKind.UNPACK),
  RAR("526172211a07", "a RAR archive", FileKind.UNPACK),
  TAR(".{514}7573746172", "a tar archive", FileKind.UNPACK),
  WORKBOOK(
      "504b0304.{52}(5b436f6e74656e745f|6d696d6574797065|5f72656c732f|786c2f|646f6350726f7073)|d0cf11e0",
      "an office document",
      "save the sheet as CSV"),
  NPZ(
      "504b0304.{52}(..){1,64}?2e6e7079",
      "a NumPy .npz archive",
      "write the array with numpy.savetxt, or numpy.save for samples"),
  ZIP("504b(0304|0506)", "a zip archive", FileKind.UNPACK),
  NPY("934e554d5059", "a NumPy .npy array", "write it with numpy.savetxt"),
  MATLAB(
      "4d41544c414220[3-7]{2}2e",
      "a MATLAB .mat file",
      "write the matrix with writematrix(full(H), 'h.csv'), or samples with fwrite"),
  HDF5("894844460d0a", "an HDF5 file", "export the array as text, or as .npy"),
  PICKLE(
      "800[45]95.{10}000000|800[23](63|7d71|5d71)",
      "a Python pickle",
      "write the array with numpy.savetxt"),
  PDF("255044462d", "a PDF document", "copy its numbers into a text file"),
  IMAGE(
      "89504e47|ffd8ff[de][0-9a-f]00|474946383[79]61",
      "an image",
      "give the numbers, not a picture of them"),
  WAV(
      "(52494646|52463634|42573634).{8}57415645",
      "a WAV recording", "only the modem's commands read those"),
  PROGRAM("7f454c46", "a program", "give the file that it writes");

  /** How many of a file's first bytes tell its kind. */
  public static final int HEAD_BYTES = 512;

  private static final String UNPACK = "unpack it first";

  @SuppressWarnings("ImmutableEnumChecker")
  private final Pattern magic;

  private final String description;
  private final String wayOut;

  FileKind(String hexPattern, String description, String wayOut) {
    magic = Pattern.compile(hexPattern);
    this.description = description;
    this.wayOut = wayOut;
  }

  /** Returns the kind of a file that starts with these bytes, if it is one of ours to name. */
  public static Optional<FileKind> of(byte[] head) {
    String hex = HexFormat.of().formatHex(head);
    return Arrays.stream(values()).filter(kind -> kind.magic.matcher(hex).lookingAt()).findFirst();
  }

  /** Returns a stream's first bytes, and leaves them to be read again. */
  public static byte[] head(BufferedInputStream in) throws IOException {
    in.mark(HEAD_BYTES);
    byte[] head = in.readNBytes(HEAD_BYTES);
    in.reset();
    return head;
  }

  /** Returns the refusal "(name) is (this kind), not (wanted); (the way out)". */
  public BadInputException refusal(String name, String wanted) {
    return new BadInputException("%s is %s, not %s; %s", name, description, wanted, wayOut);
  }
}
