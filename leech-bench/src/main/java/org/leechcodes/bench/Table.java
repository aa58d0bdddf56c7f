package org.leechcodes.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Prints the comparison as a Markdown table, a row at a time. */
final class Table {
  private Table() {}

  static void heading(String section) {
    System.out.printf(
        "%n%s%n%n| Work | Measured | Result | Target | |%n|---|---|---|---|---|%n", section);
  }

  /** Prints how many times faster ours is. */
  static void speedUp(String work, Sample ours, Sample peer, double target) {
    atLeast(work, time(ours) + " against " + time(peer), peer.over(ours), target);
  }

  static void atLeast(String work, String measured, Sample result, double target) {
    row(
        work,
        measured,
        result.toString(),
        target > 0 ? ">= " + number(target) : "",
        target > 0 ? verdict(result.median() >= target) : "");
  }

  static void atMost(String work, String measured, Sample result, double target) {
    row(
        work,
        measured,
        result.toString(),
        "<= " + number(target),
        verdict(result.median() <= target));
  }

  /** For a figure that is counted, and so the same in every run. */
  static void atMost(String work, String measured, double result, double target) {
    atMost(work, measured, new Sample(List.of(result)), target);
  }

  static void counted(String work, long wrong, int frames) {
    row(work, wrong + " of " + frames + " frames lost", number((double) wrong / frames), "", "");
  }

  static void skipped(String work, String reason) {
    row(work, "not measured: " + reason, "", "", "");
  }

  static String time(Sample seconds) {
    String[] units = {"s", "ms", "us", "ns"};
    int unit = (int) Math.max(0, Math.min(3, -Math.floor(Math.log10(seconds.median()) / 3)));
    return seconds.per(Math.pow(1000, -unit)) + " " + units[unit];
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private static String verdict(boolean met) {
    return met ? "met" : "MISSED";
  }

  private static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
