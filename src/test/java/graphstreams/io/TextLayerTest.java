package graphstreams.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.bytes.Input;
import graphstreams.io.bytes.Recoded;
import graphstreams.io.edges.Snapshots;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Lines;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every text format. */
class TextLayerTest extends FileCase {
  @ParameterizedTest
  @EnumSource
  void everyWayOfSavingGivesTheSameGraphs(Samples sample) throws IOException {
    String text = text(sample.lines);
    byte[] plain = text.getBytes(UTF_8);
    Map<String, byte[]> saved = new LinkedHashMap<>();
    saved.put("byte order mark", ("\uFEFF" + text).getBytes(UTF_8));
    saved.put("UTF-16LE", ("\uFEFF" + text).getBytes(UTF_16LE));
    saved.put("UTF-16BE", ("\uFEFF" + text).getBytes(UTF_16BE));
    saved.put("UTF-16 without a mark", text.getBytes(UTF_16LE));
    saved.put("Windows-1252", text.getBytes(Charset.forName("windows-1252")));
    saved.put("CRLF", text.replace("\n", "\r\n").getBytes(UTF_8));
    saved.put("CR", text.replace("\n", "\r").getBytes(UTF_8));
    saved.put("no last line end", text.stripTrailing().getBytes(UTF_8));
    saved.put("blank lines around", ("\n\n" + text + "\n \n").getBytes(UTF_8));
    saved.put("trailing blanks", text.replace("\n", " \n").getBytes(UTF_8));
    if (!sample.name().startsWith("SDF")) {
      saved.put("double spacing", text.replace("\n", "\n\n").getBytes(UTF_8));
    }
    saved.put("gzip", gzip(plain));
    saved.put("gzipped UTF-16", gzip(("\uFEFF" + text).getBytes(UTF_16LE)));
    saved.put("bzip2", bzip2(plain));
    saved.put("zip", zip(plain, "a/data", "__MACOSX/a/._data"));
    List<Graph> expected = sample.open(file("data", plain)).toList();
    assertThat(expected).isNotEmpty();
    saved.forEach(
        (way, bytes) ->
            assertThat(sample.open(file("data", bytes)).toList()).as(way).isEqualTo(expected));
  }

  @ParameterizedTest
  @EnumSource
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @Tag("slow")
  void damagedFilesGiveGraphsOrOneLine(Samples sample) throws IOException {
    Random random = new Random(sample.name().hashCode());
    byte[] plain = text(sample.lines).getBytes(UTF_8);
    for (int round = 0; round < Integer.getInteger("mutations", 150); round++) {
      byte[] bytes = round % 20 == 0 ? gzip(plain) : round % 20 == 1 ? zip(plain, "a") : plain;
      for (int i = random.nextInt(3); i >= 0; i--) {
        bytes = mutate(bytes, random);
      }
      try (GraphSource source = sample.open(file("data", bytes))) {
        int count = 0;
        while (source.next() != null) {
          assertThat(++count <= 4 * Snapshots.MAX_SILENT).isTrue();
        }
      } catch (InputException e) {
        assertThat(e.getMessage()).contains("data").doesNotContain("\n", "Exception", "null");
      } catch (RuntimeException e) {
        fail("round " + round + ": " + new String(bytes, UTF_8), e);
      }
    }
  }

