package org.leechcodes.cli.options;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.leechcodes.cli.console.Console;
import org.leechcodes.codec.CodecBuilder;
import org.leechcodes.constellation.Shapings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a shaping. */
final class ShapingOptions {
  @Option(
      names = "--shaping",
      paramLabel = "NAME|FILE",
      completionCandidates = Names.class,
      description =
          "${COMPLETION-CANDIDATES}, or a file with a basis. 'none' is the infinite constellation.")
  private @Nullable String name;

  @Mixin private final LatticeOptions lattices = new LatticeOptions();

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "Scales the shaping lattice, which adds log2(A) bits.")
  private @Nullable Integer alpha;

  @Option(
      names = "--dither",
      description = "Add a random dither, known to both ends, before shaping.")
  private boolean dither;

  @Option(
      names = "--guard",
      paramLabel = "T",
      description =
          "With Gaussian shaping: an outer code that corrects T wrong coordinates, and notices a wrong codeword. Its bits count against the rate.")
  private @Nullable Integer guard;

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Shapings.names().iterator();
    }
  }

  boolean isGiven() {
    return name != null || alpha != null || dither || guard != null || lattices.isGiven();
  }

  @Nullable String name() {
    return name;
  }

  void fill(CodecBuilder builder, Console console) {
    if (name != null && LatticeOptions.isFile(name)) {
      builder.shaping(console.open(name), Console.name(name));
    } else {
      builder.shaping(name);
    }
    lattices.fill(builder.alpha(alpha).dither(dither).guard(guard));
  }
}
