package graphstreams.io;

import graphstreams.io.molecules.MoleculeOptions;
import graphstreams.io.molecules.Spelling;

/** How {@link GraphFiles} reads a file. The defaults find the format and columns from content. */
public final class GraphFileSettings extends ReadSettings<GraphFileSettings> {
  GraphFormat format = GraphFormat.AUTO;
  String smilesColumn = "";
  String nameColumn = "";
  String timeColumn = "";
  boolean charges;
  boolean aromaticAtoms;
  boolean asWritten;
  int threads = Runtime.getRuntime().availableProcessors();

  public GraphFileSettings() {}

  @Override
  GraphFileSettings self() {
    return this;
  }

  MoleculeOptions moleculeOptions() {
    return new MoleculeOptions(
        readOptions(),
        smilesColumn,
        nameColumn,
        timeColumn,
        charges,
        aromaticAtoms,
        Spelling.of(asWritten),
        threads);
  }

  public GraphFileSettings format(GraphFormat format) {
    this.format = format;
    return this;
  }

  public GraphFileSettings smilesColumn(String column) {
    this.smilesColumn = column;
    return this;
  }

  /** The column, or the data item of an SDF file, that holds the name. */
  public GraphFileSettings nameColumn(String column) {
    this.nameColumn = column;
    return this;
  }

  /** The column, or the data item of an SDF file, that holds the time. */
  public GraphFileSettings timeColumn(String column) {
    this.timeColumn = column;
    return this;
  }

  /** Tells atoms apart by charge: {@code O-} is not {@code O}. */
  public GraphFileSettings charges(boolean charges) {
    this.charges = charges;
    return this;
  }

  /** Tells aromatic atoms from others: {@code c} is not {@code C}. */
  public GraphFileSettings aromaticAtoms(boolean aromaticAtoms) {
    this.aromaticAtoms = aromaticAtoms;
    return this;
  }

  /**
   * Keeps nitro, N-oxide, azide, sulfoxide and like groups as the file spells them. Otherwise
   * {@code N(=O)=O} and {@code [N+](=O)[O-]} give one graph.
   */
  public GraphFileSettings asWritten(boolean asWritten) {
    this.asWritten = asWritten;
    return this;
  }

  /** How many threads may parse molecules, the caller's included; all cores by default. */
  public GraphFileSettings threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    this.threads = threads;
    return this;
  }
}
