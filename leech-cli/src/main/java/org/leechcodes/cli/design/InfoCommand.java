package org.leechcodes.cli.design;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leechcodes.Kernel;
import org.leechcodes.Memory;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.Report;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.code.ColumnRanges;
import org.leechcodes.code.ErrorFloor;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.design.Design;
import org.leechcodes.io.internal.Json;
import org.leechcodes.sim.DesignSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "info",
    description =
        "Shows a design's rate, power, shaping gain, Shannon limit, floor, girth and memory.")
@SuppressWarnings("deprecation")
public final class InfoCommand implements Callable<Integer> {
  private static final int RUNS_SHOWN = 8;
  private static final List<Double> FLOOR_LEVELS = List.of(0.5, 1.0, 1.5, 2.0, 3.0);

  private final Console console;

  @Mixin private final DesignOptions designOptions = new DesignOptions();

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
  private Report.Style style = Report.Style.TABLE;

  @Option(
      names = "--positions",
      description = "List every column that carries the message, counted from 1.")
  private boolean positions;

  public InfoCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Design design = designOptions.design(console);
    Constellation constellation = design.build();
    DesignSummary summary = DesignSummary.of(design, constellation);
    ParityCheckMatrix matrix = constellation.code().parityChecks();
    int n = constellation.length();
    int k = constellation.code().dimension();
    double rate = constellation.isFinite() ? constellation.rate() : Double.NaN;
    Report report = new Report();
    report.json().put("n", n).put("k", k).put("p", summary.prime()).put("checks", matrix.rows());
    report.line("Design", "%s, shaping %s", design.name(), summary.shaping());
    report.line("Code", "n = %d, k = %d, p = %d, %d checks", n, k, summary.prime(), matrix.rows());
    if (positions || design.family().isEmpty()) {
      addPositions(report, constellation.code());
    }
    report.number("rate", "Rate", "%.4f bits a dimension", rate);
    report.json().put("bits_per_frame", summary.bits());
    report.line("Frame", "%d bits", summary.bits());
    if (constellation.shaping() instanceof Shaping.Gaussian gaussian && gaussian.guard() > 0) {
      report.json().put("guard", gaussian.guard());
      report.line(
          "Guard",
          "corrects %d wrong coordinates, or %d erased ones",
          gaussian.guard(),
          2 * gaussian.guard());
    }
    if (constellation.shaping() instanceof Shaping.Geometric) {
      Arrays.stream(constellation.levels()).forEach(report.json().putArray("levels")::add);
      report.line(
          "Levels",
          "%s, for the residues from 0",
          Arrays.stream(constellation.levels())
              .mapToObj(level -> String.format(Locale.ROOT, "%.4f", level))
              .collect(Collectors.joining(" ")));
    }
    report.number("power", "Power", "%.2f", summary.power());
    report.number(
        "shaping_gain_db",
        "Shaping gain",
        "%.2f dB",
        constellation.isFinite() ? constellation.shapingGainDb() : Double.NaN);
    report.number(
        "peak_to_average_db",
        "Peak to average",
        "%.2f dB, in a sample of random frames",
        constellation.isFinite() ? constellation.peakToAverageDb() : Double.NaN);
    report.number(
        "shannon_limit_db",
        "Shannon limit",
        "Eb/N0 = %.2f dB",
        GaussianChannel.shannonLimitDb(rate));
    // The floor depends on the noise. At the Poltyrev limit it bounds that of every useful level.
    report.number(
        "floor_ser",
        "Floor",
        "SER at least %.1e at VNR 0 dB",
        summary.floor(summary.noiseVariance(NoiseScale.VNR, 0)));
    if (summary.hasFloor()) {
      addFrameFloor(report, summary, ErrorFloor.of(matrix));
    }
    OptionalInt girth = matrix.girth();
    report.json().put("girth", girth.isPresent() ? Integer.valueOf(girth.getAsInt()) : null);
    report.line("Girth", "%s", girth.isPresent() ? girth.getAsInt() : "no cycles");
    long frame = constellation.plan(Schedule.SERIAL).bytesPerFrame(true);
    long thread =
        FramesInFlight.threadBytes(
            constellation, DecoderSettings.DEFAULT, constellation.plan(Schedule.SERIAL).maxLanes());
    long shared = FramesInFlight.sharedBytes(n, matrix.entries());
    report
        .json()
        .put("memory_frame_bytes", frame)
        .put("memory_thread_bytes", thread)
        .put("memory_shared_bytes", shared);
    report.line(
        "Memory",
        "%s a frame, %s a thread at full speed, %s shared",
        Memory.format(frame),
        Memory.format(thread),
        Memory.format(shared));
    report.json().put("kernel", Kernel.name()).set("design", summary.json());
    report
        .line("Matrix SHA-256", "%s", summary.json().path("matrix_sha256").asText())
        .line("Kernel", "%s", Kernel.name());
    report.print(console, style);
    return Console.DONE;
  }

  /** The levels are gaps to capacity, or VNRs for the infinite constellation. */
  private void addFrameFloor(Report report, DesignSummary design, ErrorFloor floor) {
    DesignSummary summary = design.withErrorFloor(floor);
    NoiseScale scale = summary.power() > 0 ? NoiseScale.GAP : NoiseScale.VNR;
    int shortest = floor.vectors().firstKey();
    report.line(
        "Short vectors",
        "%d of squared norm %d; searched below %d",
        floor.vectors().getOrDefault(shortest, 0L),
        shortest,
        floor.searched());
    report.json().set("short_vectors", summary.json().get("short_vectors"));
    ArrayNode rows = report.json().putArray("floor_fer");
    StringJoiner text = new StringJoiner(", ");
    for (double db : FLOOR_LEVELS) {
      double variance = summary.noiseVariance(scale, db);
      double fer = summary.frameFloor(variance);
      ObjectNode row = rows.addObject().put("fer", fer).put("noise_variance", variance);
      summary.references().keySet().stream()
          .sorted()
          .forEach(each -> row.put(Json.word(each) + "_db", summary.decibels(each, variance)));
      text.add(String.format(Locale.ROOT, "%.1e at %s", fer, db));
    }
    report.json().put("floor_fer_is_lower_bound", true);
    report.line(
        "Frame floor",
        "FER at least %s dB (%s); a lower bound, from those vectors alone",
        text,
        scale == NoiseScale.GAP ? "gap" : "VNR");
  }

  private void addPositions(Report report, LinearCode code) {
    BitSet columns = new BitSet();
    IntStream.range(0, code.dimension()).map(code::informationPosition).forEach(columns::set);
    columns.stream()
        .map(column -> column + 1)
        .forEach(report.json().putArray("message_positions")::add);
    List<String> runs = List.of(ColumnRanges.format(columns).split(","));
    boolean all = positions || runs.size() <= RUNS_SHOWN;
    report.line(
        "Message columns",
        "%s%s",
        String.join(", ", all ? runs : runs.subList(0, RUNS_SHOWN)),
        all ? "" : ", ...; --positions lists them all");
  }
}
