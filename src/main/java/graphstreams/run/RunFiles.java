package graphstreams.run;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.drift.Table;
import graphstreams.output.Csv;
import graphstreams.output.CsvFile;
import graphstreams.output.EarlierFiles;
import graphstreams.output.OutputFile;
import graphstreams.output.OutputFolder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of one {@link Run}. Without a folder, nothing is written. */
@Internal
public final class RunFiles {
  private final @Nullable OutputFolder folder;

  private final Map<String, CsvFile> growing = new LinkedHashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final EarlierFiles earlier = new EarlierFiles();

  RunFiles(@Nullable OutputFolder folder) {
    this.folder = folder;
  }

  /** Whether there is a folder; if not, a job can save itself the making of rows. */
  public boolean areKept() {
    return folder != null;
  }

  /** Adds rows to the growing file {@code NAME.csv}, which the first call starts. */
  void append(Table table) {
    if (folder != null) {
      CsvFile file = growing.get(table.name());
      if (file == null) {
        if (growing.isEmpty()) {
          // An earlier report would not fit these tables.
          earlier.setAside(folder.file(OutputFolder.REPORT));
        }
        Path path = path(folder, table.name() + ".csv");
        earlier.setAside(path);
        file = CsvFile.create(path, table.columns());
        growing.put(table.name(), file);
      }
      table.rows().forEach(file::write);
    }
  }

  /** Writes {@code NAME.csv} whole. */
  void replace(Table table) {
    if (folder != null) {
      Csv.write(table, path(folder, table.name() + ".csv"));
    }
  }

  /** Writes any file whole. */
  public void replace(String name, OutputFile.Content content) {
    if (folder != null) {
      OutputFile.replace(path(folder, name), content);
    }
  }

  /** Deletes what an earlier run left under a name that this one does not write. */
  public void omit(String name) {
    if (folder != null) {
      folder.delete(name);
    }
  }

  /** Removes an earlier run's files whose names match a regular expression, as its tables are. */
  void setAside(String pattern) {
    if (folder != null) {
      folder.filesNamed(pattern).forEach(earlier::setAside);
    }
  }

  /** Hands the appended rows to the operating system now, and not in a moment. */
  public void flush() {
    growing.values().forEach(CsvFile::flush);
  }

  /** The names of the files written so far. */
  List<String> names() {
    return List.copyOf(names);
  }

  Map<String, CsvFile.Mark> sync() {
    Map<String, CsvFile.Mark> marks = new LinkedHashMap<>();
    growing.forEach((name, file) -> marks.put(name, file.sync()));
    return marks;
  }

  /** Refuses files that are not what they were at these marks, and changes none. */
  void check(Map<String, CsvFile.Mark> marks) {
    if (folder != null) {
      for (Map.Entry<String, CsvFile.Mark> table : marks.entrySet()) {
        Path file = path(folder, table.getKey() + ".csv");
        if (!table.getValue().fits(file)) {
          throw new InputException(file + " is missing or has changed since");
        }
      }
    }
  }

  /** Gives up the files of an earlier run that this one has replaced. */
  void commit() {
    earlier.drop();
  }

  /** Puts back the files of an earlier run, unless they were given up; says whether it did. */
  boolean rollBack() {
    close();
    return earlier.putBack();
  }

  void resume(Map<String, CsvFile.Mark> marks) {
    commit();
    if (folder != null) {
      for (Map.Entry<String, CsvFile.Mark> table : marks.entrySet()) {
        Path file = path(folder, table.getKey() + ".csv");
        growing.put(table.getKey(), CsvFile.resume(file, table.getValue()));
      }
    }
  }

  /** Closes every file, after a {@link #flush} or after a fault. */
  void close() {
    for (CsvFile file : growing.values()) {
      try {
        file.close();
      } catch (InputException second) {
        // It would only hide the fault that ended the run.
      }
    }
    growing.clear();
  }

  private Path path(OutputFolder in, String name) {
    Path file = in.file(name);
    names.add(name);
    return file;
  }
}
