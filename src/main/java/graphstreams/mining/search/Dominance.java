package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * <b>Dominance pruning</b> chooses which extensions of a pattern P the search for closed patterns
 * must follow. It generalises the perfect extensions of MoSS (Borgelt and Meinl).
 *
 * <p>Say extension d is {@link Embeddings safe} in every embedding that has extension x. A closed
 * pattern Q above P plus x then has d in all its embeddings. If Q did not contain d, adding it
 * would keep Q's support, and Q would not be closed. So Q is found above P plus d, and x need not
 * be followed.
 *
 * <p>If every embedding has d, but not safely, Q may have reached d's target the other way round a
 * ring. Then it contains one of d's {@link Rivals}, so following d and its rivals is enough.
 *
 * <p>Nothing is known of the embeddings in an unlisted graph, so what that holds is always
 * followed. One object serves one thread.
 */
final class Dominance {
  private final Rivals rivals;
  private final boolean wholeRings;
  private final Work work;

  // For each 64 slots: the extensions still followed, those that all rows have, and those that
  // are open in some row.
  private long[] followed = {};
  private long[] everywhere = {};
  private long[] open = {};

  Dominance(Rivals rivals, boolean wholeRings, Work work) {
    this.rivals = rivals;
    this.wholeRings = wholeRings;
    this.work = work;
  }

  /** The extensions to follow. None is in all rows of a closed pattern. */
  List<Extension> needed(Embeddings table, boolean closed) {
    int groups = table.safe.length;
    if (followed.length != groups) {
      followed = new long[groups];
      everywhere = new long[groups];
      open = new long[groups];
    }
    for (int group = 0; group < groups; group++) {
      followed[group] = 0;
    }
    for (Extension extension : table.extensions) {
      if (extension.slot != Extension.NO_SLOT) {
        followed[extension.slot >>> 6] |= 1L << extension.slot;
      }
    }
    boolean mayBePerfect = !closed && table.unlisted.length == 0;
    Extension perfect = mayBePerfect ? safeEverywhere(table) : null;
    List<Extension> needed = new ArrayList<>(table.extensions.length);
    if (perfect != null) {
      needed.add(perfect);
      return needed;
    }
    for (Extension extension : table.extensions) {
      if (extension.unlisted.length > 0 || !isDominated(table, extension)) {
        needed.add(extension);
      }
    }
    return mayBePerfect && needed.size() > 1 ? withRivalsIfFewer(table, needed) : needed;
  }

  private @Nullable Extension safeEverywhere(Embeddings table) {
    for (int group = 0; group < followed.length; group++) {
      long[] safeMasks = table.safe[group];
      long[] openMasks = table.open[group];
      long safe = followed[group];
      long there = safe;
      long anyOpen = 0;
      for (int row = 0, rows = table.rows; row < rows; row++) {
        safe &= safeMasks[row];
        there &= safeMasks[row] | openMasks[row];
        anyOpen |= openMasks[row];
      }
      if (safe != 0) {
        return among(table, group, safe);
      }
      everywhere[group] = there;
      open[group] = anyOpen & followed[group];
    }
    return null;
  }

  private boolean isDominated(Embeddings table, Extension extension) {
    int slot = extension.slot;
    long[] ownSafe = table.safe[slot >>> 6];
    long[] ownOpen = table.open[slot >>> 6];
    followed[slot >>> 6] ^= 1L << slot;
    if ((extension.dominators & followed[0]) != 0) {
      extension.standIn = among(table, 0, extension.dominators & followed[0]);
      return true;
    }
    int first = table.firstRow(slot);
    for (int group = 0; group < followed.length; group++) {
      long[] safe = table.safe[group];
      long dominant = followed[group];
      int row = first;
      for (; dominant != 0 && row < table.rows; row++) {
        dominant &= safe[row] | ((ownSafe[row] | ownOpen[row]) >>> slot & 1) - 1;
      }
      work.spend(1 + (row - first) / 16);
      if (dominant != 0) {
        extension.dominators |= group == 0 ? dominant : 0;
        extension.standIn = among(table, group, dominant);
        return true;
      }
    }
    followed[slot >>> 6] ^= 1L << slot;
    return false;
  }

  /** One of these slots; a fixed preference lets the ways to a closed pattern meet early. */
  private static Extension among(Embeddings table, int group, long slots) {
    Extension best = table.extensions[0];
    int bestRank = Integer.MAX_VALUE;
    for (Extension extension : table.extensions) {
      long edge = extension.edges[0];
      int rank = (Shape.to(edge) == table.width ? 1 << 16 : 0) + Shape.type(edge);
      if (extension.slot >>> 6 == group && (slots >>> extension.slot & 1) != 0 && rank < bestRank) {
        best = extension;
        bestRank = rank;
      }
    }
    return best;
  }

  /** An extension that all rows have, and its rivals; or the other choice if that is no larger. */
  private List<Extension> withRivalsIfFewer(Embeddings table, List<Extension> other) {
    boolean narrow = !wholeRings && followed.length == 1;
    Extension pivot = null;
    long first = 0;
    int fewest = other.size();
    for (Extension extension : table.extensions) {
      if (isIn(everywhere, extension)) {
        long some = narrow ? rivals.inOneRow(table, extension) : open[0];
        int count = standIns(table, extension, some).size();
        if (count < fewest) {
          pivot = extension;
          first = some;
          fewest = count;
        }
      }
    }
    if (pivot == null) {
      return other;
    }
    List<Extension> result =
        standIns(table, pivot, narrow ? rivals.inAllRows(table, pivot, first, open[0]) : first);
    return result.size() < other.size() ? result : other;
  }

  /**
   * What is followed for a pivot, these rivals in the first 64 slots, and all that may be later.
   */
  private List<Extension> standIns(Embeddings table, Extension pivot, long rivalSlots) {
    List<Extension> result = new ArrayList<>(4);
    for (Extension extension : table.extensions) {
      boolean rival =
          extension.slot < Long.SIZE
              ? (rivalSlots >>> extension.slot & 1) != 0
              : isIn(open, extension);
      if (rival || extension == pivot) {
        Extension standIn = extension;
        while (standIn.standIn != standIn) {
          standIn = standIn.standIn;
        }
        if (!result.contains(standIn)) {
          result.add(standIn);
        }
      }
    }
    return result;
  }

  private static boolean isIn(long[] slots, Extension extension) {
    return (slots[extension.slot >>> 6] >>> extension.slot & 1) != 0;
  }
}
