package graphstreams.io.text;

import graphstreams.InputException;
import graphstreams.Internal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of any reader. An empty text means the default.
 *
 * @param changes the graphs, counted from 1, at which the stream is known to change
 * @param events a file of known changes
 */
@Internal
public record ReadOptions(
    boolean strict,
    boolean directed,
    String timeFormat,
    String classColumn,
    String normalClass,
    List<Long> changes,
    String events,
    Consumer<String> warnings) {
  /** The options of a side reading, whose warnings would repeat those of the main one. */
  public static ReadOptions quiet(boolean strict) {
    return new ReadOptions(strict, false, "", "", "", List.of(), "", warning -> {});
  }

  /** A normal class without any classes would make every record normal, unseen. */
  public void refuseNormalClass(String file) {
    refuseNormalClass(file, "give -classColumn");
  }

  public void refuseNormalClass(String file, String advice) {
    if (!normalClass.isEmpty()) {
      throw new InputException(file + " has no classes for -normal to compare: " + advice);
    }
  }

  public boolean isOutlier(@Nullable String classLabel) {
    if (classLabel == null || normalClass.isEmpty()) {
      return "outlier".equals(classLabel);
    }
    if (classLabel.equals(normalClass)) {
      return false;
    }
    double normal = Numbers.parse(normalClass);
    return Double.isNaN(normal) || Numbers.parse(classLabel) != normal;
  }
}
