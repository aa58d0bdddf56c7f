package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.leechcodes.Kernel;

class SimulateCommandTest {
  @Test
  void infoShowsThePapersFigures() throws IOException {
    assertThat(Run.of("info --preset paper").out()).contains("2.7335", "88.9", "8.98 dB");
    assertThat(Run.of("info --preset paper --format json").json().get("shaping_gain_db").asDouble())
        .isCloseTo(1.03, within(0.01));
    assertThat(Run.of("--version").out()).contains("kernel " + Kernel.name());
  }

  @Test
  void csvHasTheFixedColumnsAndLeavesOutWhatDoesNotApply() {
    Run run =
        Run.of("simulate -n 99 --shaping none --vnr -1:0.1:-0.8 9 --max-frames 2e1 --format csv");
    assertThat(run.out())
        .startsWith(
            "ebn0_db,snr_db,vnr_db,gap_db,rate,power,frames,frame_errors,symbol_errors,fer,fer_low,fer_high,ser,mean_iterations,seconds,stop,");
    assertThat(run.csv())
        .extracting(row -> row.get("vnr_db"))
        .containsExactly("-1", "-0.9", "-0.8", "9");
    assertThat(run.csv().get(3))
        .containsEntry("ebn0_db", "")
        .containsEntry("power", "")
        .containsEntry("frames", "20")
        .containsEntry("stop", "max-frames");
  }

  @Test
  void aPointWithNoErrorsShowsAnUpperBound() {
    assertThat(Run.of("simulate -n 48 --ebn0 100 --max-frames 100").out()).contains("<3.62e-02");
  }
}
