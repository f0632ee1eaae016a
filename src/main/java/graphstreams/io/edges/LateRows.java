package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.graph.Time;
import graphstreams.io.text.ReadLog;

/** Accounts for the edges that come after their snapshot, and ends a run in which most do. */
final class LateRows {
  private static final int WINDOW = 200;

  private final ReadLog log;
  private long late;
  private long kept;

  /** Rises with each late edge and falls with each other, between 0 and the window. */
  private int lately;

  private boolean said;

  LateRows(ReadLog log) {
    this.log = log;
  }

  void kept() {
    kept++;
    lately = Math.max(0, lately - 1);
    said &= lately > 0;
  }

  void late(long line, Time time, Time clock) {
    log.warn(line, "the edge at " + time + " came too late for its snapshot");
    log.tally("edges too late for their snapshot, skipped");
    late++;
    lately = Math.min(WINDOW, lately + 1);
    if (lately == WINDOW && !said) {
      said = true;
      log.alert("line " + line + ": most rows now come too late, as the clock stands at " + clock);
    }
    if (lately == WINDOW && late > kept) {
      throw refusal();
    }
  }

  /** Called at the end of the input. */
  void finish() {
    if (late > kept || lately == WINDOW) {
      throw refusal();
    }
  }

  private InputException refusal() {
    return new InputException(
        log.name()
            + ": "
            + late
            + " of "
            + (late + kept)
            + " edges came too late for their snapshot, and most of the latest; sort the rows by"
            + " time, or leave out times that are too far ahead with -to");
  }
}
