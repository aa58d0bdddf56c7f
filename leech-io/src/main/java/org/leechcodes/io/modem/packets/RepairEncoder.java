package org.leechcodes.io.modem.packets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows a stream's packets, and makes the repair packets of each span once it has ended. */
public final class RepairEncoder {

  public static final int MOST_PERCENT = 400;

  /** A repair packet has 32 bits for the start of its span. */
  private static final long MOST_NUMBERS = 1L << 32;

  private final int capacity;
  private final BigDecimal share;
  private final int spanLength;
  private final List<char[]> rows = new ArrayList<>();
  private int previousRepairs;

  /** A stream whose length is known gets spans of nearly one length. */
  public RepairEncoder(int capacity, double percent, OptionalLong bytes) {
    this.capacity = capacity;
    share = BigDecimal.valueOf(percent).movePointLeft(2);
    int longest = Span.longest(capacity);
    long packets = Math.max(0, bytes.orElse(0) - 1) / capacity + 1;
    long spans = (packets - 1) / longest + 1;
    spanLength = bytes.isPresent() ? (int) ((packets - 1) / spans + 1) : longest;
  }

  /**
   * Takes the next packet, and returns the repair packets that follow it. Each is made on demand.
   */
  public List<Supplier<Packets.Repair>> follow(Packets.Packet packet) {
    if (share.signum() == 0 || packet.number() >= MOST_NUMBERS) {
      return List.of();
    }
    rows.add(Span.row(packet, capacity));
    if (rows.size() < spanLength && !packet.last()) {
      return List.of();
    }
    Span span =
        new Span(
            (int) packet.stream(),
            packet.number() + 1 - rows.size(),
            rows.size(),
            packet.last(),
            packet.payload().length < capacity);
    List<Map<Integer, char[]>> groups =
        Stream.<Map<Integer, char[]>>generate(HashMap::new).limit(span.groups()).toList();
    for (int i = 0; i < rows.size(); i++) {
      groups.get(i % groups.size()).put(i / groups.size(), rows.get(i));
    }
    rows.clear();
    // A fade touches one packet more than it would fill.
    int own =
        share.multiply(BigDecimal.valueOf(span.count())).setScale(0, RoundingMode.UP).intValue()
            + 1;
    // A pipe's last span may be short, and must outlast the same fades as the others.
    previousRepairs = Math.max(previousRepairs, own);
    return IntStream.range(0, previousRepairs)
        .<Supplier<Packets.Repair>>mapToObj(
            index ->
                () ->
                    new Packets.Repair(
                        span,
                        index,
                        CauchyCode.repair(
                            groups.get(span.groupOfRepair(index)),
                            index / groups.size(),
                            Span.words(capacity))))
        .toList();
  }
}
