package graphstreams.generate;

import static graphstreams.Checks.require;

import graphstreams.Internal;
import graphstreams.graph.GraphSource;

/**
 * Snapshots of a stochastic block model with known changes, after the benchmark of Fukushima and
 * Yamanishi (ICDM 2023). A snapshot costs time and memory in proportion to its edges.
 *
 * @param network the model at the start
 * @param noise how snapshots differ while the model stays the same
 * @param scenario what happens at every {@code period}-th snapshot but the last
 * @param period the snapshots from one event to the next
 * @param length the number of snapshots
 * @param keepsEdges whether an event changes only the edges that it must. Otherwise all are drawn
 *     anew, and a detector may see that and not the change of structure.
 */
@Internal
public record BlockModel(
    Network network, Noise noise, Scenario scenario, int period, int length, boolean keepsEdges) {
  /** What happens to the model. */
  public enum Scenario {
    /** Members, densities and volume, in turn. */
    MIXED,
    /** Each density moves its own way. */
    DENSITIES,
    /** A tenth as many pairs of vertices as there are vertices swap blocks. */
    MEMBERS,
    /** Each density moves its own way, but edges follow only as the noise redraws them. */
    SLOW,
    /** All densities fall by a fifth, or come back. The structure stays: no known change. */
    VOLUME,
    /** The model stays and only the edges are drawn anew: no known change. */
    REDRAW,
    /** Nothing happens. */
    NONE
  }

  /**
   * The model at the start.
   *
   * @param vertices the number of vertices
   * @param blocks the number of blocks
   * @param degree the mean number of edges from a vertex, four fifths of them inside its block,
   *     with blocks of like size; or 0 for the paper's model, with block shares from a flat
   *     Dirichlet distribution and densities from Beta(0.5, 0.5)
   * @param directed whether edges have a direction; if so there may be loops
   */
  public record Network(int vertices, int blocks, double degree, boolean directed) {
    /** The network of the paper's benchmark. */
    public static final Network PAPER = new Network(200, 3, 0, true);

    private static final double MOST_EDGES = 2e7;

    public Network {
      require(
          blocks >= 1 && blocks <= vertices && vertices >= 2,
          "-vertices " + vertices + " must be 2 at least, and cover -blocks " + blocks);
      require(
          degree >= 0 && degree * INSIDE * blocks <= vertices,
          "-degree " + degree + " does not fit in blocks of " + vertices / blocks + " vertices");
      require(
          (degree == 0 ? vertices / 2.0 : degree) * vertices <= MOST_EDGES,
          "a snapshot would have over 20 million edges: lower -vertices, or give a small -degree");
    }
  }

  /**
   * How snapshots differ while the model stays the same. Each is a share from 0 to 1.
   *
   * @param redraw the chance that a pair of vertices is drawn anew; 1 makes snapshots independent
   * @param swing how far a snapshot's volume may lie from the mean, either way. Edges are hidden at
   *     random to that end, so the busiest snapshots have the model's densities.
   * @param turnover the chance that a vertex gives way to a new one, in a random block
   */
  public record Noise(double redraw, double swing, double turnover) {
    /** The noise of the paper's benchmark. */
    public static final Noise PAPER = new Noise(0.05, 0, 0);

    public Noise {
      require(redraw >= 0 && redraw <= 1, "-redraw must be from 0 to 1", redraw);
      require(swing >= 0 && swing <= 1, "-swing must be from 0 to 1", swing);
      require(turnover >= 0 && turnover <= 1, "-turnover must be from 0 to 1", turnover);
    }
  }

  /** The share of edges inside blocks, where the degree is given. */
  static final double INSIDE = 0.8;

  public BlockModel {
    require(period >= 2, "-period must be 2 at least", period);
    require(length >= 0, "-length must be 0 at least", length);
    require(
        network.blocks > 1 || scenario.compareTo(Scenario.VOLUME) >= 0,
        "one block has no structure to change: raise -blocks, or use -drift none");
    require(noise.redraw > 0 || scenario != Scenario.SLOW, "-drift slow needs a -redraw above 0");
  }

  /** A model that draws every edge anew at an event. */
  public BlockModel(Network network, Noise noise, Scenario scenario, int period, int length) {
    this(network, noise, scenario, period, length, false);
  }

  /** The paper's benchmark with this event: 30 snapshots, and the event at the 15th. */
  public static BlockModel paper(Scenario scenario) {
    return new BlockModel(Network.PAPER, Noise.PAPER, scenario, 15, 30);
  }

  /** The stream for a seed. Its vertices are named {@code v1}, {@code v2} and so on. */
  public GraphSource open(long seed) {
    return new BlockModelSource(this, seed);
  }
}
