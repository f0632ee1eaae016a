package graphstreams.io.edges;

import graphstreams.io.edges.columns.TimeCell;
import graphstreams.io.text.Cells;
import graphstreams.io.text.DateText;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads the times of the records of an edge list, one record after another. */
final class RecordTimes implements Stateful {
  private static final int HOUR = 3600;
  private static final int RECORDS_TO_TELL = 20;

  private final TimeCell cell;
  private final int soleColumn;
  private final TimeFormat format;
  private final Consumer<String> tally;
  private final boolean intervals;

  /** 1 or -1 if these are clock times that run forwards or backwards past midnight; else 0. */
  private final int clockRuns;

  private final DoubleArrayList times = new DoubleArrayList();
  private String lastText = "";
  private double last = Double.NaN;
  private double days;
  private long records;
  private long rises;
  private boolean fell;
  private boolean cut;

  /** Whether every time so far could be from a 12-hour clock without AM and PM. */
  private boolean twelveHours;

  RecordTimes(EdgeLayout layout, Consumer<String> tally) {
    this.tally = tally;
    cell = layout.columns().time();
    soleColumn = this.cell.columns().size() == 1 ? this.cell.columns().get(0) : -1;
    format = layout.times();
    TableLayout table = layout.columns().table();
    int first = layout.columns().isTimed() ? cell.columns().get(0) : -1;
    List<String> sample = first < 0 ? List.of() : table.cells(first);
    intervals =
        first >= 0
            && (first == table.find(List.of("interval", "timeinterval"))
                || sample.stream().filter(TimeCell::isSet).anyMatch(TimeCell::isIntervals));
    clockRuns = format.equals(TimeFormat.CLOCK) ? direction(sample) : 0;
    twelveHours = format.calendar() || format.equals(TimeFormat.CLOCK);
  }

  private static int direction(List<String> clocks) {
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < clocks.size(); i++) {
      double step = DateText.parseClock(clocks.get(i)) - DateText.parseClock(clocks.get(i - 1));
      double nearest = Math.IEEEremainder(step, DateText.DAY);
      rises += nearest > 0 ? 1 : 0;
      falls += nearest < 0 ? 1 : 0;
    }
    return rises >= 4 * falls ? 1 : falls >= 4 * rises ? -1 : 0;
  }

  /** The times of a record, until the next call: one, but for Gephi's sets. */
  DoubleArrayList read(Cells cells) {
    times.clear();
    cut = false;
    if (cell.columns().isEmpty()) {
      times.add((double) ++records);
    } else if (soleColumn >= 0 && cells.is(soleColumn, lastText)) {
      times.add(last);
    } else {
      int length = lastText.length();
      double before = last;
      add(cell.text(cells::get));
      boolean shorter = lastText.length() < length && cell.columns().contains(cells.count() - 1);
      boolean sorted = !fell && (format.calendar() || rises >= RECORDS_TO_TELL);
      cut = shorter && last < before && (sorted || (format.calendar() && last < before / 5));
      fell |= last < before;
      rises += last > before ? 1 : 0;
    }
    return times;
  }

  /** Whether the time just read ends its record, and is shorter and earlier than it should be. */
  boolean seemsCut() {
    return cut;
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(records);
    out.writeDouble(days);
    out.writeDouble(last);
  }

  @Override
  public void restore(StateReader in) {
    records = in.readLong();
    days = in.readDouble();
    last = in.readDouble();
  }

  private void add(String text) {
    if (TimeCell.isSet(text)) {
      boolean starts = intervals || TimeCell.isIntervals(text);
      TimeCell.timesOf(text, starts).forEach(time -> times.add(format.parseOrFail(time)));
      if (starts || times.size() > 1) {
        tally.accept(
            starts
                ? "rows with intervals, read as an edge at the start of each"
                : "rows with a set of times, read as an edge at each");
      }
      return;
    }
    double time = format.parse(text);
    lastText = Double.isNaN(time) ? "" : text;
    time = Double.isNaN(time) ? pastMonthEnd(text) : time;
    if (twelveHours) {
      watchHours(text, time);
    }
    last = clockRuns == 0 ? time : pastMidnight(time);
    times.add(last);
  }

  /** Some logs count on past midnight without changing the month: DARPA's ends on 32 July. */
  private double pastMonthEnd(String text) {
    if (format.calendar() && text.contains("32")) {
      String lastDay = text.replaceFirst("(?<![\\d:])32(?!\\d)", "31");
      if (DateText.looksLikeDate(lastDay) && !Double.isNaN(format.parse(lastDay))) {
        tally.accept("dates on the 32nd, read as the 1st of the next month");
        return format.parse(lastDay) + DateText.DAY;
      }
    }
    return format.parseOrFail(text);
  }

  private double pastMidnight(double clock) {
    double step = clock + days - last;
    if (Math.abs(step) > 12 * HOUR && (step * clockRuns < 0 || Math.abs(step) > 23 * HOUR)) {
      days -= Math.signum(step) * DateText.DAY;
      tally.accept("steps of the clock past midnight, read as a change of day");
    }
    return clock + days;
  }

  private void watchHours(String text, double time) {
    double hour = Math.floor(time / HOUR);
    int ofDay = Math.floorMod((long) hour, 24);
    twelveHours = ofDay >= 1 && ofDay <= 12 && text.contains(":") && !text.endsWith("M");
    if (twelveHours && ofDay == 1 && Math.floor(last / HOUR) == hour + 11) {
      tally.accept(
          "times where the clock runs back from 12 to 1, read as written; a 12-hour clock needs"
              + " AM and PM, or afternoons come before mornings");
    }
  }
}
