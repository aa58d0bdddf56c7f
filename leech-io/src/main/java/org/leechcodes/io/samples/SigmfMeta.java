package org.leechcodes.io.samples;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.design.DesignJson;
import org.leechcodes.io.internal.Json;

/** A SigMF recording's metadata. The design travels in the extension "leech". It is immutable. */
public final class SigmfMeta {
  private static final String EXTENSION = "leech";
  private static final String EXTENSION_VERSION = "1.0.0";
  private static final String DESIGN = "leech:design";

  private final Json root;

  private SigmfMeta(Json root) {
    this.root = root;
  }

  /** Returns the least metadata that the SigMF schema allows. */
  public static SigmfMeta empty() {
    ObjectNode root = Json.object();
    root.putObject("global")
        .put("core:datatype", "rf32_le")
        .put("core:version", "1.2.0")
        .put("core:recorder", "leech");
    root.putArray("captures").addObject().put("core:sample_start", 0);
    root.putArray("annotations");
    return new SigmfMeta(new Json(root, "the metadata", ""));
  }

  static SigmfMeta read(Path file) {
    Json root = Json.read(file, "a SigMF recording");
    if (!root.node().path("global").has("core:datatype")) {
      throw new BadInputException(
          "%s is not a SigMF recording: it has no global core:datatype", file);
    }
    Json global = root.get("global");
    if (global.node().path("core:num_channels").asInt(1) != 1) {
      throw global.get("core:num_channels").error("is not 1, and only one channel can be read");
    }
    if (root.node().findValues("core:header_bytes").stream()
        .anyMatch(bytes -> bytes.asLong() != 0)) {
      throw new BadInputException(
          "%s has core:header_bytes; only plain datasets can be read", file);
    }
    for (Json extension :
        global.has("core:extensions") ? global.get("core:extensions").items() : List.<Json>of()) {
      String version = extension.get("version").text();
      if (extension.get("name").text().equals(EXTENSION) && !version.startsWith("1.")) {
        throw new BadInputException(
            "%s has format version %s of the leech extension, and this release reads 1.x",
            file, version);
      }
    }
    return new SigmfMeta(root);
  }

  Datatype datatype() {
    Json stated = root.get("global").get("core:datatype");
    return Arrays.stream(Datatype.values())
        .filter(datatype -> datatype.sigmf().equals(stated.text()))
        .findFirst()
        .orElseThrow(
            () ->
                stated.error(
                    "is "
                        + stated.text()
                        + (stated.text().endsWith("_be") ? ", which is big-endian" : "")
                        + "; only little-endian f32, f64 and i16 can be read"));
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

  /** Builds a design, and refuses it if the recording carries a different one. */
  public Constellation build(Design design) {
    Constellation constellation = design.build();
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
    ObjectNode copy = root.node().deepCopy();
    ObjectNode global = (ObjectNode) copy.get("global");
    ArrayNode extensions = global.withArrayProperty("core:extensions");
    if (!extensions.findValuesAsText("name").contains(EXTENSION)) {
      // Optional, since the samples can be read without it.
      extensions
          .addObject()
          .put("name", EXTENSION)
          .put("version", EXTENSION_VERSION)
          .put("optional", true);
    }
    global.set(DESIGN, DesignJson.write(design, constellation, true));
    return new SigmfMeta(new Json(copy, root.file(), ""));
  }

  /** Returns the text for new samples, without what described the old ones. */
  byte[] bytes(Datatype datatype) {
    ObjectNode copy = root.node().deepCopy();
    ((ObjectNode) copy.get("global"))
        .put("core:datatype", datatype.sigmf())
        .remove(List.of("core:sha512", "core:dataset", "core:trailing_bytes"));
    return Json.pretty(copy).getBytes(StandardCharsets.UTF_8);
  }
}
