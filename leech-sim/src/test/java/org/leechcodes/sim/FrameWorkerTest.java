package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.link.Link;
import org.leechcodes.link.Outcome;

class FrameWorkerTest {
  /**
   * Its one lane asks for three frames at a time, and notes each call with the stream that it met.
   */
  private record Watching(List<String> calls, List<Long> draws) implements Link {
    @Override
    public Figures figures() {
      return Figures.of(1, 1, 1, 1);
    }

    @Override
    public Lanes open(DecoderSettings settings, int lanes, RandomStreams random) {
      return new Lanes() {
        @Override
        public int foresight() {
          return 3;
        }

        @Override
        public void expect(int place, long frame) {
          calls.add(frame + "@" + place);
          draws.add(random.nextLong());
        }

        @Override
        public void start(int lane, long frame, double noiseVariance) {
          calls.add(Long.toString(frame));
          draws.add(random.nextLong());
        }

        @Override
        public void judge(int lane, Outcome outcome) {}
      };
    }
  }

  @Test
  void framesAreAnnouncedInListsAndThoseOfAnEndedRunAreDropped() {
    Watching link = new Watching(new ArrayList<>(), new ArrayList<>());
    FrameWorker worker =
        new FrameWorker(link, Trial.of(NoiseScale.SNR, 1).withShard(new Shard(1, 2)), 1);
    worker.run(0, new FrameBatch(0, 9).until(() -> link.calls.size() > 3));
    worker.run(0, new FrameBatch(10, 4));
    assertThat(String.join(" ", link.calls))
        .isEqualTo("1@0 3@1 5@2 1 21@0 23@1 25@2 21 23 25 27@0 27");
    assertThat(link.draws.subList(4, 7))
        .doesNotHaveDuplicates()
        .isEqualTo(link.draws.subList(7, 10));
  }
}
