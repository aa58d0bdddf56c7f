package org.leechcodes;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Input that cannot be used. The message is one line that names the cause and the place.
 *
 * <p>It never names a command-line flag. Where a setting would mend the input, {@link #setting}
 * says which, so that each front end can give the advice in its own words. A pattern may also name
 * a setting in braces, as in "{code-rate}", which each front end then spells as its users know it.
 */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** A setting in a pattern. In the filled-in text it lies between two private-use characters. */
  private static final Pattern BRACED = Pattern.compile("\\{([a-z][a-z0-9-]*)}");

  private static final Pattern MARKED = Pattern.compile("\uE000([a-z0-9-]+)\uE001");

  private @Nullable String setting;

  /** Takes a {@link String#format} pattern, which is filled in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public BadInputException(String format, Object... values) {
    super(String.format(Locale.ROOT, BRACED.matcher(format).replaceAll("\uE000$1\uE001"), values));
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
    BadInputException located =
        new BadInputException("%s: %s", place, String.valueOf(super.getMessage()));
    located.setting = setting;
    return located;
  }

  /** Returns the message, with each setting spelt as a Java method is: "codeRate". */
  @Override
  public String getMessage() {
    return getMessage(
        name ->
            Pattern.compile("-(.)")
                .matcher(name)
                .replaceAll(hump -> hump.group(1).toUpperCase(Locale.ROOT)));
  }

  /**
   * Returns the message in a front end's own words.
   *
   * @param spelling takes a setting's name, such as "code-rate"
   * @since 0.3
   */
  public String getMessage(UnaryOperator<String> spelling) {
    return MARKED
        .matcher(String.valueOf(super.getMessage()))
        .replaceAll(mark -> Matcher.quoteReplacement(spelling.apply(mark.group(1))));
  }
}
