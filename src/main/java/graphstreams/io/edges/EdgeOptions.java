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
    boolean bipartite) {
  public boolean isAutoWidth() {
    return width.equalsIgnoreCase("auto");
  }

  /** For the files of a folder, where the format is that of the times in their names. */
  public EdgeOptions withoutTimeFormat() {
    ReadOptions plain =
        new ReadOptions(
            read.strict(),
            read.directed(),
            "",
            read.classColumn(),
            read.normalClass(),
            read.changes(),
            read.events(),
            read.warnings());
    return new EdgeOptions(plain, columns, weightColumn, width, from, to, dropLoops, bipartite);
  }
}
