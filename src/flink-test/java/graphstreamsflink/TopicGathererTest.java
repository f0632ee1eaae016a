package graphstreamsflink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.graph.Graph;
import graphstreams.io.EdgeFiles;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import moa.graphstreams.cli.CommandLine;
import moa.streams.EdgeFileStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A topic's records against the same rows in a sorted file. */
class TopicGathererTest {
  private static final String HEADER = "source,target,time,weight";
  private static final long YEAR = 365 * 86_400L;

  @TempDir private Path folder;

  /** A gatherer that is saved and restored whenever a test likes. */
  private static final class Rig {
    final List<Graph> graphs = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final RecordParser parser;
    TopicGatherer gatherer;
    long offset;

    Rig(String options, String lag, List<String> sample) {
      parser = new RecordParser(new TopicFormat("t", stream(options), HEADER, "", lag, sample));
      gatherer = new TopicGatherer(parser.timing(), parser.options().read());
    }

    void add(int partition, boolean keyed, String row, double watermark) {
      byte[] key = keyed ? "t".getBytes(UTF_8) : null;
      parser.parse(
          new ConsumerRecord<>("t", partition, offset++, key, row.getBytes(UTF_8)), gatherer::add);
      gatherer.release(watermark, graphs::add);
    }

    Rig addKeyed(List<String> rows) {
      rows.forEach(row -> add(0, true, row, -1e15));
      return this;
    }

    void restart() {
      notes.addAll(gatherer.news());
      TopicGatherer unused = new TopicGatherer(parser.timing(), parser.options().read());
      gatherer = StateReader.restore(unused, StateWriter.bytesOf(gatherer));
    }

    List<String> end() {
      gatherer.end(graphs::add);
      notes.addAll(gatherer.news());
      return whole(graphs);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-w 1h", "-w 1h -directed -dropLoops", "-w 777 -bipartite", "-w 1mo"})
  void anyInterleavingOfPartitionsAndRestartsGivesTheFilesGraphs(String options)
      throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      List<String> rows = rows(random, 300);
      int lag = 1000 * random.nextInt(4);
      int count = 1 + random.nextInt(4);
      List<List<String>> partitions =
          Stream.<List<String>>generate(ArrayList::new).limit(count).toList();
      record Sent(double at, String row) {}
      rows.stream()
          .map(row -> new Sent(timeOf(row) + lag * random.nextDouble(), row))
          .sorted(Comparator.comparingDouble(Sent::at))
          .forEach(sent -> partitions.get(random.nextInt(count)).add(sent.row));
      Rig rig = new Rig(options, Integer.toString(lag), rows);
      List<SteadyClock> clocks = Stream.generate(SteadyClock::new).limit(count).toList();
      while (partitions.stream().anyMatch(left -> !left.isEmpty())) {
        int next = random.nextInt(count);
        for (int n = random.nextInt(60); n > 0 && !partitions.get(next).isEmpty(); n--) {
          String row = partitions.get(next).remove(0);
          clocks.get(next).add(timeOf(row));
          double slowest = clocks.stream().mapToDouble(SteadyClock::now).min().orElseThrow();
          rig.add(next, count == 1, row, Math.max(slowest, -1e15));
        }
        rig.restart();
      }
      List<String> expected = fromFile(options, rows);
      assertThat(rig.graphs.size()).as("before the end").isGreaterThan(expected.size() / 2 - 1);
      assertThat(rig.end()).as("seed " + seed).isEqualTo(expected);
      assertThat(rig.notes).allMatch(note -> note.contains("loops"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-w 1h"})
  void timesFarAheadAreSkippedAndNotedWhereverTheyStand(String options) throws IOException {
    List<String> rows = rows(new Random(1), 100);
    for (int place : new int[] {0, 1, 50, 99, 100}) {
      for (int strays = 1; strays <= 2; strays++) {
        List<String> sent = new ArrayList<>(rows);
        for (int i = 0; i < strays; i++) {
          sent.add(place, "x,y," + (Fixtures.FIRST_DAY + YEAR) + ",1");
        }
        Rig rig = new Rig(options, "", sent).addKeyed(sent);
        assertThat(rig.end()).isEqualTo(fromFile(options, rows));
        assertThat(rig.notes)
            .singleElement()
            .asString()
            .contains("far ahead", "2024-12-31", strays + " in all");
      }
    }
  }

  @Test
  void aTrueGapIsKept() throws IOException {
    List<String> rows =
        IntStream.range(0, 40)
            .mapToObj(i -> "a,b," + (Fixtures.FIRST_DAY + i * 3600L + i / 20 * YEAR) + ",1")
            .toList();
    Rig rig = new Rig("-w 1d", "", rows).addKeyed(rows);
    assertThat(rig.end()).hasSizeGreaterThan(365).isEqualTo(fromFile("-w 1d", rows));
    assertThat(rig.notes).isEmpty();
  }

  @Test
  void aLateRecordIsNotedOnceOrWithStrictStopsTheRun() throws IOException {
    List<String> rows = rows(new Random(2), 100);
    List<String> sent = new ArrayList<>(rows);
    sent.add(60, rows.get(0));
    Rig rig = new Rig("-w 1h", "", sent).addKeyed(sent);
    rig.restart();
    assertThat(rig.end()).isEqualTo(fromFile("-w 1h", rows));
    assertThat(rig.notes).singleElement().asString().contains("too late", "offset 60");
    assertThat(rig.gatherer.fault()).isNull();
    assertThatThrownBy(() -> new Rig("-w 1h -strict", "", sent).addKeyed(sent))
        .hasMessageContainingAll("too late", "offset 60");
  }

  @Test
  void mostlyLateRecordsAreAFaultAndItsAdviceMendsIt() throws IOException {
    List<String> rows = rows(new Random(3), 100);
    List<String> sent = new ArrayList<>(rows.subList(70, 100));
    sent.addAll(rows.subList(0, 70));
    Rig rig = new Rig("-w 1h", "", sent).addKeyed(sent);
    assertThat(rig.gatherer.news()).last().asString().contains("most records came too late");
    assertThat(new Rig("-w 1h", "1w", sent).addKeyed(sent).end())
        .isEqualTo(fromFile("-w 1h", rows));
  }

  /** Rows with rising times and now and then a gap of hours. */
  private static List<String> rows(Random random, int count) {
    List<String> rows = new ArrayList<>();
    long time = Fixtures.FIRST_DAY;
    while (rows.size() < count) {
      time += 1 + random.nextInt(random.nextInt(30) == 0 ? 20_000 : 600);
      rows.add(
          "v%s,v%s,%s,%s".formatted(random.nextInt(6), random.nextInt(6), time, random.nextInt(9)));
    }
    return rows;
  }

  private static double timeOf(String row) {
    return Double.parseDouble(Arrays.asList(row.split(",")).get(2));
  }

  private static EdgeFileStream stream(String options) {
    return CommandLine.create("EdgeFileStream " + options, EdgeFileStream.class);
  }

  private List<String> fromFile(String options, List<String> rows) throws IOException {
    Path file = Files.writeString(folder.resolve("e.csv"), HEADER + "\n" + String.join("\n", rows));
    return whole(EdgeFiles.read(file.toString(), stream(options).settings()));
  }

  /** Graphs with their times and weights. */
  private static List<String> whole(List<Graph> graphs) {
    return graphs.stream()
        .map(
            graph -> {
              StateWriter out = new StateWriter();
              out.writeWeightedGraph(graph);
              return graph.time() + " " + HexFormat.of().formatHex(out.toBytes());
            })
        .toList();
  }
}
