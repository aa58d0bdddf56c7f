package org.leechcodes.io.samples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.design.DesignJson;
import org.leechcodes.io.internal.Json;

/** A SigMF recording's metadata. The design travels in the extension "leech". It is immutable. */
public final class SigmfMeta {
  private static final String EXTENSION = "leech";
  private static final String SAMPLE_RATE = "core:sample_rate";
  private static final String EXTENSION_VERSION = "1.1.0";
  private static final String DESIGN = "leech:design";

  private static final String RADIO = "leech:radio";
  private static final String EXTENSIONS = "core:extensions";
  private static final String START = "core:sample_start";
  private static final String COUNT = "core:sample_count";
  private static final List<String> FREQUENCY_EDGES =
      List.of("core:freq_lower_edge", "core:freq_upper_edge");
  private static final String HEADER = "core:header_bytes";

  /** Far more than any file holds, and small enough to add up. */
  private static final long MAX_INDEX = 1L << 56;

  private final Json root;

  private SigmfMeta(Json root) {
    this.root = root;
  }

  /** Returns the least metadata that the SigMF schema allows. */
  public static SigmfMeta empty() {
    ObjectNode root = Json.object();
    root.putObject("global")
        .putNull("core:datatype")
        .put("core:version", "1.2.0")
        .put("core:recorder", "leech");
    root.putArray("captures").addObject().put("core:sample_start", 0);
    root.putArray("annotations");
    return new SigmfMeta(new Json(root, "the metadata", ""));
  }

  static SigmfMeta read(InputStream in, String file) {
    Json root = Json.read(in, file, "a SigMF recording");
    if (!root.node().path("global").has("core:datatype")) {
      throw new BadInputException(
          "%s is not a SigMF recording: it has no global core:datatype", file);
    }
    Json global = root.get("global");
    if (global.node().path("core:num_channels").asInt(1) != 1) {
      throw global.get("core:num_channels").error("is not 1, and only one channel can be read");
    }
    if (global.node().path("core:metadata_only").asBoolean() && !global.has("core:dataset")) {
      throw new BadInputException(
          "%s is marked core:metadata_only, so it comes with no samples", file);
    }
    listOldExtensions((ObjectNode) global.node());
    items(global, EXTENSIONS).forEach(SigmfMeta::requireSupported);
    return new SigmfMeta(root);
  }

  /** Before version 1.0, SigMF mapped each extension's name to its version, or to "optional". */
  private static void listOldExtensions(ObjectNode global) {
    JsonNode old = global.path(EXTENSIONS);
    if (old.isObject()) {
      ArrayNode list = global.putArray(EXTENSIONS);
      for (Map.Entry<String, JsonNode> entry : old.properties()) {
        list.addObject()
            .put("name", entry.getKey())
            .put(
                "version",
                entry.getValue().asText().replaceFirst("^v", "").replace("optional", "1.0.0"))
            .put("optional", true);
      }
    }
  }

  private static void requireSupported(Json extension) {
    String name = extension.get("name").text();
    String version = extension.get("version").text();
    if (name.equals(EXTENSION) && !version.startsWith("1.")) {
      throw new BadInputException(
          "%s has format version %s of the leech extension, and this release reads 1.x",
          extension.file(), version);
    }
    if (!name.equals(EXTENSION) && extension.has("optional") && !extension.get("optional").flag()) {
      throw new BadInputException(
          "%s requires the SigMF extension '%s', which Leech does not support; if the samples are plain, mark it optional",
          extension.file(), name);
    }
  }

  private static List<Json> items(Json owner, String key) {
    return owner.has(key) ? owner.get(key).items() : List.of();
  }

  private static long index(Json owner, String key) {
    return owner.has(key) ? owner.get(key).integer(0, MAX_INDEX) : 0;
  }

  Datatype datatype() {
    Json stated = root.get("global").get("core:datatype");
    return Datatype.named(stated.text())
        .orElseThrow(
            () ->
                stated.error("is " + stated.text() + ", which is none of SigMF's core datatypes"));
  }

  Optional<String> sha512() {
    Json global = root.get("global");
    return global.has("core:sha512")
        ? Optional.of(global.get("core:sha512").text())
        : Optional.empty();
  }

  long trailingBytes() {
    return index(root.get("global"), "core:trailing_bytes");
  }

