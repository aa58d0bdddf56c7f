package org.leechcodes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
class KernelTest {
  @Test
  void runsTheKernelThatWasAskedFor() {
    String request = System.getProperty("leech.kernel", "auto");
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      assertThat(Kernel.name()).startsWith("scalar");
    } else if (request.equals("auto")) {
      assertThat(Kernel.isVector()).isEqualTo(Kernel.hasFusedMultiplyAdd());
    } else {
      assertThat(Kernel.name()).isEqualTo("vector-" + request);
    }
  }
}
