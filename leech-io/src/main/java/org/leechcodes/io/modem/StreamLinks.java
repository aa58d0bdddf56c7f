package org.leechcodes.io.modem;

import java.util.LinkedHashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Tells the packets of one stream from those of any other. The first packet chooses the stream.
 *
 * <p>Two piped streams that start alike have one identity. They part at a packet whose link does
 * not join its neighbour's, and whatever links to such a packet is foreign too.
 */
final class StreamLinks {
  /** Links are kept for this many of the first packets, and for as many of the latest. */
  private static final int REMEMBERED = 1 << 16;

  private static final int REMEMBERED_STRANGERS = 1 << 12;

  enum Verdict {
    NEW,
    REPEATED,
    FOREIGN
  }

  private final NavigableMap<Long, Ends> accepted = new TreeMap<>();
  private final Set<Joint> strangers = new LinkedHashSet<>();
  private Packets.@Nullable Packet first;
  private long lastNumber = Long.MAX_VALUE;

  private record Ends(int link, int nextLink) {}

  private record Joint(long number, int link) {}

  /** Judges a packet, given that all before a number have been written or given up. */
  Verdict judge(Packets.Packet packet, long settled) {
    first = first == null ? packet : first;
    long number = packet.number();
    if (packet.version() != first.version() || packet.stream() != first.stream()) {
      return Verdict.FOREIGN;
    }
    Ends ends = new Ends(packet.link(), packet.nextLink());
    Ends known = accepted.get(number);
    if (ends.equals(known)) {
      return Verdict.REPEATED;
    }
    if (known != null || !joins(packet, ends)) {
      strangers.add(new Joint(number + 1, ends.nextLink));
      if (strangers.size() > REMEMBERED_STRANGERS) {
        strangers.remove(strangers.iterator().next());
      }
      return Verdict.FOREIGN;
    }
    if (number < settled) {
      // Version 1 cannot show that a late packet is this stream's.
      return packet.version() == 1 && !isForgotten(number, settled)
          ? Verdict.FOREIGN
          : Verdict.REPEATED;
    }
    accepted.put(number, ends);
    accepted.subMap((long) REMEMBERED, Math.max(REMEMBERED, settled - REMEMBERED)).clear();
    lastNumber = packet.last() ? number : lastNumber;
    return Verdict.NEW;
  }

  private static boolean isForgotten(long number, long settled) {
    return number >= REMEMBERED && number < settled - REMEMBERED;
  }

  private boolean joins(Packets.Packet packet, Ends ends) {
    long number = packet.number();
    if (number > lastNumber || (packet.last() && accepted.higherKey(number) != null)) {
      return false;
    }
    Ends before = accepted.get(number - 1);
    Ends after = accepted.get(number + 1);
    return packet.version() == 1
        || ((before == null
                ? !strangers.contains(new Joint(number, ends.link))
                : before.nextLink == ends.link)
            && (after == null || after.link == ends.nextLink));
  }
}
