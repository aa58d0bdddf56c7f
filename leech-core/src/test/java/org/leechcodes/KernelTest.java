package org.leechcodes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leechcodes.decode.kernel.DecoderKernels;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.kernel.QuantizerKernels;
import org.leechcodes.lattice.leech.ScalarLeechSearch;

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

  @Test
  void theDecoderAndTheQuantizersGetThatKernel() {
    assertThat(DecoderKernels.best().messageKernel(PrimeField.of(5), false).lanes)
        .isEqualTo(Kernel.lanes());
    assertThat(QuantizerKernels.best().leechSearch(13) instanceof ScalarLeechSearch)
        .isEqualTo(!Kernel.isVector());
  }
}
