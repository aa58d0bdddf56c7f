package org.leechcodes.sim.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.Shard;
import org.leechcodes.sim.Stop;
import org.leechcodes.sim.Trial;

/** Joins the result files of shards. */
public final class Shards {
  private static final int NAMED = 20;

  private Shards() {}

  /**
   * Adds shards up. If each ran its share of a fixed frame count, the result is the single run's.
   *
   * @param partial whether shards, or their points, may be missing or unfinished
   * @throws BadInputException if the files are not shards of one experiment, or do not fit together
   */
  public static Results merge(List<Path> files, boolean partial) {
    Results first = ResultFormat.read(files.get(0));
    int count = first.trial().shard().count();
    Map<Integer, Path> owners = new HashMap<>();
    List<Results> shards = new ArrayList<>();
    for (Path file : files) {
      Results shard = ResultFormat.read(file);
      Shard which = shard.trial().shard();
      shard
          .difference(first)
          .ifPresent(
              reason -> {
                throw new BadInputException("%s does not match %s: %s", file, files.get(0), reason);
              });
      if (which.count() != count) {
        throw new BadInputException(
            "%s is shard %s and %s is shard %s; different splits overlap",
            file, which, files.get(0), first.trial().shard());
      }
      Path other = owners.put(which.index(), file);
      if (other != null) {
        throw new BadInputException("shard %s is repeated, in %s and %s", which, other, file);
      }
      shards.add(shard);
    }
    List<Double> levels =
        shards.stream()
            .flatMap(shard -> shard.points().stream())
            .map(Point::db)
            .distinct()
            .toList();
    if (!partial) {
      requireComplete(shards, owners, levels, count);
    }
    List<Point> points = levels.stream().map(db -> add(shards, db)).toList();
    boolean resumable =
        shards.stream()
            .allMatch(
                shard ->
                    shard.origin().resumable()
                        && points.stream().allMatch(point -> hasItsShare(shard, point)));
    // The decoder is one that counted frames, and does not depend on the order of the files.
    Trial trial =
        shards.stream()
            .max(
                Comparator.comparing((Results shard) -> !shard.points().isEmpty())
                    .thenComparing(shard -> shard.trial().decoder().shortcuts()))
            .orElseThrow()
            .trial();
    Results.Origin origin = first.origin();
    Results merged =
        new Results(
            first.design(),
            trial.withShard(Shard.WHOLE),
            new Results.Origin(origin.label(), origin.command(), origin.kernel(), resumable),
            points);
    for (Results shard : shards) {
      merged = merged.includingFramesOf(shard);
    }
    return merged;
  }

  private static void requireComplete(
      List<Results> shards, Map<Integer, Path> owners, List<Double> levels, int count) {
    if (owners.size() < count) {
      String names =
          IntStream.range(0, count)
              .filter(index -> !owners.containsKey(index))
              .limit(NAMED)
              .mapToObj(index -> index + "/" + count)
              .collect(Collectors.joining(", "));
      int missing = count - owners.size();
      throw new BadInputException(
              "missing shards: %s%s",
              names, missing > NAMED ? " and " + (missing - NAMED) + " more" : "")
          .mendedBy("partial");
    }
    for (Results shard : shards) {
      for (double db : levels) {
        if (shard.at(db).map(Point::stop).orElse(Stop.UNFINISHED) == Stop.UNFINISHED) {
          throw new BadInputException(
                  "%s has not finished the point at %s dB",
                  String.valueOf(owners.get(shard.trial().shard().index())), db)
              .mendedBy("partial");
        }
      }
    }
  }

  private static Point add(List<Results> shards, double db) {
    List<Point> parts = shards.stream().flatMap(shard -> shard.at(db).stream()).toList();
    boolean complete = parts.size() == shards.get(0).trial().shard().count();
    return new Point(
        db,
        parts.get(0).noiseVariance(),
        parts.stream().map(Point::counts).reduce(Counts.ZERO, Counts::plus),
        parts.stream().mapToDouble(Point::seconds).sum(),
        complete
            ? parts.stream().map(Point::stop).max(Comparator.naturalOrder()).orElseThrow()
            : Stop.UNFINISHED,
        parts.get(0).command());
  }

  /** If every shard has exactly its share of the total, the frames run from 0 with no gap. */
  private static boolean hasItsShare(Results shard, Point total) {
    return shard.at(total.db()).map(point -> point.counts().frames()).orElse(0L)
        == shard.trial().shard().share(total.counts().frames());
  }
}
