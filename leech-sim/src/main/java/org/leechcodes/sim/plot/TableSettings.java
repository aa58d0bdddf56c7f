package org.leechcodes.sim.plot;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leechcodes.Note;

/**
 * How to read other people's tables where they could be meant in two ways.
 *
 * @param encoding the code page of a text that is no Unicode, or null to take Windows-1252 and say
 *     so
 * @param headed whether the first row of bare pairs is a heading, though it is numbers
 * @param notes takes a remark on each such choice
 * @since 0.2
 */
public record TableSettings(@Nullable Charset encoding, boolean headed, Consumer<Note> notes) {
  /** The usual readings, with no remarks. */
  public static final TableSettings USUAL = new TableSettings(null, false, note -> {});
}
