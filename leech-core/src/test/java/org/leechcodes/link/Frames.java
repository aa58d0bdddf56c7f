package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.Fixtures;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.lattice.ShapingLattices;

/** Runs single frames of a link, for the links' tests. */
final class Frames {
  /** A small constellation whose shaping lattice is not a multiple of the integers. */
  static final Constellation SMALL =
      Constellation.of(
          Fixtures.regular(13, 2, 1, 96, 8, 1), new Shaping.Voronoi(ShapingLattices.e8(), 1, true));

  final Link.Lanes lanes;
  private final RandomStreams random = RandomStreams.of(0);

  Frames(Link link) {
    this(link, DecoderSettings.DEFAULT.withMaxIterations(12));
  }

  Frames(Link link, DecoderSettings settings) {
    lanes = link.open(settings, 1, random);
  }

  /** Takes "name=value name=value". */
  static Parameters parameters(String text) {
    Parameters all = Parameters.NONE;
    for (String pair : text.isEmpty() ? new String[0] : text.split(" ")) {
      all = all.with(pair.split("=")[0], pair.split("=")[1]);
    }
    return all;
  }

  static double power(double[] samples) {
    return Arrays.stream(samples).map(x -> x * x).average().orElseThrow();
  }

  LatticeLink.ReceiverLanes lattice() {
    return (LatticeLink.ReceiverLanes) lanes;
  }

  /** Sends a frame, and returns what arrives. */
  double[] send(long frame, double variance) {
    random.select(5, 0, frame);
    lanes.start(0, frame, variance);
    return (lanes instanceof BinaryLanes binary ? binary.samples : lattice().samples).clone();
  }

  double meanPower(int frames, double variance) {
    return IntStream.range(0, frames)
        .mapToDouble(frame -> power(send(frame, variance)))
        .average()
        .orElseThrow();
  }

  Outcome run(long frame, double variance) {
    send(frame, variance);
    for (int i = 0; i < 200 && !lanes.isFinished(0); i++) {
      lanes.iterate();
    }
    assertThat(lanes.isFinished(0)).isTrue();
    return judge();
  }

  Outcome judge() {
    Outcome outcome = new Outcome();
    lanes.judge(0, outcome);
    return outcome;
  }

  long wrong(int frames, double variance) {
    return IntStream.range(0, frames)
        .filter(frame -> run(frame, variance).symbolErrors() > 0)
        .count();
  }
}
