package org.leechcodes.radio;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.samples.SampleSource;

/** Walks a capture from sync word to sync word, and gives the frames of each whole packet. */
final class Deframer implements Demodulator.Frames {
  /** A burst has ended when no block starts for this many blocks' time. */
  private static final int GAP_BLOCKS = 4;

  /** A sync word that scores this much is no accident. */
  private static final double UNMISTAKABLE = 0.5;

  /**
   * The variance is rounded to this many steps an octave, so that decoders can keep their tables.
   */
  private static final int STEPS_AN_OCTAVE = 16;

  private final Waveform waveform;
  private final Survey survey;
  private final DcBlocker blocker;
  private final Capture capture;
  private final SyncSearch search;
  private final BlockReader reader;
  private final SlidingEqualiser equaliser;
  private final Deque<Demodulator.Frame> ready = new ArrayDeque<>();

  /** σ² at the Shannon limit. */
  private final double limit;

  private Optional<Sync> sync = Optional.empty();
  private Optional<Sync> lastBlock = Optional.empty();

  /** Where the search goes on from. A capture may start with the first symbol's centre. */
  private double position;

  private boolean ended;

  private double[] packet = new double[0];
  private int blocksHeld;
  private double noiseSum;

  Deframer(Waveform waveform, SampleSource source, Survey survey) {
    this.waveform = waveform;
    this.survey = survey;
    int chunk = (int) (DcBlocker.CHUNK_SYMBOLS * waveform.sps);
    blocker = new DcBlocker(source, chunk);
    capture = new Capture(blocker, chunk);
    search = new SyncSearch(capture, waveform.sps);
    reader = new BlockReader(waveform, capture, search);
    equaliser = new SlidingEqualiser(waveform, this::assemble);
    limit = NoiseScale.GAP.noiseVariance(waveform.constellation, 0);
    position = -waveform.sps;
  }

  @Override
  public Optional<Demodulator.Frame> next() throws IOException {
    while (ready.isEmpty() && !ended) {
      if (sync.isPresent()) {
        read(sync.get());
      } else {
        sync = search.scan(position);
        position = sync.map(Sync::position).orElse(position + SyncSearch.STRIDE * waveform.sps);
      }
      ended = !capture.has((long) Math.max(0, position));
      if (ended
          || lastBlock
              .filter(
                  last -> position > last.position() + GAP_BLOCKS * waveform.length * waveform.sps)
              .isPresent()) {
        endBurst();
      }
      capture.release((long) (position - Waveform.SYNC_LENGTH * waveform.sps));
    }
    return Optional.ofNullable(ready.pollFirst());
  }

  /** Dropped samples bring the next sync word forward by any amount, so the search starts early. */
  private void read(Sync word) throws IOException {
    BlockReader.Reading reading = reader.read(word);
    if (reading.block().isPresent()) {
      Block block = reading.block().get();
      if (lastBlock.filter(last -> last.mirrored() != word.mirrored()).isPresent()) {
        endBurst();
      }
      lastBlock = Optional.of(block.sync());
      survey.addSamples(capture, block, waveform);
      equaliser.add(block);
    } else if (word.score() > UNMISTAKABLE) {
      survey.addLoneSyncWord();
    }
    sync = reading.next();
    position =
        sync.map(Sync::position)
            .orElse(word.position() + Waveform.SYNC_LENGTH / 2.0 * waveform.sps);
  }

  private void endBurst() {
    equaliser.flush();
    survey.endBurst();
    lastBlock = Optional.empty();
  }

  /** A packet that misses a block ends up short or mixed, and its checksum refuses it. */
  private void assemble(SlidingEqualiser.Equalised equalised) {
    survey.addBlock(equalised, blocker.offset(), waveform);
    if (equalised.block().references().first) {
      packet = new double[2 * waveform.data * waveform.blocksInPacket];
      blocksHeld = 0;
      noiseSum = 0;
    }
    if (2 * waveform.data * blocksHeld >= packet.length) {
      return;
    }
    for (int i = 0; i < 2 * waveform.data; i++) {
      packet[2 * waveform.data * blocksHeld + i] =
          equalised.symbols()[2 * Waveform.dataPlace(i / 2) + i % 2] / waveform.scale;
    }
    noiseSum += equalised.noise();
    if (++blocksHeld == waveform.blocksInPacket) {
      deliver(noiseSum / blocksHeld * waveform.constellation.power());
    }
  }

  /**
   * Far beyond the limit a frame would only use up its retries. Far within it, assuming more noise
   * does no harm, and allows for what the pilots do not show, such as clipped peaks.
   */
  private void deliver(double variance) {
    if (variance < 2 * limit) {
      double octaves = StrictMath.log(Math.max(variance, limit / 4)) / StrictMath.log(2);
      double rounded = StrictMath.pow(2, Math.rint(octaves * STEPS_AN_OCTAVE) / STEPS_AN_OCTAVE);
      int n = waveform.constellation.length();
      for (int start = 0; start < waveform.modulator.packetSamples(); start += n) {
        ready.add(new Demodulator.Frame(Arrays.copyOfRange(packet, start, start + n), rounded));
      }
    }
  }
}
