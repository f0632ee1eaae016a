package graphstreams.outlier.surprise;

/**
 * A vertex's partners as a one-permutation MinHash (Li, Owen and Zhang), packed into fields of its
 * slot: 64 bins of 16 bits, each with the lowest hash that fell into it, or 0. Hashes are odd.
 */
final class PartnerSketch {
  static final int FIELDS = 16;

  private static final long LOWEST_BITS = 0x0001_0001_0001_0001L;
  private static final long ALL_BUT_TOP_BITS = 0x7FFF_7FFF_7FFF_7FFFL;

  private final Slots vertices;
  private final int firstField;

  PartnerSketch(Slots vertices, int firstField) {
    this.vertices = vertices;
    this.firstField = firstField;
  }

  void add(int slot, long partner) {
    int field = firstField + ((int) (partner >>> 2) & (FIELDS - 1));
    int shift = Short.SIZE * ((int) partner & 3);
    long hash = (partner >>> 48) | 1;
    long bins = vertices.bits(slot, field);
    long held = (bins >>> shift) & 0xFFFF;
    if (held == 0 || hash < held) {
      vertices.setBits(slot, field, bins ^ ((held ^ hash) << shift));
    }
  }

  /** The estimated share, among the partners of either vertex, of those that both have. */
  double overlap(int one, int other) {
    int either = 0;
    int both = 0;
    for (int field = firstField; field < firstField + FIELDS; field++) {
      long mine = vertices.bits(one, field);
      long theirs = vertices.bits(other, field);
      long difference = mine ^ theirs;
      // The top bit of a bin is set if any bit of its difference is.
      long differs = ((difference & ALL_BUT_TOP_BITS) + ALL_BUT_TOP_BITS) | difference;
      either += Long.bitCount((mine | theirs) & LOWEST_BITS);
      both += Long.bitCount(mine & LOWEST_BITS & ~(differs >>> 15));
    }
    return both == 0 ? 0 : (double) both / either;
  }
}
