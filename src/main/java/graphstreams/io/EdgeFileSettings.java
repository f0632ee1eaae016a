package graphstreams.io;

import graphstreams.io.edges.EdgeOptions;

/** How {@link EdgeFiles} reads an edge list. The defaults give undirected single edges. */
public final class EdgeFileSettings extends ReadSettings<EdgeFileSettings> {
  private String columns = "";
  private String weightColumn = "";
  private String width = "";
  private String from = "";
  private String to = "";
  private boolean dropLoops;
  private boolean bipartite;
  private boolean follow;

  public EdgeFileSettings() {}

  @Override
  EdgeFileSettings self() {
    return this;
  }

  EdgeOptions edgeOptions() {
    return new EdgeOptions(
        readOptions(), columns, weightColumn, width, from, to, dropLoops, bipartite, follow);
  }

  /** {@code SOURCE,TARGET,TIME[,LABEL]}. With no TIME, an edge's number is its time. */
  public EdgeFileSettings columns(String columns) {
    this.columns = columns;
    return this;
  }

  /**
   * The column of weights, or {@code none}. By default it is one with a usual name, such as {@code
   * weight} or {@code amount}; without one each row weighs 1. A snapshot sums an edge's rows.
   */
  public EdgeFileSettings weightColumn(String column) {
    this.weightColumn = column;
    return this;
  }

  /**
   * Gathers edges into snapshots. A plain number counts the file's own unit from the earliest edge;
   * {@code 30s}, {@code 5min}, {@code 1h}, {@code 1d}, {@code 1w}, {@code 1mo} and {@code 1y}
   * follow the calendar in UTC; {@code auto} picks a width from the span and the number of edges.
   */
  public EdgeFileSettings width(String width) {
    this.width = width;
    return this;
  }

  /** Leaves out the edges before this time, written as in the file or as an ISO date. */
  public EdgeFileSettings from(String time) {
    this.from = time;
    return this;
  }

  /** Leaves out the edges after this time. A date without a clock time includes the whole day. */
  public EdgeFileSettings to(String time) {
    this.to = time;
    return this;
  }

  public EdgeFileSettings dropLoops(boolean dropLoops) {
    this.dropLoops = dropLoops;
    return this;
  }

  /** Keeps the two sides apart, as the vertices {@code from:NAME} and {@code to:NAME}. */
  public EdgeFileSettings bipartite(boolean bipartite) {
    this.bipartite = bipartite;
    return this;
  }

  /** Waits for more lines at the end of the file, and goes on to the next when it is rotated. */
  public EdgeFileSettings follow(boolean follow) {
    this.follow = follow;
    return this;
  }
}
