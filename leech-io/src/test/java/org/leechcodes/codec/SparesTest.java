package org.leechcodes.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SparesTest {
  @Test
  void aToolIsUsedAgainUnlessItIsBusyOrOfAnotherKindOrHasFailed() {
    Spares<Integer> spares = new Spares<>();
    AtomicInteger made = new AtomicInteger();
    List<Integer> used = new ArrayList<>();
    spares.use(List.of("a"), made::incrementAndGet, used::add);
    spares.use(
        List.of("a"),
        made::incrementAndGet,
        outer -> {
          used.add(outer);
          spares.use(List.of("b"), made::incrementAndGet, used::add);
        });
    spares.use(List.of("b"), made::incrementAndGet, used::add);
    assertThatThrownBy(
            () ->
                spares.use(
                    List.of("b"),
                    made::incrementAndGet,
                    tool -> {
                      throw new IllegalStateException("tool " + tool);
                    }))
        .hasMessage("tool 2");
    spares.use(
        List.of("b"),
        made::incrementAndGet,
        outer -> spares.use(List.of("b"), made::incrementAndGet, used::add));
    assertThat(used).containsExactly(1, 1, 2, 2, 4);
  }
}
