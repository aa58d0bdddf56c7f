package org.leechcodes.io.design;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leechcodes.Parameters;
import org.leechcodes.code.CodeFamilies;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.MessagePlacement;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.constellation.Shapings;
import org.leechcodes.design.Design;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.MatrixFiles;
import org.leechcodes.io.RowReader;
import org.leechcodes.io.internal.Json;

/**
 * A design as JSON, the same in result files and recordings. It spells out every parameter, so that
 * it does not depend on what a preset means, and it carries the matrix's hash.
 */
public final class DesignJson {
  private DesignJson() {}

  /**
   * Describes a design.
   *
   * @param constellation what the design builds
   * @param embed whether a given code's matrix is included, as alist text
   */
  public static ObjectNode write(Design design, Constellation constellation, boolean embed) {
    ParityCheckMatrix matrix = constellation.code().parityChecks();
    ObjectNode json = Json.object().put("name", design.name()).put("n", design.length());
    json.put("k", constellation.code().dimension()).put("p", design.field().order());
    ObjectNode code = json.putObject("code");
    if (design.source() instanceof Design.Drawn drawn) {
      CodeFamily family = drawn.family();
      code.put("family", family.name())
          .put("version", family.version())
          .setAll(Json.object(family.parameters()));
      code.put("seed", drawn.seed());
    } else {
      code.put("family", "given");
      MessagePlacement placement = MessagePlacement.of(constellation.code());
      if (placement != MessagePlacement.FREE) {
        code.put("systematic", Json.word(placement));
      }
      if (embed) {
        code.put("alist", alist(matrix));
      }
    }
    json.put("matrix_sha256", matrix.fingerprint());
    Parameters shaping = design.shaping().parameters();
    // A lattice that is stored as its basis is the same whatever its file was called.
    json.putObject("shaping")
        .put("name", shaping.has("basis") ? "basis" : design.shaping().name())
        .setAll(Json.object(shaping));
    return json;
  }

  /**
   * Reads a design.
   *
   * @param matrix the matrix, for a design that has a given one and does not include it
   */
  public static Design read(Json json, @Nullable ParityCheckMatrix matrix) {
    return json.located(
        () -> {
          int n = json.get("n").count();
          Shaping shaping =
              Shapings.of(
                  json.get("shaping").get("name").text(), json.get("shaping").parameters(), n);
          Json source = json.get("code");
          Design design =
              source.get("family").text().equals("given")
                  ? Design.of(givenCode(source, matrix), shaping)
                  : Design.of(
                          n,
                          PrimeField.of(json.get("p").count()),
                          CodeFamilies.of(
                              source.get("family").text(),
                              source.parameters().with("version", source.get("version").count())),
                          shaping)
                      .withCodeSeed(source.get("seed").anyLong());
          return design.withName(json.get("name").text());
        });
  }

  /** Builds a design that was read from this JSON, and makes sure that the matrix is the same. */
  public static Constellation build(Json json, Design design) {
    Constellation constellation = json.located(design::build);
    if (!constellation
        .code()
        .parityChecks()
        .fingerprint()
        .equals(json.get("matrix_sha256").text())) {
      throw json.get("matrix_sha256").error("is not the hash of this design's matrix");
    }
    return constellation;
  }

  /** Says how two described designs differ, if they build different constellations. */
  public static Optional<String> difference(JsonNode stored, JsonNode wanted) {
    for (String key : List.of("link", "n", "p", "shaping", "matrix_sha256")) {
      JsonNode has = stored.path(key);
      JsonNode needs = wanted.path(key);
      if (!has.equals(needs)) {
        boolean brief = has.toString().length() + needs.toString().length() < 200;
        return Optional.of(
            key.equals("matrix_sha256")
                ? "its parity-check matrix differs"
                : brief
                    ? "its " + key + " is " + show(has) + ", not " + show(needs)
                    : "its " + key + " differs");
      }
    }
    return stored.path("code").path("systematic").equals(wanted.path("code").path("systematic"))
        ? Optional.empty()
        : Optional.of("its message is in other columns");
  }

  private static String show(JsonNode value) {
    return value.isMissingNode() ? "the plain one" : value.toString();
  }

  private static LinearCode givenCode(Json source, @Nullable ParityCheckMatrix given) {
    ParityCheckMatrix matrix =
        source.has("alist")
            ? MatrixFiles.read(rows(source.get("alist").text(), "its alist"))
            : given;
    if (matrix == null) {
      throw source.error("came from a matrix file").mendedBy("code");
    }
    return LinearCodes.of(
        matrix,
        source.has("systematic")
            ? source.get("systematic").constant(MessagePlacement.class)
            : MessagePlacement.FREE);
  }

  private static String alist(ParityCheckMatrix matrix) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      MatrixFiles.writeAlist(matrix, text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString(StandardCharsets.US_ASCII);
  }

  private static RowReader rows(String text, String name) {
    return new RowReader(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), name);
  }
}
