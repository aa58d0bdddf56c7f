package org.leechcodes.sim;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.link.Limit;
import org.leechcodes.link.Link;
import org.leechcodes.link.Outcome;

/**
 * A link with no code, for testing the simulator alone. A frame throws a die of eight faces: it is
 * wrong on 1 to 3, in that many of its 10 symbols, and unnoticed on 1.
 */
public final class DiceLink implements Link {
  private final Parameters parameters;

  /** The parameter "fault" makes the frame of that number throw an exception. */
  public DiceLink(Parameters parameters) {
    this.parameters = parameters;
  }

  /** Returns what a frame throws, from the stream that the manual promises it. */
  public static int face(long seed, double db, long frame) {
    return RandomStreams.of(0).select(seed, Double.doubleToLongBits(db), frame).nextInt(8);
  }

  /** Counts some frames without the simulator. */
  public static Counts expected(long seed, double db, LongStream frames) {
    long[] all = frames.toArray();
    List<Long> failed =
        Arrays.stream(all).filter(frame -> errors(face(seed, db, frame)) > 0).boxed().toList();
    long[] errors = failed.stream().mapToLong(frame -> face(seed, db, frame)).toArray();
    long symbols = Arrays.stream(errors).sum();
    return new Counts(
        all.length,
        errors.length,
        Arrays.stream(errors).filter(count -> count == 1).count(),
        symbols,
        Arrays.stream(errors).map(count -> count * count).sum(),
        Arrays.stream(errors).max().orElse(0),
        2 * symbols,
        Arrays.stream(all).map(frame -> 1 + face(seed, db, frame)).sum(),
        failed.stream().limit(100).toList());
  }

  /** Returns results of this link with no points. */
  public static Results start(Trial trial) {
    return Results.start(Experiment.of(new DiceLink(Parameters.NONE)), trial);
  }

  /** Runs some levels on from earlier results. */
  public static Results run(Results start, StopRule rule, Double... levels) {
    try {
      return new Campaign(
              rule,
              new LocalRunner(new DiceLink(Parameters.NONE), start.trial(), 2, rule.maxFrames()))
          .run(start, List.of(levels), Campaign.SILENT);
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }

  private static int errors(int face) {
    return face <= 3 ? face : 0;
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public Figures figures() {
    return Figures.of(10, 20, 2, 30);
  }

  @Override
  public Limit limit() {
    return new Limit("Luck", new TreeMap<>(Map.of(2.0, 0.25)));
  }

  @Override
  public int[] assignLanes(DecoderSettings settings, int threads, long frames) {
    return IntStream.rangeClosed(1, threads).map(thread -> 2 * thread - 1).toArray();
  }

  @Override
  public Lanes open(DecoderSettings settings, int lanes, RandomStreams random) {
    return new Lanes() {
      private final int[] faces = new int[lanes];
      private final int[] iterations = new int[lanes];
      private double variance;

      @Override
      public void start(int lane, long frame, double noiseVariance) {
        if (parameters.has("fault") && frame == parameters.integer("fault")) {
          throw new ArithmeticException("frame " + frame);
        }
        faces[lane] = random.nextInt(8);
        iterations[lane] = 0;
        variance = noiseVariance;
      }

      @Override
      public void iterate() {
        Arrays.setAll(iterations, lane -> iterations[lane] + 1);
      }

      @Override
      public boolean isFinished(int lane) {
        return iterations[lane] > faces[lane];
      }

      @Override
      public void judge(int lane, Outcome outcome) {
        int errors = errors(faces[lane]);
        outcome.set(errors, 2 * errors, iterations[lane], errors <= 1);
      }

      /** It shows the noise variance that the frame was given. */
      @Override
      public int brokenChecks(int lane) {
        return (int) Math.round(variance);
      }
    };
  }
}
