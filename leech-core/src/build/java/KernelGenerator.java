import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes one vector message kernel for each small prime, with its loops over F_p unrolled.
 *
 * <p>Java cannot keep an array of vectors in registers, and a loop of p steps spends as long on its
 * set-up as on its work. The kernels do what {@code ScalarMessageKernel} does, in the same order,
 * so their results are equal bit for bit.
 */
final class KernelGenerator {
  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31};

  /** A tile's sums, its rows and one operand must fit the 16 registers of AVX2. */
  private static final int TILE_SUMS = 7;

  private static final int TILE_ROWS = 3;

  /**
   * Up to this prime a message fits in registers, and has a packed kernel too. Larger ones inherit
   * the looped products.
   */
  private static final int LARGEST_IN_REGISTERS = 13;

  private final StringBuilder source = new StringBuilder();
  private final int p;
  private final boolean packed;
  private int depth;

  private KernelGenerator(int p, boolean packed) {
    this.p = p;
    this.packed = packed;
  }

  /** Takes the root folder of the generated sources. */
  public static void main(String[] args) throws IOException {
    // What an earlier version wrote would still be compiled.
    try (Stream<Path> old = Files.walk(Files.createDirectories(Path.of(args[0])))) {
      old.filter(file -> file.toString().endsWith(".java") && !file.getParent().endsWith("vector"))
          .forEach(file -> file.toFile().delete());
    }
    Path folder = Files.createDirectories(Path.of(args[0], "org", "leechcodes", "vector"));
    KernelGenerator index = new KernelGenerator(0, false);
    index.open("final class UnrolledKernels {");
    index.line("static VectorMessageKernel create(PrimeField field, boolean packed) {");
    index.line("return switch (field.order()) {");
    for (int p : PRIMES) {
      new KernelGenerator(p, false).plainKernel(folder);
      if (p > 2 && p <= LARGEST_IN_REGISTERS) {
        new KernelGenerator(p, true).packedKernel(folder);
        index.line(
            "case %d -> packed ? new PackedKernel%1$d(field) : new UnrolledKernel%1$d(field, false);",
            p);
      } else {
        index.line("case %d -> new UnrolledKernel%d(field, false);", p, p);
      }
    }
    index.line("default -> new VectorMessageKernel(field, false);");
    index.line("};");
    index.line("}");
    index.save(folder.resolve("UnrolledKernels.java"));
  }

  private void plainKernel(Path folder) throws IOException {
    open("class UnrolledKernel" + p + " extends VectorMessageKernel {");
    line("UnrolledKernel%d(PrimeField field, boolean packed) {", p);
    line("super(field, packed);");
    line("}");
    if (p <= LARGEST_IN_REGISTERS) {
      wholeConvolution("convolve", -1);
      wholeConvolution("correlate", 1);
      decide();
      laneRotation("multiplyLanes", -1);
      laneRotation("divideLanes", 1);
    } else {
      tiledConvolution("convolve", -1);
      tiledConvolution("correlate", 1);
    }
    storage();
    save(folder.resolve("UnrolledKernel" + p + ".java"));
  }

  private void packedKernel(Path folder) throws IOException {
    open("final class PackedKernel" + p + " extends UnrolledKernel" + p + " {");
    line("PackedKernel%d(PrimeField field) {", p);
    line("super(field, true);");
    line("}");
    storage();
    multiplyStored();
    multiplyAdjacent();
    save(folder.resolve("PackedKernel" + p + ".java"));
  }

  /** The methods that read or write stored messages. */
  private void storage() {
    if (p <= LARGEST_IN_REGISTERS) {
      product();
      weigh();
    }
    permute();
    line("@Override public void storeInLane(float[] from, int x, int h, float[] to, int at) {");
    line("int[] quotients = this.quotients;");
    line("int row = h * %d;", p);
    for (int word = 0; word < words(); word++) {
      String entry = "from[x + quotients[row + %d]]";
      int a = packed ? 2 * word : word;
      line(
          "to[at + %d * W] = " + (packed ? "pack(" + entry + ", " + entry + ");" : entry + ";"),
          word,
          a,
          (a + 1) % p);
    }
    line("}");
    laneCopy("clearLane(", "to[at + %d * W] = uniform;");
    laneCopy("copyIntoLane(float[] from, int x, ", "to[at + %1$d * W] = from[x + %1$d];");
    laneCopy("copyFromLane(float[] from, int x, ", "to[at + %1$d] = from[x + %1$d * W];");
  }

  private int words() {
    return packed ? (p + 1) / 2 : p;
  }

  private void laneCopy(String opening, String statement) {
    line("@Override public void %sfloat[] to, int at) {", opening);
    for (int word = 0; word < words(); word++) {
      line(statement, word);
    }
    line("}");
  }

  /**
   * Multiplying by g^e rotates the nonzero entries by e places, when they are in the order of the
   * powers of a primitive root g. Each lane has its own e, so each bit of e is one round of blends.
   */
  private void laneRotation(String name, int direction) {
    int[] powers = powersOfLeastRoot();
    line("@Override public void %s(float[] f, int x, int logs, int out) {", name);
    line("var left = FloatVector.fromArray(FLOATS, f, logs);");
    int first = Integer.highestOneBit(p - 2);
    for (int e = 0; e < p - 1; e++) {
      line("var r%d_%d = %s;", first, e, load("f", "x", powers[e]));
    }
    for (int step = first; step > 0; step /= 2) {
      line("var step%d = FloatVector.broadcast(FLOATS, %1$d);", step);
      line("var turn%d = left.compare(VectorOperators.GE, step%1$d);", step);
      line("left = left.blend(left.sub(step%d), turn%1$d);", step);
      for (int e = 0; e < p - 1; e++) {
        line(
            "var r%1$d_%2$d = r%3$d_%2$d.blend(r%3$d_%4$d, turn%3$d);",
            step / 2, e, step, Math.floorMod(e + direction * step, p - 1));
      }
    }
    store("%s", "f, out", load("f", "x", 0));
    for (int e = 0; e < p - 1; e++) {
      store("r0_%d", "f, out + %d * W", e, powers[e]);
    }
    line("}");
  }

  private int[] powersOfLeastRoot() {
    for (int root = 1; ; root++) {
      int factor = root;
      int[] powers = IntStream.iterate(1, power -> power * factor % p).limit(p - 1).toArray();
      if (IntStream.of(powers).distinct().count() == p - 1) {
        return powers;
      }
    }
  }

  /**
   * out[b] = sum over a of u[a] v[b + direction a]. AVX-512 has the registers for all the sums at
   * once, and narrower vectors for a tile of them.
   */
  private void wholeConvolution(String name, int direction) {
    int half = p <= TILE_SUMS ? p : (p + 1) / 2;
    line("@Override public final void %s(float[] f, int u, int v, int out) {", name);
    if (half < p) {
      line("if (W < 16) {");
      line("%s0to%d(f, u, v, out);", name, half);
      line("%s%dto%d(f, u, v, out);", name, half, p);
      line("return;");
      line("}");
    }
    line("%s0to%d(f, u, v, out);", name, p);
    line("}");
    sums(name, 0, p, direction);
    if (half < p) {
      sums(name, 0, half, direction);
      sums(name, half, p, direction);
    }
  }

  private void sums(String name, int from, int to, int direction) {
    line("private static void %s%dto%d(float[] f, int u, int v, int out) {", name, from, to);
    for (int b = 0; b < p; b++) {
      line("var v%d = %s;", b, load("f", "v", b));
    }
    for (int a = 0; a < p; a++) {
      line("var u%d = %s;", a, load("f", "u", a));
      for (int b = from; b < to; b++) {
        int entry = Math.floorMod(b + direction * a, p);
        line(a == 0 ? "var sum%d = u%d.mul(v%d);" : "sum%d = u%d.fma(v%d, sum%1$d);", b, a, entry);
      }
    }
    for (int b = from; b < to; b++) {
      store("sum%d", "f, out + %d * W", b, b);
    }
    line("}");
  }

  /**
   * The same sums for a v that is followed by its copy. Each tile of outputs is a method of its
   * own: the JIT gives up on a method with much more than two hundred vector operations.
   */
  private void tiledConvolution(String name, int direction) {
    int tiles = (p + TILE_SUMS - 1) / TILE_SUMS;
    line("@Override public void %s(float[] f, int u, int v, int out) {", name);
    for (int tile = 0; tile < tiles; tile++) {
      line("%s%d(f, u, v, out);", name, tile);
    }
    line("}");
    for (int tile = 0; tile < tiles; tile++) {
      line("private static void %s%d(float[] f, int u, int v, int out) {", name, tile);
      tile((p * tile + tiles - 1) / tiles, (p * (tile + 1) + tiles - 1) / tiles, direction);
      line("}");
    }
  }

  private void tile(int from, int to, int direction) {
    for (int b = from; b < to; b++) {
      line("var sum%d = FloatVector.zero(FLOATS);", b);
    }
    // At least one row follows the loop, so that no loop-carried vector is a receiver.
    int looped = (p - 1) / TILE_ROWS * TILE_ROWS;
    line("for (int a = 0; a < %d * W; a += %d * W) {", looped, TILE_ROWS);
    rows("u + a", direction > 0 ? "v + a" : "v - a", 0, TILE_ROWS, from, to, direction);
    line("}");

    rows("u", "v", looped, p, from, to, direction);
    for (int b = from; b < to; b++) {
      store("sum%d", "f, out + %d * W", b, b);
    }
  }

  /** Adds some rows to a tile's sums. Each entry of v is loaded once and serves every row. */
  private void rows(String u, String v, int firstRow, int endRow, int from, int to, int direction) {

    for (int a = firstRow; a < endRow; a++) {
      line("var u%d = %s;", a, load("f", u, a));
    }
    int start = (direction > 0 ? from : to - 1) + direction * firstRow;
    for (int step = 0; step < to - from + endRow - firstRow - 1; step++) {
      int entry = start + direction * step;
      line("var v%d = %s;", step, load("f", v, direction > 0 ? entry : entry + p));
      for (int a = firstRow; a < endRow; a++) {
        int b = entry - direction * a;
        if (b >= from && b < to) {
          line("sum%d = u%d.fma(v%d, sum%d);", b, a, step, b);
        }
      }
    }
  }

  private void product() {
    line(
        "@Override public void product(float[] xs, int x, float[] ys, int y, int h, float[] to, int at) {");
    scaledProducts(a -> stored("xs", "x", a), a -> stored("ys", "y", a));
    IntStream.range(0, p).forEach(a -> line("t%d = t%1$d.fma(scale, floor);", a));
    // Every symbol has an edge whose factor is 1, and fixed offsets share one bounds check.
    line("if (h == 1) {");
    IntStream.range(0, p).forEach(a -> store("t%d", "to, at + %1$d * W", a));
    line("return;");
    line("}");
    line("int[] order = this.order;");
    line("int row = h * %d;", p);
    IntStream.range(0, p).forEach(a -> store("t%d", "to, at + %s", a, permuted(a)));
    line("}");
  }

  private void multiplyStored() {
    line("@Override public void multiplyStored(float[] f, int x, int y, int spare) {");
    scaledProducts(a -> stored("f", "x", a), a -> stored("f", "y", a));
    IntStream.range(0, p).forEach(a -> line("t%d = F.cast(t%1$d.fma(scale, floor));", a));
    storeWords("f", "x");
    line("}");
  }

  /** The same in scalars. Positive floats are in the same order as their bits. */
  private void multiplyAdjacent() {
    line(
        "@Override public void multiplyAdjacent(MessageKernel one, float[] f, int x, int y, int spare) {");
    for (int a = 0; a < p; a++) {
      String entry =
          a % 2 == 0
              ? "f[%s + %d]"
              : "Float.intBitsToFloat(Float.floatToRawIntBits(f[%s + %d]) << 16)";
      line("float t%d = " + entry + " * " + entry + ";", a, "x", a / 2, "y", a / 2);
    }
    line(
        "int top = %s;",
        largest("Math.max(%s, %s)", a -> "Float.floatToRawIntBits(t" + a + ")", 0, p));
    line("float scale = Float.intBitsToFloat((top & EXPONENT) ^ EXPONENT);");
    for (int a = 0; a < p; a += 2) {
      line("f[x + %d] = pack(t%d * scale + FLOOR, t%d * scale + FLOOR);", a / 2, a, (a + 1) % p);
    }
    line("}");
  }

  private void weigh() {
    line("@Override public void weigh(float[] f, int x, int y, int at) {");
    scaledProducts(a -> load("f", "x", a), a -> stored("f", "y", a));
    for (int a = 0; a < p; a++) {
      store("t%d.fma(scale, floor)", "f, at + %d * W", a, a);
    }
    line("}");
  }

  private void scaledProducts(IntFunction<String> x, IntFunction<String> y) {
    for (int a = 0; a < p; a++) {
      line("var t%d = %s.mul(%s);", a, x.apply(a), y.apply(a));
    }
    line(
        "var top = %s.and(EXPONENT);",
        largest("%s.max(%s)", a -> "I.cast(t" + a + ".reinterpretAsInts())", 0, p));
    line("var scale = top.lanewise(VectorOperators.XOR, EXPONENT).reinterpretAsFloats();");
    line("var floor = FloatVector.broadcast(FLOATS, FLOOR);");
  }

  private void permute() {
    line("@Override public void permute(float[] from, int x, int h, float[] to, int at) {");
    line("if (h == 1) {");
    storeWords(a -> a + " * W");
    line("return;");
    line("}");
    line("int[] order = this.order;");
    line("int row = h * %d;", p);
    storeWords(this::permuted);
    line("}");
  }

  private void storeWords(IntFunction<String> offset) {
    for (int a = 0; a < p; a++) {
      line("var t%d = F.cast(FloatVector.fromArray(FLOATS, from, x + %s));", a, offset.apply(a));
    }
    storeWords("to", "at");
  }

  private void storeWords(String array, String offset) {
    for (int word = 0; word < words(); word++) {
      int a = packed ? 2 * word : word;
      String pair =
          "F.cast(I.cast(I.cast(t%2$d.reinterpretAsInts()).lanewise(VectorOperators.LSHR, 16)"
              + ".or(I.cast(t%1$d.reinterpretAsInts()).and(-0x10000))).reinterpretAsFloats())";
      store(packed ? pair : "t%1$d", "%4$s, %5$s + %3$d * W", a, (a + 1) % p, word, array, offset);
    }
  }

  private void decide() {
    int mask = Integer.highestOneBit(p - 1) * 2 - 1;
    line("@Override public void decide(float[] xs, int x, float[] ys, int y, int[] to, int at) {");
    line("var kept = IntVector.broadcast(INTS, %d);", ~mask);
    for (int a = 0; a < p; a++) {
      line("var t%d = %s.mul(%s).reinterpretAsInts();", a, load("xs", "x", a), load("ys", "y", a));
    }
    line(
        "I.cast(%s.and(%d)).intoArray(to, at);",
        largest("%s.max(%s)", a -> "kept.and(t" + a + ").or(" + a + ")", 0, p), mask);
    line("}");
  }

  /** A tree of maxima, which is done sooner than a chain. */
  private static String largest(String max, IntFunction<String> term, int from, int to) {
    int middle = (from + to) / 2;
    return middle == from
        ? term.apply(from)
        : max.formatted(largest(max, term, from, middle), largest(max, term, middle, to));
  }

  private String stored(String array, String offset, int a) {
    String word = load(array, offset, packed ? a / 2 : a);
    return packed && a % 2 == 1
        ? "F.cast(I.cast("
            + word
            + ".reinterpretAsInts()).lanewise(VectorOperators.LSHL, 16).reinterpretAsFloats())"
        : word;
  }

  /** The offset of entry h a. Zero never moves, and in F_2 nothing does. */
  private String permuted(int a) {
    return a == 0 || p == 2 ? a + " * W" : "order[row + " + a + "]";
  }

  private static String load(String array, String offset, int entry) {
    return "FloatVector.fromArray(FLOATS, " + array + ", " + offset + " + " + entry + " * W)";
  }

  private void open(String declaration) {
    line("// Written by KernelGenerator. Edit that, not this.");
    line("package org.leechcodes.vector;");
    line("import jdk.incubator.vector.FloatVector;");
    line("import jdk.incubator.vector.IntVector;");
    line("import jdk.incubator.vector.VectorOperators;");
    line("import org.leechcodes.decode.kernel.MessageKernel;");
    line("import org.leechcodes.field.PrimeField;");
    line(declaration);
  }

  /** A store whose vector's exact class is unknown would depend on the JIT's profiles. */
  private void store(String vector, String place, Object... values) {
    line("F.cast(" + vector + ").intoArray(" + place + ");", values);
  }

  private void line(String format, Object... values) {
    String text = String.format(Locale.ROOT, format, values);
    depth -= text.startsWith("}") ? 1 : 0;
    source.append("  ".repeat(depth)).append(text).append('\n');
    depth += text.endsWith("{") ? 1 : 0;
  }

  /** Leaves an unchanged file alone, so that the compiler need not run again. */
  private void save(Path file) throws IOException {
    line("}");
    if (!Files.exists(file) || !Files.readString(file).contentEquals(source)) {
      Files.writeString(file, source);
    }
  }
}
