package graphstreams.explore;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.drift.Detector;
import graphstreams.drift.Table;
import graphstreams.graph.ForwardingSource;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.outlier.OutlierScorer;
import graphstreams.report.Exploration;
import graphstreams.report.Exploration.Part;
import graphstreams.report.draw.Wording;
import graphstreams.run.LearnerJob;
import graphstreams.run.Monitoring;
import graphstreams.run.Run;
import graphstreams.run.RunFiles;
import graphstreams.run.RunRecord;
import graphstreams.run.RunStatus;
import graphstreams.run.Scoring;
import graphstreams.run.ScoringRecord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the parts of one exploration, so that the failure of one costs no other, and gathers them.
 */
@Internal
public final class Workshop {
  private final TableShelf shelf;
  private final Pace pace;
  private final Map<String, String> data = new LinkedHashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final Set<String> readingNotes = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  private String caution = "";

  /** Puts the parts' tables on the shelf. */
  public Workshop(TableShelf shelf, Pace pace) {
    this.shelf = shelf;
    this.pace = pace;
  }

  /** Adds a line to the account of the data. */
  public void fact(String heading, String text) {
    data.put(heading, text);
  }

  void noteReading(List<String> sentences) {
    readingNotes.addAll(sentences);
  }

  /** Drops the notes of a reading that is not used. */
  void forgetReading() {
    readingNotes.clear();
  }

  /** Puts a caution after the summary. */
  void caution(String sentence) {
    caution = " " + sentence;
  }

  void note(List<String> sentences) {
    notes.addAll(sentences);
  }

  Exploration result(String name, String summary) {
    return new Exploration(
        name,
        summary + caution,
        data,
        List.copyOf(parts),
        List.copyOf(leftOut),
        List.copyOf(readingNotes),
        List.copyOf(notes));
  }

  void begin(String step) {
    pace.begin(step);
  }

  void leaveOut(String question, String reason) {
    leftOut.add(question + ": " + reason + ".");
  }

  /** Answers a question, or says why not. Its tables take the prefix if their names are taken. */
  void part(String question, String prefix, Supplier<Part> work) {
    pace.begin(Wording.sentence(question).replaceFirst("\\.$", ""), true);
    try {
      Part part = work.get();
      shelf.keep(prefix);
      parts.add(part);
    } catch (InputException | Pace.OutOfTime e) {
      leaveOut(question, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      leaveOut(
          question,
          "it needs more memory; allow that, as in JAVA_OPTS=-Xmx"
              + 2 * Math.max(1, Runtime.getRuntime().maxMemory() >> 29)
              + "g");
    } finally {
      shelf.sweep();
    }
  }

  /** Keeps a table with the part in hand. */
  void write(Table table) {
    shelf.write(table);
  }

  /** For a miner to call as it works. */
  void tick() {
    pace.check(() -> -1);
  }

  /** The same source, showing its progress and stopping in time. */
  GraphSource watched(GraphSource plain) {
    return new ForwardingSource(plain) {
      @Override
      public @Nullable Graph next() {
        pace.check(source::progress);
        return source.next();
      }
    };
  }

  /** Feeds a detector, under this name, the whole of a source. */
  RunRecord monitor(
      Detector detector, String name, GraphSource source, Consumer<Monitoring> setUp) {
    List<RunRecord> ended = new ArrayList<>();
    Monitoring.Listener keeper =
        new Monitoring.Listener() {
          @Override
          public void finished(RunRecord record, RunFiles files) {
            ended.add(record);
          }
        };
    Monitoring job = new Monitoring(detector, name, 0, "", List.of(keeper));
    setUp.accept(job);
    run(job, source);
    note(ended.get(0).notes());
    return ended.get(0);
  }

  /** Feeds a scorer the whole of a stream, and keeps its incidents but not its scores. */
  ScoringRecord score(OutlierScorer scorer, Origin edges) {
    List<ScoringRecord> ended = new ArrayList<>();
    Scoring.Listener keeper =
        new Scoring.Listener() {
          @Override
          public void finished(ScoringRecord record, RunFiles files) {
            ended.add(record);
          }
        };
    run(new Scoring(scorer, edges::isOutlier, Scoring.Rows.NONE, "", keeper), edges.open());
    note(ended.get(0).notes());
    return ended.get(0);
  }

  private void run(LearnerJob job, GraphSource source) {
    try (GraphSource paced = watched(source)) {
      Run run = new Run(job, shelf.bench(), null);
      run.readAhead();
      if (run.read(paced).phase() == RunStatus.Phase.STOPPED) {
        throw new CancellationException("The exploration was stopped");
      }
    }
  }
}
