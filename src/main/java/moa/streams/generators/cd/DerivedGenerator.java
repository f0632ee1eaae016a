package moa.streams.generators.cd;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.generate.GraphSources;
import graphstreams.generate.StreamChain;
import graphstreams.generate.StreamChain.Part;
import graphstreams.generate.Transition;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.ArrayList;
import java.util.List;
import moa.graphstreams.ListOption;
import moa.graphstreams.OptionTree;
import moa.graphstreams.StreamOptions;
import moa.options.ClassOption;
import moa.streams.GraphFileStream;
import moa.streams.GraphStream;

/** A stream that is made from files or other streams, which are its parts. */
abstract class DerivedGenerator extends GraphStream {
  private static final long serialVersionUID = 1L;

  public ListOption filesOption =
      new ListOption(
          new FileOption(
              "files", 'f', "The parts, as files of graphs with commas between.", "", "", false),
          "");

  public ListOption streamsOption = new ListOption(new StreamItem(), "");

  public FlagOption classByPartOption =
      new FlagOption("classByPart", 'c', "Give each graph the name of its part as its class.");

  public IntOption seedOption =
      new IntOption(
          "seed",
          'r',
          "The seed of the random choices. Seed N also adds N - 1 to the seed of every part.",
          1,
          1,
          Integer.MAX_VALUE);

  /** The parts that {@code -f} or {@code -s} name; one at least. */
  final List<Part> parts() {
    if (filesOption.values().isEmpty() == streamsOption.values().isEmpty()) {
      throw new InputException(
          getClass().getSimpleName() + " needs either -f FILE,FILE or -s (STREAM, STREAM)");
    }
    List<Part> parts = new ArrayList<>();
    for (String file : filesOption.values()) {
      GraphFileStream stream = new GraphFileStream();
      stream.fileOption.setValue(file);
      parts.add(part(file, stream));
    }
    for (Option item : streamsOption.getList()) {
      var stream = (GraphStream) streamOf(item).copy();
      StreamOptions.shiftSeed(stream, seedOption.getValue() - 1);
      parts.add(part(item.getValueAsCLIString(), stream));
    }
    return parts;
  }

  private static GraphStream streamOf(Option item) {
    return OptionTree.objectOf((ClassOption) item, GraphStream.class);
  }

  /** The first part's rule holds for all. */
  @Override
  public final boolean isOutlier(Graph graph) {
    Option[] streams = streamsOption.getList();
    return streams.length == 0 ? super.isOutlier(graph) : streamOf(streams[0]).isOutlier(graph);
  }

  /** All parts, one after another. */
  final GraphSource openParts() {
    return new StreamChain(parts(), Transition.ABRUPT, seedOption.getValue());
  }

  private Part part(String name, GraphStream stream) {
    return new Part(
        name,
        classByPartOption.isSet()
            ? () -> GraphSources.withClass(stream.open(), name)
            : stream::open);
  }

  /** Takes a generator by its short name too, as MOA's drift task does. */
  private static final class StreamItem extends ClassOption {
    private static final long serialVersionUID = 1L;

    StreamItem() {
      super(
          "streams",
          's',
          "The parts, as graph streams with commas between, in place of -f. Put a stream that has"
              + " commas of its own in parentheses.",
          GraphStream.class,
          "GraphFileStream");
    }

    @Override
    public void setValueViaCLIString(String text) {
      boolean isGenerator = getClass().getResource(text.split(" ", 2)[0] + ".class") != null;
      super.setValueViaCLIString(isGenerator ? "generators.cd." + text : text);
    }
  }
}
