package org.leechcodes.io.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.internal.TextDecoding;

/** A text's characters, one at a time, with their line and a look ahead. */
final class TextScanner implements Closeable {
  static final int END = -1;

  /** How far {@link #peek} can see. */
  static final int HORIZON = 1 << 20;

  private final String name;
  private final Reader reader;
  private char[] buffer = new char[1 << 14];
  private int filled;
  private int position;
  private boolean exhausted;
  private int current;
  private long line = 1;

  TextScanner(InputStream in, String name) {
    this.name = name;
    try {
      reader = TextDecoding.reader(in, name);
    } catch (IOException failure) {
      throw IoErrors.cannot("read", name, failure);
    }
    current = peek(0);
  }

  int current() {
    return current;
  }

  long line() {
    return line;
  }

  boolean atLineEnd() {
    return current == END || current == '\n' || current == '\r';
  }

  void advance() {
    int previous = current;
    position += current == END ? 0 : 1;
    current = peek(0);
    line += previous == '\n' || (previous == '\r' && current != '\n') ? 1 : 0;
  }

  /** Returns the character this far after the current one. */
  int peek(int distance) {
    while (position + distance >= filled && !exhausted) {
      refill(distance);
    }
    return position + distance < filled ? buffer[position + distance] : END;
  }

  private void refill(int distance) {
    char[] target = 2 * distance > buffer.length ? new char[2 * buffer.length] : buffer;
    System.arraycopy(buffer, position, target, 0, filled - position);
    buffer = target;
    filled -= position;
    position = 0;
    try {
      int count = reader.read(buffer, filled, buffer.length - filled);
      exhausted = count < 0;
      filled += Math.max(0, count);
    } catch (IOException failure) {
      throw IoErrors.cannot("read", name, failure);
    }
  }

  /** Returns the rest of the line, up to a length, and stays where it is. */
  String ahead(int maxLength) {
    int length = 0;
    while (length < maxLength
        && peek(length) != END
        && peek(length) != '\n'
        && peek(length) != '\r') {
      length++;
    }
    return new String(buffer, position, length);
  }

  /** Moves past a short pattern if the line goes on with it, and returns whether it did. */
  boolean skip(Pattern pattern) {
    Matcher match = pattern.matcher(ahead(80));
    boolean found = match.lookingAt();
    for (int left = found ? match.end() : 0; left > 0; left--) {
      advance();
    }
    return found;
  }

  void skipLine() {
    while (!atLineEnd()) {
      advance();
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException failure) {
      throw IoErrors.cannot("read", name, failure);
    }
  }
}
