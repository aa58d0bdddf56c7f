package org.leechcodes.sim;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Design;
import org.leechcodes.io.design.DesignJson;

/**
 * What results keep of their design: enough to read and plot them without building it.
 *
 * @param json the design, as {@link DesignJson} writes it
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
    Map<NoiseScale, Double> references = new EnumMap<>(NoiseScale.class);
    for (NoiseScale scale : NoiseScale.values()) {
      if (scale.appliesTo(design.shaping())) {
        references.put(scale, scale.noiseVariance(constellation, 0));
      }
    }
    return new DesignSummary(
        DesignJson.write(design, constellation, false),
        constellation.rate(),
        constellation.power(),
        new BitMapping(constellation).bits(),
        references);
  }

  /** Returns n. */
  public int length() {
    return json.path("n").asInt();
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

  /** Returns the SER that pZⁿ alone causes, 2Q(p/2σ), or NaN for PAM, which has no such floor. */
  public double floor(double noiseVariance) {
    return references.containsKey(NoiseScale.VNR)
        ? 2 * NormalDistribution.of(0, Math.sqrt(noiseVariance)).survivalProbability(prime() / 2.0)
        : Double.NaN;
  }
}
