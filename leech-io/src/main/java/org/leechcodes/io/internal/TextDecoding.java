package org.leechcodes.io.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * Finds a text file's encoding: UTF-8, or UTF-16 or UTF-32 by a byte-order mark or by zero bytes.
 */
public final class TextDecoding {
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("\\s*#(N/A|NAME\\?|[A-Z/0]{3,8}!)");

  private TextDecoding() {}

  /** Returns whether a text starts with a cell such as #N/A, which must not pass for a comment. */
  public static boolean startsWithSpreadsheetError(CharSequence text) {
    return SPREADSHEET_ERROR.matcher(text).lookingAt();
  }

  /**
   * Returns a reader that drops the mark. Invalid bytes become U+FFFD, which no number contains.
   */
  public static BufferedReader reader(InputStream source) throws IOException {
    PushbackInputStream in = new PushbackInputStream(source, 4);
    byte[] head = in.readNBytes(4);
    in.unread(head);
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset(head)));
    reader.mark(1);
    if (reader.read() != 0xfeff) {
      reader.reset();
    }
    return reader;
  }

  private static Charset charset(byte[] head) {
    String hex = HexFormat.of().formatHex(head);
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (hex.matches("fffe.*|..00.*")) {
      return StandardCharsets.UTF_16LE;
    }
    return hex.matches("feff.*|00.*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }
}
