package graphstreams.report.draw;

import graphstreams.drift.Evidence.BlockMap;
import graphstreams.report.draw.Sketch.Anchor;
import graphstreams.sketch.Digits;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Blocks as tables of shaded cells: the darker, the more of the possible edges are present. The
 * maps of one change have the same rows and the same shades, so that they can be compared by eye.
 */
final class DensityMaps {
  private static final int MOST_BLOCKS = 16;
  private static final int MOST_WITH_FIGURES = 8;
  private static final double LEFT = 132;
  private static final double TOP = 18;

  private final List<BlockMap> maps;
  private final int used;

  /** The blocks that are shown, in their order: the largest, and none that is always empty. */
  private final List<Integer> blocks;

  private double darkest;

  DensityMaps(List<BlockMap> maps) {
    this.maps = maps;
    List<Integer> all =
        IntStream.range(0, maps.stream().mapToInt(map -> map.sizes().size()).max().orElse(0))
            .filter(block -> largest(block) > 0)
            .boxed()
            .sorted(Comparator.comparing(block -> -largest(block)))
            .toList();
    used = all.size();
    blocks = all.stream().limit(MOST_BLOCKS).sorted().toList();
    for (BlockMap map : maps) {
      for (int from : blocks) {
        for (int to : blocks) {
          darkest = density(map, from, to) > darkest ? density(map, from, to) : darkest;
        }
      }
    }
  }

  String caption() {
    return "edges present, from row to column"
        + (used > blocks.size() ? "; the " + blocks.size() + " largest of " + used + " blocks" : "")
        + (blocks.size() > MOST_WITH_FIGURES ? "; darkest: " + Wording.percent(darkest) : "");
  }

  Sketch draw(BlockMap map) {
    int n = blocks.size();
    double width = n <= MOST_WITH_FIGURES ? 43 : 24;
    double height = n <= 4 ? 36 : 24;
    Sketch sketch = new Sketch(LEFT + n * width + 1, TOP + n * height + 1);
    sketch.text(LEFT - 6, TOP / 2, "block", Anchor.END, Ink.MUTED);
    for (int row = 0; row < n; row++) {
      int from = blocks.get(row);
      double y = TOP + row * height;
      String name = Digits.count(size(map, from), "member") + " in " + (from + 1);
      sketch.text(LEFT - 6, y + height / 2, name, Anchor.END, Ink.TEXT);
      sketch.text(LEFT + (row + 0.5) * width, TOP / 2, "" + (from + 1), Anchor.MIDDLE, Ink.TEXT);
      for (int column = 0; column < n; column++) {
        double density = density(map, from, blocks.get(column));
        // The root keeps sparse blocks apart beside one dense core.
        double shade = density > 0 ? Math.sqrt(density / darkest) : 0;
        double x = LEFT + column * width;
        sketch.add(new Sketch.Box(x, y, width, height, 0, Ink.tint(Ink.LINE, shade), Ink.RULE));
        if (n <= MOST_WITH_FIGURES && Double.isFinite(density)) {
          int ink = shade > 0.7 ? Ink.WHITE : Ink.TEXT;
          sketch.text(x + width / 2, y + height / 2, Wording.percent(density), Anchor.MIDDLE, ink);
        }
      }
    }
    return sketch;
  }

  private int largest(int block) {
    return maps.stream().mapToInt(map -> size(map, block)).max().orElse(0);
  }

  private static int size(BlockMap map, int block) {
    return block < map.sizes().size() ? map.sizes().get(block) : 0;
  }

  private static double density(BlockMap map, int from, int to) {
    return size(map, from) > 0 && size(map, to) > 0
        ? map.densities().get(from).get(to)
        : Double.NaN;
  }
}
