package graphstreams.explore;

import graphstreams.Internal;
import graphstreams.output.Smarts;
import java.util.List;

/**
 * What an explorer is told beside its stream. An empty text leaves the choice to it.
 *
 * @param name what to call the input
 * @param focus the classes to set against the others
 * @param classColumn the title of the column that the classes come from
 * @param otherColumns the other columns that could give classes
 * @param labels how the stream labels atoms
 * @param vertexFile a table that names a network's vertices
 */
@Internal
public record Wishes(
    String name,
    String focus,
    String classColumn,
    List<String> otherColumns,
    Smarts labels,
    String vertexFile) {
  /** The same wishes for a table with these columns. */
  public Wishes withColumns(String chosen, List<String> others) {
    return new Wishes(name, focus, chosen, others, labels, vertexFile);
  }
}
