package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.drift.blocks.BlockSearch;

/** The options of the detectors that sum up a network as blocks of vertices. */
abstract class BlockChangeDetector extends GraphChangeDetector {
  private static final long serialVersionUID = 1L;

  public IntOption minBlocksOption =
      new IntOption(
          "minBlocks",
          'j',
          "The fewest blocks in a summary.",
          BlockSearch.DEFAULT.minBlocks(),
          1,
          BlockSearch.MOST_BLOCKS);

  public IntOption maxBlocksOption =
      new IntOption(
          "maxBlocks",
          'k',
          "The most blocks in a summary. The number with the shortest code is chosen.",
          BlockSearch.DEFAULT.maxBlocks(),
          1,
          BlockSearch.MOST_BLOCKS);

  public FloatOption lambdaOption =
      new FloatOption(
          "lambda",
          'l',
          "The paper's lambda, above 0. Higher makes a superedge cost more in the summary.",
          BlockSearch.DEFAULT.lambda(),
          0,
          1000);

  public IntOption seedOption =
      new IntOption("seed", 'r', "The seed of the search for blocks and of any permutations.", 1);

  final BlockSearch search() {
    return new BlockSearch(
        minBlocksOption.getValue(),
        maxBlocksOption.getValue(),
        lambdaOption.getValue(),
        seedOption.getValue());
  }
}
