package org.leechcodes.radio;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leechcodes.constellation.Constellation;

/**
 * The waveforms that a receiver can meet in one capture. Each design is built when it is first
 * heard.
 */
final class Waveforms {
  /** A design takes some megabytes, and a capture can name any number of them. */
  private static final int MOST_KEPT = 4;

  final double sps;
  private final Supplier<Constellation> ownDesign;
  private final Function<Mode, Constellation> builder;
  private final Map<Layout, Waveform> kept = new HashMap<>();
  private @Nullable Constellation own;

  /** The receiver's own design is that of version 1, and of a header that names no mode. */
  Waveforms(double sps, Supplier<Constellation> ownDesign, Function<Mode, Constellation> builder) {
    this.sps = sps;
    this.ownDesign = ownDesign;
    this.builder = builder;
  }

  private Constellation own() {
    own = own != null ? own : ownDesign.get();
    return own;
  }

  /** Returns the layout after a sync word and a header, unless that is of another design. */
  Optional<Layout> layout(SyncWord word, int header) {
    return word == SyncWord.SECOND && header < Header.OWN
        ? Mode.named(header).map(Mode::layout)
        : Optional.of(Waveform.ownLayout(own(), word)).filter(layout -> layout.header() == header);
  }

  Waveform of(Layout layout) {
    if (kept.size() == MOST_KEPT && !kept.containsKey(layout)) {
      kept.clear();
    }
    return kept.computeIfAbsent(
        layout,
        unknown ->
            Waveform.of(
                Mode.named(layout.header()).map(builder).orElseGet(this::own), sps, layout));
  }
}
