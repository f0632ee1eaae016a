package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.edges.columns.ColumnDoubt;
import graphstreams.io.edges.columns.ColumnGuess;
import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.edges.columns.Konect;
import graphstreams.io.edges.columns.TimeCell;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Missing;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that the first records of an edge list settle about how to read the others. */
@Internal
public record EdgeLayout(EdgeColumns columns, TimeFormat times, Konect konect) {
  /**
   * The layout of an input, whose lines stay unread. A doubt is weighed again on many more rows.
   *
   * @param timed false if the rows are not expected to have times
   * @param check refuses first lines that are in another format
   */
  public static EdgeLayout of(
      Lines lines, EdgeOptions options, boolean timed, Consumer<List<String>> check) {
    ColumnGuess.Request request =
        new ColumnGuess.Request(
            lines.name(),
            options.columns(),
            options.weightColumn(),
            options.read(),
            timed,
            lines.isLive());
    try {
      return lines.decide(
          sample -> {
            check.accept(sample);
            return of(lines, sample, request);
          });
    } catch (ColumnDoubt doubt) {
      if (lines.isLive()) {
        throw doubt;
      }
      return of(lines, lines.longSample(), request);
    }
  }

  /** The layout of timed records that are in no file, from the first of them. */
  public static EdgeLayout of(String name, List<String> sample, EdgeOptions options) {
    return of(
        null,
        sample,
        new ColumnGuess.Request(
            name, options.columns(), options.weightColumn(), options.read(), true, true));
  }

  private static EdgeLayout of(
      @Nullable Lines lines, List<String> sample, ColumnGuess.Request request) {
    EdgeColumns columns = ColumnGuess.find(sample, request);
    if (columns.classLabel() < 0) {
      request.read().refuseNormalClass(request.file());
    }
    TimeFormat times = columns.isTimed() ? times(lines, columns, request) : TimeFormat.TICKS;
    return new EdgeLayout(columns, times, Konect.of(sample));
  }

  private static TimeFormat times(
      @Nullable Lines lines, EdgeColumns columns, ColumnGuess.Request request) {
    String option = request.read().timeFormat();
    TableLayout table = columns.table();
    TimeCell time = columns.time();
    List<String> texts = new ArrayList<>();
    boolean plain = !time.inParts();
    for (TableLayout.Row row : table.rows()) {
      String text = time.text(row::cell);
      plain &= !TimeCell.isSet(text);
      texts.addAll(TimeCell.isSet(text) ? TimeCell.timesOf(text, true) : List.of(text));
    }
    texts.removeIf(text -> text.isEmpty() || Missing.isMark(text));
    TimeFormat times =
        plain && lines != null
            ? TimeFormat.of(lines, option, table, time.columns().get(0))
            : TimeFormat.of(request.file(), option, texts, test -> null);
    if (option.isEmpty()
        && !texts.isEmpty()
        && texts.stream().allMatch(text -> Double.isNaN(times.parse(text)))) {
      throw new InputException(
          request.file()
              + ": "
              + BadRecord.quote(texts.get(0))
              + " in "
              + time.describe(table)
              + " is no time in a known form; describe it with a -timeFormat pattern such as"
              + " yyyy.MM.dd-HH.mm (z is a zone's name), or name other -columns");
    }
    return time.columns().size() == 2 && plain ? times.withClock() : times;
  }

  /** Whether the two sides are kept apart: as the user asks, or as the file says of itself. */
  boolean isBipartite(EdgeOptions options) {
    return options.bipartite() || konect.isBipartite();
  }
}
