package graphstreams.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.GraphSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Standard input, fed by a writer that has not finished. */
class LiveInputTest extends FileCase {
  private final InputStream original = System.in;
  private final Deque<String> typed = new ArrayDeque<>();

  /** Gives one typed piece for each read, and fails where a real pipe would keep us waiting. */
  @BeforeEach
  void connect() {
    System.setIn(
        new InputStream() {
          private InputStream piece = InputStream.nullInputStream();

          @Override
          public int read() throws IOException {
            return waitForPiece().read();
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return waitForPiece().read(into, offset, length);
          }

          @Override
          public int available() throws IOException {
            return piece.available();
          }

          private InputStream waitForPiece() throws IOException {
            if (piece.available() == 0) {
              assertThat(typed).as("the reader waits for input that it does not need").isNotEmpty();
              piece = new ByteArrayInputStream(typed.remove().getBytes(UTF_8));
            }
            return piece;
          }
        });
  }

  @AfterEach
  void disconnect() {
    System.setIn(original);
  }

  @Test
  void eachMoleculeComesAsItsLineEnds() {
    typed.add("C\n");
    GraphSource source = GraphFiles.open("-");
    assertThat(source.next()).hasToString("C");
    typed.add("CCO ethanol\r");
    assertThat(source.next()).hasToString("C-C-O");
    typed.addAll(List.of("\nCC", "N\n"));
    assertThat(source.next()).hasToString("C-C-N");
    typed.add("");
    assertThat(source.next()).isNull();
  }

  @Test
  void aHeaderAloneIsWaitedOn() {
    typed.addAll(List.of("time,from,to\n", "5,a,b\n"));
    GraphSource source = EdgeFiles.open("-");
    assertThat(source.next()).hasToString("a -- b");
    typed.add("6,b,c\n");
    assertThat(source.next()).hasToString("b -- c");
    assertThat(source.progress()).isNegative();
  }

  @Test
  @Tag("slow")
  void recordsOfSeveralLinesComeAsTheyEnd() {
    typed.add(text("v 1 a / v 2 b / e 1 2 / g one / "));
    assertThat(GraphFiles.open("-").next()).hasToString("a -- b");
    typed.addAll(List.of("t # 0\n", "v 0 a\n", "t # 1\n"));
    assertThat(GraphFiles.open("-").next()).hasToString("a");
    typed.add(text(Samples.SDF_V2000.lines));
    assertThat(GraphFiles.open("-").next()).hasToString("C=C-O");
  }

  @Test
  void anEdgeTooLateForItsSnapshotIsCountedAndReported() {
    typed.add(text("a,b,10 / a,c,11"));
    GraphSource source = EdgeFiles.open("-", edgeSettings.width("1"));
    assertThat(source.next()).hasToString("a -- b");
    typed.addAll(List.of(text("x,y,10 / c,d,11"), ""));
    assertThat(shapes(all(source))).containsExactly("a -- c; c -- d");
    assertThat(warnings).singleElement().asString().contains("standard input, line 3", "too late");
    assertThat(notes).anyMatch(note -> note.endsWith("too late for their snapshot, skipped: 1"));
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void aPipedFileGivesWhatTheFileGives(Samples sample) {
    System.setIn(new ByteArrayInputStream(text(sample.lines).getBytes(UTF_8)));
    assertThat(sample.open("-").toList()).isEqualTo(sample.open(file(sample.lines)).toList());
  }

  @Test
  void aPauseBetweenJoinedGzipFilesIsNotTheEnd() throws IOException {
    System.setIn(
        new SequenceInputStream(
            new ByteArrayInputStream(TextLayerTest.gzip("CCO\n".getBytes(UTF_8))),
            new ByteArrayInputStream(TextLayerTest.gzip("CCN\n".getBytes(UTF_8)))));
    assertThat(shapes(GraphFiles.read("-"))).containsExactly("C-C-O", "C-C-N");
  }
}
