package graphstreams.io.edges.columns;

import graphstreams.InputException;
import graphstreams.Internal;

/** A file has only a header or comments. That is a fault, unless it is one snapshot of many. */
@Internal
public final class NoEdges extends InputException {
  private static final long serialVersionUID = 1L;

  NoEdges(String file) {
    super(file + " holds no edges");
  }
}
