package moa.graphstreams.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static moa.graphstreams.cli.Outcome.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import moa.classifiers.core.driftdetection.SeqDrift;
import moa.core.SerializeUtils;
import moa.tasks.MonitorGraphStream;
import moa.tasks.StandardTaskMonitor;
import moa.tasks.TaskMonitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static final String MONITOR = "MonitorGraphStream -l ADWINChangeDetector";

  @TempDir Path folder;
  private String input;

  @BeforeEach
  void writeInput() throws IOException {
    input = molecules("in.smi");
  }

  private String molecules(String name) throws IOException {
    String text = "CCO\n".repeat(500) + "CCCCCCN\n".repeat(500);
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void printsTheResultAndKeepsNotesApart() {
    Outcome outcome = run(MONITOR, "-s", "GraphFileStream -changes 501", "-f", input);
    assertThat(outcome.succeeded())
        .startsWith("Read 1,000 graphs: 1 drift.")
        .contains("mean edges rose", "1 known change in the stream:\n  graph 501")
        .doesNotContain("Note");
    assertThat(outcome.err()).startsWith("Note: ").contains("SMILES");
    assertThat(run(MONITOR, "-f", input, "-S", "-R").succeeded()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b.smi", "(a.smi", "a) (b.smi", "it's.smi", "a -i 5.smi"})
  void oneArgumentIsOneValue(String name) throws IOException {
    String file = molecules(name);
    assertThat(run(MONITOR, "-f", file).succeeded()).startsWith("Read 1,000 graphs");
    assertThat(run(MONITOR, "-s", "(GraphFileStream -f \"" + file + "\")").succeeded())
        .startsWith("Read 1,000 graphs");
  }

  @Test
  void takesBracketsThatTheShellHasSplit() throws IOException {
    String file = molecules("a (1).smi");
    assertThat(run(MONITOR, "-s", "(GraphFileStream", "-f", file + ")", "-i", "7").succeeded())
        .startsWith("Read 7 graphs");
    assertThat(run(MONITOR, "-s", "(", "GraphFileStream", "-f", file, ")").succeeded())
        .startsWith("Read 1,000 graphs");
  }

  @Test
  void wordsAfterATaskFileOverrideIt() throws IOException {
    String text =
        "# Shows it.\n" + MONITOR + "\n  -s (GraphFileStream\n    -f example:nci.smi.gz) -i 30\n";
    String task = Files.writeString(folder.resolve("my task.moa"), text).toString();
    assertThat(run(task).succeeded()).startsWith("Read 30 graphs");
    assertThat(run(task, "-i", "-1", "-f", input).succeeded()).startsWith("Read 1,000 graphs");
    assertThat(run("help", task).succeeded()).startsWith("Shows it.").contains(MONITOR);
  }

  @Test
  void aLaterInputReplacesNoMoreThanItMust() {
    String known = "1 known change";
    assertThat(run(MONITOR + " -s (GraphFileStream -f old -changes 5)", "-f", input).succeeded())
        .contains(known);
    assertThat(run(MONITOR + " -s generators.cd.BurstGenerator", "-f", input).succeeded())
        .startsWith("Read 1,000 graphs");
    String withFile = MONITOR + " -f (" + input + ")";
    assertThat(run(withFile, "-s", "GraphFileStream -changes 5").succeeded()).contains(known);
    assertThat(run(withFile, "-s", "generators.cd.BurstGenerator", "-i", "1500").succeeded())
        .startsWith("Read 1,500 graphs");
  }

  @Test
  void runsMoasOwnTasks() {
    assertThat(
            run("EvaluatePrequential", "-l", "trees.HoeffdingTree", "-i", "200", "-f", "200")
                .succeeded())
        .startsWith("learning evaluation instances,")
        .contains("\n200.0,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Nothing | there is no task or example named 'Nothing'
          nothing.moa | nothing.moa: no such file
          java.lang.String | cannot stand here
          MonitorGraphStream -z 1 | MonitorGraphStream has no option -z
          MonitorGraphStream -i | -i of MonitorGraphStream needs a value
          MonitorGraphStream -i ten | -i of MonitorGraphStream must be a whole number from -1, not 'ten'
          MonitorGraphStream in.smi | expects an option, not 'in.smi'
          MonitorGraphStream -l (DDM -n -4) | -n of DDM must be a whole number from 0, not '-4'
          MonitorGraphStream -l (DDM -w NaN) | -w of DDM must be a number
          MonitorGraphStream -l (DDM -n 4 | the ( is never closed
          MonitorGraphStream -s () | -s of MonitorGraphStream needs a value
          MonitorGraphStream -l HoeffdingTree | where a ChangeDetector is needed
          MonitorGraphStream -l ddm | write DDM
          MonitorGraphStream -s DrawGenerator | write generators.cd.DrawGenerator
          EvaluateConceptDrift -s GraphFileStream | write moa.streams.GraphFileStream
          EvaluatePrequential -s (ArffFileStream -f nothing.arff) | nothing.arff
          EvaluatePrequential -s ArffFileStream | ArffFileStream cannot start with these options
          MonitorGraphStream -l DDM -f nothing.smi | nothing.smi
          MonitorGraphStream -l DDM -f a -s (GraphFileStream -f b) | -s and -f both name an input
          MonitorGraphStream -l DDM -f a -checkpointEvery 5 | needs -checkpoint
          MonitorGraphStream -l GraphMeasureDetector -m vertices | -measure is for detectors of numbers
          MonitorGraphStream -l SEEDChangeDetector -checkpoint c | SEEDChangeDetector cannot be saved
          CompareDetectors -l (DDM, SeqDrift -zz 1) | in SeqDrift: Unknown option: -zz
          CompareDetectors -l DDM,seqdrift | write moa.classifiers.core.driftdetection.SeqDrift
          MonitorGraphStream -f a -f b | has -file twice
          CompareDetectors -l DDM -detectors EDDM | has -detectors twice
          MonitorGraphStream -l inmem:x | No object named x
          MonitorGraphStream -l (KARMA -x 0) | -1 for no limit
          MonitorGraphStream -l EnsembleDriftDetectionMethods | needs members
          MonitorGraphStream -f example:nci.smi.gz -l (STEPD -r 0) | STEPD cannot work with these options
          WriteGraphStream -s generators.cd.ShuffleGenerator -f a | any input of ShuffleGenerator belongs inside -s
          MineSubgraphs -o - | without -o the result is printed
          MineSubgraphs -o a.csv -holders ./a.csv | would both write
          MineSubgraphs -o a.csv -O a.csv | would both write
          MonitorGraphStream -c saved -O saved | would both write
          MonitorGraphStream -o a -c a/changes.csv | -output and -checkpoint would both write
          CompareDetectors -o a -O a/report.html | would both write
          MonitorGraphStream -m 20% | a support goes inside its quotes: "LiveGraphMiner -m 20%"
          MonitorGraphStream -s EdgeFileStream -dropLoops | that of EdgeFileStream goes inside the quotes of -s
          MonitorGraphStream -f log.csv -w 10min | -s "EdgeFileStream -f log.csv -w 10min" -l NetworkPulse
          MonitorGraphStream -w 1d -f log.csv | -s "EdgeFileStream -f log.csv -w 1d" -l NetworkPulse
          absent.csv | absent.csv
          CompareDetectors -l KARMA,BSC -m vertices | all of these take graphs
          WriteGraphStream -o a.smi.xz -y smiles | end it in .gz
          help Nothing | no class or example named 'Nothing'
          """)
  void refusesInOneLine(String command, String reason) {
    run(command.split(" ")).refused(reason);
  }

  @Test
  void namesTheLineOfABadRecord() throws IOException {
    String bad =
        Files.writeString(folder.resolve("bad.smi"), "CCO\n".repeat(300) + "C(C\n").toString();
    run(MONITOR, "-s", "GraphFileStream -strict", "-f", bad).refused("bad.smi", "301");
    Outcome lenient = run(MONITOR, "-f", bad);
    assertThat(lenient.succeeded()).startsWith("Read 300 graphs");
    assertThat(lenient.err()).contains("skipped 1 bad record");
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    String series = molecules("series.csv");
    run(MONITOR, "-f", input, "-checkpoint", input).refused("is an input");
    String chain = "generators.cd.ChainGenerator -f (example:nci.smi.gz," + input + ")";
    run(MONITOR, "-s", chain, "-O", input).refused("is an input");
    run(MONITOR, "-s", "GraphFileStream -format smiles", "-f", series, "-o", folder.toString())
        .refused("series.csv: it is an input");
    assertThat(Path.of(series)).hasSameBinaryContentAs(Path.of(input)).content().startsWith("CCO");
  }

  @Test
  void neitherDoMoasOwnTasks() {
    String stream = "FilteredGraphStream -s (GraphFileStream -f \"" + input + "\")";
    run("WriteStreamToARFFFile", "-s", stream, "-f", input).refused("is an input");
    assertThat(Path.of(input)).content().startsWith("CCO");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MonitorGraphStream -l @",
        "MonitorGraphStream -s @",
        "ScoreGraphOutliers -l @",
        "MonitorGraphStream -l (AdaGraphMiner -d @)",
        "MonitorGraphStream -l (GraphMeasureDetector -d @)",
        "CompareDetectors -l @",
        "CompareDetectors -steady @",
        "WriteGraphStream -s (generators.cd.ChainGenerator -s @)",
        "EvaluateConceptDrift -l (GraphChangeLearner -d @)",
        "EvaluatePrequential -s (FilteredGraphStream -f @)"
      })
  void refusesAFileWithoutTheObjectItNeeds(String command) throws IOException {
    Path other = folder.resolve("other");
    SerializeUtils.writeToFile(other.toFile(), "some text");
    run(command.replace("@", "(file:" + other + ")")).refused("other holds no ");
    run(command.replace("@", "(file:" + input + ")")).refused("in.smi", "Not in GZIP format");
  }

  @Test
  void aCheckpointKnowsTheOptionsOfASavedModel() throws IOException {
    Path model = folder.resolve("model");
    SeqDrift detector = new SeqDrift();
    SerializeUtils.writeToFile(model.toFile(), detector);
    String[] words = {MONITOR, "-f", input, "-l", "file:" + model, "-c", model + ".checkpoint"};
    run(words).succeeded();
    detector.confidenceOption.setValue(0.02);
    SerializeUtils.writeToFile(model.toFile(), detector);
    run(words).refused("made with -learner -confidence '0.01', not '0.02'");
    run(MONITOR, "-f", input, "-l", "file:" + model, "-O", model.toString()).refused("is an input");
  }

  @Test
  void aCheckpointKnowsThePatternOfAFile() throws IOException {
    Path pattern = Files.writeString(folder.resolve("pattern.smi"), "CO\n");
    String[] words = {
      MONITOR, "-f", input, "-m", "patternFile:" + pattern, "-c", pattern + ".checkpoint"
    };
    run(words).succeeded();
    Files.writeString(pattern, "CN\n");
    run(words).refused("'support of C-O', not 'support of C-N'");
  }

  @Test
  void aRunThatPassedItsBudgetGoesOnWithALargerOne() {
    String saved = folder.resolve("c").toString();
    String miner = "MonitorGraphStream -e 100 -l (IncGraphMiner -b 100 -m 10% -budget ";
    Outcome limited = run(miner + "3)", "-f", input, "-c", saved, "-i", "600");
    limited.succeeded();
    assertThat(limited.err()).contains("too rich to mine in full");
    Outcome resumed = run(miner + "1000)", "-f", input, "-c", saved);
    assertThat(resumed.succeeded()).startsWith("Read 1,000 graphs");
    assertThat(resumed.err()).contains("after 600 graphs");
  }

  @Test
  void anExactRunLeavesNoOldListOfInexactParts() {
    String miner = "MonitorGraphStream -noReport -i 200 -l (LiveGraphMiner -m 30% -budget ";
    run(miner + "3)", "-f", "example:nci.smi.gz", "-o", folder.toString()).succeeded();
    assertThat(folder.resolve("inexact.csv")).content().contains("1,200,final,");
    run(miner + "100000)", "-f", "example:nci.smi.gz", "-o", folder.toString()).succeeded();
    assertThat(folder.resolve("inexact.csv")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "MonitorGraphStream -l DDM, changes.csv",
    "ScoreGraphOutliers, scores.csv",
    "CompareDetectors -l DDM -n 1, comparison.csv"
  })
  void withoutAReportItLeavesNoOldOne(String task, String table) throws IOException {
    Path old = Files.writeString(folder.resolve("report.html"), "of another run");
    String stream = "generators.cd.PlantedOutlierGenerator -n 50";
    assertThat(run(task, "-s", stream, "-o", folder.toString(), "-noReport").succeeded())
        .contains(table)
        .doesNotContain("report.html");
    assertThat(folder.resolve(table)).isNotEmptyFile();
    assertThat(old).doesNotExist();
  }

  @Test
  void namesAFocusClassThatNoGraphHas() throws IOException {
    Path table = Files.writeString(folder.resolve("in.csv"), "smiles,kind\nCCO,a\nCCN,b\n");
    Outcome outcome =
        run("MineSubgraphs -s (GraphFileStream -k kind) -focus a,c", "-f", table.toString());
    outcome.succeeded();
    assertThat(outcome.err()).contains("No graph has the class 'c'").doesNotContain("class 'a'");
  }

  @Test
  void aCheckpointKnowsItsOptions() {
    String saved = folder.resolve("c").toString();
    run(MONITOR, "-f", input, "-checkpoint", saved, "-i", "400").succeeded();
    run(MONITOR, "-f", input, "-checkpoint", saved, "-l", "ADWINChangeDetector -a 0.1")
        .refused("made with -learner -deltaAdwin '0.002', not '0.1'");
    run(MONITOR, "-f", input, "-checkpoint", saved, "-o", folder.toString())
        .refused("made without an output folder");
    Outcome resumed = run(MONITOR, "-f", input, "-checkpoint", saved);
    assertThat(resumed.succeeded()).isEqualTo(run(MONITOR, "-f", input).out());
    assertThat(resumed.err()).contains("after 400 graphs");
  }

  @Test
  void saysThatASavedModelStartsAfresh() throws IOException {
    Path model = folder.resolve("model");
    SerializeUtils.writeToFile(model.toFile(), new SeqDrift());
    Outcome outcome = run(MONITOR, "-f", input, "-l", "file:" + model);
    assertThat(outcome.succeeded()).contains("1 drift");
    assertThat(outcome.err()).contains("Only the options of " + model);
  }

  @Test
  void anAbortedTaskIsSavedAndHasNoResult() {
    String saved = folder.resolve("c").toString();
    var task =
        (MonitorGraphStream) Command.parse(List.of(MONITOR, "-f", input, "-c", saved)).task();
    TaskMonitor monitor =
        new StandardTaskMonitor() {
          @Override
          public void setCurrentActivity(String activity, double fraction) {
            cancelFlag |= activity.equals("Graph 123");
          }
        };
    assertThat(task.doTask(monitor, null)).isNull();
    assertThat(task.doTask().toString()).contains("Read 1,000 graphs", "after 123 graphs");
  }

  @Test
  void helpListsOursAndExplainsAnyClass() {
    assertThat(run().succeeded())
        .contains(
            "MonitorGraphStream", "GraphFileStream", "generators.cd.DrawGenerator", "SeqDrift")
        .doesNotContain("undocumented");
    assertThat(run("help", "hoeffdingtree").succeeded()).contains("-g, -gracePeriod");
    assertThat(run("help", "example.Hub").succeeded()).contains("-w, -warmUp");
    assertThat(run("MonitorGraphStream", "--help").succeeded()).contains("-c, -checkpoint");
  }

  @Test
  void aBugIsNotBlamedOnTheUser() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Faults.report(new IllegalStateException("x"), new PrintStream(err))).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("IllegalStateException: x", "\tat ");
  }

  @Test
  @Timeout(300)
  void theBarMakesWayForOutput() throws Exception {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    TaskMonitor monitor = new StandardTaskMonitor();
    monitor.setCurrentActivity("Graph 5", 0.25);
    try (ProgressBar bar = new ProgressBar(screen, true)) {
      bar.follow(monitor, 1);
      while (screen.size() == 0) {
        Thread.sleep(5);
      }
      bar.clearing(screen).write("Drift\n".getBytes(UTF_8));
    }
    assertThat(screen.toString(UTF_8))
        .startsWith("\r[######                  ]  25%  ")
        .contains("Graph 5", "\r" + " ".repeat(79) + "\rDrift\n");
  }
}
