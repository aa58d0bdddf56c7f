package org.leechcodes.io.modem.packets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a stream's lost packets. It keeps the latest two spans' worth of packets, and the repair
 * packets of one span.
 *
 * <p>Two piped streams can have one identity, and mixing them gives nonsense. A rebuilt packet has
 * a rebuilt prefix hash, so the {@link StreamJudge} sees that it does not join its neighbours.
 */
public final class RepairDecoder {
  private final int capacity;

  /** By number, in the order in which they came. */
  private final Map<Long, Packets.Packet> recent = new LinkedHashMap<>();

  /** For each group, its repair rows by their indices in it. */
  private final Map<Integer, Map<Integer, char[]>> repairs = new HashMap<>();

  private @Nullable Span span;

  public RepairDecoder(int capacity) {
    this.capacity = capacity;
  }

  /** Takes a packet of the stream that has been rebuilt. */
  public void remember(Packets.Packet packet) {
    recent.remove(packet.number());
    recent.put(packet.number(), packet);
    if (recent.size() > 2 * Span.longest(capacity)) {
      recent.remove(recent.keySet().iterator().next());
    }
  }

  /** Takes one that has been heard, and returns those that can now be rebuilt. */
  public List<Packets.Packet> add(Packets.Packet packet) {
    remember(packet);
    return span == null || span.stream() != packet.stream()
        ? List.of()
        : rebuild(span, Math.floorMod(packet.number() - span.first(), span.groups()));
  }

  /** Does the same for a repair packet. */
  public List<Packets.Packet> add(Packets.Repair repair) {
    Span own = repair.span();
    if (!own.equals(span)) {
      repairs.clear();
    }
    span = own;
    int group = own.groupOfRepair(repair.index());
    repairs
        .computeIfAbsent(group, none -> new HashMap<>())
        .put(repair.index() / own.groups(), repair.row());
    return rebuild(own, group);
  }

  private List<Packets.Packet> rebuild(Span own, int group) {
    Map<Integer, char[]> held = repairs.get(group);
    if (held == null) {
      return List.of();
    }
    List<Long> members = own.members(group);
    List<Integer> missing =
        IntStream.range(0, members.size())
            .filter(i -> !recent.containsKey(members.get(i)))
            .boxed()
            .toList();
    if (missing.size() > held.size()) {
      return List.of();
    }
    repairs.remove(group);
    if (missing.isEmpty()) {
      return List.of();
    }
    Map<Integer, char[]> data = new HashMap<>();
    for (int i = 0; i < members.size(); i++) {
      Packets.Packet packet = recent.get(members.get(i));
      if (packet != null) {
        data.put(i, Span.row(packet, capacity));
      }
    }
    List<char[]> rows = CauchyCode.rebuild(data, missing, held);
    return IntStream.range(0, rows.size())
        .mapToObj(i -> own.packet(members.get(missing.get(i)), rows.get(i), capacity))
        .toList();
  }
}
