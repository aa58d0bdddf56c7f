package org.leechcodes.constellation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.outer.ReedSolomon;
import org.leechcodes.code.outer.WideField;
import org.leechcodes.field.PrimeField;
import org.leechcodes.matcher.GaussianMatcher;

/**
 * The outer code of Gaussian shaping, on a point's integer coordinates. It is immutable, and
 * recordings depend on every choice here.
 *
 * <p>The matcher chooses the <em>body</em>: all coordinates but the <em>carriers</em>, which are
 * the last few that hold no information symbol. The body has 2T Reed–Solomon parity symbols. Each
 * is cut into a few bits for each of its carriers, and those bits are the rank of the carrier's
 * value in its coset. So one wrong coordinate is one wrong symbol, wherever it is. A carrier's
 * residue needs no protection, since the inner code gives it again from the body.
 */
final class Guard {
  /**
   * The field is this many times the usual coordinates' range, so that a false correction seldom
   * lands in it.
   */
  private static final int SPARSENESS = 16;

  final Size size;
  private final LinearCode code;
  private final PrimeField field;
  private final WideField wide;

  /** The positions of the body, and then of the carriers. */
  private final int[] order;

  /** For each position, its symbol in the outer word. */
  private final int[] symbolAt;

  /**
   * What a guard takes of a frame.
   *
   * @param symbols 2T
   * @param symbolBits the field is that of the largest prime with this many bits
   * @param share the carriers of one symbol
   * @param reach no likely coordinate is larger: it is at least 8 times their RMS
   */
  record Size(int symbols, int symbolBits, int share, int reach) {
    /** Takes the bits that the matcher would carry with no guard. */
    static Size of(int errors, int p, int n, int matchedBits) {
      int reach = p * ((2 << ((matchedBits - 1) / n + 1)) + 1);
      int symbolBits = 2;
      while (new WideField(symbolBits).order <= Math.max(n + 2 * errors, SPARSENESS * reach)) {
        symbolBits++;
      }
      // Uniform ranks waste least with about as many bits as the matcher's carry, rounded up from
      // 0.8.
      int rankBits = (int) Math.max(1, (5L * matchedBits + n) / (5L * n));
      return new Size(2 * errors, symbolBits, (symbolBits - 1) / rankBits + 1, reach);
    }

    int carriers() {
      return symbols * share;
    }

    int bits() {
      return symbols * symbolBits;
    }

    /** Returns the lowest bit of a symbol that one of its carriers holds. */
    int firstBit(int carrier) {
      return carrier * symbolBits / share;
    }
  }

  Guard(Size size, LinearCode code) {
    this.size = size;
    this.code = code;
    field = code.parityChecks().field();
    wide = new WideField(size.symbolBits);
    int n = code.parityChecks().columns();
    BitSet carriers = new BitSet();
    carriers.set(0, n);
    IntStream.range(0, code.dimension()).map(code::informationPosition).forEach(carriers::clear);
    carriers.stream()
        .limit(carriers.cardinality() - size.carriers())
        .boxed()
        .toList()
        .forEach(carriers::clear);
    order =
        IntStream.concat(IntStream.range(0, n).filter(i -> !carriers.get(i)), carriers.stream())
            .toArray();
    symbolAt = new int[n];
    for (int i = 0, body = n - size.carriers(); i < n; i++) {
      symbolAt[order[i]] = i < body ? i : body + (i - body) / size.share;
    }
  }

  /** One thread's buffers. */
  final class Worker implements Shaper.OuterCheck {
    /** The body of the latest point, in which the matcher works. */
    final int[] body = new int[order.length - size.carriers()];

    private final int[] word = new int[body.length + size.symbols];
    private final ReedSolomon outer = new ReedSolomon(wide, word.length, size.symbols);

    /** Copies a point's body, and returns it. */
    int[] bodyOf(int[] point) {
      for (int i = 0; i < body.length; i++) {
        body[i] = point[order[i]];
      }
      return body;
    }

    /** Completes a codeword to the point that has the matched {@link #body}. */
    void seal(int[] point) {
      for (int i = 0; i < body.length; i++) {
        point[order[i]] = body[i];
      }
      fillWord();
      outer.encode(word);
      writeCarriers(word, point);
    }

    /**
     * Copies the body into the word, and returns whether each value was its element's nearest to
     * zero.
     */
    private boolean fillWord() {
      boolean exact = true;
      int half = wide.order / 2;
      for (int i = 0; i < body.length; i++) {
        word[i] = body[i];
        if (body[i] > half || body[i] < -half) {
          word[i] = wide.centre(body[i]);
          exact = false;
        }
      }
      return exact;
    }

    private void writeCarriers(int[] from, int[] point) {
      for (int carrier = 0; carrier < size.carriers(); carrier++) {
        int part = carrier % size.share;
        int symbol = wide.reduce(from[body.length + carrier / size.share]);
        int rank = (symbol & ((1 << size.firstBit(part + 1)) - 1)) >> size.firstBit(part);
        int at = order[body.length + carrier];
        point[at] = GaussianMatcher.member(field, rank, field.reduce(point[at]));
      }
    }

    private void readCarriers(int[] point) {
      for (int symbol = 0; symbol < size.symbols; symbol++) {
        int value = 0;
        for (int part = 0; part < size.share; part++) {
          int x = point[order[body.length + symbol * size.share + part]];
          int rank = GaussianMatcher.rank(field, x, field.reduce(x));
          value |= (rank << size.firstBit(part)) & ((1 << size.firstBit(part + 1)) - 1);
        }
        word[body.length + symbol] = wide.reduce(value);
      }
    }

    @Override
    public boolean mend(int[] point, BitSet erased, boolean satisfied) {
      bodyOf(point);
      boolean exact = fillWord();
      readCarriers(point);
      int[] marks = erased.stream().map(position -> symbolAt[position]).distinct().toArray();
      Optional<ReedSolomon.Errors> errors = outer.errors(word, marks);
      boolean holds = satisfied && errors.isPresent() && errors.get().positions().length == 0;
      // A value past q/2 is far likelier to be wrong by a multiple of q than to have been sent.
      if (!(holds && exact) && errors.isPresent() && apply(errors.get(), point)) {
        return true;
      }
      if (holds) {
        writeCarriers(word, point);
        return true;
      }
      // Many marked coordinates are right all the same, so too many marks can hide few errors.
      return marks.length > 0
          && outer.errors(word, new int[0]).filter(few -> apply(few, point)).isPresent();
    }

    /** A correction counts only if it gives a likely point of the lattice. */
    private boolean apply(ReedSolomon.Errors errors, int[] point) {
      int[] mended = word.clone();
      for (int i = 0; i < errors.positions().length; i++) {
        int at = errors.positions()[i];
        mended[at] = wide.centre((long) mended[at] - errors.values()[i]);
        if (at < body.length && Math.abs(mended[at]) > size.reach) {
          return false;
        }
      }
      int[] information = new int[code.dimension()];
      Arrays.setAll(information, i -> field.reduce(mended[symbolAt[code.informationPosition(i)]]));
      int[] codeword = new int[point.length];
      code.encode(information, codeword);
      for (int i = 0; i < body.length; i++) {
        if (codeword[order[i]] != field.reduce(mended[i])) {
          return false;
        }
        codeword[order[i]] = mended[i];
      }
      writeCarriers(mended, codeword);
      System.arraycopy(codeword, 0, point, 0, point.length);
      return true;
    }
  }
}
