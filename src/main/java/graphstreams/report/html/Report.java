package graphstreams.report.html;

import graphstreams.Internal;
import graphstreams.evaluate.Comparison;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.contrast.Contrast;
import graphstreams.output.OutputFile;
import graphstreams.output.OutputFolder;
import graphstreams.output.Smarts;
import graphstreams.report.Exploration;
import graphstreams.report.draw.Drawing;
import graphstreams.report.draw.Timeline;
import graphstreams.run.RunFiles;
import graphstreams.run.RunRecord;
import graphstreams.run.ScoringRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A run's result as one HTML page. Its size and the time to make it do not grow with the stream:
 * the page says what it leaves out. Without AWT or fonts it lacks only its charts.
 */
@Internal
public final class Report implements OutputFile.Content {
  /** The report's name in an output folder. */
  public static final String FILE = OutputFolder.REPORT;

  private static final AtomicBoolean REHEARSED = new AtomicBoolean();
  private static volatile CompletableFuture<?> rehearsal = CompletableFuture.completedFuture("");

  private final Supplier<String> page;

  private Report(Supplier<String> page) {
    this.page = page;
  }

  /** The report of a detector's run. */
  public static Report of(RunRecord record) {
    return new Report(() -> ChangesPage.of(record));
  }

  /** The report of an outlier scorer's run. */
  public static Report of(ScoringRecord record) {
    return new Report(() -> OutliersPage.of(record));
  }

  /** The report of a comparison that this command made. */
  public static Report of(Comparison comparison, String command, List<String> notes) {
    return new Report(() -> ComparisonPage.of(comparison, command, notes));
  }

  /** The report of the patterns that this command mined from these graphs. */
  public static Report of(
      List<Pattern> patterns,
      List<Graph> graphs,
      Smarts smarts,
      String command,
      List<String> notes) {
    return new Report(() -> FragmentsPage.of(patterns, graphs, smarts, command, notes));
  }

  /** The report of a contrast that this command made. */
  public static Report of(Contrast contrast, Smarts smarts, String command, List<String> notes) {
    return new Report(() -> ContrastPage.of(contrast, smarts, command, notes));
  }

  /** The report of an exploration; the function gives the command line that repeats a part. */
  public static Report of(
      Exploration exploration, String command, Function<Exploration.Part, String> commandOf) {
    return new Report(() -> ExplorationPage.of(exploration, command, commandOf));
  }

  /**
   * Says that a report will be wanted. Most of a report's time goes on loading fonts and classes,
   * which another thread can do while the stream is read. A fault is left for the report to meet.
   */
  public static void expect() {
    if (!REHEARSED.getAndSet(true)) {
      rehearsal = CompletableFuture.runAsync(Report::rehearse).exceptionally(fault -> null);
    }
  }

  private static void rehearse() {
    if (Drawing.obstacle().isEmpty()) {
      Timeline.rehearse();
    }
  }

  /** Adds the report to a run's folder, if it has one, and says if it lacks its charts. */
  public void addTo(RunFiles files, Consumer<String> noteTaker) {
    if (files.areKept()) {
      // The tables are safe before any drawing starts.
      files.flush();
      files.replace(FILE, this);
      Drawing.obstacle().ifPresent(noteTaker);
    }
  }

  /** Draws the page, and returns it. */
  String html() {
    // Two threads that initialise the same library may wait for each other for ever.
    rehearsal.join();
    return page.get();
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write(html().getBytes(StandardCharsets.UTF_8));
  }
}
