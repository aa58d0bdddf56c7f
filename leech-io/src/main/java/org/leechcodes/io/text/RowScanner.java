package org.leechcodes.io.text;

import java.io.Closeable;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.leechcodes.BadInputException;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.io.internal.TextDecoding;

/**
 * Cuts a text into rows of values.
 *
 * <p>Outside brackets a line is a row. A closing bracket of any kind ends a row too. Within two
 * brackets a row goes on over line ends, as NumPy and Mathematica wrap it. Within one, a line end
 * or a semicolon may end a row, as in MATLAB and PARI, or not, as in a wrapped vector: if the row's
 * length is known that decides, and otherwise whether other brackets stand beside this one.
 */
final class RowScanner implements Closeable {
  static final int MAX_TOKEN = 4096;

  /** What a session prints before a value: "B =", "%3 =", "Out[1]=", "array(", "dtype=int8". */
  private static final Pattern DECORATION =
      Pattern.compile(
          "```.*|sep=.*|dtype=[\\w.']+|shape=\\([0-9, ]+\\)|Out\\[[0-9]+\\](//\\w+)?[=:]|%[0-9]+ =(?= *(\\[|Mat|$))"
              + "|[A-Za-z_]\\w* ?:?=|(?i:(np\\.|numpy\\.)?(array|matrix|mat|vector|tensor))(?=\\()");

  private static final Pattern CONTINUATION = Pattern.compile("\\.{3}\\s*(%.*)?");

  private static final String OPENERS = "[({";
  private static final String CLOSERS = "])}";

  /** The value that {@link #scan} found. */
  final StringBuilder token = new StringBuilder();

  /** The opening lines that start with %, where Matrix Market keeps its header. */
  final StringBuilder banner = new StringBuilder();

  /** The length that the current row should have, or 0 if that is not known. */
  int wanted;

  /** The values found in the current row. */
  int taken;

  /** Whether the current row started with an empty cell. */
  boolean indented;

  /** Whether empty cells are passed over. */
  boolean sparse;

  /** Whether empty cells are counted, and not refused. Two tabs then have one between them too. */
  boolean countsBlanks;

  /** The empty cells that the last {@link #scan} passed. */
  int blanks;

  private final String name;
  private final TextScanner text;
  private int depth;

  /** The last line that had anything but blanks on it. */
  private long filledLine;

  private boolean sawCell;
  private boolean sawGroup;
  private boolean sawValue;
  private boolean sawComma;
  private boolean sawOtherSeparator;
  private boolean sawOtherThanSemicolon;

  RowScanner(InputStream in, String name) {
    this.name = name;
    text = new TextScanner(in, name);
  }

  long line() {
    return text.line();
  }

  /** Returns the next few characters of the line. */
  String ahead() {
    return text.ahead(80);
  }

  /** Starts a row, and returns false at the end of the text. */
  boolean startRow() {
    taken = 0;
    wanted = 0;
    indented = false;
    sawCell = false;
    sawComma = false;
    sawOtherSeparator = false;
    sawOtherThanSemicolon = false;
    if (text.current() == TextScanner.END && depth > 0) {
      depth = 0;
      throw error(line(), "the file ends inside a bracket, so it may be cut short");
    }
    return text.current() != TextScanner.END;
  }

  /** Finds the row's next value, or moves past the row's end and returns false. */
  boolean scan() {
    int marks = 0;
    int tabs = 0;
    int mark = ' ';
    while (true) {
      int c = text.current();
      if (c == '.' && filledLine == line() && isContinuation()) {
        passContinuation();
        continue;
      }
      if (!isBlank(c) && !text.atLineEnd()) {
        filledLine = line();
      }
      if (c == TextScanner.END || endsRow(c, mark)) {
        blanks = depth > 0 ? 0 : separators(marks, tabs);
        passRowEnd();
        return false;
      }
      tabs += c == '\t' ? 1 : 0;
      if (c == ',' || c == ';') {
        marks++;
        mark = c;
      } else if (OPENERS.indexOf(c) >= 0) {
        depth++;
      } else if ((c == '%' || c == '`' || Character.isLetter(c)) && text.skip(DECORATION)) {
        marks = 0;
        continue;
      } else if (c == '#' || c == '%') {
        skipComment();
        continue;
      } else if (!isBlank(c) && !text.atLineEnd()) {
        break;
      }
      text.advance();
    }
    readToken();
    if (!sparse) {
      checkSeparators(marks, mark);
    }
    blanks = depth > 0 ? 0 : Math.max(0, separators(marks, tabs) - (sawCell ? 1 : 0));
    taken++;
    sawCell = true;
    sawValue = true;
    return true;
  }

