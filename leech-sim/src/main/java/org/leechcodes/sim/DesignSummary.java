package org.leechcodes.sim;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.code.ErrorFloor;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Design;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.link.Limit;
import org.leechcodes.link.Link;

/**
 * What results keep of their design: enough to read and plot them without building it.
 *
 * @param json the design and the link, as docs/formats.md describes them
 * @param rate R, in bits a dimension
 * @param power P, or NaN for the infinite constellation
 * @param bits the message bits in a frame
 * @param references σ² at 0 dB on each scale that applies
 */
public record DesignSummary(
    JsonNode json, double rate, double power, int bits, Map<NoiseScale, Double> references) {
  /** Copies the JSON and the map. */
  public DesignSummary {
    json = json.deepCopy();
    references = Map.copyOf(references);
  }

  /** Returns a copy of the design's JSON. */
  @Override
  public JsonNode json() {
    return json.deepCopy();
  }

  /** Summarises a design and the constellation that it builds. */
  public static DesignSummary of(Design design, Constellation constellation) {
    return of(Experiment.of(design, constellation, new GaussianLink(constellation)));
  }

  /**
   * Summarises any link.
   *
   * @since 0.2
   */
  public static DesignSummary of(Experiment experiment) {
    ObjectNode json = experiment.json(false);
    if (json.has("link")) {
      Limit limit = experiment.link().limit();
      ArrayNode curve = json.putObject("limit").put("name", limit.name()).putArray("curve");
      limit
          .curve()
          .forEach(
              (variance, fer) -> curve.addObject().put("noise_variance", variance).put("fer", fer));
    }
    Link.Figures figures = experiment.link().figures();
    return new DesignSummary(
        json, figures.rate(), figures.power(), figures.bits(), figures.references());
  }

  /**
   * Returns this summary with its lattice's short vectors, from which plots draw a floor.
   *
   * @since 0.2
   */
  public DesignSummary withErrorFloor(ErrorFloor floor) {
    ObjectNode copy = json.deepCopy();
    ArrayNode vectors =
        copy.putObject("short_vectors").put("searched", floor.searched()).putArray("found");
    floor
        .vectors()
        .forEach((norm, count) -> vectors.addObject().put("norm", norm).put("count", count));
    return new DesignSummary(copy, rate, power, bits, references);
  }

  /**
   * Returns whether the frames are lattice points on the plain channel with no guard, so that short
   * vectors set a floor.
   *
   * @since 0.2
   */
  public boolean hasFloor() {
    return references.containsKey(NoiseScale.VNR)
        && limit().equals(Limit.SHANNON)
        && !json.path("shaping").has("guard");
  }

  /**
   * Returns the lattice's short vectors, if they are stored.
   *
   * @since 0.3
   */
  public Optional<ErrorFloor> errorFloor() {
    SortedMap<Integer, Long> vectors = new TreeMap<>();
    JsonNode stored = json.path("short_vectors");
    stored
        .path("found")
        .forEach(item -> vectors.put(item.path("norm").asInt(), item.path("count").asLong()));
    return vectors.isEmpty()
        ? Optional.empty()
        : Optional.of(new ErrorFloor(vectors, Math.max(0, stored.path("searched").asInt())));
  }

  /**
   * Returns the lower bound on the FER that the short vectors give with MMSE scaling, or NaN if
   * they are not stored.
   *
   * @since 0.2
   */
  public double frameFloor(double noiseVariance) {
    return frameFloor().applyAsDouble(noiseVariance);
  }

  /**
   * Returns that bound as a function of σ², for many levels.
   *
   * @since 0.3
   */
  public DoubleUnaryOperator frameFloor() {
    Optional<ErrorFloor> floor = errorFloor();
    return variance -> {
      double faced = power > 0 ? variance * GaussianChannel.mmseScaling(power, variance) : variance;
      return floor.isPresent() && faced > 0 && Double.isFinite(faced)
          ? floor.get().frameErrorRate(faced)
          : Double.NaN;
    };
  }

  /** Returns the symbols in a frame: n, unless the link says otherwise. */
  public int length() {
    return json.path("link").path("symbols").asInt(json.path("n").asInt());
  }

  /**
   * Returns the link's limit.
   *
   * @since 0.2
   */
  public Limit limit() {
    SortedMap<Double, Double> curve = new TreeMap<>();
    json.path("limit")
        .path("curve")
        .forEach(
            point ->
                curve.put(point.path("noise_variance").asDouble(), point.path("fer").asDouble()));
    return json.has("link")
        ? new Limit(json.path("limit").path("name").asText(), curve)
        : Limit.SHANNON;
  }

  /**
   * Returns a name such as "paper, leech, n = 10,008", after the link's if that is not the plain
   * one.
   */
  String describe() {
    List<String> words = new ArrayList<>();
    if (json.has("link")) {
      JsonNode link = json.get("link");
      words.add(link.path("name").asText().replaceFirst(".*[.$]", ""));
      link.path("parameters").properties().stream()
          .filter(entry -> !entry.getValue().asText().equals("none"))
          .forEach(
              entry ->
                  words.add(
                      entry.getKey()
                          + " "
                          + entry
                              .getValue()
                              .toString()
                              .replaceAll("[\"\\[\\]]|\\.0\\b", "")
                              .replace(',', ' ')));
    }
    // A baseline's design is only its code.
    if (json.has("shaping")
        && !List.of("bicm", "pas").contains(json.path("link").path("name").asText())) {
      words.add(json.path("name").asText());
      if (!shaping().equals(json.path("name").asText())) {
        words.add(shaping().equals("none") ? "infinite" : shaping());
      }
      if (json.path("shaping").has("guard")) {
        words.add("guard " + json.path("shaping").path("guard").asInt());
      }
    }
    words.add(String.format(Locale.ROOT, "n = %,d", length()));
    return String.join(", ", words);
  }

  /** Returns p. */
  public int prime() {
    return json.path("p").asInt();
  }

  /** Returns the name of the shaping. */
  public String shaping() {
    return json.path("shaping").path("name").asText();
  }

  /** Returns σ² at a level, or NaN if the scale does not apply. */
  public double noiseVariance(NoiseScale scale, double db) {
    return references.getOrDefault(scale, Double.NaN) / StrictMath.pow(10, db / 10);
  }

  /** Returns the level of σ² on a scale, or NaN if the scale does not apply. */
  public double decibels(NoiseScale scale, double noiseVariance) {
    return 10 * StrictMath.log10(references.getOrDefault(scale, Double.NaN) / noiseVariance);
  }

  /**
   * Returns the SER that pZⁿ alone causes, 2Q(p/2σ), or NaN where there is no such floor, as with
   * PAM.
   */
  public double floor(double noiseVariance) {
    return hasFloor()
        ? 2 * NormalDistribution.of(0, Math.sqrt(noiseVariance)).survivalProbability(prime() / 2.0)
        : Double.NaN;
  }
}
