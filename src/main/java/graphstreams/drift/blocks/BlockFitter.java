package graphstreams.drift.blocks;

import graphstreams.state.SeededRandom;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the partition with the shortest total code. The search is local, so it may miss the
 * best. A warm search moves vertices and merges blocks. A cold one starts from too many spectral
 * clusters and merges them one by one, until the code grows again.
 */
final class BlockFitter {
  /** A large network gets a cold search once in this many snapshots. */
  static final int COLD_EVERY = 32;

  private static final int MAX_SWEEPS = 20;

  /** A cold search ends after this many merges that bring nothing better. */
  private static final int PATIENCE = 3;

  /** A cold search reads only the newest snapshots that reach this many edges. */
  private static final int COLD_EDGES = 100_000;

  private final BlockSearch search;
  private final CodeLengths code;

  /** A partition with its counts and its total code length. */
  static final class Fit {
    final int[] blocks;
    final BlockCounts counts;
    final double length;

    private Fit(int[] blocks, BlockCounts counts, double length) {
      this.blocks = blocks;
      this.counts = counts;
      this.length = length;
    }

    int blockCount() {
      return counts.used.length;
    }
  }

  BlockFitter(BlockSearch search) {
    this.search = search;
    code = new CodeLengths(search.lambda());
  }

  CodeLengths code() {
    return code;
  }

  /**
   * The best partition found from a start, whose block numbers it keeps where it can. The search is
   * cold as well as warm if asked, or if the start was wrong about a quarter of the vertices.
   */
  Fit fit(Pool pool, int[] start, boolean cold) {
    Fit warm = improve(pool, start);
    if (!cold && differing(start, warm.blocks, pool.vertices) < 0.25) {
      return warm;
    }
    Pool recent = pool.newest(COLD_EDGES);
    Fit guess = coldStart(recent, start.length);
    if (recent != pool && agree(guess, warm, recent.vertices)) {
      return warm;
    }
    Fit fresh = better(warm, improve(pool, guess.blocks));
    return fresh == warm
        ? warm
        : score(pool, Partitions.aligned(fresh.blocks, start, pool.vertices));
  }

  private static boolean agree(Fit guess, Fit known, int[] vertices) {
    int[] aligned = Partitions.aligned(guess.blocks, known.blocks, vertices);
    return guess.blockCount() == known.blockCount()
        && differing(aligned, known.blocks, vertices) < 0.05;
  }

  /** The share of these vertices on which two partitions differ. */
  private static double differing(int[] first, int[] second, int[] vertices) {
    return (double) Arrays.stream(vertices).filter(v -> first[v] != second[v]).count()
        / vertices.length;
  }

  /** The warm search alone. */
  Fit improve(Pool pool, int[] start) {
    Fit fit = refine(pool, placed(pool, start), null);
    while (fit.blockCount() > search.minBlocks()) {
      Fit merged = merged(pool, fit);
      if (better(fit, merged) == fit) {
        break;
      }
      fit = refine(pool, merged, null);
    }
    return fit;
  }

  /** Moves only the vertices whose edges outweigh how rare it is to leave their block. */
  Fit follow(Pool pool, int[] before) {
    return refine(pool, score(pool, before), before);
  }

  /** The fit nearer to the range of block counts, then the shorter, then the first. */
  Fit better(Fit first, Fit second) {
    if (outside(first) != outside(second)) {
      return outside(first) < outside(second) ? first : second;
    }
    return second.length < first.length - 1e-6 ? second : first;
  }

  private int outside(Fit fit) {
    int k = fit.blockCount();
    return Math.max(0, Math.max(search.minBlocks() - k, k - search.maxBlocks()));
  }

  Fit score(Pool pool, int[] blocks) {
    BlockCounts counts = pool.count(blocks);
    return new Fit(blocks, counts, code.total(counts));
  }

  private Fit coldStart(Pool pool, int vertexLimit) {
    long newest = pool.snapshots.get(pool.snapshots.size() - 1).index;
    SeededRandom random = new SeededRandom(SeededRandom.mix(search.seed()) + newest);
    int most = Math.min(search.maxBlocks(), pool.vertices.length);
    SpectralStart spectral = new SpectralStart(pool, vertexLimit, most, random);
    Fit fit = refine(pool, score(pool, spectral.cluster(most + most / 2 + 1, random)), null);
    Fit best = fit;
    while (fit.blockCount() > Math.max(search.minBlocks(), best.blockCount() - PATIENCE)) {
      fit = refine(pool, merged(pool, fit), null);
      best = better(best, fit);
    }
    return best;
  }

  /** Gives every vertex without a block the one that suits it best. */
  private Fit placed(Pool pool, int[] start) {
    Fit known = score(pool, start);
    if (known.counts.vertexCount() == pool.vertices.length) {
      return known;
    }
    int[] wanted = known.blockCount() == 0 ? new int[start.length] : wanted(pool, known, null);
    int[] blocks = start.clone();
    for (int v : pool.vertices) {
      blocks[v] = start[v] < 0 ? wanted[v] : start[v];
    }
    return score(pool, blocks);
  }

