package org.leechcodes.io.modem.packets;

import java.util.LinkedHashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Tells the packets of one stream from those of any other. The first packet chooses the stream.
 *
 * <p>Two piped streams that start alike have one identity. They part at a packet whose prefix hash
 * does not join its neighbour's, and whatever follows such a packet is foreign too.
 */
public final class StreamJudge {
  /** Prefix hashes are kept for this many of the first packets, and for as many of the latest. */
  private static final int REMEMBERED = 1 << 16;

  private static final int REMEMBERED_STRANGERS = 1 << 12;

  public enum Verdict {
    NEW,
    REPEATED,
    FOREIGN
  }

  private final NavigableMap<Long, Ends> accepted = new TreeMap<>();
  private final Set<Joint> strangers = new LinkedHashSet<>();
  private Packets.@Nullable Packet first;
  private long lastNumber = Long.MAX_VALUE;

  private record Ends(int prefixHash, int nextPrefixHash) {}

  private record Joint(long number, int prefixHash) {}

  /** Returns whether another stream than this one has been chosen. */
  public boolean isForeign(long stream) {
    return first != null && (first.version() != Packets.VERSION || first.stream() != stream);
  }

  /** Judges a packet, given that all before a number have been written or given up. */
  public Verdict judge(Packets.Packet packet, long settled) {
    first = first == null ? packet : first;
    long number = packet.number();
    if (packet.version() != first.version() || packet.stream() != first.stream()) {
      return Verdict.FOREIGN;
    }
    Ends ends = new Ends(packet.prefixHash(), packet.nextPrefixHash());
    Ends known = accepted.get(number);
    if (ends.equals(known)) {
      return Verdict.REPEATED;
    }
    if (known != null || !joins(packet, ends)) {
      strangers.add(new Joint(number + 1, ends.nextPrefixHash));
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
    if (packet.version() == 1) {
      return true;
    }
    Ends before = accepted.get(number - 1);
    Ends after = accepted.get(number + 1);
    boolean followsOwn =
        before == null
            ? !strangers.contains(new Joint(number, ends.prefixHash))
            : before.nextPrefixHash == ends.prefixHash;
    return followsOwn && (after == null || after.prefixHash == ends.nextPrefixHash);
  }
}
