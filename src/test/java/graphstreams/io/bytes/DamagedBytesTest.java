package graphstreams.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.InputException;
import graphstreams.io.EdgeFiles;
import graphstreams.io.FileCase;
import graphstreams.io.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to each binary format gives edges or one line, in bounded time. */
@Tag("slow")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedBytesTest extends FileCase {
  private static final Path TABLES = Path.of("src/test/resources/tables");
  private static final int ROUNDS = Integer.getInteger("mutations", 150);

  private final Random random = new Random(1);
  private int refused;

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "zst", "tar", "zip", "plain", "snappy", "v2", "polars"})
  void toTheStoredBytes(String kind) throws IOException {
    String edges = text(Samples.EDGES.lines);
    byte[] sound =
        switch (kind) {
          case "gz", "xz", "zst" -> Packed.compressed(kind, edges.getBytes(UTF_8));
          case "tar" -> Packed.tar("README", "hello", "e".repeat(120), edges);
          case "zip" -> Packed.zip("README", "hello", "e", edges);
          default -> Files.readAllBytes(TABLES.resolve("contacts-" + kind + ".parquet"));
        };
    for (int round = 0; round < ROUNDS; round++) {
      read(damaged(sound));
    }
    assertThat(refused).isGreaterThan(ROUNDS / 20);
  }

  @Test
  void toThePartsOfAWorkbook() throws IOException {
    List<String> parts = new ArrayList<>();
    try (ZipFile zip = new ZipFile(TABLES.resolve("contacts-cover.xlsx").toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.getName().contains("theme") && !entry.getName().startsWith("docProps")) {
          parts.add(entry.getName());
          parts.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      String[] files = parts.toArray(String[]::new);
      int part = 2 * random.nextInt(files.length / 2) + 1;
      String huge = random.nextBoolean() ? "2000000000" : "1e999999999";
      files[part] =
          round % 2 == 0
              ? new String(damaged(files[part].getBytes(UTF_8)), UTF_8)
              : files[part].replaceFirst(
                  "(?s)(.{" + random.nextInt(files[part].length()) + "}\\D*)\\d", "$1" + huge);
      read(Packed.zip(files));
    }
    assertThat(refused).isGreaterThan(ROUNDS / 20);
  }

  private byte[] damaged(byte[] sound) {
    byte[] bytes =
        Arrays.copyOf(
            sound, random.nextInt(10) == 0 ? 1 + random.nextInt(sound.length) : sound.length);
    for (int i = random.nextInt(3); i >= 0; i--) {
      int at = random.nextInt(bytes.length);
      int run = random.nextInt(4) == 0 ? 4 : 1;
      Arrays.fill(
          bytes,
          at,
          Math.min(bytes.length, at + run),
          (byte) (run > 1 ? 0xff : random.nextInt(256)));
    }
    return bytes;
  }

  private void read(byte[] bytes) {
    try {
      assertThat(EdgeFiles.read(file("data", bytes), edgeSettings)).hasSizeBetween(1, 100);
    } catch (InputException e) {
      refused++;
      assertThat(e.getMessage()).contains("data").doesNotContain("\n", "Exception", "null");
    }
  }
}