  private static byte[] mutate(byte[] bytes, Random random) {
    List<String> pieces =
        List.of(
            "\n",
            ",",
            " ",
            "\t",
            "\"",
            "(",
            ")",
            "[",
            "]",
            "%",
            "#",
            "-",
            ".",
            ":",
            "1",
            "c",
            "=",
            "t",
            "99999999999",
            "1e400",
            "2147483647",
            "\0");
    int from = random.nextInt(bytes.length + 1);
    int to = Math.min(bytes.length, from + random.nextInt(random.nextInt(8) == 0 ? 200 : 3));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, from);
    switch (random.nextInt(5)) {
      case 0 -> out.write(random.nextInt(256));
      case 1 -> out.write(bytes, from / 2, to - from / 2);
      case 2, 3 -> out.writeBytes(pieces.get(random.nextInt(pieces.size())).getBytes(UTF_8));
      default -> {}
    }
    out.write(bytes, to, bytes.length - to);
    return out.toByteArray();
  }

  @Test
  void whatCannotBeReadGetsOneLine() throws IOException {
    byte[] plain = "CCO\n".repeat(5000).getBytes(UTF_8);
    assertRefused(
        () -> GraphFiles.read(folder.resolve("absent").toString()), "absent: no such file");
    assertRefused(() -> GraphFiles.read(""), "-f");
    assertRefused(() -> GraphFiles.read("example:absent"), "no such example");
    assertRefused(() -> GraphFiles.read(folder.toString()), "is a folder");
    assertRefused(() -> EdgeFiles.open(folder.toString()), "is a folder");
    assertRefused(() -> GraphFiles.read(file("a", new byte[0])), "is empty");
    assertRefused(() -> graphs(" /  / "), "is empty");
    assertRefused(() -> graphs("# nothing"), "holds no graphs");
    assertRefused(() -> graphs("id,smiles"), "holds no molecules");
    assertRefused(
        () -> GraphFiles.read(file("a", new byte[] {-119, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0})),
        "binary");
    assertRefused(() -> GraphFiles.read(file("a", new byte[9 << 20])), "binary");
    for (byte[] archive : List.of(gzip(plain), zip(plain, "a"), bzip2(plain))) {
      byte[] cut = Arrays.copyOf(archive, archive.length - 12);
      assertRefused(() -> GraphFiles.read(file("a", cut)), "cut off");
    }
    assertRefused(() -> GraphFiles.read(file("a", zip(plain, "a.smi", "b.sdf"))), "several files");
    assertRefused(
        () -> GraphFiles.read(file("a", zip(plain, "[Content_Types].xml", "b"))), "save it as CSV");
    assertRefused(() -> graphs("CCO / " + "C".repeat(9 << 20)), "line 2", "limit of 8 MB");
  }

  @Test
  void theFirstTenBadRecordsAreNamedAndAllAreCounted() {
    assertThat(graphs("CCO / ".repeat(20) + "C1CC / ".repeat(12) + "CCN")).hasSize(21);
    assertThat(warnings).hasSize(11);
    assertThat(warnings.get(0)).contains("data.txt, line 21", "a ring is never closed");
    assertThat(warnings.get(10)).contains("only counted");
    assertThat(notes).anyMatch(note -> note.endsWith("skipped 12 bad records"));
  }

  @Test
  void strictStopsAtTheFirstBadRecord() {
    graphSettings.strict(true);
    assertRefused(() -> graphs("CCO / CCN / CC(C / CCC"), "line 3", "never closed");
  }

  @Test
  void aFileOfMostlyBadRecordsIsRefusedWithoutWarnings() {
    graphSettings.format(GraphFormat.SMILES);
    assertRefused(() -> graphs("1 / 2 / CCO / 3"), "cannot be read as SMILES", "3 of 4");
    assertRefused(() -> graphs("1 / ".repeat(5000)), "1000 of 1000");
    assertThat(warnings).isEmpty();
  }

  @Test
  void progressRisesThroughACompressedFile() throws IOException {
    StringBuilder rows = new StringBuilder();
    Random random = new Random(1);
    for (int i = 0; i < 60_000; i++) {
      rows.append("CCO ").append(random.nextLong()).append('\n');
    }
    try (GraphSource source =
        GraphFiles.open(
            file("a", gzip(rows.toString().getBytes(UTF_8))), graphSettings.threads(1))) {
      for (int i = 0; i < 30_000; i++) {
        source.next();
      }
      assertThat(source.progress()).isBetween(0.45, 0.7);
      source.toList();
      assertThat(source.progress()).isEqualTo(1);
    }
  }

  @Test
  void parsingAheadChangesNothing() {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      rows.append(i % 1500 == 7 ? "C1CC" : i % 999 == 0 ? "c1ccnc1" : "C".repeat(1 + i % 30) + "O");
      rows.append(' ').append(i).append('\n');
    }
    graphSettings.threads(1);
    List<Graph> alone = graphs(rows.toString());
    List<String> said = List.of(warnings.toString(), notes.toString());
    warnings.clear();
    graphSettings.threads(4);
    assertThat(graphs(rows.toString()).equals(alone)).isTrue();
    assertThat(alone.size()).isEqualTo(20_000 - 14);
    assertThat(List.of(warnings.toString(), notes.toString())).isEqualTo(said);
  }

  @Test
  void aStrayLegacyByteSpoilsNothingElse() {
    byte[] bytes = "CC éé?\n".getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0x80;
    assertThat(all(GraphFiles.open(file("a", bytes))).get(0).name()).isEqualTo("éé€");
    assertThat(notes).anyMatch(note -> note.contains("Windows-1252"));
  }

  @Test
  void joinedGzipFilesAreReadToTheEnd() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.writeBytes(gzip("CCO\n".getBytes(UTF_8)));
    joined.writeBytes(gzip("\uFEFFCCN\n".getBytes(UTF_8)));
    assertThat(shapes(GraphFiles.read(file("a", joined.toByteArray()))))
        .containsExactly("C-C-O", "C-C-N");
  }

  @Test
  void aZipInsideAnotherLayerIsCheckedToo() throws IOException {
    byte[] plain = "CCO\n".repeat(5000).getBytes(UTF_8);
    assertThat(GraphFiles.read(file("a", gzip(zip(plain, "d/", "__MACOSX/x", "a"))))).hasSize(5000);
    assertRefused(() -> GraphFiles.read(file("a", gzip(zip(plain, "a", "b")))), "several files");
    assertThat(GraphFiles.read(file("a", zip(plain, "d/", "d/.DS_Store", "d/a")))).hasSize(5000);
  }

  @Test
  void wideTextKeepsACharacterThatStraddlesItsBuffer() throws IOException {
    String text = "é" + "x".repeat(8189) + "𝛑𝛑";
    try (var in = new Recoded(new ByteArrayInputStream(text.getBytes(UTF_16LE)), UTF_16LE)) {
      assertThat(in.available()).isPositive();
      assertThat(List.of(in.read(), in.read())).containsExactly(0xc3, 0xa9);
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(text.substring(1));
      assertThat(in.available()).isZero();
      assertThat(in.read()).isEqualTo(-1);
    }
  }

  @Test
  void aLineEndThatStraddlesTheBufferIsOneLineEnd() {
    for (int length = 65_533; length <= 65_536; length++) {
      String name = file("a", ("x".repeat(length) + "\r\ny\r\n").getBytes(UTF_8));
      try (Lines lines = new Lines(name)) {
        assertThat(lines.next()).hasSize(length);
        assertThat(lines.next()).isEqualTo("y");
        assertThat(lines.next()).isNull();
      }
    }
  }

  @Test
  void theBlanksOfPastedTextAreBlanksAndLettersAreNot() {
    assertThat(shapes(graphs("t # 0 / v 0\u00a0é\u200b / v 1\u202fb\ufeff / e 0 1")))
        .containsExactly("b -- é");
  }

  @Test
  void aClosedSourceReadsNoFurther() {
    FileSource source = (FileSource) GraphFiles.open(file("t # 0 / v 0 a / ".repeat(1000)));
    source.next();
    source.close();
    assertThat(source.next()).isNull();
    assertThat(source.lines.peek(600)).isNull();
  }

  @Test
  void anExampleIsReadFromTheJar() {
    try (Lines lines = new Lines("example:nci.smi.gz")) {
      assertThat(lines.isLive()).isFalse();
      assertThat(lines.next()).isNotBlank();
    }
    assertThat(Stream.of("example:a", "-", "a").map(Input::isPath))
        .containsExactly(false, false, true);
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] bzip2(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(bytes, 1)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(byte[] content, String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (String name : names) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(1_000_000_000_000L);
        out.putNextEntry(entry);
        out.write(content);
      }
    }
    return bytes.toByteArray();
  }
}
