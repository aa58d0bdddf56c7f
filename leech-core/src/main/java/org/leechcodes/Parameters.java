package org.leechcodes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The named values that make a code family, a shaping or a link again. They go into result files,
 * recordings and Spark jobs as they are, and come from a command line as text, which each getter
 * converts. It is immutable.
 *
 * <p>A value is an Integer, a Double, a Boolean, a String, or a list or a map of those.
 *
 * @since 0.2
 */
public final class Parameters {
  /** No values. */
  public static final Parameters NONE = new Parameters(Map.of());

  private final Map<String, Object> values;

  private Parameters(Map<String, Object> values) {
    this.values = values;
  }

  /** Returns the parameters with these values, in the map's order. */
  public static Parameters of(Map<String, ?> values) {
    return new Parameters(Collections.unmodifiableMap(new LinkedHashMap<>(values)));
  }

  /** Returns these parameters with one more value, or unchanged if that is null. */
  public Parameters with(String key, @Nullable Object value) {
    return value == null ? this : with(of(Map.of(key, value)));
  }

  /** Returns these parameters with others added, or put in their place. */
  public Parameters with(Parameters others) {
    Map<String, Object> both = new LinkedHashMap<>(values);
    both.putAll(others.values);
    return of(both);
  }

  /** Returns the values by name. */
  public Map<String, Object> asMap() {
    return values;
  }

  /** Returns whether there is a value of this name. */
  public boolean has(String key) {
    return values.containsKey(key);
  }

  /**
   * Returns a value as text.
   *
   * @throws BadInputException if it is missing
   */
  public String text(String key) {
    return get(key).toString();
  }

  /**
   * Returns a finite number.
   *
   * @throws BadInputException if it is missing, or is none
   */
  public double real(String key) {
    return number(key, get(key));
  }

  /**
   * Returns an int.
   *
   * @throws BadInputException if it is missing, or is none
   */
  public int integer(String key) {
    return whole(key, real(key));
  }

  /**
   * Returns true or false.
   *
   * @throws BadInputException if it is missing, or is neither
   */
  public boolean flag(String key) {
    if (!text(key).matches("true|false")) {
      throw new BadInputException("%s must be true or false, not '%s'", key, text(key));
    }
    return Boolean.parseBoolean(text(key));
  }

  /**
   * Returns a list's items. Text is split at its commas.
   *
   * @throws BadInputException if it is missing
   */
  public List<?> items(String key) {
    return get(key) instanceof List<?> list ? list : List.of(text(key).split(",", -1));
  }

  /**
   * Returns a list of finite numbers.
   *
   * @throws BadInputException if it is missing, or is none
   */
  public double[] reals(String key) {
    return items(key).stream().mapToDouble(item -> number(key, item)).toArray();
  }

  /**
   * Returns a list of ints.
   *
   * @throws BadInputException if it is missing, or is none
   */
  public int[] integers(String key) {
    return Arrays.stream(reals(key)).mapToInt(value -> whole(key, value)).toArray();
  }

  /**
   * Returns a list of groups of values.
   *
   * @throws BadInputException if it is missing, or is none
   */
  public List<Parameters> groups(String key) {
    List<Parameters> groups = new ArrayList<>();
    for (Object item : items(key)) {
      if (!(item instanceof Map<?, ?> members)) {
        throw new BadInputException("%s must be a list of objects", key);
      }
      Map<String, Object> group = new LinkedHashMap<>();
      members.forEach((name, value) -> group.put(String.valueOf(name), value));
      groups.add(of(group));
    }
    return groups;
  }

  /**
   * Makes sure that what was built from these parameters has used them all.
   *
   * @param own the parameters that it reports
   * @throws BadInputException if one of these is not among them
   */
  public void requireUsedBy(String owner, Parameters own) {
    for (String key : values.keySet()) {
      if (!own.has(key)) {
        throw new BadInputException("'%s' does not apply to %s", key, owner);
      }
    }
  }

  private Object get(String key) {
    Object value = values.get(key);
    if (value == null) {
      throw new BadInputException("a value for '%s' is missing", key);
    }
    return value;
  }

  private static double number(String key, @Nullable Object value) {
    try {
      double number = new BigDecimal(String.valueOf(value).strip()).doubleValue();
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException notOne) {
      // Refused below, as an overflow is.
    }
    throw new BadInputException("%s: '%s' is not a finite number", key, String.valueOf(value));
  }

  private static int whole(String key, double value) {
    if (value != (int) value) {
      throw new BadInputException("%s: %s is not an integer of 32 bits", key, value);
    }
    return (int) value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters parameters && parameters.values.equals(values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
