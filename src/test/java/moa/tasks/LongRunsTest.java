package moa.tasks;

import static graphstreams.testing.Folders.contents;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import moa.options.ClassOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A log that is cut, grown, rotated and interrupted at random ends as one unbroken run does. */
@Timeout(300)
class LongRunsTest {
  private static final String HEADER = "src,dst,amount,note,time\n";
  private static final int CUTS = 6;

  /** A kind of learner with its stream; the log is one of edges if the stream reads edges. */
  record Kind(String task, String stream, int seed) {
    boolean readsEdges() {
      return stream.startsWith("Edge");
    }
  }

  private final InputStream original = System.in;
  @TempDir Path root;

  static Stream<Kind> edgeKinds() {
    return Stream.of(
        new Kind("MonitorGraphStream -l NetworkPulse", "EdgeFileStream -w 1h -directed", 1),
        new Kind("MonitorGraphStream -l BlockShift", "EdgeFileStream -w 20000", 2),
        new Kind("MonitorGraphStream -l (BurstShift -quantum 900) -n 7", "EdgeFileStream", 3),
        new Kind("ScoreGraphOutliers -l EdgeSurprise", "EdgeFileStream -directed", 4),
        new Kind("ScoreGraphOutliers -l NoveltyOutlier", "EdgeFileStream -w 10min", 5));
  }

  static Stream<Kind> kinds() {
    return Stream.concat(
        edgeKinds(),
        Stream.of(
            new Kind("MonitorGraphStream -l (LiveGraphMiner -b 100)", "GraphFileStream", 6),
            new Kind("ScoreGraphOutliers -l NoveltyOutlier", "GraphFileStream -format gspan", 7)));
  }

  @AfterEach
  void restoreInput() {
    System.setIn(original);
  }

  private static String log(Kind kind) {
    Random random = new Random(kind.seed);
    StringBuilder log = new StringBuilder(kind.readsEdges() ? HEADER : "");
    long time = 1_700_000_000;
    for (int i = 0; i < 1500; i++) {
      time += random.nextInt(150) == 0 ? 20_000 : random.nextInt(200);
      int from = random.nextInt(30);
      if (kind.readsEdges()) {
        String to = random.nextInt(9) == 0 ? "\"a@x.org, b@x.org\"" : "u" + (from + i / 700) % 9;
        String note = random.nextInt(5) == 0 ? "\"two\nu1,u2,3,x," + time + "\nlines\"" : "x";
        log.append("u%d,%s,%d,%s,%d\n".formatted(from, to, 1 + random.nextInt(9), note, time));
      } else if (kind.stream.contains("gspan")) {
        log.append("t # %d\nv 0 a\nv 1 b%d\nv 2 c\ne 0 1 x\ne 1 2 y%d\n".formatted(i, from, i % 3));
      } else {
        log.append("C".repeat(1 + from % 5) + (i < 800 ? "O" : "N") + " m" + i + "\n");
      }
    }
    return log.toString();
  }

  /** Rising places in the log, between two records or at any byte, and then its end. */
  private static int[] cuts(Kind kind, String log, boolean anywhere) {
    Random random = new Random(kind.seed);
    int[] cuts = random.ints(CUTS + 1, 400, log.length()).sorted().toArray();
    for (int i = 0; i < CUTS && !anywhere; i++) {
      String start = kind.readsEdges() ? "0\nu" : kind.stream.contains("gspan") ? "\nt" : "\nC";
      int at = log.indexOf(start, cuts[i]);
      // A row of the log, and not one that is quoted in a note.
      while (log.startsWith("lines", log.indexOf('\n', at + start.length()) + 1)) {
        at = log.indexOf(start, at + 1);
      }
      cuts[i] = at + start.length() - 1;
    }
    cuts[CUTS] = log.length();
    return cuts;
  }

  private GraphTaskResult run(Kind kind, String name, String input, String options) {
    String command =
        "%s -s (%s -f %s) -o %s -noReport -checkpoint %s %s"
            .formatted(
                kind.task,
                kind.stream,
                input,
                root.resolve(name),
                root.resolve(name + ".checkpoint"),
                options);
    try {
      return (GraphTaskResult)
          ((Task) ClassOption.cliStringToObject(command, Task.class, null)).doTask();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalArgumentException(command, e);
    }
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(root.resolve(name), text).toString();
  }

  private void assertAsUnbroken(Kind kind, String log) throws IOException {
    run(kind, "whole", write("whole.txt", log), "");
    Map<String, String> whole = contents(root.resolve("whole"), ".csv");
    assertThat(String.join("", whole.values()).lines().count()).isGreaterThan(12);
    assertThat(contents(root.resolve("cut"), ".csv")).isEqualTo(whole);
  }

