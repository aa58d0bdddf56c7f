package org.leechcodes.link;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;

/**
 * One repeatable frame, from random bits to decisions. An implementation must be immutable: threads
 * share it, and each opens its own {@link Lanes}.
 *
 * <p>A public class whose constructor takes a {@link Constellation}, {@link Parameters}, both in
 * that order or neither can be named to the command line, and comes back from result files and on
 * Spark.
 *
 * @since 0.2
 */
public interface Link {
  /**
   * Returns the name that {@link Links} knows the link by: for a class of your own, that class's.
   */
  default String name() {
    return getClass().getName();
  }

  /** Returns all the values that make this link again. Results of other values are never mixed. */
  default Parameters parameters() {
    return Parameters.NONE;
  }

  /**
   * Returns the values that {@link #parameters} leaves out while they are these. A link that gains
   * a parameter lists it here, so that its earlier results still match.
   *
   * @since 0.3
   */
  default Parameters defaults() {
    return Parameters.NONE;
  }

  /** Returns the link's sizes, rate, power and noise scales. */
  Figures figures();

  /** Returns what no scheme can beat on this link, for plots. */
  default Limit limit() {
    return Limit.NONE;
  }

  /**
   * Returns σ² at 0 dB on a scale.
   *
   * @throws BadInputException if the scale has no meaning here
   */
  default double reference(NoiseScale scale) {
    Double variance = figures().references().get(scale);
    if (variance == null) {
      throw new BadInputException("%s has no meaning on the link '%s'", scale.label(), name())
          .mendedBy("scale");
    }
    return variance;
  }

  /**
   * Returns how many frames each thread should hold at once. It may use fewer threads than it is
   * offered.
   *
   * @param frames the most frames that there will be
   */
  default int[] assignLanes(DecoderSettings settings, int threads, long frames) {
    return IntStream.generate(() -> 1).limit(Math.max(1, Math.min(threads, frames))).toArray();
  }

  /**
   * Returns one thread's buffers.
   *
   * @param random the source of everything random in a frame. It is at the frame's own stream
   *     whenever {@link Lanes#start} or {@link Lanes#expect} is called, and must not be used at any
   *     other time.
   */
  Lanes open(DecoderSettings settings, int lanes, RandomStreams random);

  /**
   * The frames that one thread has in flight. A link that decodes a frame in one go does all its
   * work in {@link #start}.
   */
  interface Lanes {
    /**
     * Returns how many frames the lanes would like to {@link #expect} at a time, so as to prepare
     * them together.
     *
     * @since 0.3
     */
    default int foresight() {
      return 0;
    }

    /**
     * Announces a frame, with the random source at its stream. Announced frames are then started in
     * their order and at one noise level, until another list begins. A frame need not be announced,
     * and it makes no difference to the outcome.
     *
     * @param place in the list, from 0 and below the {@link #foresight}
     * @since 0.3
     */
    default void expect(int place, long frame) {}

    /** Draws the frame of this number, sends it, and hands what arrives to a lane's receiver. */
    void start(int lane, long frame, double noiseVariance);

    /** Runs one iteration in every lane that is not finished. */
    default void iterate() {}

    /** Returns whether a lane's decisions are final. */
    default boolean isFinished(int lane) {
      return true;
    }

    /** Compares a lane's latest decisions with what was sent. */
    void judge(int lane, Outcome outcome);

    /** Returns how many parity checks a lane's latest decisions break, for a replay to show. */
    default int brokenChecks(int lane) {
      return 0;
    }
  }

  /**
   * What results keep of a link.
   *
   * @param symbols the symbols in a frame, each of which is right or wrong
   * @param bits the message bits in a frame
   * @param rate R, in bits a real dimension
   * @param power P, or NaN if there is no limit on it
   * @param references σ² at 0 dB on each scale that applies
   */
  record Figures(
      int symbols, int bits, double rate, double power, Map<NoiseScale, Double> references) {
    /** Copies the map. */
    public Figures {
      references = Map.copyOf(references);
    }

    /** Returns the figures of any scheme of a rate and a power, with the usual scales. */
    public static Figures of(int symbols, int bits, double rate, double power) {
      return new Figures(symbols, bits, rate, power, NoiseScale.references(rate, power));
    }

    /** Returns the figures of a constellation. */
    public static Figures of(Constellation constellation, BitMapping mapping) {
      return new Figures(
          constellation.length(),
          mapping.bits(),
          constellation.rate(),
          constellation.power(),
          Arrays.stream(NoiseScale.values())
              .filter(scale -> scale.appliesTo(constellation.shaping()))
              .collect(
                  Collectors.toMap(
                      scale -> scale, scale -> scale.noiseVariance(constellation, 0))));
    }
  }
}
