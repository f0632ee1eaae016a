package graphstreams.mining;

import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The graphs to mine as a search wants them: the focus, and then the complement. */
final class FocusFirst {
  final List<Graph> graphs = new ArrayList<>();
  final int focusCount;
  final long edgeCount;

  /** Each graph's place in the list that was given. */
  private final int[] places;

  FocusFirst(List<Graph> given, Predicate<Graph> focus) {
    Graph[] all = given.toArray(new Graph[0]);
    places = new int[all.length];
    int[] rest = new int[all.length];
    int count = 0;
    long edges = 0;
    for (int g = 0; g < all.length; g++) {
      edges += all[g].edgeCount();
      if (focus.test(all[g])) {
        places[count++] = g;
      } else {
        rest[g - count] = g;
      }
    }
    System.arraycopy(rest, 0, places, count, all.length - count);
    for (int place : places) {
      graphs.add(all[place]);
    }
    focusCount = count;
    edgeCount = edges;
  }

  int complementCount() {
    return places.length - focusCount;
  }

  /** Where these graphs were in the list that was given, ascending. */
  int[] placesOf(int... numbers) {
    int[] result = new int[numbers.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = places[numbers[i]];
    }
    Arrays.sort(result);
    return result;
  }
}
