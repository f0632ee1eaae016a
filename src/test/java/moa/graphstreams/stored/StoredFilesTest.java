package moa.graphstreams.stored;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.state.StateWriter;
import graphstreams.testing.Needs;
import graphstreams.testing.OurClasses;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import moa.classifiers.core.driftdetection.SeqDrift;
import moa.core.SerializeUtils;
import moa.graphstreams.StateHolder;
import moa.tasks.GraphTaskResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens what earlier releases saved, goes on with it, and compares with an unbroken run. */
class StoredFilesTest {
  private static final String MAKE = "mvn test -Dtest=StoredFilesTest -Dregenerate";

  @TempDir Path scratch;

  static List<Class<? extends StateHolder>> learners() throws Exception {
    if (System.getProperty("regenerate") != null) {
      StoredFiles.main(new String[0]);
    }
    return OurClasses.of(StateHolder.class);
  }

  private static List<File> stored() {
    Needs.present(Files.isDirectory(StoredFiles.FOLDER), "the stored files, made by: " + MAKE);
    return List.of(StoredFiles.FOLDER.toFile().listFiles());
  }

  @ParameterizedTest
  @MethodSource("learners")
  void goesOnFromEveryStoredFile(Class<? extends StateHolder> type) throws Exception {
    List<File> files =
        stored().stream().filter(file -> part(file, 0).equals(type.getSimpleName())).toList();
    assertThat(files).as("a new learner's files are made by: " + MAKE).isNotEmpty();
    for (File file : files) {
      goOn(type, file);
    }
  }

  @Test
  void noStoredLearnerHasGone() {
    assertThat(stored().stream().map(file -> part(file, 0)))
        .isSubsetOf(OurClasses.of(StateHolder.class).stream().map(Class::getSimpleName).toList());
  }

  @Test
  void newFilesCanBeMade() throws Exception {
    StoredFiles.make(SeqDrift.class, scratch.resolve("new"));
    File[] files = scratch.resolve("new").toFile().listFiles();
    assertThat(files).hasSize(2);
    for (File file : files) {
      goOn(SeqDrift.class, file);
    }
  }

  private void goOn(Class<? extends StateHolder> type, File file) throws Exception {
    String kind = part(file, 1);
    int length = FixedStream.length(kind);
    if (file.getName().endsWith(StoredFiles.MODEL)) {
      StateHolder loaded = (StateHolder) SerializeUtils.readFromFile(file);
      StoredFiles.train(loaded, kind, StoredFiles.stop(kind), length);
      StateHolder unbroken = StoredFiles.create(type);
      StoredFiles.train(unbroken, kind, 0, length);
      assertThat(StateWriter.bytesOf(loaded))
          .as(file.getName())
          .isEqualTo(StateWriter.bytesOf(unbroken));
    } else {
      Path copy = Files.copy(file.toPath(), scratch.resolve(file.getName()));
      GraphTaskResult resumed = StoredFiles.run(type, kind, length, copy.toString());
      assertThat(resumed.notes()).anyMatch(note -> note.startsWith("Went on from the checkpoint"));
      assertThat(resumed.text()).isEqualTo(StoredFiles.run(type, kind, length, "").text());
    }
  }

  private static String part(File file, int place) {
    return file.getName().split("\\.")[place];
  }
}
