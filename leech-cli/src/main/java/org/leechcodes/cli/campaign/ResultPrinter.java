package org.leechcodes.cli.campaign;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.leechcodes.Note;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.Format;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.Json;
import org.leechcodes.link.Limit;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.DesignSummary;
import org.leechcodes.sim.Estimate;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.results.Columns;
import org.leechcodes.sim.results.ResultFormat;
import org.leechcodes.sim.results.Simulation;

/** Prints a curve: a table or CSV row by row as points end, or JSON at the end. */
final class ResultPrinter implements Simulation.Listener {
  private static final String ROW = "%8s %11s %8s %10s %10s  %-20s %10s %10s %7s %9s  %s\n";

  private final Console console;
  private final Format format;

  ResultPrinter(Console console, Format format) {
    this.console = console;
    this.format = format;
  }

  @Override
  public void started(Results results) {
    if (format == Format.CSV) {
      console.print(String.join(",", Columns.NAMES) + "\n");
    } else if (format == Format.TABLE) {
      DesignSummary design = results.design();
      NoiseScale scale = results.trial().scale();
      double limit = design.noiseVariance(NoiseScale.GAP, 0);
      String figures =
          Double.isNaN(design.power())
              ? ""
              : text(": rate %.4f, power %.2f", design.rate(), design.power())
                  + (design.limit().equals(Limit.SHANNON)
                      ? text(
                          ", Shannon limit %.2f dB", GaussianChannel.shannonLimitDb(design.rate()))
                      : Double.isNaN(limit) || design.limit().name().isEmpty()
                          ? ""
                          : text(
                              ", %s at SNR %.3f dB",
                              design.limit().name().toLowerCase(Locale.ROOT),
                              design.decibels(NoiseScale.SNR, limit)));
      console.print(results.label() + figures + "\n");
      console.print(
          text(
              ROW,
              scale == NoiseScale.GAP ? "Gap" : scale.label(),
              "frames",
              "wrong",
              "undetected",
              "FER",
              "95% interval",
              "SER",
              "BER",
              "iter.",
              "seconds",
              "stop"));
    }
  }

  @Override
  public void ended(Results results, Point point) {
    if (format == Format.CSV) {
      console.print(Columns.csv(results, point) + "\n");
    } else if (format == Format.TABLE && point.counts().frames() > 0) {
      Counts counts = point.counts();
      Estimate fer = counts.fer();
      boolean clean = counts.frameErrors() == 0;
      console.print(
          text(
              ROW,
              BigDecimal.valueOf(point.db())
                  .setScale(
                      Math.max(2, BigDecimal.valueOf(point.db()).scale()),
                      RoundingMode.UNNECESSARY),
              counts.frames(),
              counts.frameErrors(),
              counts.undetectedErrors(),
              clean ? text("<%.2e", fer.high()) : text("%.2e", fer.value()),
              text("%.2e to %.2e", fer.low(), fer.high()),
              clean ? "-" : text("%.2e", counts.ser(results.design().length()).value()),
              clean
                  ? "-"
                  : text(
                      "%.2e",
                      (double) counts.bitErrors() / counts.frames() / results.design().bits()),
              text("%.1f", (double) counts.iterations() / counts.frames()),
              text("%.2f", point.seconds()),
              Json.word(point.stop())));
    }
  }

  @Override
  public void finished(Results results) {
    if (format == Format.JSON) {
      console.print(ResultFormat.toJson(results));
    }
  }

  @Override
  public void progress(String line) {
    console.progress(line);
  }

  @Override
  public void note(Note note) {
    console.note(note);
  }

  @Override
  public void warn(String message) {
    console.warn(message);
  }

  @Override
  public boolean isCancelled() {
    return console.isCancelled();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String text(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