  private int separators(int marks, int tabs) {
    return marks > 0 || sawComma ? marks : tabs;
  }

  /**
   * MATLAB continues a line that ends in three dots. NumPy's dots for rows left out stand alone, or
   * within two brackets.
   */
  private boolean isContinuation() {
    return depth <= 1 && text.peek(1) == '.' && CONTINUATION.matcher(ahead()).matches();
  }

  private void passContinuation() {
    text.skipLine();
    for (long line = line(); line() == line && text.current() != TextScanner.END; ) {
      text.advance();
    }
  }

  private boolean endsRow(int c, int mark) {
    if (c == ';') {
      return depth == 1 && (taken >= wanted || sawOtherThanSemicolon) && !isColumn();
    }
    if (!text.atLineEnd()) {
      return c >= ')' && CLOSERS.indexOf(c) >= 0;
    }
    boolean wraps =
        depth > 1
            || (depth == 1
                && taken > 0
                && (wanted > 0 ? taken < wanted : mark == ',' || hasSiblings()));
    return !wraps;
  }

  /** A table's row of one value before a semicolon is a spreadsheet's row in brackets. */
  private boolean isColumn() {
    return wanted == 0 && taken > 0 && !sawOtherThanSemicolon && hasSiblings();
  }

  /** Returns whether another outermost bracket comes before the open one, or straight after it. */
  private boolean hasSiblings() {
    boolean closed = false;
    for (int at = 0; !sawGroup && at < TextScanner.HORIZON; at++) {
      int c = text.peek(at);
      if (c == TextScanner.END || (closed && !Character.isWhitespace(c))) {
        return OPENERS.indexOf(c) >= 0;
      }
      closed |= CLOSERS.indexOf(c) >= 0;
    }
    return sawGroup;
  }

  private void passRowEnd() {
    boolean bracket = CLOSERS.indexOf(text.current()) >= 0;
    text.advance();
    if (bracket) {
      depth = Math.max(0, depth - 1);
      sawGroup |= depth == 0;
      // A comma before the next row, PARI's and MATLAB's transposition, or the end of a statement.
      while (isBlank(text.current()) || ",~';".indexOf(text.current()) >= 0) {
        text.advance();
      }
    }
  }

  private void skipComment() {
    String comment = text.ahead(MAX_TOKEN);
    if (TextDecoding.startsWithSpreadsheetError(comment)) {
      throw error(line(), "a cell holds a spreadsheet's error, not a number");
    }
    if (!sawValue && comment.startsWith("%") && banner.length() <= MAX_TOKEN) {
      banner.append(comment).append('\n');
    }
    text.skipLine();
  }

  private void readToken() {
    token.setLength(0);
    for (int c = text.current(); isInToken(c); text.advance(), c = text.current()) {
      if (c == '.' && token.length() > 0 && isContinuation()) {
        return;
      }
      if (token.length() == MAX_TOKEN
          && !(taken == 0 && (c == '0' || c == '1') && token.indexOf(".") < 0)) {
        throw error(
            line(), "value " + (taken + 1) + " is longer than " + MAX_TOKEN + " characters");
      }
      if (token.length() == ParityCheckMatrix.MAX_LENGTH) {
        throw error(line(), "the row has more than " + ParityCheckMatrix.MAX_LENGTH + " digits");
      }
      token.append(c == '−' ? '-' : (char) c);
    }
  }

  private boolean isInToken(int c) {
    return (c >= '-' && c <= '9')
        || !(text.atLineEnd() || isBlank(c) || ",;#".indexOf(c) >= 0 || CLOSERS.indexOf(c) >= 0);
  }

  private void checkSeparators(int marks, int mark) {
    indented |= !sawCell && marks == 1;
    if (marks > 1 && !(countsBlanks && depth == 0)) {
      throw error(line(), "value " + (taken + 1) + " is empty");
    }
    sawComma |= taken > 0 && mark == ',';
    sawOtherSeparator |= taken > 0 && mark != ',';
    sawOtherThanSemicolon |= taken > 0 && mark != ';';
    if (sawComma && sawOtherSeparator) {
      throw error(
          line(), "the row mixes commas with other separators; write decimals with a point");
    }
  }

  /** With the byte-order marks of joined files, and the end-of-file mark of old Windows tools. */
  private static boolean isBlank(int c) {
    return c == ' '
        || c == '\t'
        || c == '"'
        || c == '\f'
        || c == 0x1a
        || c == 0xfeff
        || (c > 0x7f && Character.isSpaceChar(c));
  }

  BadInputException error(long at, String problem) {
    return new BadInputException("%s, line %d: %s", name, at, problem);
  }

  @Override
  public void close() {
    text.close();
  }
}
