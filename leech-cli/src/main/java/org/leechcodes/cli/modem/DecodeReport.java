package org.leechcodes.cli.modem;

import java.util.Locale;
import java.util.OptionalLong;
import org.leechcodes.cli.console.Console;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.SampleReader;

/** Tells the user what a decoding meets as it goes, and how it ended. */
abstract class DecodeReport implements Demodulator.Listener {
  final Console console;
  final SampleReader in;
  private long repeated;
  private long rebuilt;
  private long recoveredPackets;
  private long sentPackets;
  private boolean endIsUnknown;

  DecodeReport(Console console, SampleReader in) {
    this.console = console;
    this.in = in;
  }

  @Override
  public void lost(long from, OptionalLong to) {
    endIsUnknown = to.isEmpty();
    console.warn(
        "lost bytes "
            + from
            + " to "
            + (to.isPresent() ? Long.toString(to.getAsLong() - 1) : "the end"));
  }

  @Override
  public void repeated(long frames) {
    repeated = frames;
  }

  @Override
  public void tallied(long recovered, long sent) {
    recoveredPackets = recovered;
    sentPackets = sent;
  }

  @Override
  public void rebuilt(long packets) {
    rebuilt = packets;
  }

  /**
   * Sums up a decoding that recovered something, with a last remark, and returns the exit status.
   */
  final int conclude(Reception reception, String remark) {
    if (reception.surplusFrames() > 0) {
      console.warn(
          reception.surplusFrames()
              + " more frames decoded but were left out: out of place, or from another file");
    }
    String repairs =
        rebuilt == 0
            ? ""
            : "; repair packets rebuilt " + rebuilt + (rebuilt == 1 ? " packet" : " packets");
    console.warn(
        (reception.isComplete() ? describeWhole(reception) : describeLoss(reception))
            + repairs
            + remark);
    return reception.isComplete() && reception.surplusFrames() == 0
        ? Console.DONE
        : Console.DATA_LOST;
  }

  private String describeWhole(Reception reception) {
    String repeats = repeated > 0 ? "; " + repeated + " more were repeats" : "";
    return String.format(
        Locale.ROOT,
        "recovered %d of %d frames%s, %d bytes",
        reception.recoveredFrames(),
        reception.frames(),
        reception.recoveredFrames() < reception.frames() ? " (the whole file" + repeats + ")" : "",
        reception.bytes());
  }

  /** A loss is counted against what was sent, however much of that the recording holds. */
  private String describeLoss(Reception reception) {
    return String.format(
        Locale.ROOT,
        "recovered %d of %s%d packets, and %,d of %2$s%,d bytes",
        recoveredPackets,
        endIsUnknown ? "at least " : "",
        sentPackets,
        reception.bytes() - reception.lostBytes(),
        reception.bytes() + (endIsUnknown ? 1 : 0));
  }
}
