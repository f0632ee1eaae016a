package graphstreams.drift.blocks;

import static graphstreams.Checks.require;

import graphstreams.InputException;

/**
 * How a block summary is searched for.
 *
 * @param minBlocks the fewest blocks; a network too small or too plain to fill them gets fewer
 * @param maxBlocks the most blocks, up to {@link #MOST_BLOCKS}
 * @param lambda the paper's λ, above 0: the higher, the more a superedge costs
 * @param seed fixes the random starts of the search
 */
public record BlockSearch(int minBlocks, int maxBlocks, double lambda, long seed) {
  /** The limit on {@code maxBlocks}. */
  public static final int MOST_BLOCKS = 64;

  /** From 1 to 12 blocks, with λ = 1. */
  public static final BlockSearch DEFAULT = new BlockSearch(1, 12, 1, 1);

  public BlockSearch {
    if (minBlocks < 1 || minBlocks > maxBlocks || maxBlocks > MOST_BLOCKS) {
      throw new InputException(
          "-minBlocks "
              + minBlocks
              + " and -maxBlocks "
              + maxBlocks
              + " must be a range within 1 to "
              + MOST_BLOCKS);
    }
    require(lambda > 0 && Double.isFinite(lambda), "-lambda must be above 0", lambda);
  }
}
