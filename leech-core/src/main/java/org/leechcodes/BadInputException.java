package org.leechcodes;

import java.util.Locale;

/** Input that cannot be used. The message is one line that names the cause and the place. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes a {@link String#format} pattern, which is filled in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public BadInputException(String format, Object... values) {
    super(String.format(Locale.ROOT, format, values));
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
