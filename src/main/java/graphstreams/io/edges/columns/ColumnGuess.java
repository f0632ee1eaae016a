package graphstreams.io.edges.columns;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.edges.columns.EdgeColumns.Basis;
import graphstreams.io.text.Amounts;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the columns of an edge list their roles: as the user says, or else by evidence. */
@Internal
public final class ColumnGuess {
  private static final String NO_WEIGHTS = "none";

  /**
   * What the user said of the columns. An empty text says nothing.
   *
   * @param timed false if the rows are not expected to have times
   * @param live whether no more rows can be had to settle a doubt
   */
  public record Request(
      String file,
      String columns,
      String weightColumn,
      ReadOptions read,
      boolean timed,
      boolean live) {}

  private final Request request;
  private final List<String> given;
  private final Konect konect;
  private final TableLayout table;
  private final int classLabel;
  private final int givenWeight;

  /** The columns that have no role yet. */
  private final List<Column> free;

  private ColumnGuess(List<String> sample, Request request) {
    this.request = request;
    given = given(request.columns());
    konect = Konect.of(sample);
    List<String> ends = given.stream().limit(2).filter(name -> !name.matches("\\d+")).toList();
    table =
        new HeaderSearch(sample, ends, request.read().timeFormat())
            .find(given.size() == 2 || !request.timed() ? 2 : 3);
    if (table.rows().isEmpty()) {
      throw new NoEdges(request.file());
    }
    free = new ArrayList<>(Column.allOf(table));
    int named =
        table.column(
            request.file(), "-classColumn", request.read().classColumn(), Vocabulary.CLASS_NAMES);
    classLabel =
        take(named >= 0 || request.read().normalClass().isEmpty() ? named : likelyClass(table));
    boolean none = request.weightColumn().equalsIgnoreCase(NO_WEIGHTS);
    givenWeight = none ? -1 : take(column("-weightColumn", request.weightColumn()));
  }

  /**
   * The columns that the first lines of a file show.
   *
   * @throws ColumnDoubt if the evidence does not settle them
   */
  public static EdgeColumns find(List<String> sample, Request request) {
    ColumnGuess guess = new ColumnGuess(sample, request);
    return guess.given.isEmpty() ? guess.byEvidence() : guess.asGiven();
  }

  /** The column that tells normal rows from others: {@code class}, {@code is_fraud}; or -1. */
  public static int likelyClass(TableLayout table) {
    int usual = table.find(Vocabulary.CLASS_NAMES);
    for (int column = 0; usual < 0 && column < table.header().size(); column++) {
      Heading heading = Heading.of(table.header().get(column));
      if (heading.has(Vocabulary.CLASS) && heading.side() == 0 && !heading.has(Set.of("edge"))) {
        return column;
      }
    }
    return usual;
  }

  private static List<String> given(String option) {
    if (option.isEmpty()) {
      return List.of();
    }
    Cells cells = new Cells(',');
    List<String> names = cells.split(option) ? cells.toList() : List.of();
    if (names.size() < 2 || names.size() > 4 || names.contains("")) {
      throw new InputException(
          "-columns takes SOURCE,TARGET,TIME[,LABEL], not " + BadRecord.quote(option));
    }
    return names;
  }

  private int column(String option, String name) {
    return table.column(request.file(), option, name, List.of());
  }

  private int take(int index) {
    free.removeIf(column -> column.index == index);
    return index;
  }

  private EdgeColumns asGiven() {
    int source = take(column("-columns", given.get(0)));
    int target = take(column("-columns", given.get(1)));
    TimeCell time = given.size() > 2 ? givenTime(given.get(2)) : TimeCell.NONE;
    if (source == target || time.columns().contains(source) || time.columns().contains(target)) {
      throw new InputException("-columns names one column twice: " + request.columns());
    }
    time.columns().forEach(this::take);
    int label = given.size() > 3 ? take(column("-columns", given.get(3))) : -1;
    return new EdgeColumns(table, source, target, time, label, classLabel, weight(), Basis.GIVEN);
  }

  private TimeCell givenTime(String name) {
    String[] parts = name.split("\\+", 5);
    if (parts.length == 1 || table.header().contains(name) || Arrays.asList(parts).contains("")) {
      return TimeCell.at(table, column("-columns", name));
    }
    return new TimeCell(Stream.of(parts).map(part -> column("-columns", part)).toList(), true);
  }

