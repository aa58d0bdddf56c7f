package org.leechcodes.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.leechcodes.BadInputException;
import org.leechcodes.Kernel;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.design.Design;
import org.leechcodes.io.design.DesignJson;
import org.leechcodes.io.internal.Json;
import org.leechcodes.sim.Shard;
import org.leechcodes.sim.Trial;

/**
 * What an executor needs to rebuild an experiment.
 *
 * @param design the design's JSON, with any given matrix in it
 * @param slots the tasks that an executor runs at once, or 0 for one on each core
 */
record Job(
    String design,
    Schedule schedule,
    int maxIterations,
    boolean mmse,
    NoiseScale scale,
    long seed,
    int shard,
    int shards,
    int slots,
    boolean fused)
    implements Serializable {
  static Job of(Design design, Constellation constellation, Trial trial, int slots) {
    DecoderSettings decoder = trial.decoder();
    return new Job(
        DesignJson.write(design, constellation, true).toString(),
        decoder.schedule(),
        decoder.maxIterations(),
        decoder.mmse(),
        trial.scale(),
        trial.seed(),
        trial.shard().index(),
        trial.shard().count(),
        slots,
        Kernel.hasFusedMultiplyAdd());
  }

  Trial trial() {
    return new Trial(
        new DecoderSettings(schedule, maxIterations, mmse), scale, seed, new Shard(shard, shards));
  }

  Constellation build() {
    if (fused != Kernel.hasFusedMultiplyAdd()) {
      throw new BadInputException(
          "an executor and the driver differ in fused multiply-add, so their counts would too");
    }
    try {
      Json json = Json.parse(new StringReader(design), "the driver's design", "a design");
      return DesignJson.build(json, DesignJson.read(json, null));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
