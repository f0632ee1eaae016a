package graphstreams.explore;

import graphstreams.Internal;
import graphstreams.drift.Table;
import graphstreams.output.Csv;
import graphstreams.output.OutputFile;
import graphstreams.output.OutputFolder;
import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the tables of several methods side by side in one folder. A part writes into a hidden
 * folder, and its tables are moved out once it has ended well.
 */
@Internal
public final class TableShelf {
  /** Every name that an exploration gives a table. */
  private static final String OUR_TABLES =
      "((window|groups|class\\d)-)?(patterns|contrasts|changes|series|shifts|incidents|groups|members|densities|involved)\\.csv";

  private final @Nullable OutputFolder folder;
  private final @Nullable OutputFolder bench;
  private final List<String> names = new ArrayList<>();

  /** Without a folder nothing is written. */
  public TableShelf(@Nullable OutputFolder folder) {
    this.folder = folder;
    bench = folder == null ? null : new OutputFolder(folder.path().resolve(".part"), List.of());
    sweep();
  }

  /** The tables that were kept. */
  public List<String> names() {
    return List.copyOf(names);
  }

  @Nullable OutputFolder bench() {
    return bench;
  }

  void write(Table table) {
    if (bench != null) {
      Csv.write(table, bench.file(table.name() + ".csv"));
    }
  }

  /** Moves the tables of the part in hand into place; one whose name is taken gets the prefix. */
  void keep(String prefix) {
    if (folder == null) {
      return;
    }
    for (File table : filesOf(bench)) {
      if (names.isEmpty()) {
        // The report of an earlier run would not fit these tables.
        folder.delete(OutputFolder.REPORT);
      }
      String name =
          names.contains(table.getName()) ? prefix + "-" + table.getName() : table.getName();
      OutputFile.replace(folder.file(name), out -> Files.copy(table.toPath(), out));
      names.add(name);
    }
  }

  /** Removes what the part in hand has left. */
  void sweep() {
    if (bench != null) {
      filesOf(bench).forEach(File::delete);
      bench.path().toFile().delete();
    }
  }

  /** The tables in the folder that look like an exploration's, and are not this one's. */
  public List<String> strangers() {
    return filesOf(folder).stream()
        .map(File::getName)
        .filter(name -> name.matches(OUR_TABLES) && !names.contains(name))
        .toList();
  }

  private static List<File> filesOf(@Nullable OutputFolder folder) {
    File[] files = folder == null ? null : folder.path().toFile().listFiles();
    return files == null ? List.of() : Stream.of(files).sorted().toList();
  }
}
