package graphstreams.io;

/** The formats of graph files. */
public enum GraphFormat {
  AUTO("found from the content"),
  SMILES("a SMILES list, or a table with a SMILES column"),
  SDF("MDL structure data, V2000 or V3000"),
  GSPAN("gSpan's t, v and e lines"),
  NEL("MoSS's node and edge list"),
  TU("a TU Dortmund folder"),
  COMMUNITIES("a community on each line, read as a clique"),
  STARS("a from-to list, read as a star for each source vertex"),
  GIN("the text format of GIN and DGCNN"),
  GRAPHML("GraphML"),
  GEXF("Gephi's GEXF"),
  PAJEK("a Pajek network"),
  MTX("a Matrix Market matrix");

  private final String description;

  GraphFormat(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
