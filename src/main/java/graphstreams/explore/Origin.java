package graphstreams.explore;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;

/** A stream that can be read again and again, and written as the words of a command. */
@Internal
public interface Origin {
  /** Opens the stream at its start. The caller closes it. */
  GraphSource open();

  /** The words that give a task this stream, such as {@code -f a.smi}, quoted for a shell. */
  String words();

  /** The same stream with one option, named as on the command line, set to a value. */
  Origin with(String option, String value);

  /** The same graphs in the order of their times. */
  Origin byTime();

  /** Whether the stream marks a graph as a true outlier. */
  boolean isOutlier(Graph graph);
}
