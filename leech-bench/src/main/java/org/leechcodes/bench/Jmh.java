package org.leechcodes.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One JMH run of one benchmark, in a JVM of its own with the launcher's options. */
final class Jmh {
  private final ChainedOptionsBuilder options;
  private final List<String> jvm = new ArrayList<>(Worker.JVM_OPTIONS);

  /** Parameters are written "name=value name=value". */
  Jmh(Class<?> type, String method, String parameters) {
    options =
        new OptionsBuilder()
            .include(Pattern.quote(type.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .warmupTime(TimeValue.seconds(1))
            .measurementTime(TimeValue.milliseconds(500))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    Matcher pair = Pattern.compile("(\\w+)=(\\S+)").matcher(parameters);
    while (pair.find()) {
      options.param(pair.group(1), pair.group(2));
    }
    rounds(3, 5);
  }

  Jmh rounds(int warmups, int measurements) {
    options.warmupIterations(warmups).measurementIterations(measurements);
    return this;
  }

  Jmh jvm(String option) {
    jvm.add(option);
    return this;
  }

  /** Returns each round's seconds for an operation. */
  Sample seconds() {
    return new Sample(
        run().getAggregatedResult().getIterationResults().stream()
            .map(round -> round.getPrimaryResult().getScore())
            .toList());
  }

  private RunResult run() {
    try {
      return new Runner(options.jvmArgs(jvm.toArray(String[]::new)).build()).runSingle();
    } catch (RunnerException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
