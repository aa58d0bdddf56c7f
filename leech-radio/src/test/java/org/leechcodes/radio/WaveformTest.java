package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Presets;
import org.leechcodes.io.modem.Modulator;

/** What the transmitter sends, against the layout in docs/formats.md. */
class WaveformTest {
  private static List<Double> generated(long seed, int count) {
    List<Double> parts = new ArrayList<>();
    for (long state = seed; parts.size() < 2 * count; ) {
      state = (1_664_525 * state + 1_013_904_223) % (1L << 32);
      parts.addAll(
          List.of(List.of(1.0, 0.0), List.of(0.0, 1.0), List.of(-1.0, 0.0), List.of(0.0, -1.0))
              .get((int) (state >> 30)));
    }
    return parts;
  }

  /** An odd length, a last run that is full, and a packet of two blocks. */
  @ParameterizedTest
  @CsvSource({
    "1, 1005, 2.5, 1, 503, 0",
    "1, 1248, 2, 1, 624, 0",
    "1, 12006, 2, 2, 3002, 0",
    "2, 1005, 2.5, 1, 503, -0.6",
    "2, 12006, 2, 2, 3002, 0"
  })
  void aBurstIsItsSymbolsPulses(int version, int n, double sps, int blocks, int data, double offset)
      throws IOException {
    Waveform waveform = Signals.waveform(version, n, sps).withFrequencyOffset(offset);
    int bytes = new Modulator(waveform.constellation).packetBytes();
    int header = (1 << 19) + (n + 1009 * bytes) % (1 << 19);
    List<Double> word = version == 1 ? generated(139, 64) : generated(256, 128);
    List<Double> words = generated(2, 64 * 1024);
    double[] frame = new Random(n).doubles(n, -6, 6).toArray();
    List<Double> symbols = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      symbols.addAll(word);
      for (int half : version == 1 ? new int[0] : new int[] {header % 1024, header / 1024}) {
        symbols.addAll(words.subList(128 * half, 128 * half + 128));
      }
      List<Double> pilots =
          generated(2L * (version == 1 ? n : (1 << 29) + header) + Math.min(1, block), data / 52);
      for (int i = 0; i < 2 * data; i++) {
        if (i > 0 && i % 104 == 0) {
          symbols.addAll(pilots.subList(i / 52 - 2, i / 52));
        }
        symbols.add(2 * data * block + i < n ? frame[2 * data * block + i] / Math.sqrt(28) : 0);
      }
    }
    assertThat(waveform.payloadBitsPerSymbol())
        .isCloseTo(16.0 * bytes / symbols.size(), within(1e-12));
    symbols.addAll(word);

    DoubleStream.Builder sent = DoubleStream.builder();
    RadioTransmitter transmitter =
        new RadioTransmitter(
            waveform, (samples, count) -> Arrays.stream(samples, 0, count).forEach(sent));
    transmitter.write(frame, 7);
    assertThatThrownBy(transmitter::finish).hasMessageContaining("lacks " + (n - 7));
    transmitter.write(Arrays.copyOfRange(frame, 7, n + 1), n - 7);
    transmitter.finish();
    double[] samples = sent.build().toArray();
    assertThat(samples).hasSize(2 * (int) Math.ceil((symbols.size() / 2 + 16) * waveform.sps()));
    assertThat(
            Signals.error(
                Signals.times(
                    Signals.shape(symbols.stream().mapToDouble(x -> x).toArray(), 8 * sps, sps),
                    m -> 1,
                    m -> 2 * Math.PI * offset * m / sps),
                samples))
        .isLessThan(1e-6);
  }

  /** The raised cosine is 1 at zero and 0 at every other symbol, and 0.6274 halfway to the next. */
  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0", "2, 0", "4, 0", "0.5, 0.627371"})
  void thePulseIsTheRootOfARaisedCosine(double shift, double expected) {
    assertThat(
            IntStream.range(-800, 800)
                .mapToDouble(i -> Waveform.pulse(i / 4.0) * Waveform.pulse(i / 4.0 + shift) / 4)
                .sum())
        .isCloseTo(expected, within(1e-6));
  }

  @Test
  void refusesWhatNoRadioCanSend() {
    assertThat(Waveform.requireSps(256)).isEqualTo(256);
    assertThat(Waveform.of(Signals.SHORT, 4).withFrequencyOffset(-1.375).version()).isEqualTo(1);
    assertThatThrownBy(() -> Waveform.of(Signals.SHORT, 4).withFrequencyOffset(1.38))
        .hasMessageContaining("±1.375");
    assertThatThrownBy(() -> Waveform.requireVersion(3)).hasMessageContaining("not 3");
    assertThatThrownBy(() -> Waveform.of(Signals.SHORT, 1.9)).hasMessageContaining("not 1.9");
    assertThatThrownBy(() -> Waveform.of(Presets.paper(48).withShaping(Shaping.NONE).build(), 4))
        .hasMessageContaining("finite");
  }
}
