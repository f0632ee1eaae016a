package graphstreams.io.graphs;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Matrix Market file as one graph: an entry is an edge, and its value the weight. The rows
 * and the columns of a matrix that is not square are different vertices.
 */
@Internal
public final class MatrixSource extends FileSource {
  private final Cells cells = new Cells(Cells.BLANKS);
  private final DeclaredGraph declared;
  private boolean done;
  private long rows;
  private long columns;

  public MatrixSource(Lines lines, ReadOptions options) {
    super(lines, new ReadLog(lines, "Matrix Market", options));
    declared = new DeclaredGraph(log, options.directed());
    log.note("read as Matrix Market, one graph");
  }

  public static boolean isBanner(String line) {
    return line.startsWith("%") && line.toLowerCase(Locale.ROOT).matches("%+ ?matrixmarket\\b.*");
  }

  @Override
  protected @Nullable Graph read() {
    if (done) {
      return null;
    }
    done = true;
    String banner = lines.next();
    while (banner != null && !isBanner(banner)) {
      banner = lines.next();
    }
    banner = banner == null ? "" : banner.toLowerCase(Locale.ROOT);
    if (!banner.contains(" matrix") || banner.contains("complex")) {
      throw new InputException(lines.name() + " has no Matrix Market banner of a real matrix");
    }
    boolean dense = banner.contains("array");
    boolean general = !banner.contains("symmetric") && !banner.contains("hermitian");
    long stated = readSize(dense);
    int skew = banner.contains("skew") ? 1 : 0;
    if (dense) {
      stated = general ? rows * columns : rows * (rows + 1 - 2L * skew) / 2;
    }
    long entries = dense ? readDense(general, skew) : readSparse(general);
    if (entries != stated) {
      throw new InputException(
          lines.name() + " has " + entries + " entries, but its size line says " + stated);
    }
    log.accept();
    return declared.build();
  }

  /** Returns the number of entries, if the line has one. */
  private long readSize(boolean dense) {
    boolean found = nextRow() && cells.count() == (dense ? 2 : 3);
    rows = found ? Numbers.whole(cells.get(0)) : -1;
    columns = found ? Numbers.whole(cells.get(1)) : -1;
    if (Math.min(rows, columns) < 0 || Math.max(rows, columns) > Integer.MAX_VALUE) {
      throw new InputException(
          lines.name() + ", line " + lines.number() + ": the size of the matrix is missing");
    }
    declared.vertices(side("from:"), rows);
    if (rows != columns) {
      declared.vertices("to:", columns);
    }
    return Numbers.whole(cells.get(2));
  }

  private long readSparse(boolean general) {
    long entries = 0;
    for (; nextRow(); entries++) {
      try {
        add(Numbers.whole(cells.get(0)), Numbers.whole(cells.get(1)), cells.get(2), general);
        log.accept();
      } catch (BadRecord e) {
        log.skip(lines.number(), e.reason());
      }
    }
    return entries;
  }

  /** The values run down the columns, and of a symmetric matrix only down the lower triangle. */
  private long readDense(boolean general, int skew) {
    long entries = 0;
    long row = 1L + skew;
    for (long column = 1; nextRow(); entries++) {
      try {
        if (DeclaredGraph.weight(cells.rest(0)) != 0) {
          add(row, column, cells.get(0), general);
        }
        log.accept();
      } catch (BadRecord e) {
        log.skip(lines.number(), e.reason());
      }
      if (++row > rows) {
        column++;
        row = general ? 1 : column + skew;
      }
    }
    return entries;
  }

  private void add(long row, long column, String weight, boolean general) {
    if (row < 1 || row > rows || column < 1 || column > columns) {
      throw new BadRecord("the entry is not inside the matrix of " + rows + " by " + columns);
    }
    declared.edge(side("from:") + row, side("to:") + column, "", weight, general);
  }

  private String side(String prefix) {
    return rows == columns ? "" : prefix;
  }

  private boolean nextRow() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (Lines.isContent(line)) {
        return cells.split(line.replace('"', '\''));
      }
    }
    return false;
  }
}
