package graphstreams.report.draw;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.Evidence;
import graphstreams.drift.Evidence.BlockMap;
import graphstreams.drift.Evidence.Example;
import graphstreams.drift.Evidence.LevelShift;
import graphstreams.drift.Evidence.PatternShift;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.mining.Pattern;
import graphstreams.outlier.OutlierScore.StrangeEdge;
import graphstreams.report.draw.Sketch.Anchor;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** Draws evidence and patterns. A molecule that cannot be drawn is left to its caption. */
@Internal
public final class Tiles {
  private static final int MOST_TILES = 8;
  private static final int PATTERNS_IN_GROUP = 12;
  private static final int LONGEST_CAPTION = 120;
  private static final double BAR_START = 44;
  private static final double BAR_LENGTH = 72;

  private Tiles() {}

  /** The evidence worth drawing: the headlines, which come first, or without any the first few. */
  public static List<Evidence> telling(Change change) {
    long headlines =
        change.evidence().stream()
            .filter(part -> !(part instanceof PatternShift shift) || shift.headline())
            .filter(part -> !(part instanceof Example))
            .count();
    return change.evidence().stream()
        .limit(headlines == 0 ? MOST_TILES : Math.min(headlines, MOST_TILES))
        .toList();
  }

  /** The tiles for each part of a change's evidence. */
  public static List<Tile> of(List<Evidence> evidence) {
    DensityMaps maps =
        new DensityMaps(
            evidence.stream()
                .filter(BlockMap.class::isInstance)
                .map(BlockMap.class::cast)
                .toList());
    List<Tile> tiles = new ArrayList<>();
    for (Evidence part : evidence) {
      if (part instanceof PatternShift shift) {
        tiles.add(of(shift));
      } else if (part instanceof Example example) {
        tiles.add(ExampleTiles.of(example));
      } else if (part instanceof BlockMap map) {
        tiles.add(new Tile(map.title(), Ink.TEXT, List.of(maps.draw(map)), maps.caption()));
      } else if (part instanceof Evidence.NetworkShift network) {
        tiles.addAll(NetworkTiles.of(network));
      } else if (part instanceof LevelShift level) {
        tiles.add(of(level));
      }
    }
    return tiles;
  }

  /**
   * A choice of a miner's patterns under titles: the most frequent, which are mostly tiny, and the
   * largest of the rest.
   */
  public static Map<String, List<Pattern>> choose(List<Pattern> mostFrequentFirst) {
    Map<String, List<Pattern>> groups = new LinkedHashMap<>();
    groups.put("The most frequent", mostFrequentFirst.stream().limit(PATTERNS_IN_GROUP).toList());
    groups.put(
        "The largest of the others",
        mostFrequentFirst.stream()
            .skip(PATTERNS_IN_GROUP)
            .sorted(Comparator.comparingInt(pattern -> -pattern.graph().edgeCount()))
            .limit(PATTERNS_IN_GROUP)
            .toList());
    groups.values().removeIf(List::isEmpty);
    return groups;
  }

  /** An outlier's strangest edges, with the first marked. */
  public static Sketch ofEdges(List<StrangeEdge> strangestFirst) {
    GraphBuilder edges = Graph.builder(Graph.Kind.UNDIRECTED);
    strangestFirst.forEach(edge -> edges.addEdge(edge.source(), edge.target(), ""));
    return NetworkPicture.of(edges.build(), 1);
  }

  private static Tile of(PatternShift shift) {
    boolean rose = shift.after() > shift.before();
    String heading =
        switch (shift.movement()) {
          case APPEARED -> "became frequent";
          case VANISHED -> "no longer frequent";
          case ROSE, FELL -> shift.movement().toString();
        };
    Sketch bars = bars(shift.before(), shift.after(), 1, Wording::percent);
    return of(shift.pattern(), arrow(rose) + heading, ink(rose), List.of(bars));
  }

  /** A pattern with its support. */
  public static Tile of(Pattern pattern) {
    String heading =
        "in "
            + Wording.percent(pattern.share())
            + " of "
            + Digits.count(pattern.counted(), "graph");
    return of(pattern.graph(), heading, Ink.TEXT, List.of());
  }

  /** A network's diagram names its vertices, so it needs no caption unless a name was cut. */
  private static Tile of(Graph graph, String heading, int ink, List<Sketch> below) {
    List<Sketch> pictures = new ArrayList<>();
    String caption = Wording.clip(graph.toString(), LONGEST_CAPTION);
    if (graph.kind() == Graph.Kind.MOLECULE) {
      MoleculePicture.of(graph).ifPresent(pictures::add);
    } else {
      pictures.add(NetworkPicture.of(graph, 0));
      caption = NetworkPicture.cutsNames(graph) ? caption : "";
    }
    pictures.addAll(below);
    return new Tile(heading, ink, List.copyOf(pictures), caption);
  }

  private static Tile of(LevelShift level) {
    boolean rose = level.after() > level.before();
    double full = Math.max(Math.abs(level.before()), Math.abs(level.after()));
    return new Tile(
        arrow(rose) + Wording.clip(level.measure(), 60),
        ink(rose),
        List.of(bars(level.before(), level.after(), full, Wording::number)),
        "");
  }

  private static Sketch bars(
      double before, double after, double full, DoubleFunction<String> words) {
    double numbers =
        Math.max(Sketch.widthOf(words.apply(before)), Sketch.widthOf(words.apply(after)));
    Sketch sketch = new Sketch(BAR_START + BAR_LENGTH + 6 + Math.max(38, numbers), 32);
    for (int row = 0; row < 2; row++) {
      double value = row == 0 ? before : after;
      double y = 8 + 16 * row;
      double length = Math.abs(value) > 0 ? BAR_LENGTH * Math.min(1, Math.abs(value) / full) : 0;
      int fill = row == 0 ? Ink.BEFORE : ink(after > before);
      sketch.text(0, y, row == 0 ? "before" : "after", Anchor.START, Ink.MUTED);
      sketch.add(new Sketch.Box(BAR_START, y - 5, BAR_LENGTH, 10, 0, 0xf0f2f5, Sketch.NONE));
      sketch.add(new Sketch.Box(BAR_START, y - 5, length, 10, 0, fill, Sketch.NONE));
      sketch.text(sketch.width, y, words.apply(value), Anchor.END, Ink.TEXT);
    }
    return sketch;
  }

  private static String arrow(boolean rose) {
    return rose ? "▲ " : "▼ ";
  }

  private static int ink(boolean rose) {
    return rose ? Ink.RISE : Ink.LINE;
  }
}
