package org.leechcodes.sim.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.AtomicFile;
import org.leechcodes.io.internal.Json;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.DesignSummary;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.Stop;
import org.leechcodes.sim.Trial;
import org.leechcodes.sim.internal.TrialJson;

/** The JSON format of results, which docs/formats.md describes. */
public final class ResultFormat {
  /** The version that this release writes. It reads this one and all before it. */
  public static final int VERSION = 2;

  private static final String FORMAT = "leech-results";
  private static final String KIND = "a Leech result file";

  private ResultFormat() {}

  /** Returns results as JSON text. */
  public static String toJson(Results results) {
    Results.Origin origin = results.origin();

    DesignSummary design = results.design();
    ObjectNode root =
        Json.object().put("format", FORMAT).put("version", VERSION).put("label", origin.label());
    origin.command().forEach(root.putArray("command")::add);
    results.arithmetics().forEach(root.putArray("arithmetic")::add);
    root.put("kernel", origin.kernel())
        .put("resumable", origin.resumable())
        .set("design", design.json());
    root.put("rate", design.rate()).put("bits_per_frame", design.bits());
    Json.put(root, "power", design.power());
    ObjectNode references = root.putObject("noise_variance_at_0_db");
    new TreeMap<>(design.references())
        .forEach((scale, variance) -> references.put(Json.word(scale), variance));
    root.setAll(TrialJson.write(results.trial()));
    ArrayNode points = root.putArray("points");
    for (Point point : results.points()) {
      Counts counts = point.counts();
      ObjectNode row = Columns.of(results, point).put("noise_variance", point.noiseVariance());
      row.put("iterations", counts.iterations())
          .put("symbol_error_squares", counts.symbolErrorSquares());
      counts
          .failedFrames()
          .forEach(
              row.put("worst_frame_errors", counts.worstFrame()).putArray("failed_frames")::add);
      point.command().forEach(row.putArray("command")::add);
      points.add(row);
    }
    return Json.pretty(root);
  }

  /** Writes a result file atomically. */
  public static void write(Path file, Results results) {
    AtomicFile.write(file, out -> out.write(toJson(results).getBytes(StandardCharsets.UTF_8)));
  }

  /** Reads a result file, and refuses one that is foreign, damaged or from a later release. */
  public static Results read(Path file) {
    return read(Json.read(file, KIND));
  }

  /**
   * Does as {@link #read}, for the text of a file.
   *
   * @param name what messages call the text
   * @throws BadInputException if it is not a result file that this release can read
   * @since 0.2
   */
  public static Results fromJson(String text, String name) {
    return read(Json.parse(text, name, KIND));
  }

  private static Results read(Json root) {
    String file = root.file();
    if (!root.node().path("format").asText().equals(FORMAT)) {
      throw new BadInputException("%s is not %s: its \"format\" is not \"%s\"", file, KIND, FORMAT);
    }
    int version = root.get("version").count();
    if (version < 1 || version > VERSION) {
      throw new BadInputException(
          "%s has format version %d, and this release reads up to %d", file, version, VERSION);
    }
    return root.located(() -> parse(root));
  }

  private static Results parse(Json root) {
    Trial trial = TrialJson.read(root);
    Results.Origin origin =
        new Results.Origin(
            root.get("label").text(),
            command(root),
            root.get("kernel").text(),
            root.get("resumable").flag(),
            root.has("arithmetic")
                && root.get("arithmetic").items().stream()
                        .map(kind -> kind.integer(1, 2))
                        .distinct()
                        .count()
                    > 1);
    DesignSummary design = design(root, trial.scale());
    Map<Double, Point> points = new HashMap<>();
    for (Json item : root.get("points").items()) {
      Point point =
          new Point(
              item.get(Json.word(trial.scale()) + "_db").real() + 0.0,
              positive(item.get("noise_variance")),
              counts(item, design.length()),
              item.get("seconds").real(),
              item.get("stop").constant(Stop.class),
              // Version 1 kept only the file's last command, which need not be this point's.
              item.has("command") ? command(item) : List.of());
      if (points.put(point.db(), point) != null) {
        throw item.error("repeats the level " + point.db());
      }
    }
    return new Results(design, trial, origin, List.copyOf(points.values()));
  }

  private static List<String> command(Json owner) {
    return owner.get("command").items().stream().map(Json::text).toList();
  }

  private static DesignSummary design(Json root, NoiseScale own) {
    Json design = root.get("design");
    if (design.has("link")) {
      design.get("link").get("name").text();
      design.get("link").get("symbols").integer(1, Integer.MAX_VALUE);
      for (Json point : design.get("limit").get("curve").items()) {
        positive(point.get("noise_variance"));
        positive(point.get("fer"));
      }
    }
    if (design.has("n") || !design.has("link")) {
      design.get("n").integer(1, Integer.MAX_VALUE);
      design.get("p").integer(2, Integer.MAX_VALUE);
      design.get("matrix_sha256").text();
      design.get("shaping").get("name").text();
    }
    Json variances = root.get("noise_variance_at_0_db");
    Map<NoiseScale, Double> references = new EnumMap<>(NoiseScale.class);
    for (NoiseScale scale : NoiseScale.values()) {
      if (scale == own || variances.has(Json.word(scale))) {
        references.put(scale, positive(variances.get(Json.word(scale))));
      }
    }
    double power = root.has("power") ? positive(root.get("power")) : Double.NaN;
    return new DesignSummary(
        design.node(),
        positive(root.get("rate")),
        power,
        root.get("bits_per_frame").count(),
        references);
  }

  /** The bounds are those that any real run obeys, so an edited count is caught here. */
  private static Counts counts(Json item, int n) {
    long frames = item.get("frames").integer(0, 1L << 53);
    long wrong = item.get("frame_errors").integer(0, frames);
    long symbols = item.get("symbol_errors").integer(wrong, (long) ((double) wrong * n));
    return new Counts(
        frames,
        wrong,
        item.get("undetected_errors").integer(0, wrong),
        symbols,
        item.get("symbol_error_squares").integer(symbols, (long) ((double) symbols * n)),
        item.get("worst_frame_errors").integer(Math.min(1, wrong), Math.min(n, symbols)),
        item.get("bit_errors").integer(0, Long.MAX_VALUE),
        item.get("iterations").integer(frames, Long.MAX_VALUE),
        item.get("failed_frames").items().stream()
            .map(frame -> frame.integer(0, Long.MAX_VALUE))
            .toList());
  }

  private static double positive(Json number) {
    if (number.real() <= 0) {
      throw number.error("should be positive");
    }
    return number.real();
  }
}
