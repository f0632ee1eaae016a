package moa.graphstreams.cli;

import graphstreams.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A {@code NAME.moa} file: comment lines that start with {@code #}, and one MOA task string.
 *
 * @param name what the user calls it
 * @param comment its comment lines
 * @param command its task string, on one line
 */
record TaskFile(String name, List<String> comment, String command) {
  private static final String FOLDER = "graphstreams/tasks/";
  private static final String EXTENSION = ".moa";

  /** The user's own file if the word ends in {@code .moa}, or else the example of that name. */
  static Optional<TaskFile> find(String word) {
    boolean own = word.endsWith(EXTENSION);
    if (own && !Files.exists(Path.of(word))) {
      Optional<TaskFile> example = find(word.substring(0, word.length() - EXTENSION.length()));
      return Optional.of(example.orElseThrow(() -> new InputException(word + ": no such file")));
    }
    try (InputStream in =
        own
            ? Files.newInputStream(Path.of(word))
            : TaskFile.class.getResourceAsStream("/" + FOLDER + word + EXTENSION)) {
      return in == null
          ? Optional.empty()
          : Optional.of(parse(word, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new InputException("cannot read " + word + ": " + e.getMessage(), e);
    }
  }

  /** The examples that travel in the jar, by name. */
  static List<TaskFile> examples() {
    return Classes.ownFiles().stream()
        .filter(file -> file.startsWith(FOLDER) && file.endsWith(EXTENSION))
        .map(file -> file.substring(FOLDER.length(), file.length() - EXTENSION.length()))
        .sorted()
        .map(name -> find(name).orElseThrow())
        .toList();
  }

  private static TaskFile parse(String name, String text) {
    List<String> lines = text.replace("\uFEFF", "").lines().map(String::strip).toList();
    String command =
        lines.stream()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .collect(Collectors.joining(" "));
    if (command.isEmpty()) {
      throw new InputException(name + " holds no task");
    }
    List<String> comment =
        lines.stream()
            .filter(line -> line.startsWith("#"))
            .map(line -> line.substring(1).strip())
            .toList();
    return new TaskFile(name, comment, command);
  }
}
