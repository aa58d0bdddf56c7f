package org.leechcodes.cli.compress;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.leechcodes.Memory;
import org.leechcodes.cli.console.Console;
import org.leechcodes.compress.ArrayReport;
import org.leechcodes.compress.Compressor;

/** Shows a compressor's progress, and then what it made of each array. */
final class CompressionTable implements Compressor.Listener {
  private final Console console;
  private final String input;
  private final List<ArrayReport> reports = new ArrayList<>();

  /** The bytes of the compressed file. */
  long total;

  CompressionTable(Console console, String input) {
    this.console = console;
    this.input = input;
  }

  @Override
  public void finished(ArrayReport report) {
    reports.add(report);
  }

  @Override
  public void advanced(long bytes) {
    console.tick(() -> progress(input, bytes));
  }

  /** A deflated archive gives more bytes than it has, and a pipe has no size. */
  static String progress(String input, long bytes) {
    long size = input.equals("-") ? 0 : new File(input).length();
    return Memory.format(bytes)
        + (size >= bytes && size > 0 ? " of " + Memory.format(size) : "")
        + " read";
  }

  String text() {
    StringBuilder text =
        new StringBuilder(row("values", "type", "bits", "SNR, dB", "bound", "array"));
    for (ArrayReport report : reports) {
      boolean exact = Double.isInfinite(report.snrDb());
      text.append(
          row(
              Long.toString(report.values()),
              report.array().type().replace("<", ""),
              report.array().bytes() == 0 ? "-" : number(report.bits(), 3),
              exact ? "exact" : number(report.snrDb(), 2),
              exact ? "-" : number(report.boundDb(), 2),
              report.array().name().replaceAll("\\p{Cntrl}", "?")));
    }
    long floats =
        reports.stream()
            .filter(report -> report.array().isCompressed())
            .mapToLong(ArrayReport::values)
            .sum();
    return text
        + String.format(
            Locale.ROOT,
            "The file has %,d bytes%s.\n",
            total,
            floats == 0
                ? ", and no floats to compress"
                : ": " + number(8.0 * total / floats, 3) + " bits for each float");
  }

  private static String row(String... cells) {
    return String.format(Locale.ROOT, "%12s %6s %8s %8s %7s  %s", (Object[]) cells).stripTrailing()
        + "\n";
  }

  private static String number(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }
}
