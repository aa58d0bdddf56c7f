package org.leechcodes.sim;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leechcodes.BadInputException;
import org.leechcodes.Kernel;
import org.leechcodes.Note;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.Algorithm;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;
import org.leechcodes.io.design.DesignJson;
import org.leechcodes.io.internal.Json;
import org.leechcodes.link.GaussianLink;

/**
 * A curve with all that is needed to repeat or continue it.
 *
 * @param design the design
 * @param trial the decoder, the scale, the seed and the shard
 * @param origin what made it
 * @param points the points, in ascending order of level
 */
public record Results(DesignSummary design, Trial trial, Origin origin, List<Point> points) {
  /**
   * Where results came from.
   *
   * @param label the curve's name in a legend, or empty for one made from the design
   * @param command the command line that last wrote them
   * @param kernel the {@link Kernel#name} of that run
   * @param resumable false if merged shards left gaps between frames
   * @param mixed whether each of the two kinds of {@link DecoderSettings#arithmetic} counted some
   *     of the frames
   */
  public record Origin(
      String label, List<String> command, String kernel, boolean resumable, boolean mixed) {
    /** Makes the origin of frames that the trial's own decoder counted. */
    public Origin(String label, List<String> command, String kernel, boolean resumable) {
      this(label, command, kernel, resumable, false);
    }

    /** Copies the list. */
    public Origin {
      command = List.copyOf(command);
    }
  }

  /** Sorts the points. */
  public Results {
    points = points.stream().sorted(Comparator.comparingDouble(Point::db)).toList();
  }

  /** Returns results with no points yet. */
  public static Results start(Design design, Constellation constellation, Trial trial) {
    return start(Experiment.of(design, constellation, new GaussianLink(constellation)), trial);
  }

  /**
   * Returns results of any link, with no points yet.
   *
   * @throws BadInputException if the trial's scale has no meaning on the link
   * @since 0.2
   */
  public static Results start(Experiment experiment, Trial trial) {
    experiment.link().reference(trial.scale());
    return new Results(
        DesignSummary.of(experiment),
        trial,
        new Origin("", List.of(), Kernel.name(), true),
        List.of());
  }

  /**
   * Returns these results with the lower bound on the floor of their experiment's code, if it has
   * one. The search takes a few seconds.
   *
   * @since 0.2
   */
  public Results withErrorFloor(Experiment experiment) {
    return experiment
        .built()
        .filter(built -> design.hasFloor() && trial.decoder().mmse())
        .map(built -> Floors.of(built.constellation().code().parityChecks()))
        .map(floor -> new Results(design.withErrorFloor(floor), trial, origin, points))
        .orElse(this);
  }

  /** Returns the point at a level, if there is one. */
  public Optional<Point> at(double db) {
    return points.stream().filter(point -> point.db() == db).findFirst();
  }

  /** Returns these results with a point added, in place of any at its level. */
  public Results with(Point point) {
    return withPoints(
        Stream.concat(points.stream().filter(other -> other.db() != point.db()), Stream.of(point))
            .toList());
  }

  /** Returns these results with other points. */
  public Results withPoints(List<Point> others) {
    return new Results(design, trial, origin, others);
  }

  /** Returns these results with another label and command. */
  public Results describedAs(String label, List<String> command) {
    return new Results(
        design,
        trial,
        new Origin(label, command, origin.kernel, origin.resumable, origin.mixed),
        points);
  }

  /**
   * Returns the kinds of {@link DecoderSettings#arithmetic} that counted the frames, in ascending
   * order.
   *
   * @since 0.2
   */
  public List<Integer> arithmetics() {
    return origin.mixed ? List.of(1, 2) : List.of(trial.decoder().arithmetic());
  }

  /**
   * Returns a warning if these results are not those of any one decoder.
   *
   * @param name what the warning calls them
   * @since 0.3
   */
  public Optional<Note> caveat(String name) {
    return origin.mixed
        ? Optional.of(
            new Note(
                name
                    + " mixes frames that were counted with and without shortcuts, so no single run repeats its counts",
                ""))
        : Optional.empty();
  }

  /**
   * Returns these results, marked as holding the frames of some others too.
   *
   * @since 0.2
   */
  public Results includingFramesOf(Results other) {
    boolean mixed =
        origin.mixed || (!other.points.isEmpty() && !other.arithmetics().equals(arithmetics()));
    return new Results(
        design,
        trial,
        new Origin(origin.label, origin.command, origin.kernel, origin.resumable, mixed),
        points);
  }

  /** Returns a point's level on any scale, or NaN if that scale does not apply. */
  public double level(Point point, NoiseScale scale) {
    return scale == trial.scale() ? point.db() : design.decibels(scale, point.noiseVariance());
  }

  /** Returns the label, or one such as "paper, leech, n = 10,008". */
  public String label() {
    if (!origin.label.isEmpty()) {
      return origin.label;
    }
    double outliers = trial.decoder().outliers();
    return design.describe()
        + (trial.decoder().algorithm() == Algorithm.MIN_SUM ? ", min-sum" : "")
        + (trial.decoder().mmse() ? "" : ", no MMSE")
        + (outliers > 0
            ? ", outliers " + BigDecimal.valueOf(outliers).stripTrailingZeros().toPlainString()
            : "");
  }

  /**
   * Says why these results' frames are not frames of the other's experiment. Shards and shortcuts
   * may differ.
   */
  public Optional<String> difference(Results wanted) {
    DecoderSettings has = trial.decoder();
    DecoderSettings needs = wanted.trial.decoder();
    return DesignJson.difference(design.json(), wanted.design.json())
        .or(() -> differs("seed", trial.seed(), wanted.trial.seed()))
        .or(() -> differs("noise scale", Json.word(trial.scale()), Json.word(wanted.trial.scale())))
        .or(() -> differs("schedule", Json.word(has.schedule()), Json.word(needs.schedule())))
        .or(() -> differs("algorithm", Json.word(has.algorithm()), Json.word(needs.algorithm())))
        .or(() -> differs("iteration limit", has.maxIterations(), needs.maxIterations()))
        .or(() -> differs("MMSE setting", has.mmse(), needs.mmse()))
        .or(() -> differs("number of retries", has.retries(), needs.retries()))
        .or(() -> differs("share of outliers", has.outliers(), needs.outliers()))
        .or(
            () ->
                origin.kernel.endsWith("nofma") == wanted.origin.kernel.endsWith("nofma")
                    ? Optional.empty()
                    : differs("kernel", origin.kernel, wanted.origin.kernel));
  }

  private static Optional<String> differs(String what, Object has, Object needs) {
    return has.equals(needs)
        ? Optional.empty()
        : Optional.of("its " + what + " is " + has + ", not " + needs);
  }
}
