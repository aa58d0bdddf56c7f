package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.Parameters;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;

class DirtyPaperLinkTest {
  private static final Constellation CODE = Frames.SMALL;
  private static final double VARIANCE = NoiseScale.VNR.noiseVariance(CODE, 6);

  /** The dither makes the signal independent of the interference, so the three powers add. */
  @ParameterizedTest
  @CsvSource({"-120, 40", "0, 1", "20, 1", "120, 1"})
  void theReceiverHearsTheSignalTheInterferenceAndTheNoise(double db, double variance) {
    assertThat(new Frames(new DirtyPaperLink(CODE, db)).meanPower(100, variance))
        .isCloseTo(CODE.power() * (1 + Math.pow(10, db / 10)) + variance, withinPercentage(5));
  }

  /** The sender must scale the interference exactly as the receiver scales its samples. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aStrongInterferenceCostsNothing(boolean mmse) {
    Frames frames =
        new Frames(
            new DirtyPaperLink(CODE, 60),
            DecoderSettings.DEFAULT.withMaxIterations(12).withMmse(mmse));
    assertThat(frames.wrong(10, VARIANCE)).isZero();
    assertThat(frames.judge().iterations()).isPositive();
    assertThat(frames.wrong(3, 20 * VARIANCE)).isEqualTo(3);
  }

  @Test
  void itIsMadeAgainFromItsNameAndParameters() {
    Link link = DirtyPaperLink.of(CODE, Frames.parameters("interference=-0"));
    assertThat(link.name()).isEqualTo("dirty-paper");
    assertThat(link.parameters().asMap()).isEqualTo(Map.of("interference", 0.0));
    assertThat(new DirtyPaperLink(CODE, -0.0).parameters()).isEqualTo(link.parameters());
    assertThat(link.limit()).isEqualTo(Limit.SHANNON);
    assertThatThrownBy(() -> new DirtyPaperLink(CODE, 120.1)).hasMessageContaining("120 dB");
    assertThatThrownBy(() -> DirtyPaperLink.of(CODE, Parameters.NONE))
        .hasMessageContaining("interference");
  }

  @Test
  void eachFrameHasItsOwnMessage() {
    Frames frames = new Frames(new DirtyPaperLink(CODE, 0));
    frames.send(0, 1);
    int[] first = CODE.demap(frames.lattice().sentPoints[0]);
    frames.send(1, 1);
    assertThat(CODE.demap(frames.lattice().sentPoints[0])).isNotEqualTo(first);
  }
}
