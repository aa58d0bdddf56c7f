package org.leechcodes.radio;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.samples.SampleSource;

/** Walks a capture from sync word to sync word, and gives the frames of each whole packet. */
final class Deframer {
  /** A burst has ended when no block starts for this many blocks' time. */
  private static final int GAP_BLOCKS = 4;

  /** A sync word that scores this much is no accident. */
  private static final double UNMISTAKABLE = 0.5;

  /** Reading a block or a stride takes up to this many symbols on either side of it. */
  private static final int MARGIN = 2 * SyncWord.LONGEST;

  private final Waveforms waveforms;
  private final double sps;
  private final Survey survey;
  private final RailMeter rails;
  private final DcBlocker blocker;
  private final Capture capture;
  private final SyncSearch search;
  private final BlockReader reader;
  private final SlidingEqualiser equaliser = new SlidingEqualiser(this::assemble);
  private final PacketBuilder builder = new PacketBuilder();
  private final Deque<Heard> ready = new ArrayDeque<>();

  private Optional<Sync> sync = Optional.empty();
  private Optional<Block> lastBlock = Optional.empty();

  /** Where the search goes on from. A capture may start with the first symbol's centre. */
  private double position;

  private boolean ended;

  /** A frame, and the waveform that it came in. */
  record Heard(Waveform waveform, Demodulator.Frame frame) {}

  Deframer(Waveforms waveforms, SampleSource source, Survey survey) {
    this.waveforms = waveforms;
    this.survey = survey;
    sps = waveforms.sps;
    int chunk = (int) (DcBlocker.CHUNK_SYMBOLS * sps);
    rails = new RailMeter(source);
    blocker = new DcBlocker(rails, chunk);
    capture = new Capture(new Blanker(blocker, chunk, sps), chunk);
    search = new SyncSearch(capture, sps);
    reader = new BlockReader(sps, capture, search);
    position = -sps;
  }

  Optional<Heard> next() throws IOException {
    while (ready.isEmpty() && !ended) {
      int length = lastBlock.map(last -> last.layout().length()).orElse(0);
      int needed = Math.max(length, 2 * SyncSearch.STRIDE) + MARGIN;
      if (equaliser.isWaiting() && capture.pausesBefore((long) (position + needed * sps))) {
        equaliser.hurry();
        continue;
      }
      if (sync.isPresent()) {
        read(sync.get());
      } else {
        scan();
      }
      ended = !capture.has((long) Math.max(0, position));
      survey.setClipping(rails);
      if (ended
          || lastBlock
              .filter(
                  last ->
                      position > last.sync().position() + GAP_BLOCKS * last.layout().length() * sps)
              .isPresent()) {
        endBurst();
      }
      capture.release((long) (position - MARGIN * sps));
    }
    return Optional.ofNullable(ready.pollFirst());
  }

  private void scan() throws IOException {
    survey.addSamples(capture.copy((long) position, Survey.BINS), false, sps);
    sync = search.scan(position);
    position = sync.map(Sync::position).orElse(position + SyncSearch.STRIDE * sps);
  }

  /** A header that cannot be read is taken to be the last block's. The pilots check either. */
  private Optional<Layout> layout(Sync word) throws IOException {
    if (word.word() == SyncWord.FIRST) {
      return waveforms.layout(word.word(), 0);
    }
    double[] preamble = search.symbols(word, word.word().preamble);
    OptionalInt header =
        Header.read(Arrays.copyOfRange(preamble, 2 * word.word().length, preamble.length));
    if (header.isEmpty()) {
      return lastBlock.map(Block::layout).filter(last -> last.word() == word.word());
    }
    Optional<Layout> layout = waveforms.layout(word.word(), header.getAsInt());
    if (layout.isEmpty()) {
      survey.addStranger();
    }
    return layout;
  }

  /** Dropped samples bring the next sync word forward by any amount, so the search starts early. */
  private void read(Sync word) throws IOException {
    Optional<Layout> layout = layout(word);
    BlockReader.Reading reading =
        layout.isPresent()
            ? reader.read(word, layout.get())
            : new BlockReader.Reading(Optional.empty(), Optional.empty());
    if (reading.block().isPresent()) {
      Block block = reading.block().get();
      if (lastBlock.filter(last -> !continues(last, block)).isPresent()) {
        endBurst();
      }
      lastBlock = reading.block();
      if (survey.wantsSamples()) {
        survey.addSamples(
            capture.copy((long) word.position(), (int) (block.layout().length() * sps)), true, sps);
      }
      equaliser.add(block);
    } else if (word.score() > UNMISTAKABLE) {
      survey.addLoneSyncWord();
    }
    sync = reading.next();
    position = sync.map(Sync::position).orElse(word.position() + word.word().length / 2.0 * sps);
  }

  private static boolean continues(Block last, Block block) {
    return last.layout().equals(block.layout())
        && last.sync().mirrored() == block.sync().mirrored()
        && Math.abs(last.sync().frequency() - block.sync().frequency()) < Waveform.ROLL_OFF;
  }

  private void endBurst() {
    equaliser.endBurst();
    survey.endBurst();
    lastBlock = Optional.empty();
  }

  private void assemble(SlidingEqualiser.Equalised equalised) {
    Waveform waveform = waveforms.of(equalised.block().layout());
    survey.addBlock(equalised, blocker.offset(), waveform);
    builder.add(equalised, waveform).forEach(frame -> ready.add(new Heard(waveform, frame)));
  }
}
