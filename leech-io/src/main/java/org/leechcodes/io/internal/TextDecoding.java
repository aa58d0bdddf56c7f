package org.leechcodes.io.internal;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;

/**
 * Opens text: plain or gzipped, and UTF-8, or UTF-16 or UTF-32 by a byte-order mark or by zero
 * bytes. A binary file is refused by name.
 */
public final class TextDecoding {
  /** The code page of Windows in Western Europe and the Americas, which contains Latin-1. */
  private static final Charset LEGACY = Charset.forName("windows-1252");

  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("\\s*#(N/A|NAME\\?|[A-Z/0]{3,8}!)");

  /** Control characters that no text has. Escape is left out, as saved terminal output has it. */
  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0e-\\x19\\x1c-\\x1f]");

  private TextDecoding() {}

  /**
   * A file's whole text.
   *
   * @param content the text
   * @param isGuess whether it was no Unicode, and was taken to be Windows-1252
   */
  public record Text(String content, boolean isGuess) {}

  /** Returns whether a text starts with a cell such as #N/A, which must not pass for a comment. */
  public static boolean startsWithSpreadsheetError(CharSequence text) {
    return SPREADSHEET_ERROR.matcher(text).lookingAt();
  }

  /**
   * Returns a reader that drops the mark. Invalid bytes become U+FFFD, which no number contains.
   */
  public static BufferedReader reader(InputStream source, String name) throws IOException {
    BufferedInputStream in = open(source, name);
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(in, charset(FileKind.head(in))));
    reader.mark(1);
    if (reader.read() != 0xfeff) {
      reader.reset();
    }
    return reader;
  }

  /**
   * Reads a whole text in which words matter, and closes its stream.
   *
   * @param legacy the code page of a text that is no Unicode, or null to guess
   */
  public static Text read(InputStream source, String name, int maxBytes, @Nullable Charset legacy) {
    try (source;
        BufferedInputStream in = open(source, name)) {
      Charset unicode = charset(FileKind.head(in));
      byte[] bytes = in.readNBytes(maxBytes);
      if (in.read() >= 0) {
        throw new BadInputException(
            "%s is over %d MiB, the limit for its kind", name, maxBytes >> 20);
      }
      String content = new String(bytes, unicode);
      boolean invalid =
          unicode.equals(StandardCharsets.UTF_8)
              && !Arrays.equals(content.getBytes(unicode), bytes);
      return invalid && !content.startsWith("\ufeff")
          ? new Text(new String(bytes, legacy == null ? LEGACY : legacy), legacy == null)
          : new Text(content.replaceFirst("^\ufeff", ""), false);
    } catch (IOException failure) {
      throw IoErrors.cannot("read", name, failure);
    }
  }

  private static BufferedInputStream open(InputStream source, String name) throws IOException {
    BufferedInputStream in = Unpacking.gunzipIfPacked(source, name);
    byte[] head = FileKind.head(in);
    Optional<FileKind> kind = FileKind.of(head);
    if (kind.isPresent()) {
      throw kind.get().refusal(name, "text");
    }
    String start = new String(head, charset(head));
    long strange = CONTROL.matcher(start).results().count();
    if (!charset(head).equals(StandardCharsets.UTF_8) && !start.startsWith("\ufeff")) {
      // Without a mark, only text that is mostly Latin can be told from binary.
      strange += start.chars().filter(c -> c > 0x2fff).count();
    }
    if (strange > 2 + start.length() / 32) {
      throw new BadInputException(
          "%s is a binary file of no kind that Leech knows, not text; write its numbers as text, one row to a line",
          name);
    }
    return in;
  }

  private static Charset charset(byte[] head) {
    String hex = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (hex.matches("fffe.*|..00.*")) {
      return StandardCharsets.UTF_16LE;
    }
    return hex.matches("feff.*|00.*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }
}
