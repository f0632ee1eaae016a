package graphstreams.io.guess;

import graphstreams.Internal;

/** The readers of graph files; {@code AUTO} where none is chosen yet. */
@Internal
public enum FileKind {
  AUTO,
  SMILES,
  SDF,
  GSPAN,
  NEL,
  TU,
  COMMUNITIES,
  STARS
}
