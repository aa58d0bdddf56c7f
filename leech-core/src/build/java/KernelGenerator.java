import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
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

  /** Up to this prime both operands of a convolution fit in registers whole. */
  private static final int LARGEST_UNTILED = 5;

  /** Up to this prime one message fits in registers. Larger ones inherit the looped products. */
  private static final int LARGEST_IN_REGISTERS = 13;

  private final StringBuilder source = new StringBuilder();
  private final int p;
  private int depth;

  private KernelGenerator(int p) {
    this.p = p;
  }

  /** Takes the root folder of the generated sources. */
  public static void main(String[] args) throws IOException {
    // What an earlier version wrote would still be compiled.
    try (Stream<Path> old = Files.walk(Files.createDirectories(Path.of(args[0])))) {
      old.filter(file -> file.toString().endsWith(".java") && !file.getParent().endsWith("vector"))
          .forEach(file -> file.toFile().delete());
    }
    Path folder = Files.createDirectories(Path.of(args[0], "org", "leechcodes", "vector"));
    KernelGenerator index = new KernelGenerator(0);
    index.open("final class UnrolledKernels {");
    index.line("static VectorMessageKernel create(org.leechcodes.field.PrimeField field) {");
    index.line("return switch (field.order()) {");
    for (int p : PRIMES) {
      index.line("case %d -> new UnrolledKernel%d(field);", p, p);
      KernelGenerator generator = new KernelGenerator(p);
      generator.kernel();
      generator.save(folder.resolve("UnrolledKernel" + p + ".java"));
    }
    index.line("default -> new VectorMessageKernel(field);");
    index.line("};");
    index.line("}");
    index.save(folder.resolve("UnrolledKernels.java"));
  }

  private void kernel() {
    open("final class UnrolledKernel" + p + " extends VectorMessageKernel {");
    line("UnrolledKernel%d(org.leechcodes.field.PrimeField field) {", p);
    line("super(field);");
    line("}");
    convolution("convolve", -1);
    convolution("correlate", 1);
    permute();
    if (p <= LARGEST_IN_REGISTERS) {
      product();
      productTwice();
      decide();
    }
    laneMove("copyIntoLane", "", "to[at + %2$s] = from[x + %1$d];");
    laneMove("productIntoLane", "int y, ", "to[at + %2$s] = from[x + %1$d] * from[y + %1$d];");
    laneMove("permuteFromLane", "", "to[at + %1$d] = from[x + %2$s];");
  }

  /** Repeats a scalar statement, which is given a and the offset of entry h a. */
  private void laneMove(String name, String parameter, String statement) {
    line(
        "@Override public void %s(float[] from, int x, %sint h, float[] to, int at) {",
        name, parameter);
    line("int[] order = this.order;");
    line("int row = h * %d;", p);
    for (int a = 0; a < p; a++) {
      line(statement, a, permuted(a));
    }
    line("}");
  }

  /**
   * out[b] = sum over a of u[a] v[b + direction a]. Each tile of outputs is a method of its own:
   * the JIT gives up on a method with much more than a hundred vector operations.
   */
  private void convolution(String name, int direction) {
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
    int looped = p <= LARGEST_UNTILED ? 0 : (p - 1) / TILE_ROWS * TILE_ROWS;
    if (looped > 0) {
      line("for (int a = 0; a < %d * W; a += %d * W) {", looped, TILE_ROWS);
      rows("u + a", direction > 0 ? "v + a" : "v - a", 0, TILE_ROWS, from, to, direction);
      line("}");
    }

    rows("u", "v", looped, p, from, to, direction);
    for (int b = from; b < to; b++) {
      line("sum%d.intoArray(f, out + %d * W);", b, b);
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
    scaledProducts("xs", "ys");
    line("int[] order = this.order;");
    line("int row = h * %d;", p);
    for (int a = 0; a < p; a++) {
      line("t%d.fma(scale, floor).intoArray(to, at + %s);", a, permuted(a));
    }
    line("}");
  }

  private void productTwice() {
    line("@Override public void productTwice(float[] f, int x, int y, int at) {");
    scaledProducts("f", "f");
    for (int a = 0; a < p; a++) {
      line("t%d = t%d.fma(scale, floor);", a, a);
      line("t%d.intoArray(f, at + %d * W);", a, a);
      line("t%d.intoArray(f, at + %d * W);", a, a + p);
    }
    line("}");
  }

  private void scaledProducts(String xs, String ys) {
    line("var top = IntVector.zero(INTS);");
    for (int a = 0; a < p; a++) {
      line("var t%d = %s.mul(%s);", a, load(xs, "x", a), load(ys, "y", a));
      line("top = top.max(t%d.reinterpretAsInts());", a);
    }
    line("top = top.and(EXPONENT);");
    line("var scale = top.lanewise(VectorOperators.XOR, EXPONENT).reinterpretAsFloats();");
    line("var floor = FloatVector.broadcast(FLOATS, FLOOR);");
  }

  private void permute() {
    line("@Override public void permute(float[] from, int x, int h, float[] to, int at) {");
    line("int[] order = this.order;");
    line("int row = h * %d;", p);
    for (int a = 0; a < p; a++) {
      line(
          "FloatVector.fromArray(FLOATS, from, x + %s).intoArray(to, at + %d * W);",
          permuted(a), a);
    }
    line("}");
  }

  private void decide() {
    int mask = Integer.highestOneBit(p - 1) * 2 - 1;
    line("@Override public void decide(float[] xs, int x, float[] ys, int y, int[] to, int at) {");
    line("var kept = IntVector.broadcast(INTS, %d);", ~mask);
    for (int a = 0; a < p; a++) {
      line("var t%d = %s.mul(%s).reinterpretAsInts();", a, load("xs", "x", a), load("ys", "y", a));
      String tagged = String.format(Locale.ROOT, "kept.and(t%d).or(%d)", a, a);
      line(a == 0 ? "var top = %s;" : "top = top.max(%s);", tagged);
    }
    line("top.and(%d).intoArray(to, at);", mask);
    line("}");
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
    line(declaration);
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
