package org.leechcodes.cli.embed;

import org.leechcodes.BadInputException;
import org.leechcodes.cli.options.DecoderOptions;
import org.leechcodes.cli.options.ThreadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** Fills a group of options from the words of a command line. */
final class Arguments {
  private Arguments() {}

  static <T> T parse(T options, String... words) {
    try {
      new CommandLine(options)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExpandAtFiles(false)
          .parseArgs(words);
      return options;
    } catch (CommandLine.ParameterException failure) {
      throw new BadInputException("%s", String.valueOf(failure.getMessage()));
    }
  }

  /** The options of a decoding. */
  static final class Decoding {
    @Mixin final DecoderOptions decoder = new DecoderOptions();
    @Mixin final ThreadOptions threads = new ThreadOptions();
  }

  static int threads(String... words) {
    return parse(new ThreadOptions(), words).threads();
  }
}
