package org.leechcodes.cli.design;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.options.LatticeOptions;
import org.leechcodes.codec.BatchQuantizer;
import org.leechcodes.codec.choice.LatticeChoice;
import org.leechcodes.codec.choice.NamedRows;
import org.leechcodes.io.LatticeFile;
import org.leechcodes.io.internal.NpyHeader;
import org.leechcodes.io.internal.NpyRows;
import org.leechcodes.lattice.Quantizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "quantize",
    description =
        "Turns rows of numbers, as text or .npy, into rows of nearest lattice points. A row may hold several targets.",
    footer = {
      LatticeOptions.COORDINATES,
      "%nIn textbook coordinates there are also e8-textbook, and a2, a3, ... and d3, d4, ... with their duals a2* or a2-dual. A_n has n + 1 coordinates. With the letter n, as in an or dn*, the row gives the size.%nThe points of a .npy file are written as .npy if the output is so named."
    })
public final class QuantizeCommand extends RowCommand {
  /** Every lattice that is made to measure can have this dimension. */
  private static final int ANY_LENGTH = 1024;

  @Option(
      names = "--lattice",
      required = true,
      paramLabel = "NAME|FILE",
      completionCandidates = LatticeOptions.Names.class,
      description = LatticeOptions.NAMES)
  private String name = "";

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "A trellis's dimension. Default: 10,000, or the length of a .npy file's rows.")
  private @Nullable Integer length;

  @Mixin private final LatticeOptions lattices = new LatticeOptions();

  public QuantizeCommand(Console console) {
    super(console);
  }

  @Override
  String[] otherInputs() {
    return new String[] {name};
  }

  @Override
  Step prepare() {
    LatticeChoice choice = lattices.choose(name, console);
    if (choice.quantizer(Objects.requireNonNullElse(length, ANY_LENGTH)).isEmpty()) {
      LatticeFile file = choice.read(LatticeChoice.quantizerNames(), console::note);
      return (in, out) -> out.write(String.join(" ", file.nearest(in)) + "\n");
    }
    return new NamedRows(choice, length)::convert;
  }

  @Override
  boolean convertArray(InputStream in, String file, boolean toArray, OutputStream out)
      throws IOException {
    NpyRows rows = new NpyRows(in, file);
    BatchQuantizer quantizer = lattices.quantizer(name, console);
    int n =
        length == null || !lattices.choose(name, console).isMadeToMeasure() ? rows.length : length;
    if (n < 1 || rows.length % n != 0) {
      throw new BadInputException(
          "%s has rows of %d, which is no multiple of -n %d", file, rows.length, n);
    }

    boolean integral = quantizer.isIntegral(n);
    if (toArray) {
      out.write(
          new NpyHeader(integral ? "i8" : "f8", ByteOrder.LITTLE_ENDIAN, false, rows.shape)
              .bytes());
    }
    for (double[] targets = rows.next(Quantizer.MAX_COORDINATE);
        targets.length > 0;
        targets = rows.next(Quantizer.MAX_COORDINATE)) {
      double[] points = quantizer.nearest(targets, n);
      out.write(toArray ? items(points, integral) : text(points, rows.length));
    }
    return true;
  }

  private static byte[] items(double[] points, boolean integral) {
    ByteBuffer items =
        ByteBuffer.allocate(Long.BYTES * points.length).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(points)
        .forEach(x -> items.putLong(integral ? (long) x : Double.doubleToLongBits(x)));
    return items.array();
  }

  private static byte[] text(double[] points, int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < points.length; i++) {
      text.append(BigDecimal.valueOf(points[i]).stripTrailingZeros().toPlainString())
          .append((i + 1) % length == 0 ? '\n' : ' ');
    }
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }
}
