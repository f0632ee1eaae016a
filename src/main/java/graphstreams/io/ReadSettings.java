package graphstreams.io;

import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.Warnings;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings that graph files and edge lists share. Each method changes this object and returns
 * it; an empty text means the default. A column is given by its name or by its number from 1.
 *
 * @param <S> the settings' own class
 */
public abstract sealed class ReadSettings<S extends ReadSettings<S>>
    permits GraphFileSettings, EdgeFileSettings {
  private boolean strict;
  private boolean directed;
  private String timeFormat = "";
  private String classColumn = "";
  private String normalClass = "";
  private List<Long> changes = List.of();
  private String events = "";
  private Consumer<String> warnings = Warnings.usual();

  ReadSettings() {}

  abstract S self();

  ReadOptions readOptions() {
    return new ReadOptions(
        strict, directed, timeFormat, classColumn, normalClass, changes, events, warnings);
  }

  /** Stops at the first bad record instead of skipping it. */
  public S strict(boolean strict) {
    this.strict = strict;
    return self();
  }

  /** Reads each edge as leading from its first vertex to its second. */
  public S directed(boolean directed) {
    this.directed = directed;
    return self();
  }

  /**
   * How times are written, where the file does not show it: {@code ticks}, {@code seconds}, {@code
   * millis}, {@code excel}, {@code dayFirst}, {@code monthFirst}, or a {@link
   * java.time.format.DateTimeFormatter} pattern such as {@code yyMMdd}.
   */
  public S timeFormat(String format) {
    this.timeFormat = format;
    return self();
  }

  /** The column, or the data item of an SDF file, that holds the class. */
  public S classColumn(String column) {
    this.classColumn = column;
    return self();
  }

  /** The class of normal records, which makes every other class an outlier. */
  public S normalClass(String value) {
    this.normalClass = value;
    return self();
  }

  /** The graphs, counted from 1, at which the stream is known to change. */
  public S changes(List<Long> graphNumbers) {
    if (graphNumbers.stream().anyMatch(number -> number < 1)) {
      throw new IllegalArgumentException("Graphs are counted from 1: " + graphNumbers);
    }
    this.changes = List.copyOf(graphNumbers);
    return self();
  }

  /** A file of known changes: on each line a graph number or a date, and then a label. */
  public S events(String file) {
    this.events = file;
    return self();
  }

  /** Where the warnings about skipped records go; standard error by default. */
  public S warnings(Consumer<String> consumer) {
    this.warnings = consumer;
    return self();
  }

  /**
   * Whether a class marks an outlier: any but the normal class if one is set, and otherwise the
   * class {@code outlier}. Numbers are compared by value, so 0 is 0.0.
   */
  public boolean isOutlier(@Nullable String classLabel) {
    return readOptions().isOutlier(classLabel);
  }
}