  /** Returns the length of each run of bytes that are no samples, by its offset in the dataset. */
  NavigableMap<Long, Long> headers() {
    NavigableMap<Long, Long> headers = new TreeMap<>();
    long skipped = 0;
    for (Json capture : items(root, "captures")) {
      long bytes = index(capture, HEADER);
      if (bytes > 0) {
        long offset = start(capture) * datatype().realsInSample() * datatype().bytes + skipped;
        if (skipped > MAX_INDEX
            || (!headers.isEmpty()
                && offset < headers.lastKey() + headers.lastEntry().getValue())) {
          throw capture.error("is out of order");
        }
        headers.put(offset, bytes);
        skipped += bytes;
      }
    }
    return headers;
  }

  /**
   * Indices count from core:offset, though some writers count from the file's start all the same.
   */
  private long start(Json capture) {
    JsonNode offset = root.node().path("global").path("core:offset");
    long start = capture.node().path(START).asLong();
    return Math.min(
        MAX_INDEX, Math.max(0, start >= offset.asLong() ? start - offset.asLong() : start));
  }

  /**
   * Returns where each capture starts, in real samples from the start of the recording.
   *
   * @since 0.2
   */
  public List<Long> captureStarts() {
    return items(root, "captures").stream()
        .map(this::start)
        .map(start -> start == 0 ? 0 : start * datatype().realsInSample())
        .toList();
  }

  /** Returns the dataset that the metadata names, if it names one. */
  Optional<String> dataset() {
    Json global = root.get("global");
    if (global.has("core:dataset")
        && !global.get("core:dataset").text().matches("[^/\\\\\\x00]+")) {
      throw global.get("core:dataset").error("must be a file's name, with no folder");
    }
    return global.has("core:dataset")
        ? Optional.of(global.get("core:dataset").text())
        : Optional.empty();
  }

  /** Returns the recording's design, if it carries one. */
  public Optional<Design> design() {
    return root.get("global").has(DESIGN)
        ? Optional.of(DesignJson.read(root.get("global").get(DESIGN), null))
        : Optional.empty();
  }

  /**
   * Builds a design.
   *
   * @throws BadInputException if the recording carries another
   */
  public Constellation build(Design design) {
    return check(design, design.build());
  }

  /**
   * Returns the constellation that a design has built.
   *
   * @throws BadInputException if the recording carries another design
   * @since 0.2
   */
  public Constellation check(Design design, Constellation constellation) {
    if (root.get("global").has(DESIGN)) {
      DesignJson.difference(
              root.get("global").get(DESIGN).node(), DesignJson.write(design, constellation, false))
          .ifPresent(
              reason -> {
                throw new BadInputException("%s has a different design: %s", root.file(), reason);
              });
    }
    return constellation;
  }

  /**
   * Returns this metadata with a design, whole, so that a reader needs nothing else. A code or a
   * lattice of your own class is stored as its matrix or basis, so a reader gets the built-in
   * encoder and labels for those.
   */
  public SigmfMeta withDesign(Design design, Constellation constellation) {
    return withField(DESIGN, DesignJson.write(design, constellation, true));
  }

  /** Sets one of the extension's fields, and declares the extension. */
  private SigmfMeta withField(String key, ObjectNode value) {
    ObjectNode copy = root.node().deepCopy();
    ObjectNode global = (ObjectNode) copy.get("global");
    ArrayNode extensions =
        global.hasNonNull(EXTENSIONS)
            ? global.withArrayProperty(EXTENSIONS)
            : global.putArray(EXTENSIONS);
    extensions.removeIf(extension -> extension.path("name").asText().equals(EXTENSION));
    // Optional, since the samples can be read without it.
    extensions
        .addObject()
        .put("name", EXTENSION)
        .put("version", EXTENSION_VERSION)
        .put("optional", true);
    global.set(key, value);
    return new SigmfMeta(new Json(copy, root.file(), ""));
  }

  /**
   * Returns this metadata, marked as that of a radio's waveform.
   *
   * @since 0.2
   */
  public SigmfMeta withRadio(int version, double samplesPerSymbol) {
    return withField(
        RADIO, Json.object().put("version", version).put("samples_per_symbol", samplesPerSymbol));
  }

  /**
   * Returns the samples a symbol, if the recording says that it is a radio's waveform.
   *
   * @throws BadInputException if that waveform's version is later than the one given
   * @since 0.2
   */
  public OptionalDouble radioSamplesPerSymbol(int latestVersion) {
    if (radioVersion().isEmpty()) {
      return OptionalDouble.empty();
    }
    if (radioVersion().getAsInt() > latestVersion) {
      throw new BadInputException(
          "%s has version %d of the radio waveform, and this release reads up to %d",
          root.file(), radioVersion().getAsInt(), latestVersion);
    }
    return OptionalDouble.of(root.get("global").get(RADIO).get("samples_per_symbol").real());
  }