  /** Moves all vertices at once to their best blocks, for as long as the code gets shorter. */
  private Fit refine(Pool pool, Fit start, int @Nullable [] anchor) {
    Fit fit = start;
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      int[] blocks = fit.blocks;
      int[] wanted = wanted(pool, fit, anchor);
      int[] movers = Arrays.stream(pool.vertices).filter(v -> wanted[v] != blocks[v]).toArray();
      if (movers.length == 0) {
        break;
      }
      Fit next = score(pool, wanted);
      if (!improves(pool, next, fit, anchor) && movers.length > 1) {
        // Neighbours that chase each other swap places for ever, unless some of them wait.
        int[] half = blocks.clone();
        for (int i = sweep % 2; i < movers.length; i += 2) {
          half[movers[i]] = wanted[movers[i]];
        }
        next = score(pool, half);
      }
      if (!improves(pool, next, fit, anchor)) {
        break;
      }
      // So small a gain does not pay for another pass over the edges.
      boolean settled =
          anchor == null
              && (movers.length < pool.vertices.length / 200
                  || fit.length - next.length < pool.vertices.length / 200.0);
      fit = next;
      if (settled) {
        break;
      }
    }
    return fit;
  }

  private boolean improves(Pool pool, Fit next, Fit fit, int @Nullable [] anchor) {
    if (anchor != null) {
      return lengthGiven(anchor, next, pool.vertices) < lengthGiven(anchor, fit, pool.vertices);
    }
    return next.blockCount() >= Math.min(fit.blockCount(), search.minBlocks())
        && next.length < fit.length;
  }

  /** The length of a fit for a reader who knows where these vertices were before. */
  double lengthGiven(int[] before, Fit fit, int[] vertices) {
    int[][] flows = Partitions.flows(before, fit.blocks, vertices);
    return CodeLengths.membershipGiven(flows, fit.blockCount()) + code.givenPartition(fit.counts);
  }

  /** The most probable block of each vertex, with odds from block sizes or from an anchor. */
  private static int[] wanted(Pool pool, Fit fit, int @Nullable [] anchor) {
    int width = fit.counts.sizes.length;
    int[][] members =
        anchor == null
            ? new int[][] {fit.counts.sizes}
            : Partitions.flows(anchor, fit.blocks, pool.vertices);
    double[][] priors = new double[members.length][];
    Arrays.setAll(
        priors, b -> Arrays.stream(members[b]).mapToDouble(n -> StrictMath.log(n + 0.5)).toArray());
    double[] scores = pool.affinities(fit.blocks, fit.counts.smoothedDensities());
    int[] wanted = fit.blocks.clone();
    for (int v : pool.vertices) {
      double[] prior = priors[anchor == null ? 0 : anchor[v]];
      double best = Double.NEGATIVE_INFINITY;
      for (int block : fit.counts.used) {
        double score = prior[block] + scores[v * width + block];
        if (score > best) {
          best = score;
          wanted[v] = block;
        }
      }
    }
    return wanted;
  }

  /** Joins the two blocks that are most alike, under the number of the larger. */
  private Fit merged(Pool pool, Fit fit) {
    int[] sizes = fit.counts.sizes;
    int kept = -1;
    int gone = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int a : fit.counts.used) {
      for (int b : fit.counts.used) {
        double loss = a < b ? mergeLoss(fit.counts, a, b) : Double.POSITIVE_INFINITY;
        if (loss < least) {
          least = loss;
          kept = sizes[a] >= sizes[b] ? a : b;
          gone = a + b - kept;
        }
      }
    }
    int[] blocks = fit.blocks.clone();
    for (int v : pool.vertices) {
      blocks[v] = blocks[v] == gone ? kept : blocks[v];
    }
    return score(pool, blocks);
  }

  /** What a merge adds to the code, leaving out the terms that are much the same for any merge. */
  private static double mergeLoss(BlockCounts counts, int a, int b) {
    double loss = -CodeLengths.entropy(counts.sizes[a] + counts.sizes[b], counts.sizes[a]);
    for (int other : counts.used) {
      if (other != a && other != b) {
        loss += poolingLoss(counts, a, other, b, other);
        loss += counts.directed ? poolingLoss(counts, other, a, other, b) : 0;
      }
    }
    return loss
        + (counts.directed
            ? poolingLoss(counts, a, a, a, b, b, a, b, b)
            : poolingLoss(counts, a, a, a, b, b, b));
  }

  /** What one density for several pairs of blocks costs over one for each. */
  private static double poolingLoss(BlockCounts counts, int... pairs) {
    double cells = 0;
    double edges = 0;
    double apart = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      double pairCells = counts.cells[pairs[i]][pairs[i + 1]];
      double pairEdges = counts.edges[pairs[i]][pairs[i + 1]];
      cells += pairCells;
      edges += pairEdges;
      apart += CodeLengths.entropy(pairCells, pairEdges);
    }
    return CodeLengths.entropy(cells, edges) - apart;
  }
}
