package graphstreams.io.guess;

import graphstreams.Internal;

/** The readers of graph files. */
@Internal
public enum FileKind {
  /** None is chosen yet. */
  AUTO("any format"),
  SMILES("SMILES"),
  SDF("SDF"),
  GSPAN("gSpan"),
  NEL("NEList"),
  TU("a TU Dortmund set"),
  COMMUNITIES("communities"),
  STARS("a from-to list"),
  GIN("GIN's text format"),
  GRAPHML("GraphML"),
  GEXF("GEXF"),
  PAJEK("Pajek"),
  MTX("Matrix Market"),

  /** No graphs, but text that may be an edge list. Only {@link Contents} gives this. */
  TABLE("a table without SMILES");

  private final String title;

  FileKind(String title) {
    this.title = title;
  }

  /** The format as messages name it. */
  public String title() {
    return title;
  }

  public boolean isMolecules() {
    return this == SMILES || this == SDF;
  }
}
