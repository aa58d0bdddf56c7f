package org.leechcodes.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;

/**
 * A place in a JSON file. Every getter refuses a missing or mistyped value, and names the file and
 * the path to it. This serves the project's own formats, and is not part of the stable API.
 *
 * @param node the value here
 * @param file the file's name
 * @param path the way to this value
 */
public record Json(JsonNode node, String file, String path) {
  /** A recording's metadata may hold a whole matrix. */
  private static final int MAX_BYTES = 2000 << 20;

  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Parses a file that should be a JSON object of some kind, such as "a Leech result file". */
  public static Json read(Path file, String kind) {
    return read(IoErrors.open(file), file.toString(), kind);
  }

  /** Parses a stream, and closes it. */
  public static Json read(InputStream in, String name, String kind) {
    return parse(TextDecoding.read(in, name, MAX_BYTES, null).content(), name, kind);
  }

  /** Parses a JSON object. */
  public static Json parse(String text, String name, String kind) {
    try {
      JsonNode root = MAPPER.readTree(text);
      if (!root.isObject()) {
        throw new BadInputException("%s is not %s: it holds no JSON object", name, kind);
      }
      return new Json(root, name, "");
    } catch (JsonProcessingException broken) {
      JsonLocation place = broken.getLocation();
      boolean cut = String.valueOf(broken.getOriginalMessage()).contains("end-of-input");
      throw new BadInputException(
          "%s is not %s: its JSON is %s at line %d",
          name, kind, cut ? "truncated" : "invalid", place == null ? 1 : place.getLineNr());
    }
  }

  /** Returns a new, empty object. */
  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /**
   * Returns parameters as an object. Its numbers have the types that reading it back would give.
   */
  public static ObjectNode object(Parameters parameters) {
    return (ObjectNode)
        parse(MAPPER.valueToTree(parameters.asMap()).toString(), "parameters", "an object").node();
  }

  /** Returns an object's members as parameters. */
  public Parameters parameters() {
    require(node.isObject(), "an object");
    return Parameters.of(
        MAPPER.convertValue(node, new TypeReference<LinkedHashMap<String, Object>>() {}));
  }

  /** Returns indented text that ends in a newline. */
  public static String pretty(JsonNode node) {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    try {
      return MAPPER.writer(printer).writeValueAsString(node) + "\n";
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Puts a number, or null in place of NaN. */
  public static void put(ObjectNode object, String key, double value) {
    object.put(key, Double.isFinite(value) ? Double.valueOf(value) : null);
  }

  /** Returns whether a member is there and is not null. */
  public boolean has(String key) {
    return node.hasNonNull(key);
  }

  /** Returns a member. */
  public Json get(String key) {
    Json member = new Json(node.path(key), file, path.isEmpty() ? key : path + "." + key);
    if (!has(key)) {
      throw member.error("is missing");
    }
    return member;
  }

  /** Returns an array's items. */
  public List<Json> items() {
    require(node.isArray(), "a list");
    return IntStream.range(0, node.size())
        .mapToObj(i -> new Json(node.get(i), file, path + "[" + i + "]"))
        .toList();
  }

  /** Returns a string. */
  public String text() {
    require(node.isTextual(), "text");
    return node.textValue();
  }

  /** Returns true or false. */
  public boolean flag() {
    require(node.isBoolean(), "true or false");
    return node.booleanValue();
  }

  /** Returns a finite number. */
  public double real() {
    require(node.isNumber() && Double.isFinite(node.doubleValue()), "a number");
    return node.doubleValue();
  }

  /** Returns a member that is a number, or NaN if it is missing or null. */
  public double realOrNan(String key) {
    return has(key) ? get(key).real() : Double.NaN;
  }

  /** Returns an integer within bounds. */
  public long integer(long least, long most) {
    boolean whole = node.canConvertToExactIntegral() && node.canConvertToLong();
    require(
        whole && node.longValue() >= least && node.longValue() <= most,
        "an integer from " + least + " to " + most);
    return node.longValue();
  }

  /** Returns any 64-bit integer. */
  public long anyLong() {
    return integer(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** Returns an int that is not negative. */
  public int count() {
    return (int) integer(0, Integer.MAX_VALUE);
  }

  /** Returns the constant that {@link #word} writes this way. */
  public <E extends Enum<E>> E constant(Class<E> type) {
    String word = text();
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> word(constant).equals(word))
        .findFirst()
        .orElseThrow(() -> error("has the unknown value '" + word + "'"));
  }

  /** Returns a constant's name in lower case, with hyphens. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Runs a step, and puts the file's name before any refusal that lacks it. */
  public <T> T located(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException refusal) {
      throw refusal.getMessage().startsWith(file) ? refusal : refusal.at(file);
    }
  }

  /** Returns the refusal "(file): (path) (problem)". */
  public BadInputException error(String problem) {
    return new BadInputException("%s: %s %s", file, path, problem);
  }

  private void require(boolean holds, String expected) {
    if (!holds) {
      throw error("should be " + expected);
    }
  }
}
