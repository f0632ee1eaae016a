package graphstreams.output;

import graphstreams.Internal;
import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Patterns in the columns that MoSS uses, with shares in percent, then the graphs counted, and for
 * molecules the SMARTS.
 */
@Internal
public final class PatternTable {
  private static final List<String> COLUMNS =
      List.of("id", "description", "nodes", "edges", "s_abs", "s_rel", "c_abs", "c_rel", "counted");

  private static final int WORTH_THREADS = 10_000;

  private PatternTable() {}

  /** The table of patterns that were read and mined with the defaults. */
  public static Table of(List<Pattern> patterns) {
    return of(patterns, Smarts.PLAIN);
  }

  /** The table {@code patterns}, in the order given and numbered from 1. */
  public static Table of(List<Pattern> patterns, Smarts smarts) {
    return of(
        patterns,
        smarts,
        !patterns.isEmpty() && patterns.get(0).graph().kind() == Graph.Kind.MOLECULE);
  }

  /** The same, where it is known whether the graphs are molecules even if there is no pattern. */
  public static Table of(List<Pattern> patterns, Smarts smarts, boolean molecules) {
    List<String> columns = new ArrayList<>(COLUMNS);
    if (molecules) {
      columns.add(Smarts.COLUMN);
    }
    IntStream places = IntStream.range(0, patterns.size());
    List<List<Object>> rows =
        (patterns.size() > WORTH_THREADS ? places.parallel() : places)
            .mapToObj(
                place -> row(place + 1, patterns.get(place), smarts).subList(0, columns.size()))
            .toList();
    return new Table("patterns", columns, rows);
  }

  private static List<Object> row(int id, Pattern pattern, Smarts smarts) {
    return List.of(
        id,
        pattern.description(),
        pattern.graph().vertexCount(),
        pattern.graph().edgeCount(),
        pattern.support(),
        100 * pattern.share(),
        pattern.complementSupport(),
        100 * pattern.complementShare(),
        pattern.counted(),
        smarts.of(pattern.graph()));
  }
}
