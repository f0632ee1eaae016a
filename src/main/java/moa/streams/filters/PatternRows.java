package moa.streams.filters;

import com.yahoo.labs.samoa.instances.Attribute;
import com.yahoo.labs.samoa.instances.DenseInstance;
import com.yahoo.labs.samoa.instances.Instance;
import com.yahoo.labs.samoa.instances.Instances;
import com.yahoo.labs.samoa.instances.InstancesHeader;
import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.mining.PatternMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import moa.core.Utils;

/** The header and the instances of a {@link PatternFilter}. */
final class PatternRows {
  private final PatternMatcher matcher;
  private final List<String> classes;
  private final InstancesHeader header;

  /** Without classes, the class attribute has one value and is missing in every row. */
  PatternRows(List<Graph> patterns, boolean rings, List<String> classes) {
    this.classes = classes;
    matcher = new PatternMatcher(patterns, rings);
    List<Attribute> attributes = new ArrayList<>();
    for (Graph pattern : patterns) {
      // The prefix keeps a vertex named "class" apart from the class.
      attributes.add(new Attribute("has " + pattern, new ArrayList<>(List.of("0", "1"))));
    }
    attributes.add(
        new Attribute("class", new ArrayList<>(classes.isEmpty() ? List.of("none") : classes)));
    header = new InstancesHeader(new Instances("patterns", attributes, 0));
    header.setClassIndex(patterns.size());
  }

  InstancesHeader header() {
    return header;
  }

  Instance rowOf(Graph graph) {
    double[] values = new double[header.numAttributes()];
    matcher.match(graph, pattern -> values[pattern] = 1);
    String label = graph.classLabel();
    int place = label == null ? -1 : classes.indexOf(label);
    if (label != null && place < 0) {
      throw new InputException(
          "the class '"
              + label
              + "' is not among "
              + classes
              + ": list all in PatternFilter's"
              + " -classes, or shuffle the stream");
    }
    values[values.length - 1] = label == null ? Double.NaN : place;
    Instance row = new Row(values);
    row.setDataset(header);
    return row;
  }

  /** MOA's instances write ARFF without quotes, which breaks on a class with a space or comma. */
  private static final class Row extends DenseInstance {
    private static final long serialVersionUID = 1L;

    Row(double[] values) {
      super(1, values);
    }

    @Override
    public String toString() {
      StringJoiner line = new StringJoiner(",");
      for (int a = 0; a < numAttributes(); a++) {
        line.add(isMissing(a) ? "?" : Utils.quote(attribute(a).value((int) value(a))));
      }
      return line.toString();
    }
  }
}
