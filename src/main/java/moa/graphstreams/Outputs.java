package moa.graphstreams;

import com.github.javacliparser.FileOption;
import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.output.FolderClaim;
import graphstreams.output.OutputFile;
import graphstreams.output.OutputFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import moa.options.OptionHandler;
import org.jspecify.annotations.Nullable;

/**
 * The places where a task writes, none of which may replace an input or another of them. Its
 * folders are its own until it is closed.
 */
@Internal
public final class Outputs implements AutoCloseable {
  private final List<FolderClaim> claims = new ArrayList<>();
  private final List<Path> inputs;

  /** For a task that reads what its options name. */
  public Outputs(OptionHandler task) {
    this(task, OptionTree.inputFiles(task));
  }

  /** Refuses options of the task that would write over each other. */
  public Outputs(OptionHandler task, List<Path> inputs) {
    this.inputs = Stream.concat(inputs.stream(), OptionTree.savedObjects(task).stream()).toList();
    List<FileOption> outputs = OptionTree.outputs(task);
    for (FileOption one : outputs) {
      if (one.getValue().equals("-")) {
        throw new InputException(
            "-" + one.getName() + " needs a name, not -; without -o the result is printed");
      }
      for (FileOption other : outputs) {
        if (!one.equals(other) && covers(one, other)) {
          throw new InputException(
              "-"
                  + one.getName()
                  + " and -"
                  + other.getName()
                  + " would both write "
                  + other.getValue());
        }
      }
    }
  }

  /** The file that an option names, or null; refused if it is a folder or one of the inputs. */
  public @Nullable Path file(FileOption option) {
    return option.getFile() == null ? null : OutputFile.checked(Path.of(option.getValue()), inputs);
  }

  /** The folder that an option names, or null; refused while another task writes there. */
  public @Nullable OutputFolder folder(FileOption option) {
    return option.getFile() == null ? null : folder(Path.of(option.getValue()));
  }

  /** This folder; refused while another task writes there. */
  public OutputFolder folder(Path path) {
    OutputFolder folder = new OutputFolder(path, inputs);
    claims.add(FolderClaim.on(path));
    return folder;
  }

  @Override
  public void close() {
    claims.forEach(FolderClaim::close);
  }

  /** Whether the second is the first, or has the name of a table or report inside it. */
  private static boolean covers(FileOption first, FileOption second) {
    File outer = canonical(first);
    File inner = canonical(second);
    boolean isDevice = Files.exists(inner.toPath()) && !inner.isFile() && !inner.isDirectory();
    return (outer.equals(inner) && !isDevice)
        || (outer.equals(inner.getParentFile()) && inner.getName().matches(".*\\.(csv|html)"));
  }

  private static File canonical(FileOption option) {
    try {
      return option.getFile().getCanonicalFile();
    } catch (IOException e) {
      throw new InputException("cannot write " + option.getValue() + ": " + e.getMessage(), e);
    }
  }
}