  /** Runs to the end, is then set back to an earlier checkpoint as by a crash, and runs again. */
  private void runWithACrash(Kind kind, String input, String options) throws IOException {
    Path checkpoint = root.resolve("cut.checkpoint");
    byte[] earlier = Files.exists(checkpoint) ? Files.readAllBytes(checkpoint) : null;
    run(kind, "cut", input, options);
    if (earlier != null) {
      Files.write(checkpoint, earlier);
    }
    run(kind, "cut", input, options);
    run(kind, "cut", input, options);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aLogThatGrowsFromAnyByte(Kind kind) throws IOException {
    String log = log(kind);
    for (int cut : cuts(kind, log, true)) {
      runWithACrash(kind, write("log.txt", log.substring(0, cut)), "");
    }
    assertAsUnbroken(kind, log);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aLogInSeveralFilesWithOrWithoutTheirHeader(Kind kind) throws IOException {
    String log = log(kind);
    int from = 0;
    for (int cut : cuts(kind, log, false)) {
      String header = kind.readsEdges() && from > 0 && cut % 2 == 0 ? HEADER : "";
      String part = header + log.substring(from, cut % 3 == 0 ? cut - 1 : cut);
      run(
          kind,
          "cut",
          write("log.txt", part.substring(0, (header.length() + part.length()) / 2)),
          "-continue");
      runWithACrash(kind, write("log.txt", part), "-continue");
      from = cut;
    }
    assertAsUnbroken(kind, log);
  }

  @ParameterizedTest
  @MethodSource("edgeKinds")
  void aPipeThatBreaksOffAtAnyByte(Kind kind) throws IOException {
    String log = log(kind);
    int from = 0;
    for (int cut : cuts(kind, log, true)) {
      System.setIn(new ByteArrayInputStream(log.substring(from, cut).getBytes(UTF_8)));
      run(kind, "cut", "-", "-continue");
      from = cut;
    }
    assertAsUnbroken(kind, log);
  }

  @ParameterizedTest
  @MethodSource("edgeKinds")
  void aFollowedLogThatIsRotatedWhileNobodyReads(Kind kind) throws IOException {
    String log = log(kind);
    Path file = root.resolve("log.txt");
    Kind following = new Kind(kind.task, kind.stream + " -follow", kind.seed);
    int[] cuts = cuts(kind, log, false);
    int from = 0;
    for (int i = 0; i < cuts.length; i++) {
      String part = (Files.exists(file) || from == 0 ? "" : HEADER) + log.substring(from, cuts[i]);
      Files.writeString(file, part, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      from = cuts[i];
      if (i % 3 != 2) {
        // All but the last of the graphs so far can be had without waiting.
        String sofar =
            run(kind, "count" + i, write("count.txt", log.substring(0, from)), "").text();
        int graphs =
            Integer.parseInt(sofar.replaceAll("(?s)^\\D*([\\d,]+).*", "$1").replace(",", ""));
        run(following, "cut", file.toString(), "-i " + Math.max(1, graphs - 12));
      }
      if (i % 3 != 0 && i < CUTS) {
        Path old =
            Files.move(file, root.resolve("log.txt." + (9 - i)), StandardCopyOption.ATOMIC_MOVE);
        Files.setLastModifiedTime(old, FileTime.fromMillis(1000L * i));
      }
    }
    run(kind, "cut", file.toString(), "");
    assertAsUnbroken(kind, log);
  }

  @Test
  void graphsFromADamagedOrCutArchiveAreNotKept() throws IOException {
    Kind kind = edgeKinds().toList().get(3);
    String log = log(kind);
    int cut = cuts(kind, log, false)[2];
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    Path file = root.resolve("log.gz");
    for (String part : List.of(log.substring(0, cut), log.substring(cut))) {
      try (GZIPOutputStream member = new GZIPOutputStream(members)) {
        member.write(part.getBytes(UTF_8));
      }
      byte[] whole = members.toByteArray();
      byte[] damaged = whole.clone();
      damaged[damaged.length - 6] ^= 1;
      for (byte[] bad : List.of(damaged, Arrays.copyOf(whole, whole.length - 900))) {
        Files.write(file, bad);
        Map<String, String> before = contents(root, ".checkpoint");
        assertThatThrownBy(() -> run(kind, "cut", file.toString(), "-checkpointEvery 10"))
            .isInstanceOf(InputException.class);
        assertThat(contents(root, ".checkpoint")).isEqualTo(before);
      }
      run(kind, "cut", Files.write(file, whole).toString(), "");
    }
    assertAsUnbroken(kind, log);
  }

  @Test
  void aCheckpointWithoutAMarkGoesOnAfterOneMoreRun() throws IOException {
    Path old = Path.of("src/test/resources/edges/daily.v1.checkpoint");
    String checkpoint = Files.copy(old, root.resolve("old")).toString();
    String first = write("first.csv", "a,b,1\nb,c,2\na,c,3\n");
    String second = write("second.csv", "c,d,4\nd,a,5\n");
    assertThatThrownBy(() -> daily(second, checkpoint)).hasMessageContaining("once more");
    assertThat(daily(first, checkpoint)).startsWith("Read 3 graphs");
    assertThat(daily(second, checkpoint)).startsWith("Read 5 graphs");
  }

  private static String daily(String file, String checkpoint) {
    MonitorGraphStream task = new MonitorGraphStream();
    task.getOptions()
        .setViaCLIString(
            "-l BlockShift -s (EdgeFileStream -w 1 -f %s) -continue -c %s"
                .formatted(file, checkpoint));
    return ((GraphTaskResult) task.doTask()).text();
  }

  @Test
  void otherWeightsOrAnotherWidthAreRefused() throws IOException {
    Kind kind = edgeKinds().toList().get(0);
    String log = log(kind);
    run(kind, "cut", write("log.txt", log), "");
    String reweighted = write("log.txt", log.replace(",7,", ",8,"));
    assertThatThrownBy(() -> run(kind, "cut", reweighted, "")).hasMessageContaining("other input");
    Kind daily = new Kind(kind.task, "EdgeFileStream -w 1d -directed", 1);
    String next = write("next.txt", "u1,u2,1,x,1800000000\n");
    assertThatThrownBy(() -> run(daily, "cut", next, "-continue"))
        .hasMessageContaining("another -w");
  }
}
