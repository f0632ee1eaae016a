package graphstreams.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.Change;
import graphstreams.drift.Evidence;
import graphstreams.drift.Evidence.Movement;
import graphstreams.drift.Evidence.PatternShift;
import graphstreams.evaluate.Comparison;
import graphstreams.evaluate.Trial;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.KnownChange;
import graphstreams.graph.Time;
import graphstreams.mining.Pattern;
import graphstreams.outlier.OutlierScore;
import graphstreams.run.Clock;
import graphstreams.run.RunRecord;
import graphstreams.run.RunStatus;
import graphstreams.run.ScoringRecord;
import graphstreams.run.Series;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import moa.graphstreams.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  /** Short enough to be drawn whole as a vertex's name. */
  private static final String TAG = "\"'></text><xmp>";

  private static final String HOSTILE =
      TAG + "</title></style></svg><script>document.title='run'</script><img src=x onerror=y>&lt;";

  private static final List<KnownChange> KNOWN = List.of(new KnownChange(40, HOSTILE));
  private static final RunStatus STATUS =
      new RunStatus(100, 0, RunStatus.Phase.COMPLETE, KNOWN, List.of(HOSTILE));

  @TempDir Path folder;

  private static List<Series.Point> curve(long graphs) {
    Series series = new Series();
    LongStream.rangeClosed(1, graphs).forEach(i -> series.add(i, day(i), i % 7));
    return series.points();
  }

  private static Time day(long index) {
    return Time.epochSeconds(1e9 + 3600.0 * index);
  }

  private static RunRecord hostileRun() {
    GraphBuilder molecule = Graph.builder(Graph.Kind.MOLECULE);
    molecule.addEdge(molecule.addVertex("<xmp>"), molecule.addVertex("N"), ":");
    List<Graph> graphs =
        List.of(
            Graph.edge(TAG, HOSTILE, TAG, true),
            Graph.clique(List.of(TAG, "b", "c", "d", "e", "f", "g")),
            molecule.build());
    List<Evidence> evidence = new ArrayList<>();
    graphs.forEach(
        graph -> evidence.add(new PatternShift(graph, Movement.ROSE, 0.1, 0.6, 3, true)));
    evidence.add(new Evidence.BlockMap(HOSTILE, List.of(3), List.of(List.of(0.5))));
    evidence.add(new Evidence.LevelShift(HOSTILE, 0, 2));
    return new RunRecord(
        HOSTILE,
        HOSTILE,
        STATUS,
        Map.of(HOSTILE, curve(100)),
        new Clock(curve(100)),
        List.of(
            new Change(45, day(45), Change.Kind.WARNING, Double.NaN, HOSTILE),
            new Change(50, day(50), Change.Kind.DRIFT, 3, HOSTILE, 41, evidence)),
        Map.of(Change.Kind.DRIFT, 1L, Change.Kind.WARNING, 1L),
        graphs.stream().map(graph -> new Pattern(graph, 5, 10)).toList(),
        List.of(),
        List.of(),
        List.of("2 " + HOSTILE),
        null);
  }

  private static List<Report> hostileReports() {
    var edge = new OutlierScore.StrangeEdge(TAG, HOSTILE, 9, HOSTILE);
    var outlier =
        new ScoringRecord.Outlier(7, null, HOSTILE, new OutlierScore(9, 3, List.of(edge)));
    Trial trial = new Trial(HOSTILE, 1, false, 100, KNOWN, List.of(45L), 1, 1);
    return List.of(
        Report.of(hostileRun()),
        Report.of(
            new ScoringRecord(
                HOSTILE,
                STATUS,
                curve(100),
                curve(100),
                1,
                0,
                0,
                List.of(outlier),
                List.of(),
                null,
                Map.of())),
        Report.of(new Comparison(10, List.of(trial)), HOSTILE, List.of(HOSTILE)));
  }

  @Test
  void aBrowserShowsUsersTextAsText() throws Exception {
    for (Report report : hostileReports()) {
      // The browser writes out what it understood, so text comes back escaped and markup does not.
      String seen = inChromium(Files.writeString(folder.resolve(Report.FILE), report.html()));
      String markup =
          seen.replaceAll(" (title|data-text)=\"[^\"]*\"", "")
              .replace("<script>" + PageAssets.text("report.js") + "</script>", "");
      assertThat(markup)
          .contains("<code>\"'&gt;&lt;/text&gt;&lt;xmp&gt;", "onerror=y&gt;&amp;lt;</code>")
          .contains("<img alt=\"Timeline\" src=\"data:image/png;base64,", "<h2>Notes</h2>")
          .doesNotContain("<script", "<xmp", "<img src")
          .doesNotContainPattern("(src|href)=\"(?!data:|#)|url\\(|@import");
    }
  }

  @Test
  void aCardDrawsEachPartOfTheEvidence() {
    String html = Report.of(hostileRun()).html();
    String card =
        html.substring(html.indexOf("<section id=\"card1\""), html.indexOf("Other changes"));
    assertThat(card).contains("Drift at graph 50, 2001-09-11 03:46:40 UTC", "begun near graph 41");
    assertThat(card.split("<figure>")).hasSize(1 + 5);
    assertThat(card).contains(">10%</text>", ">60%</text>", ">50%</text>", "7 members");
    assertThat(html).contains("href=\"#card1\"", "in 50% of 10 graphs");
    assertThat(html)
        .contains("The bars give", "show no hydrogens", "A block is", "A closed pattern is");
  }

  /** JFreeChart throws, or never ends, where it finds no range or no ticks for an axis. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, -1e18, 1e300, Double.POSITIVE_INFINITY, Double.NaN})
  @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anyScoreCanBeCharted(double score) {
    Series scores = new Series();
    LongStream.rangeClosed(1, 3).forEach(i -> scores.add(i, null, score));
    var edge = new OutlierScore.StrangeEdge("a", "b", score, "new");
    var outlier =
        new ScoringRecord.Outlier(2, null, null, new OutlierScore(score, 0, List.of(edge)));
    List<Series.Point> points = scores.points();
    var record =
        new ScoringRecord(
            "", STATUS, points, points, 1, 0, 0, List.of(outlier), List.of(), null, Map.of());
    assertThat(Report.of(record).html()).contains("<img alt=\"Timeline\"", "Outlier at graph 2");
  }

  @Test
  void isTheSameInAnyLocaleAndTimeZone() {
    String usual = Report.of(hostileRun()).html();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
      assertThat(Report.of(hostileRun()).html().equals(usual)).isTrue();
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void aHugeRunGivesASmallPageThatSaysWhatItLeftOut() {
    Graph clique = Graph.clique(LongStream.range(0, 200).mapToObj(i -> "member" + i).toList());
    List<Evidence> evidence =
        Collections.nCopies(
            RunRecord.MOST_EVIDENCE, new PatternShift(clique, Movement.FELL, 1, 0, 1, true));
    List<Change> drifts =
        LongStream.rangeClosed(1, RunRecord.MOST_CHANGES)
            .mapToObj(
                i ->
                    new Change(1000 * i, null, Change.Kind.DRIFT, i, "x".repeat(5000), i, evidence))
            .toList();
    String html =
        Report.of(
                new RunRecord(
                    "command",
                    "Miner",
                    new RunStatus(1_000_000, 0, RunStatus.Phase.COMPLETE, List.of(), List.of()),
                    Map.of("edges", curve(1_000_000)),
                    new Clock(List.of()),
                    drifts,
                    Map.of(Change.Kind.DRIFT, 50_000L),
                    Collections.nCopies(100_000, new Pattern(clique, 1, 2)),
                    List.of(),
                    List.of(),
                    List.of(),
                    null))
            .html();
    assertThat(html.length()).isLessThan(3_000_000);
    assertThat(html)
        .contains(
            "the 30 strongest of the latest 1,000 drifts",
            "Drift at graph 1,000,000",
            "200 of 49,970 changes",
            "The first 40 patterns",
            "The 200 most frequent");
  }

  @Test
  void withoutAwtTheTablesAndTheRestOfThePageAreWritten() throws Exception {
    Path out = folder.resolve("out");
    String said =
        run(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--limit-modules=java.base,java.logging,java.management,java.xml",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "MonitorGraphStream -f example:nci.smi.gz -i 600",
                "-o",
                out.toString()),
            true);
    assertThat(said.lines()).filteredOn(line -> line.contains("no AWT or no fonts")).hasSize(1);
    assertThat(out.resolve("patterns.csv")).content().contains("C-C");
    assertThat(out.resolve(Report.FILE))
        .content()
        .contains("-l LiveGraphMiner</code>", "no charts", " graphs</b><svg")
        .doesNotContain("<img");
  }

  private String inChromium(Path page) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(Chromium.program("chromium", "chromium-browser").toString()));
    command.addAll(Chromium.flags(folder));
    command.addAll(List.of("--dump-dom", page.toUri().toString()));
    return run(command, false);
  }

  private String run(List<String> command, boolean withErrors) throws Exception {
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .redirectErrorStream(withErrors)
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("ended in time").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    return Files.readString(output);
  }
}
