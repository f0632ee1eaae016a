package graphstreams.io.edges;

import graphstreams.io.text.ReadLog;
import graphstreams.io.text.TimeFormat;

/** Words for the times that are far from all others, as those of a broken clock are. */
final class StrayTimes {
  /** A stray is this many times the span of the others away from them. */
  static final int DISTANCE = 2;

  private StrayTimes() {}

  /** Notes any strays, with the options that leave them out if they were kept. */
  static void note(ReadLog log, TimeSpread.Core core, TimeFormat times, boolean kept) {
    long strays = core.early() + core.late();
    if (strays == 0) {
      return;
    }
    // Dates are shown to the microsecond, so whole seconds keep the edges at both ends.
    double first = times.calendar() ? Math.floor(core.first()) : core.first();
    double last = times.calendar() ? Math.ceil(core.last()) : core.last();
    String range =
        (core.early() > 0 ? " -from " + times.time(first) : "")
            + (core.late() > 0 ? " -to " + times.time(last) : "");
    log.note(
        (strays == 1 ? "1 edge has a stray time" : strays + " edges have stray times")
            + ", far from all the others; "
            + (kept ? "to leave strays out, give" : "-w auto leaves strays out, as with")
            + range);
  }
}
