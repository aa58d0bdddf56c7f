package org.leechcodes.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutionException;
import org.apache.spark.SparkException;
import org.junit.jupiter.api.Test;
import org.leechcodes.BadInputException;

class SparkRunnerTest {
  private static RuntimeException explained(Throwable onExecutor) {
    return SparkRunner.explain(
        new ExecutionException(new SparkException("Job aborted", onExecutor)));
  }

  @Test
  void anExecutorsFaultKeepsItsTraceAndIsNoRefusal() {
    Throwable fault = new ArithmeticException("zero has no inverse");
    assertThat(explained(fault)).isNotInstanceOf(BadInputException.class).hasRootCause(fault);
    assertThat(explained(new BadInputException("too small a heap")))
        .isInstanceOf(BadInputException.class)
        .hasMessage("on an executor: too small a heap");
  }
}
