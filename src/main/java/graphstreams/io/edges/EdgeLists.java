package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.GraphSource;
import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import graphstreams.state.ResumableSource;
import graphstreams.state.Resumption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Puts the readers of an edge list together, once its layout is known. */
@Internal
public final class EdgeLists {
  static final String FORMAT = "an edge list";

  private EdgeLists() {}

  /**
   * The single edges or the snapshots of a file.
   *
   * @param check refuses first lines that are in another format
   */
  public static ResumableSource open(
      String file, EdgeOptions options, Resumption resumption, Consumer<List<String>> check) {
    EdgeInput input = new EdgeInput(file, options, resumption, check);
    try {
      describe(input.layout(), options, input.log());
      if (!input.layout().columns().isTimed()) {
        input.log().note("the edges are timed by their order");
      }
      Gatherer gatherer =
          input.width().isEmpty()
              ? new SingleEdges(input.log(), input.layout().times(), input.isLive())
              : snapshots(input, options);
      EdgeSource source = new EdgeSource(input, gatherer);
      GraphSource known = KnownChanges.addTo(source, options.read(), gatherer::reaches);
      return known == source ? source : source.through(known);
    } catch (RuntimeException e) {
      input.lines().close();
      throw e;
    }
  }

  /** All the edges of these lines as one graph without a time, with the weights summed. */
  public static GraphSource whole(Lines lines, EdgeLayout layout, EdgeOptions options) {
    ReadLog log = new ReadLog(lines, FORMAT, options.read());
    describe(layout, options, log);
    layout.columns().table().skipHead(lines, log);
    return new WholeSource(lines, log, new EdgeRows(lines, log, layout, options), options.read());
  }

  /** Reads a file to its end. */
  public static EdgeSurvey survey(String file, EdgeOptions options, Consumer<List<String>> check) {
    EdgeInput input = new EdgeInput(file, options, Resumption.NONE, check);
    input.lines().close();
    return input.survey(null, Double.POSITIVE_INFINITY);
  }

  private static Snapshots snapshots(EdgeInput input, EdgeOptions options) {
    TimeFormat times = input.layout().times();
    ReadLog log = input.log();
    boolean chooses = options.isAutoWidth() && input.width().equals(options.width());
    if (chooses && input.isLive()) {
      throw new InputException(
          "-w auto must see all the times first, which "
              + log.name()
              + " does not allow: give a width, such as "
              + (times.calendar() ? "-w 1h or -w 1d" : "-w 10"));
    }
    EdgeSurvey survey = chooses ? input.survey(null, Double.POSITIVE_INFINITY) : null;
    if (survey != null) {
      input.choose(survey.autoWidth());
      log.note(
          String.format(
              Locale.ROOT,
              "-w auto chose -w %s for %,d edges from %s to %s",
              input.width(),
              survey.core().count(),
              survey.first(),
              survey.last()));
    }
    Periods periods = Periods.of(log.name(), input.width(), times);
    log.note("snapshots of " + periods.description());
    if (!input.isLive()) {
      survey = survey == null ? input.survey(null, Double.POSITIVE_INFINITY) : survey;
      survey = withoutStrays(input, survey, options.isAutoWidth());
    }
    return new Snapshots(log, periods, times, options.read(), survey);
  }

  /** A stray makes a file seem unsorted, so one that is left out takes another pass. */
  private static EdgeSurvey withoutStrays(EdgeInput input, EdgeSurvey all, boolean auto) {
    EdgeSurvey survey = all;
    if (!auto && all.hasLoneTimeAhead()) {
      survey = input.survey(null, all.core().last());
    }
    StrayTimes.note(input.log(), survey.core(), input.layout().times(), !auto);
    if (auto && all.strays() > 0) {
      TimeRange core = new TimeRange(all.core().first(), all.core().last());
      input.rows().narrow(core);
      survey = input.survey(core, Double.POSITIVE_INFINITY);
    }
    return survey;
  }

  private static void describe(EdgeLayout layout, EdgeOptions options, ReadLog log) {
    EdgeColumns columns = layout.columns();
    log.note(columns.describe(layout.times().description()));
    if (!columns.isTimed() && mayBeHeader(columns)) {
      log.note("the first row is read as an edge; if it is a header, give -columns by its names");
    }
    if (options.bipartite()) {
      return;
    }
    if (layout.konect().isBipartite()) {
      log.note("its first line says '% bip', so it is read as with -bipartite");
    } else if (columns.suggestTwoSides() && mayShareIds(columns)) {
      log.note("a source and a target with the same id are one vertex; if not, give -bipartite");
    }
  }

  /**
   * Without times, a header of unusual names differs from an edge only in that they never recur.
   */
  private static boolean mayBeHeader(EdgeColumns columns) {
    List<String> names = new ArrayList<>(columns.table().cells(columns.source()));
    names.addAll(columns.table().cells(columns.target()));
    TableLayout.Row first = columns.table().rows().get(0);
    return columns.table().header().isEmpty()
        && Stream.of(first.cell(columns.source()), first.cell(columns.target()))
            .allMatch(name -> Numbers.whole(name) < 0 && Collections.frequency(names, name) == 1);
  }

  private static boolean mayShareIds(EdgeColumns columns) {
    List<String> sources = columns.table().cells(columns.source());
    List<String> targets = columns.table().cells(columns.target());
    return !Collections.disjoint(new HashSet<>(sources), targets)
        || (TimeFormat.mostly(sources, id -> Numbers.whole(id) >= 0)
            && TimeFormat.mostly(targets, id -> Numbers.whole(id) >= 0));
  }
}
