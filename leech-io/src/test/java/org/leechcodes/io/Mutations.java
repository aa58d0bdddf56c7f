package org.leechcodes.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.leechcodes.BadInputException;

/** Damages a valid file in one seeded way. */
final class Mutations {
  private static final List<String> SPLINTERS =
      List.of(
          "",
          "0",
          "1",
          "3",
          "9",
          "-",
          ".",
          " ",
          "\n",
          ",",
          "#",
          "x",
          "]",
          "e9",
          "99999999999",
          "\0");

  private Mutations() {}

  static String mutate(String text, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int at = random.nextInt(text.length());
    String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
    return text.substring(0, at)
        + (random.nextInt(8) == 0 ? "" : splinter + text.substring(at + random.nextInt(2)));
  }

  /**
   * Returns what was read, or nothing after a refusal, which must be one line with the file's name.
   */
  static <T> Optional<T> read(String text, long seed, Function<RowReader, T> reader) {
    try {
      return Optional.of(reader.apply(MatrixFilesTest.text(mutate(text, seed))));
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).startsWith("in").hasLineCount(1);
      return Optional.empty();
    }
  }
}
