package org.leechcodes.cli.console;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.leechcodes.io.internal.Json;

/** Named facts, printed as aligned lines for people or as one JSON object. */
public final class Report {
  public enum Style {
    TABLE,
    JSON
  }

  private final ObjectNode json = Json.object();
  private final StringBuilder lines = new StringBuilder();

  public ObjectNode json() {
    return json;
  }

  /** Adds a line to the table only. */
  @SuppressWarnings("AnnotateFormatMethod")
  public Report line(String label, String pattern, Object... values) {
    lines.append(
        String.format(
            Locale.ROOT, "%-18s%s\n", label, String.format(Locale.ROOT, pattern, values)));
    return this;
  }

  /** Adds a number to both. NaN is null in JSON, and has no line. */
  public Report number(String key, String label, String pattern, double value) {
    Json.put(json, key, value);
    return Double.isNaN(value) ? this : line(label, pattern, value);
  }

  public void print(Console console, Style style) {
    console.print(style == Style.JSON ? Json.pretty(json) : lines.toString());
  }
}
