import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntConsumer;

/**
 * Writes the rows of the vector min-sum pass, with their loops over the edges unrolled.
 *
 * <p>An edge is under twenty operations, and the JIT's loop of a few steps spends longer than that
 * on its set-up. A short row stays in registers. A longer one goes in pieces, forwards and then
 * backwards, through the pass's scratch vectors. Both do what {@code MinSumPass} does.
 */
final class MinSumGenerator {
  /** The most edges in a method. It is even, as answers go in pairs. */
  private static final int PIECE = 10;

  /** The last parameter of a method for some rows of one degree, and of one for part of a row. */
  private static final String ROWS = "rows";

  private static final String PART = "in";

  private final StringBuilder source = new StringBuilder();

  private MinSumGenerator() {}

  /** Takes the root folder of the generated sources. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0], "org", "leechcodes", "vector"));
    Path file = folder.resolve("MinSumRows.java");
    String text = new MinSumGenerator().write();
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.writeString(file, text);
    }
  }

  private String write() {
    line("// Written by MinSumGenerator. Edit that, not this.");
    line("package org.leechcodes.vector;");
    line("import static jdk.incubator.vector.VectorOperators.ASHR;");
    line("import static jdk.incubator.vector.VectorOperators.LSHL;");
    line("import static jdk.incubator.vector.VectorOperators.LSHR;");
    line("import static jdk.incubator.vector.VectorOperators.XOR;");
    line("import static org.leechcodes.vector.VectorMinSumPass.*;");
    line("import jdk.incubator.vector.ShortVector;");
    line("final class MinSumRows {");
    line("static final int PIECE = %d;", PIECE);
    methods("whole", PART, this::whole);
    methods("count", ROWS, this::count);
    methods("forward", PART, this::forward);
    methods("backward", PART, this::backward);
    methods("parity", PART, this::parity);
    line("static void sizes(short[] s) {");
    loadState();
    sizes();
    store("toOthers", "s, SECOND");
    store("reach", "s, THIRD");
    line("}");
    line("}");
    return source.toString();
  }

  /**
   * Writes a method for each number of edges, and one that chooses among them. The edges' totals
   * are at places[first + j], their answers two to a vector from a, and their inputs at in + j·W.
   */
  private void methods(String name, String last, IntConsumer body) {
    String parameters = "short[] s, int[] places, int first, int a, int " + last;
    line("static void %s(int edges, %s) {", name, parameters);
    line("switch (edges) {");
    for (int edges = 1; edges <= PIECE; edges++) {
      line("case %d -> %s%1$d(s, places, first, a, %3$s);", edges, name, last);
    }
    line("default -> { }");
    line("}");
    line("}");
    for (int edges = 1; edges <= PIECE; edges++) {
      line("private static void %s%d(%s) {", name, edges, parameters);
      body.accept(edges);
      line("}");
    }
  }

  private void places(int edges) {
    for (int j = 0; j < edges; j++) {
      line("int t%d = places[first + %1$d];", j);
    }
  }

  private void whole(int edges) {
    places(edges);
    line("var parity = ShortVector.zero(SHORTS);");
    line("var least = ShortVector.broadcast(SHORTS, (short) SURE);");
    line("var second = least;");
    line("var third = least;");
    inputs(edges);
    sizes();
    answers(edges);
  }

  /** Adds the broken checks to the vector at {@code a}. */
  private void count(int edges) {
    line("var broken = %s;", load("a"));
    line("for (; rows > 0; rows--, first += %d) {", edges);
    places(edges);
    line("var parity = %s;", load("t0"));
    xor(1, edges);
    line("broken = S.cast(parity.lanewise(LSHR, 15)).add(broken);");
    line("}");
    store("broken", "s, a");
  }

  private void forward(int edges) {
    places(edges);
    loadState();
    inputs(edges);
    for (int j = 0; j < edges; j++) {
      store("x%d", "s, in + %1$d * W", j);
    }
    for (String name : new String[] {"parity", "least", "second", "third"}) {
      store("%s", "s, %s", name, name.toUpperCase(Locale.ROOT));
    }
  }

  private void backward(int edges) {
    places(edges);
    line("var parity = %s;", load("PARITY"));
    line("var toOthers = %s;", load("SECOND"));
    line("var reach = %s;", load("THIRD"));
    for (int j = 0; j < edges; j++) {
      line("var x%d = %s;", j, load("in + " + j + " * W"));
      line("var size%d = x%1$d.abs();", j);
    }
    answers(edges);
  }

  /** XORs the totals into the vector at {@code in}. */
  private void parity(int edges) {
    places(edges);
    line("var parity = %s;", load("in"));
    xor(0, edges);
    store("parity", "s, in");
  }

  private void xor(int first, int edges) {
    for (int j = first; j < edges; j++) {
      line("parity = parity.lanewise(XOR, %s);", load("t" + j));
    }
  }

  private void loadState() {
    for (String name : new String[] {"parity", "least", "second", "third"}) {
      line("var %s = %s;", name, load(name.toUpperCase(Locale.ROOT)));
    }
  }

  private void inputs(int edges) {
    line("var kept = %s;", load("KEPT"));
    for (int j = 0; j < edges; j++) {
      if (j % 2 == 0) {
        line("var pair%d = %s.and(kept);", j / 2, load("a + " + j / 2 + " * W"));
      }
      String raise = j % 2 == 0 ? "" : ".lanewise(LSHL, 8)";
      line("var x%d = %s.sub(pair%d%s.lanewise(ASHR, 8));", j, load("t" + j), j / 2, raise);
      line("var size%d = x%1$d.abs();", j);
      line("parity = parity.lanewise(XOR, x%d);", j);
      line("third = third.min(second.max(size%d));", j);
      line("second = second.min(least.max(size%d));", j);
      line("least = least.min(size%d);", j);
    }
  }

  private void sizes() {
    line("var correction = ShortVector.broadcast(SHORTS, (short) CORRECTION);");
    combine("rest", "second", "third");
    combine("all", "least", "rest");
    line("var toOthers = all.min((short) LARGEST);");
    line("var reach = least.add(rest.min((short) LARGEST));");
  }

  private void combine(String name, String a, String b) {
    String term = ".lanewise(ASHR, SLOPE_BITS).min(correction)";
    line(
        "var %s = %s.min(%s).add(%2$s.sub(%3$s).abs()%s).sub(%2$s.add(%3$s)%4$s);",
        name, a, b, term);
  }

  private void answers(int edges) {
    for (int j = 0; j < edges; j++) {
      line("var sign%d = x%1$d.lanewise(XOR, parity).lanewise(ASHR, 15);", j);
      line("var y%d = toOthers.max(reach.sub(size%1$d)).lanewise(XOR, sign%1$d).sub(sign%1$d);", j);
      store("y%d.add(x%1$d)", "s, t%1$d", j);
    }
    for (int j = 0; j < edges; j += 2) {
      String low = j + 1 < edges ? ".or(y" + (j + 1) + ".and((short) 255))" : "";
      store("y%d.lanewise(LSHL, 8)%s", "s, a + %d * W", j, low, j / 2);
    }
  }

  private static String load(String offset) {
    return "ShortVector.fromArray(SHORTS, s, " + offset + ")";
  }

  /** A store whose vector's exact class is unknown would depend on the JIT's profiles. */
  private void store(String vector, String place, Object... values) {
    line("S.cast(" + vector + ").intoArray(" + place + ");", values);
  }

  private void line(String format, Object... values) {
    source.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
