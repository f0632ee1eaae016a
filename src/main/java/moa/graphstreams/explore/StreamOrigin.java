package moa.graphstreams.explore;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.Option;
import graphstreams.Internal;
import graphstreams.ShellWords;
import graphstreams.explore.Origin;
import graphstreams.graph.ForwardingSource;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import moa.options.ClassOption;
import moa.streams.GraphFileStream;
import moa.streams.GraphStream;
import moa.streams.generators.cd.SortGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A MOA stream as the explorer reads it.
 *
 * @param limit the most graphs to read, or -1
 */
@Internal
public record StreamOrigin(GraphStream stream, int limit) implements Origin {
  @Override
  public GraphSource open() {
    return limit < 0 ? stream.open() : new FirstGraphs(stream.open(), limit);
  }

  @Override
  public String words() {
    String first = limit < 0 ? "" : " -i " + limit;
    if (stream instanceof GraphFileStream file && changed().count() == 1) {
      return "-f " + ShellWords.quoted(file.fileOption.getValue()) + first;
    }
    return "-s " + ShellWords.quoted(text()) + first;
  }

  /** The stream and its options under their full names, which a reader can guess. */
  private String text() {
    StringBuilder text =
        new StringBuilder(ClassOption.classToCLIString(stream.getClass(), GraphStream.class));
    changed()
        .sorted(Comparator.comparing(option -> option.getCLIChar() != 'f'))
        .forEachOrdered(
            option -> {
              text.append(" -")
                  .append(
                      option.getName().matches("file|width")
                          ? option.getCLIChar()
                          : option.getName());
              text.append(
                  option instanceof FlagOption
                      ? ""
                      : " " + ShellWords.nested(option.getValueAsCLIString()));
            });
    return text.toString();
  }

  private Stream<Option> changed() {
    return Stream.of(stream.getOptions().getOptionArray())
        .filter(
            option ->
                option.getValueAsCLIString() != null
                    && !option.getValueAsCLIString().equals(option.getDefaultCLIString()));
  }

  @Override
  public StreamOrigin with(String option, String value) {
    GraphStream copy = (GraphStream) stream.copy();
    copy.getOptions().getOption(option).setValueViaCLIString(value);
    return new StreamOrigin(copy, limit);
  }

  @Override
  public Origin byTime() {
    SortGenerator sorted = new SortGenerator();
    sorted.streamsOption.setValues(List.of(stream.getCLICreationString(GraphStream.class).strip()));
    return new StreamOrigin(sorted, limit);
  }

  @Override
  public boolean isOutlier(Graph graph) {
    return stream.isOutlier(graph);
  }

  private static final class FirstGraphs extends ForwardingSource {
    private int left;

    FirstGraphs(GraphSource source, int count) {
      super(source);
      left = count;
    }

    @Override
    public @Nullable Graph next() {
      if (left == 0) {
        return null;
      }
      left--;
      return source.next();
    }
  }
}
