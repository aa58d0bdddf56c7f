package org.leechcodes.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leechcodes.Kernel;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.io.MatrixFiles;
import org.leechcodes.io.internal.AtomicFile;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.sim.FrameBatch;
import org.leechcodes.sim.FrameWorker;
import org.leechcodes.sim.Trial;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The whole chain for a binary code with BPSK, flooding and 100 iterations. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class BinaryBenchmark {
  static final int FRAMES = 2000;

  @Param("code.alist")
  String alist;

  @Param("2.0")
  double db;

  private FrameWorker worker;

  @Setup
  public void build() {
    Trial trial =
        Trial.of(NoiseScale.EBN0, Comparison.SEED)
            .withDecoder(new DecoderSettings(Schedule.FLOODING, 100, false));
    worker =
        new FrameWorker(new GaussianLink(Workload.build("alist", alist)), trial, Kernel.lanes());
  }

  @Benchmark
  public FrameBatch frames() {
    FrameBatch batch = new FrameBatch(0, FRAMES);
    worker.run(db, batch);
    return batch;
  }

  /** Prints our whole chain against IT++'s decoder alone, with both sides' wrong frames. */
  static void compare(Peers peers, String name, ParityCheckMatrix matrix, double db) {
    BinaryBenchmark ours = new BinaryBenchmark();
    ours.alist = peers.folder().resolve("code.alist").toString();
    ours.db = db;
    AtomicFile.write(Path.of(ours.alist), out -> MatrixFiles.writeAlist(matrix, out));
    ours.build();
    FrameBatch batch = ours.frames();
    long wrong = IntStream.range(0, FRAMES).filter(frame -> batch.symbolErrors(frame) > 0).count();
    Sample seconds =
        new Jmh(BinaryBenchmark.class, "frames", "alist=" + ours.alist + " db=" + db)
            .rounds(2, 3)
            .seconds()
            .per(FRAMES);
    double rate = (double) LinearCodes.of(matrix).dimension() / matrix.columns();
    List<ToDoubleFunction<String>> itpp =
        Stream.generate(() -> peers.run("itpp", ours.alist, rate, db, FRAMES)).limit(3).toList();
    String work =
        String.format(
            Locale.ROOT,
            "%s at %s dB (%d and %.0f wrong of %,d)",
            name,
            db,
            wrong,
            itpp.get(0).applyAsDouble("frame_errors"),
            FRAMES);
    Table.speedUp(
        work,
        seconds,
        new Sample(itpp.stream().map(run -> run.applyAsDouble("seconds")).toList()),
        5);
  }
}
