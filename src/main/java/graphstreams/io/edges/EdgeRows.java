package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Time;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.DateText;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Labels;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.TimeFormat;
import org.jspecify.annotations.Nullable;

/** A cursor over the good rows of an edge list that pass the user's filters, in arrival order. */
@Internal
public final class EdgeRows {
  private final Lines lines;
  private final ReadLog log;
  private final EdgeColumns columns;
  private final TimeFormat times;
  private final boolean dropLoops;
  private final boolean bipartite;
  private final double from;
  private final double to;
  private final Cells cells;
  private final Labels labels = new Labels();
  private double time;
  private long line;
  private long rows;
  private long kept;

  public EdgeRows(
      Lines lines, ReadLog log, EdgeColumns columns, TimeFormat times, EdgeOptions options) {
    this.lines = lines;
    this.log = log;
    this.columns = columns;
    this.times = times;
    dropLoops = options.dropLoops() && !options.bipartite();
    bipartite = options.bipartite();
    from = options.from().isEmpty() ? Double.NEGATIVE_INFINITY : bound("-from", options.from());
    to = options.to().isEmpty() ? Double.POSITIVE_INFINITY : endOf(options.to());
    if (from > to) {
      throw new InputException("-from " + options.from() + " is after -to " + options.to());
    }
    cells = new Cells(columns.table().separator());
    log.note(columns.describe(times));
    columns.table().skipHead(lines, log);
  }

  /** Moves to the next edge; false at the end. */
  boolean advance() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      line = lines.number();
      if (columns.table().isRow(text, log) && parse(text) && passes()) {
        kept++;
        return true;
      }
    }
    log.finish();
    if (kept == 0) {
      throw new InputException(
          lines.name() + ": -from, -to or -dropLoops leaves none of its " + rows + " edges");
    }
    return false;
  }

  String source() {
    return vertex("from:", columns.source());
  }

  String target() {
    return vertex("to:", columns.target());
  }

  boolean isWeighted() {
    return columns.weight() >= 0;
  }

  double weight() {
    double weight = isWeighted() ? Numbers.parse(cells.get(columns.weight())) : 1;
    if (Double.isNaN(weight)) {
      log.tally("rows without a number for a weight, counted as 1");
      return 1;
    }
    return weight;
  }

  String label() {
    return cells.shared(columns.label(), labels);
  }

  public @Nullable String classLabel() {
    return FileSource.orNull(cells.shared(columns.classLabel(), labels));
  }

  public double time() {
    return time;
  }

  Time at(double value) {
    return times.time(value);
  }

  long line() {
    return line;
  }

  private String vertex(String side, int column) {
    return bipartite ? labels.share(side + cells.get(column)) : cells.shared(column, labels);
  }

  private boolean parse(String text) {
    try {
      cells.splitOrFail(columns.table().completeRow(text, lines));
      columns.table().checkWidth(cells);
      if (cells.isEmpty(columns.source()) || cells.isEmpty(columns.target())) {
        throw new BadRecord("the source or the target is missing in " + BadRecord.quote(text));
      }
      time = columns.time() < 0 ? rows + 1 : timeOf(timeText());
      rows++;
      log.accept();
      return true;
    } catch (BadRecord e) {
      log.skip(line, e.reason());
      return false;
    }
  }

  /** Some logs count on past midnight without changing the month: DARPA's ends on 32 July. */
  private double timeOf(String text) {
    double value = times.parse(text);
    if (Double.isNaN(value) && text.contains("32")) {
      String lastDay = text.replaceFirst("(?<![\\d:])32(?!\\d)", "31");
      if (times.calendar()
          && DateText.looksLikeDate(lastDay)
          && !Double.isNaN(times.parse(lastDay))) {
        log.tally("dates on the 32nd, read as the 1st of the next month");
        return times.parse(lastDay) + DateText.DAY;
      }
    }
    return Double.isNaN(value) ? times.parseOrFail(text) : value;
  }

  private String timeText() {
    String text = cells.get(columns.time());
    return cells.isEmpty(columns.clock()) ? text : text + " " + cells.get(columns.clock());
  }

  private boolean passes() {
    if (time < from || time > to) {
      log.tally("edges outside the time range");
      return false;
    }
    if (dropLoops && source().equals(target())) {
      log.tally("loops dropped");
      return false;
    }
    return true;
  }

  private double bound(String option, String text) {
    double value = times.parse(text);
    if (Double.isNaN(value) && times.calendar() && !DateText.needsOrder(text)) {
      value = DateText.parse(text, true);
    }
    // A bare year, as a count of seconds, would be a moment in January 1970.
    if (Double.isNaN(value) || (times.calendar() && text.matches("\\d{4}(-\\d\\d)?"))) {
      throw new InputException(
          option
              + " "
              + BadRecord.quote(text)
              + " is no time of "
              + lines.name()
              + ": give "
              + (times.calendar() ? "a date such as 2001-01-31" : "a plain number, as it has"));
    }
    return value;
  }

  private double endOf(String text) {
    double start = bound("-to", text);
    boolean day = times.unit() == DateText.DAY || DateText.looksLikeDate(text);
    return day && !text.contains(":") ? Math.nextDown(start + DateText.DAY) : start;
  }
}
