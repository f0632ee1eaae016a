package graphstreams.mining.contrast;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The graphs whose class is in a list. A class written {@code 1.0} is the class {@code 1}. */
@Internal
public final class ClassChoice implements Predicate<Graph> {
  private static final Pattern WHOLE = Pattern.compile("^(-?\\d+)\\.0+$");

  private final Set<String> classes;

  public ClassChoice(String commaSeparated) {
    classes =
        Arrays.stream(commaSeparated.split(",", -1))
            .map(ClassChoice::plain)
            .collect(Collectors.toSet());
  }

  @Override
  public boolean test(Graph graph) {
    String label = graph.classLabel();
    return label != null && classes.contains(plain(label));
  }

  /** The classes of the list that none of these graphs has, sorted. */
  public List<String> missingFrom(List<Graph> graphs) {
    Set<String> missing = new TreeSet<>(classes);
    graphs.stream()
        .map(Graph::classLabel)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(label -> missing.remove(plain(label)));
    return List.copyOf(missing);
  }

  private static String plain(String label) {
    return WHOLE.matcher(label.strip()).replaceFirst("$1");
  }
}
