package org.leechcodes.spark;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.leechcodes.BadInputException;
import org.leechcodes.Kernel;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.design.DesignJson;
import org.leechcodes.io.internal.Json;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.Trial;
import org.leechcodes.sim.results.ResultFormat;

/**
 * What an executor needs to rebuild an experiment. It travels as JSON text, which every one of
 * Spark's serialisers can carry: Kryo cannot take a record.
 *
 * @param text the JSON
 */
record Job(String text) {
  /** Takes the tasks that an executor runs at once, or 0 for one on each core. */
  static Job of(Design design, Constellation constellation, Trial trial, int slots) {
    ObjectNode json = Json.object().put("slots", slots).put("fused", Kernel.hasFusedMultiplyAdd());
    json.set("design", DesignJson.write(design, constellation, true));
    return new Job(
        json.put("results", ResultFormat.toJson(Results.start(design, constellation, trial)))
            .toString());
  }

  private Json json() {
    return Json.parse(text, "the driver's job", "a job");
  }

  int slots() {
    return json().get("slots").count();
  }

  Trial trial() {
    return ResultFormat.fromJson(json().get("results").text(), "the driver's job").trial();
  }

  Constellation build() {
    if (json().get("fused").flag() != Kernel.hasFusedMultiplyAdd()) {
      throw new BadInputException(
          "an executor and the driver differ in fused multiply-add, so their counts would too");
    }
    Json design = json().get("design");
    return DesignJson.build(design, DesignJson.read(design, null));
  }
}
