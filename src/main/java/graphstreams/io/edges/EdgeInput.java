package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.io.bytes.FollowedFile;
import graphstreams.io.bytes.FollowedFile.Place;
import graphstreams.io.bytes.Input;
import graphstreams.io.bytes.RotatedLog;
import graphstreams.io.edges.EdgeMark.Carry;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import graphstreams.state.ResumableSource;
import graphstreams.state.Resumption;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The files that an edge list comes in: one that is read from its start, one that goes on where a
 * checkpoint's ended, or those of a followed log.
 */
final class EdgeInput {
  private static final int KNOWN_BY_LINES = 20;

  private final String file;
  private final EdgeOptions options;
  private final boolean saved;
  private final @Nullable RotatedLog rotated;
  private final @Nullable Carry carried;
  private final boolean replays;
  private final ReadLog log;
  private final KeptLayout kept;
  private final EdgeLayout layout;
  private final List<String> firstLines;
  private String width;
  private Lines lines;
  private EdgeRows rows;
  private @Nullable FollowedFile followed;

  /** Where the last record was taken: at a line of a followed file, or else at a saved place. */
  private @Nullable FollowedFile takenIn;

  private long takenLine;
  private @Nullable Place savedPlace;
  private List<String> unfinished;

  /**
   * Opens the file and finds its layout.
   *
   * @param check refuses first lines that are in another format
   */
  EdgeInput(String file, EdgeOptions options, Resumption resumption, Consumer<List<String>> check) {
    this.file = file;
    this.options = options;
    saved = resumption.saves();
    EdgeMark mark = EdgeMark.read(resumption.bookmark().mark());
    savedPlace = mark == null ? null : mark.place();
    Runnable wait = options.follow() ? resumption.whileWaiting() : null;
    boolean follows = wait != null || (savedPlace != null && !Input.isLive(file));
    rotated = follows ? new RotatedLog(file, wait, options.read().warnings()) : null;
    followed = rotated == null ? null : rotated.open(savedPlace);
    lines = followed == null ? new Lines(file) : new Lines(file, followed);
    try {
      replays =
          mark == null
              || (savedPlace == null && (!resumption.continues() || startsWith(mark.firstLines())));
      carried = mark == null ? null : replays ? mark.atStart() : leftBy(mark);
      width = mark != null && options.isAutoWidth() ? mark.width() : options.width();
      if (mark != null && carried != null) {
        refuseOtherGraphs(mark);
      }
      log = new ReadLog(lines, EdgeLists.FORMAT, options.read());
      boolean inPlace = followed != null && savedPlace != null && followed.firstLine() > 0;
      unfinished = carried == null || inPlace ? List.of() : carried.unfinished();
      if (mark != null && carried != null) {
        kept = mark.layout();
        firstLines =
            savedPlace != null || lines.isEmpty() ? List.of() : known(lines.decide(s -> s));
        layout = kept.enter(lines, unfinished, options);
      } else {
        layout = EdgeLayout.of(lines, options, true, check);
        kept = KeptLayout.of(lines.lookedAt(), layout, options);
        firstLines = known(kept.sample());
        layout.columns().table().skipHead(lines, log);
      }
      if (mark != null && !replays && !mark.whole() && savedPlace == null) {
        log.note(ResumableSource.GAP);
      }
      rows = rowsOf(lines, log, layout);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  private Carry leftBy(EdgeMark mark) {
    Carry carry = mark.atEnd();
    if (carry == null) {
      throw new InputException(
          "-continue cannot go on to "
              + lines.name()
              + ": the earlier input must be read to its end first");
    }
    return carry;
  }

  private void refuseOtherGraphs(EdgeMark mark) {
    if (!width.equals(mark.width()) || mark.directed() != options.read().directed()) {
      throw new InputException(
          "the checkpoint was made with another -w or -directed: give the same, or delete it");
    }
  }

  /** The head and the first rows. */
  private static List<String> known(List<String> sample) {
    int count = 0;
    for (int content = 0; count < sample.size() && content < KNOWN_BY_LINES; count++) {
      content += Lines.isContent(sample.get(count)) ? 1 : 0;
    }
    return List.copyOf(sample.subList(0, count));
  }

  private boolean startsWith(List<String> known) {
    for (int i = 0; i < known.size(); i++) {
      String line = lines.peek(i);
      if (line == null
          || !(i + 1 < known.size() ? line.equals(known.get(i)) : line.startsWith(known.get(i)))) {
        return false;
      }
    }
    return !known.isEmpty();
  }

  private EdgeRows rowsOf(Lines from, ReadLog account, EdgeLayout as) {
    EdgeRows made = new EdgeRows(from, account, as, options);
    if (carried != null) {
      StateReader.restore(made.clock(), carried.clock());
    }
    return made;
  }

  /** Reads the same rows once more without warnings, those in a range if there is one. */
  EdgeSurvey survey(@Nullable TimeRange part, double believable) {
    try (Lines again = new Lines(file)) {
      ReadLog quiet =
          new ReadLog(again, EdgeLists.FORMAT, ReadOptions.quiet(options.read().strict()));
      if (carried == null) {
        layout.columns().table().skipHead(again, quiet);
      } else {
        kept.enter(again, carried.unfinished(), options);
      }
      EdgeRows all = rowsOf(again, quiet, layout);
      if (part != null) {
        all.narrow(part);
      }
      EdgeSurvey survey = new EdgeSurvey(all, quiet, layout.times(), believable);
      if (carried == null) {
        all.refuseNoEdges();
      }
      return survey;
    }
  }

  void take(String record, ObjLongConsumer<EdgeParser> taker) {
    rows.take(record, taker);
    takenIn = followed;
    takenLine = lines.number();
    unfinished = List.of();
  }

  /** Called at the end of a file, with the record that it leaves unfinished, if any. */
  void leave(@Nullable String record) {
    if (record != null) {
      unfinished = rows.restFrom(record);
    }
  }

  /** Waits for the next file of a followed log, and enters it under a lock; false at the end. */
  boolean nextFile(Object lock) {
    FollowedFile next = rotated == null ? null : rotated.next();
    if (next == null) {
      return false;
    }
    lines.close();
    lines = new Lines(file, next);
    followed = next;
    EdgeRows later = new EdgeRows(lines, log, kept.enter(lines, unfinished, options), options);
    log.tally("rotations followed");
    synchronized (lock) {
      StateReader.restore(later.clock(), StateWriter.bytesOf(rows.clock()));
      rows = later;
    }
    return true;
  }

  /** Called after the last graph. An input that only goes on from another may be empty. */
  void finish() {
    if (carried == null) {
      rows.refuseNoEdges();
    } else if (unfinished.isEmpty()) {
      log.refuseIfMostlyBad();
    }
  }

  byte[] mark(@Nullable Carry atEnd, boolean whole) {
    Place place = takenIn == null ? savedPlace : takenIn.placeAfter(takenLine);
    Carry atStart = seeks() ? null : carried;
    return new EdgeMark(
            firstLines,
            kept,
            width,
            options.read().directed(),
            atStart,
            atEnd,
            seeks() ? place : null,
            whole)
        .toBytes();
  }

  /** The value of {@code -w}, which is {@code auto} until it is chosen. */
  String width() {
    return width;
  }

  void choose(String autoWidth) {
    width = autoWidth;
  }

  boolean seeks() {
    return rotated != null && (takenIn != null || savedPlace != null);
  }

  boolean replays() {
    return replays;
  }

  boolean isSaved() {
    return saved;
  }

  boolean isLive() {
    return lines.isLive();
  }

  /** Whether what was read has passed any checksum that it has. */
  boolean isChecked() {
    return rotated != null || lines.isChecked();
  }

  @Nullable Carry carried() {
    return carried;
  }

  List<String> unfinished() {
    return unfinished;
  }

  EdgeLayout layout() {
    return layout;
  }

  ReadLog log() {
    return log;
  }

  Lines lines() {
    return lines;
  }

  EdgeRows rows() {
    return rows;
  }
}
