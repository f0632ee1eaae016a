package graphstreams.drift.blocks;

import java.util.Arrays;

/**
 * How well each vertex fits its block in each snapshot. A snapshot is judged by its own densities,
 * so that a change of volume or density does not look like a move.
 */
final class Members implements Aspect {
  /** The spread of ln(1 + movers) is taken as this at least, so a few strays raise no alarm. */
  private static final double MIN_SPREAD = 0.5;

  private final BlockWindow window;
  private final int size;
  private final int vertices;

  /** The nats that it takes to name a vertex and a block. */
  private final double moveCost;

  /** By snapshot and vertex, the nats by which the best other block beats its own; 0 if absent. */
  private final float[][] margins;

  Members(BlockWindow window, BlockCounts whole) {
    this.window = window;
    size = window.size();
    vertices = window.blocks().length;
    moveCost = StrictMath.log((double) vertices * whole.used.length);
    margins = new float[size][vertices];
    for (int s = 0; whole.used.length > 1 && s < size; s++) {
      measure(window.pool(window.get(s)), whole, margins[s]);
    }
  }

  private void measure(Pool snapshot, BlockCounts whole, float[] margin) {
    int[] blocks = window.blocks();
    BlockCounts counts = snapshot.count(blocks);
    double[][] densities = whole.smoothedDensities();
    int width = densities.length;
    for (int from = 0; from < width; from++) {
      for (int to = 0; to < width; to++) {
        // The window's density stands in where the snapshot has few cells to go by.
        double usual = densities[from][to];
        double cells = 1 / Math.min(usual, 1 - usual);
        densities[from][to] =
            (counts.edges[from][to] + usual * cells) / (counts.cells[from][to] + cells);
      }
    }
    double[] scores = snapshot.affinities(blocks, densities);
    for (int v : snapshot.vertices) {
      double rival = Double.NEGATIVE_INFINITY;
      for (int block : whole.used) {
        if (block != blocks[v] && scores[v * width + block] > rival) {
          rival = scores[v * width + block];
        }
      }
      margin[v] = (float) (rival - scores[v * width + blocks[v]]);
    }
  }

  /** A code that is shorter by n nats comes about by chance once in e^n times at most. */
  @Override
  public double chanceInModel(int split) {
    double[] before = sum(0, split);
    double[] after = sum(split, size);
    double repeatsBefore = window.repeats(0, split);
    double repeatsAfter = window.repeats(split, size);
    double saved = 0;
    for (int v = 0; v < vertices; v++) {
      saved += saving(before[v] / repeatsBefore, after[v] / repeatsAfter);
    }
    return StrictMath.exp(-saved);
  }

  @Override
  public double chanceOfNewest() {
    double[] past = sum(0, size - 1);
    double repeats = window.repeats(0, size - 1);
    double[] scores = new double[size];
    for (int s = 0; s < size; s++) {
      int movers = 0;
      for (int v : window.get(s).vertices) {
        double others = s < size - 1 ? past[v] - margins[s][v] : past[v];
        movers += saving(others / repeats, margins[s][v]) > 0 ? 1 : 0;
      }
      scores[s] = StrictMath.log1p(movers);
    }
    return Variation.chanceOfLast(scores, MIN_SPREAD);
  }

  @Override
  public float[][] departures() {
    float[][] leanings = new float[size][vertices];
    double[] sums = new double[vertices];
    int[] present = new int[vertices];
    for (int s = 0; s < size; s++) {
      for (int v : window.get(s).vertices) {
        // Bounded, so that a hub has no more say than any other vertex that is sure of its block.
        leanings[s][v] = margins[s][v] / (2 + Math.abs(margins[s][v]));
        sums[v] += leanings[s][v];
        present[v]++;
      }
    }
    for (int s = 0; s < size; s++) {
      for (int v : window.get(s).vertices) {
        leanings[s][v] -= (float) (sums[v] / present[v]);
      }
    }
    return leanings;
  }

  /** What a move saves, net of naming it, when two sides disagree about a vertex's block. */
  private double saving(double first, double second) {
    boolean disagree = first * second < 0;
    return disagree ? Math.max(0, Math.min(Math.abs(first), Math.abs(second)) - moveCost) : 0;
  }

  private double[] sum(int from, int to) {
    double[] sums = new double[vertices];
    for (float[] margin : Arrays.copyOfRange(margins, from, to)) {
      for (int v = 0; v < vertices; v++) {
        sums[v] += margin[v];
      }
    }
    return sums;
  }
}
