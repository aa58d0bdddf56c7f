package org.leechcodes.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;

/** The curves of the three figures in di Pietro and Boutros's paper. */
public final class PaperFigures {
  /** Not a seed that any design was chosen on. */
  private static final long SEED = 2017;

  private PaperFigures() {}

  /**
   * A curve, or a stretch of one, and the result file that it goes to.
   *
   * @param file the file's name, without ".json"
   * @param curve what to run
   */
  public record Leg(String file, Curve curve) {}

  /**
   * One of the figures.
   *
   * @param name the name of its files
   * @param title its title
   * @param curves the result files that it draws, without ".json"
   */
  public record Sheet(String name, String title, List<String> curves) {
    /** Copies the list. */
    public Sheet {
      curves = List.copyOf(curves);
    }
  }

  /** Returns the figures. */
  public static List<Sheet> sheets() {
    return List.of(
        new Sheet(
            "infinite",
            "Infinite constellations",
            List.of("infinite-999", "infinite-9999", "infinite-99999", "infinite-999999")),
        new Sheet(
            "leech",
            "Leech constellations, 2.73 bits a dimension",
            List.of("leech-1008", "leech-10008", "leech-100008", "leech-1000008")),
        new Sheet("mmse", "MMSE scaling", List.of("leech-10008", "no-mmse-10008")));
  }

  /**
   * Returns the runs, the cheap ones first. Frames that never converge are slow and all alike, so
   * the top of a long code's waterfall gets few. At its foot they are rare, but each has hundreds
   * of times the wrong symbols of any other, so a run there cannot stop at a number of wrong
   * frames. The quick runs are a prefix of the full ones.
   */
  public static List<Leg> legs(boolean quick) {
    int share = quick ? 8 : 1;
    List<Leg> legs = new ArrayList<>();
    add(legs, 999, 1008, 200 / share, 60_000 / share, 0, 25, 50, 75);
    add(legs, 999, 1008, 0, 60_000 / share, 100, 125, 150);
    add(legs, 9999, 10_008, 100 / share, 4000 / share, 10, 20, 30, 40, 80);
    addUnscaled(legs, 9.7, 9.8, 9.9, 10.3);
    add(legs, 9999, 10_008, 0, 16_000 / share, 45, 50, 60);
    addUnscaled(legs, 10.0, 10.05, 10.1);
    add(legs, 99_999, 100_008, 0, 16 / share, 20, 25);
    add(legs, 99_999, 100_008, 0, 640 / share, 30, 35);
    add(legs, 99_999, 100_008, 0, 160 / share, 40, 50);
    add(legs, 999_999, 1_000_008, 0, 2, quick ? new int[0] : new int[] {20, 25});
    add(legs, 999_999, 1_000_008, 0, 32 / share, quick ? new int[] {30} : new int[] {30, 35, 40});
    return legs;
  }

  /** Adds the last leg again without MMSE scaling, at other levels. */
  private static void addUnscaled(List<Leg> legs, Double... levels) {
    Curve scaled = legs.get(legs.size() - 1).curve;
    Trial unscaled = scaled.trial().withDecoder(DecoderSettings.DEFAULT.withMmse(false));
    legs.add(
        new Leg(
            "no-mmse-10008",
            new Curve(
                "n = 10,008, no MMSE scaling",
                scaled.design(),
                unscaled,
                List.of(levels),
                scaled.rule())));
  }

  /** Levels are VNRs in hundredths of a dB. The shaped curve lies 9.5 dB further along Eb/N0. */
  private static void add(
      List<Leg> legs, int infinite, int shaped, int errors, int frames, int... levels) {
    StopRule rule = StopRule.of(errors, frames);
    if (levels.length > 0) {
      legs.add(
          leg(
              "infinite-",
              Presets.paper(infinite).withShaping(Shaping.NONE),
              NoiseScale.VNR,
              0,
              levels,
              rule));
      legs.add(leg("leech-", Presets.paper(shaped), NoiseScale.EBN0, 950, levels, rule));
    }
  }

  private static Leg leg(
      String prefix, Design design, NoiseScale scale, int offset, int[] levels, StopRule rule) {
    List<Double> decibels =
        Arrays.stream(levels).mapToObj(level -> (offset + level) / 100.0).toList();
    String label = String.format(Locale.ROOT, "n = %,d", design.length());
    return new Leg(
        prefix + design.length(), new Curve(label, design, Trial.of(scale, SEED), decibels, rule));
  }
}
