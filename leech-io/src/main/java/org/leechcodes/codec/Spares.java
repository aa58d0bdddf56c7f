package org.leechcodes.codec;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Encoders or decoders that a batch has finished with, kept so that the next need not make its
 * buffers and tables again. It holds one kind at a time, gives way when the heap is short, and is
 * thread-safe.
 */
final class Spares<T> {
  private List<Object> kind = List.of();
  private final Deque<SoftReference<T>> idle = new ArrayDeque<>();

  /** Runs some work on a spare of a kind, or on a new one. One whose work fails is not kept. */
  void use(List<Object> wanted, Supplier<T> maker, Consumer<T> work) {
    T tool = take(wanted).orElseGet(maker);
    work.accept(tool);
    keep(wanted, tool);
  }

  private synchronized Optional<T> take(List<Object> wanted) {
    if (!wanted.equals(kind)) {
      kind = wanted;
      idle.clear();
    }
    return Optional.ofNullable(idle.pollLast()).map(SoftReference::get);
  }

  private synchronized void keep(List<Object> own, T tool) {
    if (own.equals(kind)) {
      idle.addLast(new SoftReference<>(tool));
    }
  }
}