  /**
   * Returns the samples a second, if the recording gives a positive number of them.
   *
   * @since 0.3
   */
  public OptionalDouble sampleRate() {
    double rate = root.node().path("global").path(SAMPLE_RATE).asDouble();
    return rate > 0 ? OptionalDouble.of(rate) : OptionalDouble.empty();
  }

  /**
   * Returns this metadata with a number of samples a second.
   *
   * @throws BadInputException if it is not from 1 to 4·10⁹, as a WAV file needs
   * @since 0.3
   */
  public SigmfMeta withSampleRate(double rate) {
    if (!(rate >= 1 && rate <= 4e9)) {
      throw new BadInputException("the sample rate must be from 1 to 4e9 Hz, not %s", rate);
    }
    ObjectNode copy = root.node().deepCopy();
    ((ObjectNode) copy.get("global")).put(SAMPLE_RATE, rate);
    return new SigmfMeta(new Json(copy, root.file(), ""));
  }

  /**
   * Returns this metadata for samples that have moved, as by a delay. The captures and annotations
   * follow them, but the first capture still starts the recording. Frequency edges go, as the
   * spectrum may have moved too.
   *
   * @param arrival takes a sample's index from the start of the recording, and gives its new one
   * @since 0.3
   */
  public SigmfMeta withSamplesMoved(LongUnaryOperator arrival) {
    ObjectNode copy = root.node().deepCopy();
    long offset = copy.path("global").path("core:offset").asLong();
    for (String list : List.of("captures", "annotations")) {
      for (JsonNode item : copy.path(list)) {
        long start = item.path(START).asLong();
        long base = start >= offset ? offset : 0;
        if (item instanceof ObjectNode owner && (start > base || list.equals("annotations"))) {
          long moved = arrival.applyAsLong(start - base);
          owner.put(START, base + moved).remove(FREQUENCY_EDGES);
          if (owner.has(COUNT)) {
            owner.put(COUNT, arrival.applyAsLong(start - base + owner.get(COUNT).asLong()) - moved);
          }
        }
      }
    }
    return new SigmfMeta(new Json(copy, root.file(), ""));
  }

  /** Returns the text for new samples, without what described the old ones. */
  byte[] bytes(Datatype datatype) {
    ObjectNode copy = root.node().deepCopy();
    ObjectNode global = (ObjectNode) copy.get("global");
    if (global.hasNonNull("core:datatype") && datatype().isComplex() != datatype.isComplex()) {
      recount(copy, datatype.isComplex() ? 0.5 : 2);
    }
    global
        .put("core:datatype", datatype.sigmf())
        .remove(
            List.of("core:sha512", "core:dataset", "core:trailing_bytes", "core:metadata_only"));
    if (global.path("core:version").asText().startsWith("0.")) {
      // The extensions are now in the later form.
      global.put("core:version", "1.2.0");
    }
    copy.findParents(HEADER).forEach(capture -> ((ObjectNode) capture).remove(HEADER));
    return Json.pretty(copy).getBytes(StandardCharsets.UTF_8);
  }

  /**
   * A complex sample becomes two real ones, or the reverse. Rates and indices follow, so that each
   * annotation covers the same numbers. Frequency edges have no counterpart, and go.
   */
  private static void recount(ObjectNode root, double factor) {
    List<JsonNode> owners = new ArrayList<>(List.of(root.get("global")));
    root.path("captures").forEach(owners::add);
    root.path("annotations").forEach(owners::add);
    for (JsonNode node : owners) {
      if (node instanceof ObjectNode owner) {
        if (owner.path(SAMPLE_RATE).isNumber()) {
          owner.put(SAMPLE_RATE, owner.get(SAMPLE_RATE).asDouble() * factor);
        }
        if (owner.has(COUNT)) {
          long start = owner.path(START).asLong();
          long end = (long) Math.ceil((start + owner.get(COUNT).asLong()) * factor);
          owner.put(COUNT, end - (long) (start * factor));
        }
        Stream.of(START, "core:global_index", "core:offset")
            .filter(owner::has)
            .forEach(
                key ->
                    owner.put(
                        key,
                        factor > 1 ? owner.get(key).asLong() * 2 : owner.get(key).asLong() / 2));
        owner.remove(FREQUENCY_EDGES);
      }
    }
  }

  /**
   * Returns the version of the radio's waveform, if the recording says that it is one.
   *
   * @since 0.3
   */
  public OptionalInt radioVersion() {
    return root.get("global").has(RADIO)
        ? OptionalInt.of(
            (int) root.get("global").get(RADIO).get("version").integer(1, Integer.MAX_VALUE))
        : OptionalInt.empty();
  }
}
