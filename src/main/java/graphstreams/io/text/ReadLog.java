package graphstreams.io.text;

import graphstreams.InputException;
import graphstreams.Internal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The account of one reading: the choices made, and the records read, skipped or remarked on. */
@Internal
public final class ReadLog {
  private static final int MOST_WARNINGS = 10;

  /** An input with this many bad records, and fewer good ones, is not read to its end. */
  private static final int ENOUGH_TO_REFUSE = 1000;

  private final String name;
  private final String format;
  private final boolean strict;
  private final boolean live;
  private final Consumer<String> warnings;
  private final List<String> held = new ArrayList<>();
  private final List<String> choices = new ArrayList<>();
  private final Map<String, long[]> tallies = new LinkedHashMap<>();
  private String firstFault = "";
  private long good;
  private long bad;
  private long warned;

  public ReadLog(Lines lines, String format, ReadOptions options) {
    this.name = lines.name();
    this.live = lines.isLive();
    this.format = format;
    this.strict = options.strict();
    this.warnings = options.warnings();
  }

  public void note(String choice) {
    choices.add(name + ": " + choice);
  }

  /** Counts one more of something that the result should mention, such as "loops dropped". */
  public void tally(String what) {
    tallies.computeIfAbsent(what, key -> new long[1])[0]++;
  }

  public void accept() {
    good++;
    if (!held.isEmpty() && good >= bad) {
      release();
    }
  }

  public void skip(long line, String reason) {
    if (bad++ == 0) {
      firstFault = "line " + line + ": " + reason;
    }
    warn(line, reason);
    if (bad >= ENOUGH_TO_REFUSE) {
      refuseIfMostlyBad();
    }
  }

  /** Reports a record that is left out, without holding it against the format. */
  public void warn(long line, String reason) {
    if (strict) {
      throw new InputException(name + ", line " + line + ": " + reason);
    }
    if (++warned <= MOST_WARNINGS) {
      held.add(name + ", line " + line + ": " + reason + "; skipped");
    } else if (warned == MOST_WARNINGS + 1) {
      held.add(name + ": further skipped records are only counted");
    }
    // While a refusal is likely the warnings wait, so that a wrong format gets one line.
    if (live || good >= bad) {
      release();
    }
  }

  public String name() {
    return name;
  }

  /** Tells the user of something at once. */
  public void alert(String text) {
    warnings.accept(name + ", " + text);
  }

  /** How many records were left out with a warning. */
  public long skipped() {
    return warned;
  }

  /** Called at the end of the input. */
  public void finish() {
    refuseIfMostlyBad();
    if (good == 0) {
      throw new InputException(name + " holds no records (read as " + format + ")");
    }
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>(choices);
    tallies.forEach((what, count) -> notes.add(name + ": " + what + ": " + count[0]));
    if (bad > 0) {
      notes.add(name + ": skipped " + bad + (bad == 1 ? " bad record" : " bad records"));
    }
    return notes;
  }

  private void release() {
    held.forEach(warnings);
    held.clear();
  }

  public void refuseIfMostlyBad() {
    if (bad > good) {
      throw new InputException(
          name
              + " cannot be read as "
              + format
              + ": "
              + bad
              + " of "
              + (good + bad)
              + " records are bad, the first at "
              + firstFault);
    }
  }
}
