package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Fixtures;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;

/** The registry, and what every link shares. */
public class LinksTest {
  /** A link that takes nothing, with the interface's defaults. */
  public static class Bare implements Link {
    @Override
    public Figures figures() {
      return Figures.of(1, 1, 1, 1);
    }

    @Override
    public Lanes open(DecoderSettings settings, int lanes, RandomStreams random) {
      return new Lanes() {
        @Override
        public void start(int lane, long frame, double noiseVariance) {}

        @Override
        public void judge(int lane, Outcome outcome) {}
      };
    }
  }

  /** A link with several constructors, of which the fullest must be taken. */
  public static final class Full extends Bare {
    private Parameters given = Parameters.NONE;

    /** Takes nothing. */
    public Full() {}

    /** Takes what no front can give. */
    public Full(String other) {}

    /** Takes both. */
    public Full(Constellation constellation, Parameters parameters) {
      given = parameters.with("n", constellation.length() / parameters.integer("parts"));
    }

    @Override
    public Parameters parameters() {
      return given;
    }
  }

  static final class Hidden extends Bare {}

  private static Link make(String name, String parameters) {
    return Links.of(
        name, Frames.parameters(parameters), () -> Frames.SMALL, LinksTest.class.getClassLoader());
  }

  @ParameterizedTest
  @CsvSource({"awgn, ''", "relay, users=3", "dirty-paper, interference=3"})
  void aBuiltInLinkComesBackFromWhatItReports(String name, String parameters) {
    Link link = make(name, parameters);
    assertThat(link.name()).isEqualTo(name);
    assertThat(Links.of(name, link.parameters(), () -> Frames.SMALL, null).parameters())
        .isEqualTo(link.parameters());
  }

  @Test
  void aParameterAtItsDefaultIsTakenThoughItIsNotReported() {
    Constellation binary = Constellation.of(Fixtures.regular(2, 2, 2, 40, 4, 1), Shaping.PAM);
    assertThat(
            Links.of("bicm", Frames.parameters("bit-order=sign-last"), () -> binary, null)
                .parameters()
                .has("bit-order"))
        .isFalse();
  }

  @Test
  void aClassIsNamedByItself() {
    assertThat(make(Full.class.getName(), "parts=4").parameters().integer("n")).isEqualTo(24);
    Link bare = make(Bare.class.getName(), "");
    assertThat(bare.name()).isEqualTo(Bare.class.getName());
    assertThat(bare.limit()).isEqualTo(Limit.NONE);
    assertThat(bare.assignLanes(DecoderSettings.DEFAULT, 3, 2)).containsExactly(1, 1);
    Link.Lanes lanes = bare.open(DecoderSettings.DEFAULT, 1, RandomStreams.of(0));
    assertThat(lanes.isFinished(0)).isTrue();
    assertThat(lanes.brokenChecks(0)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "awgn, gains=1, does not apply",
    "java.lang.String, '', neither",
    "org.leechcodes.link.LinksTest$Hidden, '', public constructor",
    "org.leechcodes.link.LinksTest$Full, '', 'parts'"
  })
  void refuses(String name, String parameters, String cause) {
    assertThatThrownBy(() -> make(name, parameters))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"-1, 0, 1", "1, -1, 1", "0, 0, 0", "0, 1, 1"})
  void anOutcomeCannotContradictItself(int symbols, int bits, int iterations) {
    assertThatThrownBy(() -> new Outcome().set(symbols, bits, iterations, true))
        .isInstanceOf(IllegalStateException.class);
  }
}
