package moa.streams;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.io.ReadSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import moa.graphstreams.TextOption;

/** The options that {@link GraphFileStream} and {@link EdgeFileStream} share. */
@Internal
public abstract class FileBackedGraphStream extends GraphStream {
  private static final long serialVersionUID = 1L;

  public FileOption fileOption =
      new FileOption(
          "file",
          'f',
          "The file to read, plain or compressed; - is standard input.",
          null,
          null,
          false);

  public FlagOption directedOption =
      new FlagOption(
          "directed", 'd', "Read each edge as leading from its first vertex to its second.");

  public FlagOption strictOption =
      new FlagOption("strict", 'x', "Stop at the first bad record instead of skipping it.");

  public StringOption timeFormatOption =
      TextOption.of(
          "timeFormat",
          't',
          "How times are written, if the file does not show it: ticks, seconds, millis, excel, dayFirst,"
              + " monthFirst, or a pattern such as yyMMdd.",
          "");

  public StringOption classColumnOption =
      TextOption.of(
          "classColumn", 'k', "The column that holds the class, by name or by number from 1.", "");

  public StringOption normalOption =
      TextOption.of(
          "normal", 'n', "The class of normal records; any other class marks a true outlier.", "");

  public StringOption changesOption =
      TextOption.of(
          "changes",
          'p',
          "The graphs at which the stream is known to change, such as 5001,9001.",
          "");

  public FileOption eventsOption =
      new FileOption(
          "events",
          'e',
          "A file of known changes: on each line a graph number or a date, and then a label.",
          null,
          null,
          false);

  FileBackedGraphStream() {}

  @Override
  public final boolean isOutlier(Graph graph) {
    return new EdgeFileSettings().normalClass(text(normalOption)).isOutlier(graph.classLabel());
  }

  @Override
  public boolean isRestartable() {
    return !GraphFiles.isLive(text(fileOption));
  }

  final <S extends ReadSettings<S>> S withSharedOptions(S settings) {
    return settings
        .directed(directedOption.isSet())
        .strict(strictOption.isSet())
        .timeFormat(text(timeFormatOption))
        .classColumn(text(classColumnOption))
        .normalClass(text(normalOption))
        .changes(changes())
        .events(text(eventsOption));
  }

  /** MOA gives null for an option that is empty. */
  static String text(StringOption option) {
    return Objects.requireNonNullElse(option.getValue(), "");
  }

  private List<Long> changes() {
    List<Long> numbers = new ArrayList<>();
    String value = text(changesOption);
    for (String number : value.isBlank() ? new String[0] : value.split(",", -1)) {
      if (!number.strip().matches("[1-9][0-9]{0,17}")) {
        throw new InputException(
            "-changes takes graph numbers from 1, such as 5001,9001, not '" + value + "'");
      }
      numbers.add(Long.valueOf(number.strip()));
    }
    return numbers;
  }
}
