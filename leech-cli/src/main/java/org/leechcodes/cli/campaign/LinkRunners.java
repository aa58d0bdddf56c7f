package org.leechcodes.cli.campaign;

import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.FrameRunner;
import org.leechcodes.sim.Trial;

/** Makes the runner for a simulation of any link, so that it can be put on a cluster. */
@FunctionalInterface
public interface LinkRunners {
  FrameRunner open(Experiment experiment, Trial trial, int threads, long maxFrames);
}
