package graphstreams.io.edges;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.text.Amounts;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Labels;
import graphstreams.io.text.Missing;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns one record at a time into its edges, wherever the records come from. A record has one edge
 * for each of its targets at each of its times, and so nearly always one.
 */
@Internal
public final class EdgeParser {
  private final EdgeColumns columns;
  private final TimeFormat format;
  private final boolean bipartite;
  private final boolean directed;
  private final boolean weightAsked;
  private final boolean longRows;
  private final Consumer<String> tally;
  private final Cells cells;
  private final Labels labels = new Labels();
  private final EndNames names;
  private final TargetLists lists;
  private final RecordTimes clock;
  private final Amounts amounts;
  private final List<String> targets = new ArrayList<>();
  private DoubleArrayList times = new DoubleArrayList();
  private String source = "";
  private double weight = 1;
  private int targetAt;
  private int timeAt;

  /** Edges of one time share it. */
  private @Nullable Time latest;

  /** The tally is told each time that something is read in a way that a result should mention. */
  public EdgeParser(EdgeLayout layout, EdgeOptions options, Consumer<String> tally) {
    this.tally = tally;
    columns = layout.columns();
    format = layout.times();
    bipartite = layout.isBipartite(options);
    directed = options.read().directed();
    weightAsked = !options.weightColumn().isEmpty();
    TableLayout table = columns.table();
    // Cells beyond the header continue its last column, unless a stray separator made them.
    int last = table.header().size() - 1;
    longRows =
        table.width() > last + 1
            && (!columns.uses(last)
                || (format.calendar() && columns.time().columns().contains(last)));
    cells = new Cells(table.separator());
    names = new EndNames(columns, labels, tally);
    lists = new TargetLists(columns, tally);
    clock = new RecordTimes(layout, tally);
    amounts = Amounts.of(isWeighted() ? table.cells(columns.weight()) : List.of());
  }

  /**
   * Takes a record and stands at its first edge.
   *
   * @return false if the record is sound but lacks an end, as a post that answers nobody does
   * @throws BadRecord if it cannot be read
   */
  public boolean take(String record) {
    targets.clear();
    targetAt = 0;
    timeAt = 0;
    cells.splitOrFail(record);
    if (!longRows) {
      columns.table().checkWidth(cells);
    }
    source = names.read(cells, columns.source());
    String target = names.read(cells, columns.target());
    if (source.isEmpty() || target.isEmpty()) {
      if (!columns.isTimed() || cells.isEmpty(columns.time().columns().get(0))) {
        throw new BadRecord(lacksEnd(record));
      }
      return false;
    }
    weight = isWeighted() ? readWeight() : 1;
    times = clock.read(cells);
    if (TargetLists.mayBeList(target)) {
      lists.split(target).forEach(member -> targets.add(labels.share(member)));
    } else {
      targets.add(target);
    }
    return !targets.isEmpty();
  }

  public static String lacksEnd(String record) {
    return "the source or the target is missing in " + BadRecord.quote(record);
  }

  /** Moves to the record's next edge; false if it has no more. */
  public boolean next() {
    if (++targetAt < targets.size()) {
      return true;
    }
    targetAt = 0;
    if (++timeAt >= times.size()) {
      targets.clear();
    }
    return !targets.isEmpty();
  }

  /** The edge as a graph. */
  public Graph graph() {
    if (latest == null || Double.compare(latest.value(), time()) != 0) {
      latest = format.time(time());
    }
    Graph edge = Graph.edge(source(), target(), label(), directed).with(latest, null, classLabel());
    return isWeighted() ? edge.weighted(weight) : edge;
  }

  public double time() {
    return times.getDouble(timeAt);
  }

  String source() {
    return bipartite ? labels.share("from:" + source) : source;
  }

  String target() {
    return bipartite ? labels.share("to:" + targets.get(targetAt)) : targets.get(targetAt);
  }

  RecordTimes clock() {
    return clock;
  }

  String label() {
    return cells.shared(columns.label(), labels);
  }

  @Nullable String classLabel() {
    return FileSource.orNull(cells.shared(columns.classLabel(), labels));
  }

  double weight() {
    return weight;
  }

  private boolean isWeighted() {
    return columns.weight() >= 0;
  }

  /** A weight that nobody asked for does not cost its row. */
  private double readWeight() {
    String cell = cells.get(columns.weight());
    double value = amounts.parse(cell);
    if (!Double.isNaN(value)) {
      return value;
    }
    if (weightAsked && !cell.isEmpty() && !Missing.isMark(cell)) {
      throw new BadRecord(BadRecord.quote(cell) + " is no weight");
    }
    tally.accept("rows without a number for a weight, counted as 1");
    return 1;
  }
}
