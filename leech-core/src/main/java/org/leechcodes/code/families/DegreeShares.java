package org.leechcodes.code.families;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;

/**
 * A distribution of degrees as a parameter: a list of objects, each with a degree and its share.
 */
public final class DegreeShares {
  private static final Pattern SHARE = Pattern.compile("([0-9]{1,4})[:=]([0-9]*\\.?[0-9]+)");

  private DegreeShares() {}

  private static Map<Integer, Double> parse(String key, String text) {
    Map<Integer, Double> shares = new TreeMap<>();
    for (String item : text.split(",", -1)) {
      Matcher match = SHARE.matcher(item.strip());
      if (!match.matches()
          || shares.put(Integer.valueOf(match.group(1)), Double.valueOf(match.group(2))) != null) {
        throw new BadInputException(
            "%s: '%s' is not a new DEGREE:SHARE, such as 12:0.028", key, item);
      }
    }
    return shares;
  }

  /** Takes that list, or text such as "3:0.01,12:0.028". */
  public static Map<Integer, Double> read(Parameters parameters, String key) {
    if (parameters.asMap().get(key) instanceof String text) {
      return parse(key, text);
    }
    return parameters.groups(key).stream()
        .collect(
            Collectors.toMap(
                item -> item.integer("degree"), item -> item.real("share"), Double::sum));
  }

  public static List<Map<String, Object>> write(Map<Integer, Double> shares) {
    return shares.entrySet().stream()
        .map(
            entry ->
                Parameters.NONE
                    .with("degree", entry.getKey())
                    .with("share", entry.getValue())
                    .asMap())
        .toList();
  }
}
