package org.leechcodes;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Input that cannot be used. The message is one line that names the cause and the place.
 *
 * <p>It never names a command-line flag. Where a setting would mend the input, {@link #setting}
 * says which, so that each front end can give the advice in its own words.
 */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private @Nullable String setting;

  /** Takes a {@link String#format} pattern, which is filled in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public BadInputException(String format, Object... values) {
    super(String.format(Locale.ROOT, format, values));
  }

  /**
   * Names the setting that would mend the input, such as "transpose", and returns this refusal.
   *
   * @since 0.2
   */
  public BadInputException mendedBy(String name) {
    setting = name;
    return this;
  }

  /**
   * Returns the setting that would mend the input, if there is one.
   *
   * @since 0.2
   */
  public Optional<String> setting() {
    return Optional.ofNullable(setting);
  }

  /**
   * Returns the same refusal with a place, such as a file and a line, before its message.
   *
   * @since 0.2
   */
  public BadInputException at(String place) {
    BadInputException located = new BadInputException("%s: %s", place, getMessage());
    located.setting = setting;
    return located;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
