package graphstreams.io.edges;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.EdgeFiles;
import graphstreams.io.EdgeInspection;
import graphstreams.io.FileCase;
import graphstreams.state.Bookmark;
import graphstreams.state.ResumableSource;
import graphstreams.state.Resumption;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edges that arrive as they happen: from a followed file, or with a broken clock. */
@Timeout(120)
class LiveEdgesTest extends FileCase {
  private final InputStream original = System.in;

  /** What the log's writer does, one step each time that the reader waits. */
  private final Deque<Callable<Path>> writer = new ArrayDeque<>();

  @AfterEach
  void restoreInput() {
    System.setIn(original);
  }

  private static List<String> rows(int count) {
    return new ArrayList<>(
        IntStream.range(0, count).mapToObj(i -> "a,v" + i % 7 + "," + (1000 + i)).toList());
  }

  private GraphSource piped(List<String> rows) {
    System.setIn(new ByteArrayInputStream((String.join("\n", rows) + "\n").getBytes(UTF_8)));
    return EdgeFiles.open("-", edgeSettings);
  }

  private ResumableSource follow(Path log, Bookmark bookmark) {
    Runnable step =
        () -> {
          assertThat(writer).as("the reader waits for lines that it does not need").isNotEmpty();
          try {
            writer.remove().call();
          } catch (Exception e) {
            throw new UncheckedIOException(new IOException(e));
          }
        };
    return EdgeInspection.resume(
        log.toString(), edgeSettings.follow(true), new Resumption(bookmark, true, false, step));
  }

  private static Path append(Path log, String text) throws IOException {
    return Files.writeString(log, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  private static List<String> timesOfNext(GraphSource source, int count) {
    return times(IntStream.range(0, count).mapToObj(i -> source.next()).toList());
  }

  @Test
  void aFileIsFollowedThroughHalfLinesAndEveryKindOfRotation() {
    Path log = Path.of(file("log.csv", "from,to,time\na,b,1\na,b,2".getBytes(UTF_8)));
    writer.add(() -> append(log, "0\n"));
    writer.add(() -> Files.move(log, log.resolveSibling("log.csv.1")));
    writer.add(() -> append(log.resolveSibling("log.csv.1"), "a,b,30\n"));
    writer.add(() -> append(log, "time,to,from\n40,b,a\n"));
    writer.add(() -> Files.writeString(log, "a,b,50\na,b,60\na,b,70\na,b,80\n"));
    writer.add(
        () -> {
          Files.copy(append(log, "a,b,90\n"), log.resolveSibling("log-2020-01-01.csv"));
          return Files.writeString(log, "a,b,99\n");
        });
    try (GraphSource source = follow(log, Bookmark.NONE)) {
      assertThat(timesOfNext(source, 10))
          .containsExactly("1", "20", "30", "40", "50", "60", "70", "80", "90", "99");
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b,%d\r\n", "{\"from\":\"a\",\"to\":\"b\",\"time\":%d}\n"})
  void aFollowedFileGoesOnWithoutBeingReadAgain(String row) throws IOException {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, 30_000).forEach(i -> text.append(row.formatted(100_000 + i)));
    Path log = Path.of(file("log", text.toString().getBytes(UTF_8)));
    Bookmark bookmark;
    try (ResumableSource source = follow(log, Bookmark.NONE)) {
      timesOfNext(source, 25_000);
      bookmark = new Bookmark(24_999, 24_999, source.mark(24_999));
    }
    // Reading this part again would refuse the file as binary.
    Files.writeString(log, text.replace(1000, 1001, "\0").append("oops\n" + row.formatted(7)));
    try (ResumableSource source = follow(log, bookmark)) {
      assertThat(timesOfNext(source, 5002)).startsWith("124999", "125000").endsWith("129999", "7");
    }
    assertThat(warnings).singleElement().asString().contains("line 30001");
  }

  @Test
  void aRotationThatLostLinesIsReported() throws IOException {
    Path log = Path.of(file("a,b,1 / a,b,2"));
    Bookmark bookmark;
    try (ResumableSource source = follow(log, Bookmark.NONE)) {
      source.next();
      bookmark = new Bookmark(1, 1, source.mark(1));
    }
    try (ResumableSource source = follow(Files.writeString(log, "c,d,3\n"), bookmark)) {
      assertThat(timesOfNext(source, 1)).containsExactly("3");
    }
    assertThat(warnings).singleElement().asString().contains("was rotated");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 150, 298})
  void aLoneTimeFarAheadIsSkippedInAPipeAsInAFile(int place) {
    edgeSettings.width("10");
    List<String> rows = rows(300);
    List<Graph> clean = all(piped(rows));
    rows.add(place, "x,y,900000");
    assertThat(all(piped(rows))).isEqualTo(clean);
    assertThat(edges(String.join("\n", rows))).isEqualTo(clean);
    assertThat(warnings)
        .hasSize(2)
        .allMatch(text -> text.contains("line " + (place + 1) + ": the time 900000"));
  }

  @Test
  void singleLiveEdgesAreGuardedToo() {
    List<String> rows = rows(300);
    rows.add(200, "x,y,900000");
    assertThat(all(piped(rows))).hasSize(300);
    assertThat(notes).anyMatch(note -> note.endsWith("far ahead, skipped: 1"));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 31})
  void aFewRowsOfAWrongClockInSuccessionAreStrays(int strays) {
    List<String> rows = rows(1500);
    rows.addAll(1000, Collections.nCopies(strays, "x,y,900000"));
    assertThat(all(piped(rows))).hasSize(1500);
    edgeSettings.width("10");
    assertThat(all(piped(rows))).isEqualTo(edges(String.join("\n", rows(1500))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1150, 5000})
  void noRowAfterAPauseIsLost(int resumed) {
    edgeSettings.width("10");
    List<String> rows = rows(100);
    Random random = new Random(1);
    for (int time = resumed; rows.size() < 1000; time += random.nextInt(30)) {
      rows.add("a,v" + rows.size() + "," + time);
    }
    assertThat(all(piped(rows))).isEqualTo(edges(String.join("\n", rows)));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aRealPauseIsNoStray() {
    edgeSettings.width("10");
    List<String> rows = rows(100);
    rows.addAll(List.of("a,b,5000", "a,b,5400", "a,b,5900", "a,b,5901", "a,b,7000"));
    assertThat(all(piped(rows))).isEqualTo(edges(String.join("\n", rows))).hasSize(601);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aClockThatLeavesMostRowsLateEndsTheRun() {
    edgeSettings.width("10");
    List<String> rows = rows(1500);
    rows.addAll(1000, Collections.nCopies(32, "x,y,9000"));
    assertRefused(() -> all(piped(rows)), "500 of 1532 edges came too late", "-to");
    assertThat(warnings).anyMatch(text -> text.contains("line 1232: most rows now come too late"));
    edgeSettings.to("5000");
    assertThat(all(piped(rows))).hasSize(150);
  }

  @Test
  void aLastLineThatBreaksOffInItsTimeIsLeftOut() {
    String whole = "from,to,time\na,b,1700000000\na,b,1700000100";
    edgeSettings.strict(true).width("1d");
    assertThat(
            all(EdgeFiles.open(file("log", whole.getBytes(UTF_8)), edgeSettings)).get(0).weight(0))
        .isEqualTo(2);
    byte[] cut = whole.substring(0, whole.length() - 4).getBytes(UTF_8);
    assertThat(all(EdgeFiles.open(file("log", cut), edgeSettings))).hasSize(1);
    assertThat(notes).anyMatch(note -> note.contains("line 3 has no line feed"));
  }
}
