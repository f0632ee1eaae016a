package graphstreams.report.draw;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.graph.KnownChange;
import graphstreams.graph.Time;
import graphstreams.run.Clock;
import graphstreams.sketch.Digits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers, times and users' text as a reader should see them, the same in every locale. */
@Internal
public final class Wording {
  private static final int TERMINAL_WIDTH = 100;

  private Wording() {}

  /** Three significant digits, or all before the point; an exponent if extreme; a dash for NaN. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
    }
    return Digits.amount(value);
  }

  /** A count or an index, with its thousands set off. */
  public static String number(long value) {
    return Digits.count(value);
  }

  /** A share from 0 to 1 in percent. Only 0 reads as 0%, and only 1 as 100%. */
  public static String percent(double share) {
    if (share > 0 && share < 0.001) {
      return "<0.1%";
    }
    return share > 0.999 && share < 1 ? ">99.9%" : number(Math.round(1000 * share) / 10.0) + "%";
  }

  /** A date without its midnight, a date and time in UTC, or a plain number; empty for none. */
  public static String time(@Nullable Time time) {
    return time == null
        ? ""
        : time.toString().replace("T00:00:00Z", "").replace('T', ' ').replace("Z", " UTC");
  }

  /** A place in a stream, such as "graph 1,200, 2001-09-11". */
  public static String place(long index, @Nullable Time time) {
    return "graph "
        + number(index)
        + (time == null ? "" : (time.calendar() ? ", " : ", time ") + time(time));
  }

  /** A known change with its date before its label, if the time is a date. */
  public static KnownChange dated(KnownChange known, @Nullable Time time) {
    return time == null || !time.calendar()
        ? known
        : new KnownChange(known.index(), time(time) + ": " + known.label());
  }

  /** What kind of change it is, and where it was reported. */
  public static String title(Change change) {
    String kind =
        switch (change.kind()) {
          case DRIFT -> "Drift";
          case EVENT -> "Event";
          case WARNING -> "Warning";
          case INTERNAL -> "Internal change";
        };
    return kind + " at " + place(change.index(), change.time());
  }

  /** Where a change began, and its score. */
  public static String details(Change change) {
    return details(change, new Clock(List.of()));
  }

  /** The same with the time at which it began. */
  public static String details(Change change, Clock clock) {
    return (change.start() < change.index()
            ? "begun near " + place(change.start(), clock.at(change.start())) + " · "
            : "")
        + "score "
        + number(change.score());
  }

  /** A description with a capital, if it starts with one of our own words and not with a name. */
  public static String sentence(String description) {
    return description.matches("(?s)[a-z]+,? .*[.)]")
        ? Character.toUpperCase(description.charAt(0)) + description.substring(1)
        : description;
  }

  /** The text, cut to this many characters with an ellipsis. */
  public static String clip(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** The text, cut to this many characters at its start, for names that differ at their ends. */
  public static String clipStart(String text, int most) {
    int length = text.codePointCount(0, text.length());
    return length <= most
        ? text
        : "…" + text.substring(text.offsetByCodePoints(0, length - most + 1));
  }

  /** Text that stays text in an HTML or SVG element or attribute. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        case '\n', '\r', '\t' -> safe.append(' ');
        default -> safe.append(Character.isISOControl(c) ? '\uFFFD' : c);
      }
    }
    return safe.toString();
  }

  /** The text in lines for a terminal: it starts at this column, and later lines are indented. */
  public static String wrapped(String text, int firstColumn, int indent) {
    StringBuilder lines = new StringBuilder();
    int column = firstColumn;
    for (String word : text.strip().split("\\s+", -1)) {
      if (!lines.isEmpty()) {
        boolean fits = column + 1 + word.length() <= TERMINAL_WIDTH;
        lines.append(fits ? " " : "\n" + " ".repeat(indent));
        column = fits ? column + 1 : indent;
      }
      lines.append(word);
      column += word.length();
    }
    return lines.toString();
  }
}
