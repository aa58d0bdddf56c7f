package org.leechcodes.io.design;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.IrregularFamily;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.MessagePlacement;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.BasisFiles;
import org.leechcodes.io.MatrixFiles;
import org.leechcodes.io.RowReader;
import org.leechcodes.io.internal.Json;
import org.leechcodes.lattice.IntegerLattice;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;
import org.leechcodes.lattice.TrellisLattice;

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
      writeFamily(drawn.family(), code);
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
    ObjectNode shaping = json.putObject("shaping").put("name", design.shaping().name());
    if (design.shaping() instanceof Shaping.Voronoi voronoi) {
      writeLattice(voronoi.lattice(), shaping);
      shaping.put("alpha", voronoi.alpha()).put("dither", voronoi.dither());
    }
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
          Shaping shaping = readShaping(json.get("shaping"), n);
          Json source = json.get("code");
          Design design =
              source.get("family").text().equals("given")
                  ? Design.of(givenCode(source, matrix), shaping)
                  : Design.of(n, PrimeField.of(json.get("p").count()), readFamily(source), shaping)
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
    for (String key : List.of("n", "p", "shaping", "matrix_sha256")) {
      JsonNode has = stored.path(key);
      JsonNode needs = wanted.path(key);
      if (!has.equals(needs)) {
        boolean brief = has.toString().length() + needs.toString().length() < 200;
        return Optional.of(
            key.equals("matrix_sha256")
                ? "its parity-check matrix differs"
                : brief
                    ? "its " + key + " is " + has + ", not " + needs
                    : "its " + key + " differs");
      }
    }
    return stored.path("code").path("systematic").equals(wanted.path("code").path("systematic"))
        ? Optional.empty()
        : Optional.of("its message is in other columns");
  }

  private static void writeFamily(CodeFamily family, ObjectNode code) {
    if (family instanceof RegularFamily regular) {
      code.put("family", "regular")
          .put("version", 1)
          .put("dc", regular.columnDegree())
          .put("dr", regular.rowDegree());
    } else {
      ArrayNode degrees =
          code.put("family", "irregular")
              .put("version", 1)
              .put("rate", family.rate())
              .putArray("degrees");
      ((IrregularFamily) family)
          .shares()
          .forEach(
              (degree, share) -> degrees.addObject().put("degree", degree).put("share", share));
    }
  }

  private static CodeFamily readFamily(Json code) {
    return switch (code.get("family").text() + " " + code.get("version").count()) {
      case "regular 1" -> new RegularFamily(code.get("dc").count(), code.get("dr").count());
      case "irregular 1" ->
          new IrregularFamily(
              code.get("rate").real(),
              code.get("degrees").items().stream()
                  .collect(
                      Collectors.toMap(
                          item -> item.get("degree").count(),
                          item -> item.get("share").real(),
                          Double::sum)));
      default -> throw code.error("is of a family or version that this release does not know");
    };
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

  private static void writeLattice(ShapingLattice lattice, ObjectNode shaping) {
    if (lattice instanceof TrellisLattice trellis) {
      shaping.put("ring", trellis.ring()).put("states", trellis.states());
    } else if (!ShapingLattices.named(lattice.name()).equals(Optional.of(lattice))) {
      // As text, since JSON readers round large numbers.
      ArrayNode rows = shaping.put("name", "basis").putArray("basis");
      for (int i = 0; i < lattice.dimension(); i++) {
        Stream<?> row =
            lattice instanceof IntegerLattice general
                ? Arrays.stream(general.givenBasis()[i])
                : Arrays.stream(lattice.basis().row(i)).boxed();
        rows.add(row.map(Object::toString).collect(Collectors.joining(" ")));
      }
    }
  }

  private static Shaping readShaping(Json shaping, int n) {
    String name = shaping.get("name").text();
    return switch (name) {
      case "none" -> Shaping.NONE;
      case "pam" -> Shaping.PAM;
      default ->
          new Shaping.Voronoi(
              readLattice(shaping, n), shaping.get("alpha").count(), shaping.get("dither").flag());
    };
  }

  private static ShapingLattice readLattice(Json shaping, int n) {
    Json name = shaping.get("name");
    if (name.text().equals("trellis")) {
      return TrellisLattice.of(shaping.get("ring").count(), shaping.get("states").count(), n);
    }
    if (name.text().equals("basis")) {
      return BasisFiles.read(
          rows(
              shaping.get("basis").items().stream()
                  .map(Json::text)
                  .collect(Collectors.joining("\n")),
              "its basis"),
          "basis");
    }
    return ShapingLattices.named(name.text())
        .orElseThrow(() -> name.error("is a lattice that this release does not know"));
  }

  private static RowReader rows(String text, String name) {
    return new RowReader(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), name);
  }
}
