package moa.graphstreams.stored;

import com.github.javacliparser.MultiChoiceOption;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.GraphSource;
import graphstreams.graph.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import moa.streams.GraphStream;

/** The input of the stored files. They hold its fingerprint, so it may never change. */
public final class FixedStream extends GraphStream {
  static final String[] KINDS = {"molecules", "snapshots", "edges"};

  private static final long serialVersionUID = 1L;

  public MultiChoiceOption kindOption =
      new MultiChoiceOption("kind", 'k', "What the graphs are.", KINDS, KINDS, 0);

  static int length(String kind) {
    return kind.equals("snapshots") ? 320 : 3200;
  }

  @Override
  public GraphSource open() {
    int length = length(kindOption.getChosenLabel());
    Random random = new Random(1);
    List<Graph> graphs = new ArrayList<>();
    int time = 0;
    for (int i = 0; i < length; i++) {
      int regime = i / (length * 2 / 5) % 2;
      time += random.nextInt(3 + 6 * regime) == 0 ? 1 : 0;
      graphs.add(
          switch (kindOption.getChosenIndex()) {
            case 0 -> chain(random, regime);
            case 1 -> snapshot(random, regime).at(Time.ticks(i));
            default ->
                Graph.edge("u" + random.nextInt(9), "v" + random.nextInt(9), "", false)
                    .at(Time.ticks(time));
          });
    }
    return GraphSource.of(graphs);
  }

  private static Graph chain(Random random, int regime) {
    GraphBuilder chain = Graph.builder(Graph.Kind.MOLECULE);
    chain.addVertex(regime == 0 ? "O" : "N");
    for (int left = 2 + regime + random.nextInt(2); left > 0; left--) {
      int atom = chain.addVertex(random.nextInt(8) == 0 ? "S" : "C");
      chain.addEdge(atom - 1, atom, "-");
    }
    return chain.build();
  }

  private static Graph snapshot(Random random, int regime) {
    GraphBuilder snapshot = Graph.builder(Graph.Kind.UNDIRECTED);
    for (int v = 0; v < 6; v++) {
      if (random.nextInt(4) > 0) {
        snapshot.addEdge("v" + v, "v" + (v + 1 + regime) % 6, "");
      }
    }
    return snapshot.build();
  }
}
