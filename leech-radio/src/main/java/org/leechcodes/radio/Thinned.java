package org.leechcodes.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows that are taken at an interval, which doubles whenever there are too many. */
final class Thinned {
  private final int most;
  List<double[]> rows = new ArrayList<>();
  int interval = 1;
  private long offered;

  Thinned(int most) {
    this.most = most;
  }

  void offer(double... row) {
    if (offered++ % interval == 0) {
      keep(row);
    }
  }

  void keep(double... row) {
    rows.add(row);
    if (rows.size() > most) {
      List<double[]> all = rows;
      rows =
          IntStream.range(0, all.size() / 2)
              .mapToObj(i -> all.get(2 * i))
              .collect(Collectors.toCollection(ArrayList::new));
      interval = Math.min(2 * interval, 1 << 29);
    }
  }

  /** Returns the value in a column that a share of the rows are below. There must be a row. */
  double quantile(int column, double share) {
    double[] sorted = rows.stream().mapToDouble(row -> row[column]).sorted().toArray();
    return sorted[(int) Math.max(0, Math.min(sorted.length - 1, share * sorted.length))];
  }
}
