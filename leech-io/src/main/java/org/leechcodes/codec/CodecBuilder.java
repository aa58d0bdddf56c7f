package org.leechcodes.codec;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.MessagePlacement;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.codec.choice.DesignChoice;
import org.leechcodes.codec.choice.SchemeChoice;
import org.leechcodes.design.Design;
import org.leechcodes.io.MatrixReader;

/**
 * Chooses a design or a binary scheme by named settings, which are the command line's options and
 * Python's keywords. Null leaves a setting out. It belongs to one thread, and checks the settings
 * when it builds.
 *
 * <pre>{@code
 * Codec lattice = Codec.builder().preset("gaussian").n(2000).build();
 * Codec fiveG = Codec.builder().code(Path.of("5G_bg2.csv")).k(2000).sent(3008).bits(4).build();
 * }</pre>
 *
 * @since 0.3
 */
public final class CodecBuilder {
  /** What messages call a matrix that came as an array. */
  private static final String ARRAY = "code";

  private final DesignChoice design = new DesignChoice();
  private final SchemeChoice scheme = new SchemeChoice();

  CodecBuilder() {}

  /** Takes "paper", "strong" or "gaussian", which supplies whatever is not set. */
  public CodecBuilder preset(@Nullable String value) {
    design.preset = value == null ? null : presetOf(value);
    return this;
  }

  /** Takes the preset that serves if none is set. It is "paper" at first. */
  public CodecBuilder usualPreset(String value) {
    design.usual = presetOf(value);
    return this;
  }

  /**
   * Takes the bits a dimension of "strong", of "gaussian", of Gaussian shaping or of amplitude
   * shaping.
   */
  public CodecBuilder rate(@Nullable Double value) {
    design.rate = value;
    return this;
  }

  /** Does the same, and lets a whole rate be written as one. */
  public CodecBuilder rate(double bits) {
    return rate(Double.valueOf(bits));
  }

  /** Takes the dimensions in a frame. */
  public CodecBuilder n(@Nullable Integer value) {
    design.length = value;
    return this;
  }

  /** Takes the length near which n lies if it is not set. It is 10,000 at first. */
  public CodecBuilder usualLength(int value) {
    design.usualLength = value;
    return this;
  }

  /** Takes the prime. A matrix that names none is otherwise binary. */
  public CodecBuilder p(@Nullable Integer value) {
    design.prime = value;
    return this;
  }

  /** Takes the entries in each information column of a regular code. */
  public CodecBuilder dc(@Nullable Integer value) {
    design.family.columnDegree = value;
    return this;
  }

  /** Takes the information symbols in each check of a regular code. */
  public CodecBuilder dr(@Nullable Integer value) {
    design.family.rowDegree = value;
    return this;
  }

  /** Takes an irregular code's shares of all columns by degree, as in "3:0.01,12:0.028". */
  public CodecBuilder degrees(@Nullable String value) {
    design.family.degrees = value;
    return this;
  }

  /** Takes an irregular code's rate, as in "1/2" or "0.45". */
  public CodecBuilder codeRate(@Nullable String value) {
    design.family.codeRate = value;
    return this;
  }

  /** Takes an irregular code's row types, as in "0+2:0.09", or "even". */
  public CodecBuilder rows(@Nullable String value) {
    design.family.rows = value;
    return this;
  }

  /**
   * Takes the types of the rows that extend an irregular code for a low rate, as in
   * "0+2:0.4,1+2:0.2", or "none".
   */
  public CodecBuilder extension(@Nullable String value) {
    design.family.extension = value;
    return this;
  }

  /** Takes the coefficients of each row of an irregular code up to their signs, as in "1,3,5". */
  public CodecBuilder pattern(@Nullable String value) {
    design.family.pattern = value;
    return this;
  }

  /** Takes any family by its name and parameters, as in "regular:dc=3:dr=3". */
  public CodecBuilder family(@Nullable String value) {
    design.family.family = value;
    return this;
  }

  /** Takes the seed that selects the random code. It is 1 at first. */
  public CodecBuilder codeSeed(long value) {
    design.matrix.seed = value;
    return this;
  }

  /** Takes a file with a parity-check matrix, in any format of {@link MatrixReader}. */
  public CodecBuilder code(Path value) {
    design.matrix.source = reader -> reader.read(value);
    return this;
  }

  /** Takes a dense parity-check matrix or, with {@link #lift}, a table of shifts. */
  public CodecBuilder code(int[][] value) {
    design.matrix.source = reader -> reader.read(value, ARRAY);
    return this;
  }

  /**
   * Takes the content of a matrix's file, and the name that messages give it. It serves one build.
   */
  public CodecBuilder code(InputStream content, String name) {
    design.matrix.source = reader -> reader.read(content, name);
    return this;
  }

  /** Takes a sparse matrix, as {@link MatrixReader#read(int, int, int[], String)} does. */
  public CodecBuilder code(int rows, int columns, int[] entries) {
    design.matrix.source = reader -> reader.read(rows, columns, entries, ARRAY);
    return this;
  }

  /** Exchanges the rows and columns of the given matrix. */
  public CodecBuilder transpose(boolean value) {
    design.matrix.transpose = value;
    return this;
  }

  /** Takes the size of the blocks of a table of shifts. */
  public CodecBuilder lift(@Nullable Integer value) {
    design.matrix.lift = value;
    return this;
  }

  /** Skips the first row of the matrix's file. */
  public CodecBuilder codeHeader(boolean value) {
    design.matrix.header = value;
    return this;
  }

  /** Keeps only the given matrix's graph, and draws coefficients for the prime. */
  public CodecBuilder redraw(boolean value) {
    design.matrix.redraw = value;
    return this;
  }

