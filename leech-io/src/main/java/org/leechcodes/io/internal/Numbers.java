package org.leechcodes.io.internal;

import java.util.regex.Pattern;

/** The one spelling of a number, in every file and option. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,4})?");

  private Numbers() {}

  /**
   * Returns whether a text is a decimal number, with a point and an optional exponent. The exponent
   * has at most four digits, so that exact arithmetic on it stays quick.
   */
  public static boolean isDecimal(CharSequence text) {
    return DECIMAL.matcher(text).matches();
  }
}