  /** Whether the rows are named as the columns are. */
  private boolean isMatrix() {
    List<String> header = table.header();
    List<String> names = table.cells(0);
    return header.size() > 3
        && names.size() > 2
        && names.size() < header.size()
        && header.subList(1, 1 + names.size()).equals(names);
  }

  private EdgeColumns byEvidence() {
    if (isMatrix()) {
      throw new InputException(
          request.file()
              + " is an adjacency matrix, which is not read: list its links in the columns source, target and weight");
    }
    int label = table.find(Vocabulary.LABEL_NAMES);
    label = label == classLabel || label == givenWeight ? -1 : take(label);
    Ends ends = konect.isPresent() && free.size() > 1 ? konectEnds() : EndsByName.find(table, free);
    take(ends);
    TimeChoice.Found time = time();
    time.cell().columns().forEach(this::take);
    ends = ends != null ? ends : EndsByValue.find(free);
    take(ends);
    if (ends == null || (!time.doubt().isEmpty() && isWild(ends))) {
      String doubt =
          (ends == null && table.width() > 1) || time.doubt().isEmpty()
              ? "no two columns hold vertices"
              : time.doubt();
      throw new ColumnDoubt(request.file(), doubt, table, null);
    }
    int weight = weight();
    EdgeColumns columns =
        new EdgeColumns(
            table,
            ends.source().index,
            ends.target().index,
            time.cell(),
            label,
            classLabel,
            weight < 0 && time.cell().columns().isEmpty() ? onlyNumbers() : weight,
            ends.basis());
    if (ends.basis() == Basis.DOUBTFUL || !time.doubt().isEmpty()) {
      String doubt = time.doubt().isEmpty() ? "the source and target are not clear" : time.doubt();
      throw new ColumnDoubt(request.file(), doubt, table, columns);
    }
    return columns;
  }

  private void take(@Nullable Ends ends) {
    if (ends != null) {
      free.removeAll(List.of(ends.source(), ends.target()));
    }
  }

  private Ends konectEnds() {
    return new Ends(free.get(0), free.get(1), Basis.NAMES);
  }

  private TimeChoice.Found time() {
    if (!request.timed()) {
      return new TimeChoice.Found(TimeCell.NONE, "");
    }
    if (konect.isPresent() && table.width() == 4) {
      return new TimeChoice.Found(TimeCell.at(table, 3), "");
    }
    if (table.width() < 3 && table.header().size() < 3) {
      return new TimeChoice.Found(TimeCell.NONE, "it has no source, target and time columns");
    }
    return new TimeChoice(table, free, request.read().timeFormat(), request.live()).find();
  }

  /** Whether ends are not worth advising without a time: unclear, or words from lines of prose. */
  private boolean isWild(Ends ends) {
    int width = table.width();
    long regular = table.rows().stream().filter(row -> row.cells().size() == width).count();
    boolean prose = table.separator() == Cells.BLANKS && 2 * regular <= table.rows().size();
    return ends.basis() == Basis.DOUBTFUL || (prose && ends.basis() != Basis.NAMES);
  }

  private int weight() {
    if (!request.weightColumn().isEmpty()) {
      return givenWeight;
    }
    Stream<Column> usual =
        Vocabulary.WEIGHT_NAMES.stream()
            .flatMap(name -> free.stream().filter(column -> column.heading.key().equals(name)));
    List<Column> likely =
        free.stream()
            .filter(
                column ->
                    column.heading.has(Set.of("weight", "amount", "amt"))
                        || (konect.isWeighted() && column.index == 2))
            .toList();
    return Stream.concat(usual, likely.stream().filter(column -> likely.size() == 1))
        .filter(ColumnGuess::holdsAmounts)
        .mapToInt(column -> column.index)
        .findFirst()
        .orElse(-1);
  }

  private static boolean holdsAmounts(Column column) {
    Amounts amounts = Amounts.of(column.cells);
    return column.mostly(cell -> !Double.isNaN(amounts.parse(cell)));
  }

  /** In a list without times or names, a third column of numbers is by custom the weight. */
  private int onlyNumbers() {
    boolean third = table.header().isEmpty() && table.width() == 3 && free.size() == 1;
    return third
            && request.weightColumn().isEmpty()
            && free.get(0).isNumeric()
            && !TimeFormat.areDates(free.get(0).cells)
        ? free.get(0).index
        : -1;
  }
}
