package graphstreams.io.edges;

import graphstreams.Internal;
import graphstreams.io.text.ReadOptions;

/** What the user asks of a reader of edges. An empty text means the default. */
@Internal
public record EdgeOptions(
    ReadOptions read,
    String columns,
    String weightColumn,
    String width,
    String from,
    String to,
    boolean dropLoops,
    boolean bipartite,
    boolean follow) {
  public boolean isAutoWidth() {
    return width.equalsIgnoreCase("auto");
  }

  /** For the files of a folder, where the format is that of the times in their names. */
  public EdgeOptions withoutTimeFormat() {
    return reading(columns, weightColumn, "");
  }

  /** The same, with these columns and times. */
  EdgeOptions reading(String ends, String weights, String timeFormat) {
    ReadOptions other =
        new ReadOptions(
            read.strict(),
            read.directed(),
            timeFormat,
            read.classColumn(),
            read.normalClass(),
            read.changes(),
            read.events(),
            read.warnings());
    return new EdgeOptions(other, ends, weights, width, from, to, dropLoops, bipartite, follow);
  }
}
