package org.leechcodes.bench;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints the comparison as a Markdown table, a row at a time. */
final class Table {
  private Table() {}

  static void heading(String section) {
    System.out.printf(
        "%n%s%n%n| Work | Measured | Result | Target | |%n|---|---|---|---|---|%n", section);
  }

  /** Prints how many times faster ours is. */
  static void speedUp(String work, double ours, double peer, double target) {
    atLeast(work, time(ours) + " against " + time(peer), peer / ours, target);
  }

  static void atLeast(String work, String measured, double result, double target) {
    row(
        work,
        measured,
        number(result),
        target > 0 ? ">= " + number(target) : "",
        target > 0 ? verdict(result >= target) : "");
  }

  static void atMost(String work, String measured, double result, double target) {
    row(work, measured, number(result), "<= " + number(target), verdict(result <= target));
  }

  static void skipped(String work, String reason) {
    row(work, "not measured: " + reason, "", "", "");
  }

  static String time(double seconds) {
    String[] units = {"s", "ms", "us", "ns"};
    int unit = (int) Math.max(0, Math.min(3, -Math.floor(Math.log10(seconds) / 3)));
    return number(seconds * Math.pow(1000, unit)) + " " + units[unit];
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