  /** Puts the message in the first or the last columns of the given matrix. */
  public CodecBuilder systematic(@Nullable MessagePlacement value) {
    design.placement = value;
    return this;
  }

  /**
   * Takes message columns that are fixed at 0 and not sent, counted from 1 as in "1-80,95". They
   * leave the matrix.
   */
  public CodecBuilder shorten(@Nullable String value) {
    design.matrix.shorten = value;
    return this;
  }

  /**
   * Takes a built-in shaping, such as "leech", "trellis", "gaussian", "geometric", "pam" or "none".
   */
  public CodecBuilder shaping(@Nullable String value) {
    design.shaping.lattice.name = value;
    design.shaping.lattice.file = null;
    return this;
  }

  /**
   * Takes the text of a shaping lattice's basis, and the name that messages give it. It serves one
   * build.
   */
  public CodecBuilder shaping(InputStream basis, String name) {
    design.shaping.lattice.name = name;
    design.shaping.lattice.file = () -> basis;
    return this;
  }

  /** Takes the states of a trellis. */
  public CodecBuilder states(@Nullable Integer value) {
    design.shaping.lattice.states = value;
    return this;
  }

  /** Takes the ring of a trellis: 2 or 4. */
  public CodecBuilder ring(@Nullable Integer value) {
    design.shaping.lattice.ring = value;
    return this;
  }

  /** Says that the lattice's text is a Gram matrix. */
  public CodecBuilder gram(boolean value) {
    design.shaping.lattice.gram = value;
    return this;
  }

  /** Scales the shaping lattice, which adds log₂α bits a dimension. */
  public CodecBuilder alpha(@Nullable Integer value) {
    design.shaping.alpha = value;
    return this;
  }

  /** Adds a random dither that both ends know. */
  public CodecBuilder dither(boolean value) {
    design.shaping.dither = value;
    return this;
  }

  /** Takes the wrong coordinates that an outer code corrects, with Gaussian shaping. */
  public CodecBuilder guard(@Nullable Integer value) {
    design.shaping.guard = value;
    return this;
  }

  /**
   * Takes "lattice", or for a binary code on Gray PAM "bicm" or "pas". A 5G code block implies
   * "bicm".
   */
  public CodecBuilder scheme(@Nullable String value) {
    scheme.name = value;
    return this;
  }

  /** Takes the coded bits in each real sample of such a scheme, which are 4 otherwise. */
  public CodecBuilder bits(@Nullable Integer value) {
    set("bits", value);
    return this;
  }

  /**
   * Takes the columns that such a scheme does not send, counted from 1 before any shortening, or
   * "none". Otherwise they are those that the file marks.
   */
  public CodecBuilder puncture(@Nullable String value) {
    set("puncture", value);
    return this;
  }

  /** Takes "sign-first" or "sign-last": where the message rides in the labels. */
  public CodecBuilder bitOrder(@Nullable String value) {
    set(SchemeChoice.BIT_ORDER, value);
    return this;
  }

  /** Takes the message bits of a 5G code block, with any CRC. They choose the lifting size. */
  public CodecBuilder k(@Nullable Integer value) {
    set("k", value);
    return this;
  }

  /** Takes the coded bits that a 5G code block sends. */
  public CodecBuilder sent(@Nullable Integer value) {
    set("sent", value);
    return this;
  }

  /** Takes the redundancy version of a 5G code block, from 0 to 3. */
  public CodecBuilder rv(@Nullable Integer value) {
    set("rv", value);
    return this;
  }

  /** Interleaves a 5G code block of one bit a sample as QPSK, and not as BPSK. */
  public CodecBuilder qpsk(boolean value) {
    set("qpsk", value ? true : null);
    return this;
  }

  /** Takes a listener for remarks on input that could have been meant another way. */
  public CodecBuilder reportingTo(Consumer<Note> value) {
    design.notes = value;
    return this;
  }

  private void set(String key, @Nullable Object value) {
    scheme.settings.compute(key, (same, old) -> value);
  }

  private static DesignChoice.Preset presetOf(String name) {
    return Arrays.stream(DesignChoice.Preset.values())
        .filter(preset -> preset.name().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "{preset} must be paper, strong or gaussian, not '%s'", name));
  }

  /** Returns whether the settings ask for BICM or amplitude shaping. */
  public boolean isBinaryScheme() {
    return scheme.isBinary();
  }

  /**
   * Returns the code if it is given or shortened, and so is not simply a family's. No shaping has
   * to fit it.
   *
   * @throws BadInputException if the settings give no code
   */
  public Optional<LinearCode> givenCode() {
    return design.givenCode();
  }

  /**
   * Returns that code, and hands over the columns of it that its file marks as punctured, counted
   * from 0.
   *
   * @throws BadInputException if the settings give no code
   */
  public Optional<LinearCode> givenCode(Consumer<BitSet> punctured) {
    return design.givenCode(punctured);
  }

  /**
   * Returns the matrix of that code, with no remark on the columns that its file punctures.
   *
   * @throws BadInputException if the settings give no code
   */
  public Optional<ParityCheckMatrix> givenMatrix() {
    return design.givenMatrix(scheme.reader(new MatrixReader().puncturingTo(columns -> {})));
  }

  /**
   * Returns the lattice design, not yet built.
   *
   * @throws BadInputException if the settings give none
   */
  public Design design() {
    if (scheme.isBinary()) {
      throw new BadInputException(
          "BICM and amplitude shaping have a codec, and no design of their own");
    }
    return design.design();
  }

  /**
   * Builds the codec, with its design's usual decoder and on all cores.
   *
   * @throws BadInputException if the settings do not make one
   */
  public Codec build() {
    return scheme.isBinary() ? Codec.of(scheme.build(design)) : Codec.of(design.design());
  }
}
