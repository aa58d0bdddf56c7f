package org.leechcodes.sim.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.Algorithm;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.io.internal.Json;
import org.leechcodes.sim.Shard;
import org.leechcodes.sim.Trial;

/** A trial as JSON, the same in result files and in jobs for a cluster. */
public final class TrialJson {
  private TrialJson() {}

  /** Returns the members that describe a trial. */
  public static ObjectNode write(Trial trial) {
    ObjectNode json = Json.object();
    json.putObject("decoder")
        .put("schedule", Json.word(trial.decoder().schedule()))
        .put("max_iterations", trial.decoder().maxIterations())
        .put("mmse", trial.decoder().mmse())
        .put("shortcuts", trial.decoder().shortcuts());
    if (trial.decoder().algorithm() != Algorithm.SUM_PRODUCT) {
      json.withObjectProperty("decoder").put("algorithm", Json.word(trial.decoder().algorithm()));
    }
    if (trial.decoder().retries() > 0) {
      json.withObjectProperty("decoder").put("retries", trial.decoder().retries());
    }
    if (trial.decoder().outliers() > 0) {
      json.withObjectProperty("decoder").put("outliers", trial.decoder().outliers());
    }
    json.put("scale", Json.word(trial.scale())).put("seed", trial.seed());
    json.putObject("shard").put("index", trial.shard().index()).put("count", trial.shard().count());
    return json;
  }

  /** Reads a trial from an object that has those members. */
  public static Trial read(Json json) {
    Json decoder = json.get("decoder");
    return new Trial(
        new DecoderSettings(
            decoder.get("schedule").constant(Schedule.class),
            decoder.get("max_iterations").count(),
            decoder.get("mmse").flag(),
            decoder.has("retries") ? decoder.get("retries").count() : 0,
            decoder.has("shortcuts") && decoder.get("shortcuts").flag(),
            decoder.has("outliers") ? decoder.get("outliers").real() : 0,
            decoder.has("algorithm")
                ? decoder.get("algorithm").constant(Algorithm.class)
                : Algorithm.SUM_PRODUCT),
        json.get("scale").constant(NoiseScale.class),
        json.get("seed").anyLong(),
        new Shard(json.get("shard").get("index").count(), json.get("shard").get("count").count()));
  }
}
