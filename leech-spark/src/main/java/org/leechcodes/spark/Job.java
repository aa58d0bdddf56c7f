package org.leechcodes.spark;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.leechcodes.BadInputException;
import org.leechcodes.Kernel;
import org.leechcodes.io.internal.Json;
import org.leechcodes.link.Link;
import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.Trial;
import org.leechcodes.sim.internal.TrialJson;

/**
 * What an executor needs to rebuild an experiment. It travels as JSON text, which every one of
 * Spark's serialisers can carry: Kryo cannot take a record.
 *
 * @param text the JSON
 */
record Job(String text) {
  /** Takes the tasks that an executor runs at once, or 0 for one on each core. */
  static Job of(Experiment experiment, Trial trial, int slots) {
    ObjectNode json =
        Json.object()
            .put("experiment", experiment.toJson())
            .put("slots", slots)
            .put("fused", Kernel.hasFusedMultiplyAdd());
    return new Job(json.setAll(TrialJson.write(trial)).toString());
  }

  private Json json() {
    return Json.parse(text, "the driver's job", "a job");
  }

  int slots() {
    return json().get("slots").count();
  }

  Trial trial() {
    return TrialJson.read(json());
  }

  Link build() {
    if (json().get("fused").flag() != Kernel.hasFusedMultiplyAdd()) {
      throw new BadInputException(
          "an executor and the driver differ in fused multiply-add, so their counts would too");
    }
    return Experiment.fromJson(json().get("experiment").text(), "the driver's job", null).link();
  }
}
