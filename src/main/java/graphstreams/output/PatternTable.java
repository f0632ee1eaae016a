package graphstreams.output;

import graphstreams.Internal;
import graphstreams.drift.Table;
import graphstreams.mining.Pattern;
import java.util.ArrayList;
import java.util.List;

/** Patterns in the columns that MoSS uses, with shares in percent, and then the graphs counted. */
@Internal
public final class PatternTable {
  private static final List<String> COLUMNS =
      List.of("id", "description", "nodes", "edges", "s_abs", "s_rel", "c_abs", "c_rel", "counted");

  private PatternTable() {}

  /** The table {@code patterns}, in the order given and numbered from 1. */
  public static Table of(List<Pattern> patterns) {
    List<List<Object>> rows = new ArrayList<>();
    for (Pattern pattern : patterns) {
      rows.add(
          List.of(
              rows.size() + 1,
              pattern.description(),
              pattern.graph().vertexCount(),
              pattern.graph().edgeCount(),
              pattern.support(),
              100 * pattern.share(),
              pattern.complementSupport(),
              100 * pattern.complementShare(),
              pattern.counted()));
    }
    return new Table("patterns", COLUMNS, rows);
  }
}
