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
    boolean bipartite) {}
