package graphstreams.mining.contrast;

import static graphstreams.Checks.require;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two groups of graphs to compare: the focus and the complement. Neither is empty.
 *
 * @param graphs both groups, in the order of the input
 * @param focus the places of the focus among them
 * @param focusName such as "class 1", "value < -4" or a file's name
 * @param complementName the same for the others
 * @param notes what the user should know of how the groups were made
 */
@Internal
public record Groups(
    List<Graph> graphs, BitSet focus, String focusName, String complementName, List<String> notes) {

  /** The graphs of one file against those of another. */
  public static Groups of(
      List<Graph> focus, String focusName, List<Graph> complement, String complementName) {
    require(!focus.isEmpty(), focusName + " has no graphs to compare");
    require(!complement.isEmpty(), complementName + " has no graphs to compare");
    require(
        (focus.get(0).kind() == Graph.Kind.MOLECULE)
            == (complement.get(0).kind() == Graph.Kind.MOLECULE),
        "only one of "
            + focusName
            + " and "
            + complementName
            + " holds molecules: give both in one format");
    BitSet first = new BitSet();
    first.set(0, focus.size());
    List<Graph> both = Stream.concat(focus.stream(), complement.stream()).toList();
    return new Groups(both, first, focusName, complementName, List.of());
  }

  /**
   * The graphs of a {@link ClassChoice} against the others. A graph without a class, or without a
   * number if the choice is a range, is in neither group.
   */
  public static Groups byClass(List<Graph> all, String classes) {
    ClassChoice choice = new ClassChoice(classes);
    ClassCensus census = new ClassCensus(all);
    boolean byValue = choice.hasRange() && census.hasNumbers();
    List<Graph> graphs = new ArrayList<>();
    BitSet focus = new BitSet();
    for (Graph graph : all) {
      boolean chosen = choice.test(graph);
      if (chosen
          || (byValue
              ? choice.rulesOut(ClassCensus.classOf(graph))
              : ClassCensus.hasClass(graph))) {
        focus.set(graphs.size(), chosen);
        graphs.add(graph);
      }
    }
    require(!focus.isEmpty(), "-focus " + classes + " takes no graph; " + census.describe());
    require(
        focus.cardinality() < graphs.size(),
        "-focus " + classes + " leaves no graph to compare with; " + census.describe());
    List<String> notes = new ArrayList<>();
    choice
        .missingFrom(all)
        .forEach(name -> notes.add("No graph has the class '" + name + "' of -focus."));
    if (graphs.size() < all.size()) {
      notes.add(
          "In neither group, for want of a "
              + (byValue ? "number" : "class")
              + ": "
              + Digits.count(all.size() - graphs.size())
              + " of "
              + Digits.count(all.size())
              + " graphs.");
    }
    List<String> others = census.classesOutside(choice);
    return new Groups(
        List.copyOf(graphs),
        focus,
        byValue
            ? "value " + classes.strip().replaceAll("([<>]=?)\\s*", "$1 ")
            : "class " + classes.strip(),
        !byValue && others.size() == 1 ? "class " + others.get(0) : "the rest",
        List.copyOf(notes));
  }

  /**
   * The choices for {@link #byClass} that suit these graphs: of two classes the rarer; of more,
   * each, the largest first; of a measured value, those above its median. None if there are no two
   * classes, or if nearly each graph has its own.
   */
  public static List<String> suggest(List<Graph> graphs) {
    return new ClassCensus(graphs).suggestions();
  }

  /** What classes the graphs have, as a clause for a message. */
  public static String describeClasses(List<Graph> graphs) {
    return new ClassCensus(graphs).describe();
  }

  public int focusCount() {
    return focus.cardinality();
  }

  public int complementCount() {
    return graphs.size() - focusCount();
  }

  /** Whether the graphs are molecules. */
  public boolean areMolecules() {
    return graphs.get(0).kind() == Graph.Kind.MOLECULE;
  }

  /** The graphs of the focus, or of the complement. */
  public List<Graph> side(boolean inFocus) {
    return IntStream.range(0, graphs.size())
        .filter(g -> focus.get(g) == inFocus)
        .mapToObj(graphs::get)
        .toList();
  }

  /** The name of the focus, or of the complement. */
  public String name(boolean inFocus) {
    return inFocus ? focusName : complementName;
  }

  /** How many of these places are in the focus. */
  int inFocus(int[] places) {
    int count = 0;
    for (int place : places) {
      count += focus.get(place) ? 1 : 0;
    }
    return count;
  }
}
