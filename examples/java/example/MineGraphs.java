package example;

import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import java.util.List;

/** Mines a list of graphs: first three that are built here, and then the molecules of a file. */
public final class MineGraphs {
  private MineGraphs() {}

  public static void main(String[] arguments) {
    List<Graph> requests =
        List.of(request("cache"), request("database"), request("cache", "database"));
    print(new SubgraphMiner("2").mine(requests));

    List<Graph> molecules = GraphFiles.read("example:nci.smi.gz");
    print(new SubgraphMiner("50%").minEdges(4).mine(molecules));
  }

  /** The calls that served one request: from the gateway to the shop, and from there on. */
  private static Graph request(String... services) {
    var calls = Graph.builder(Graph.Kind.DIRECTED).addEdge("gateway", "shop", "");
    for (String service : services) {
      calls.addEdge("shop", service, "");
    }
    return calls.build();
  }

  private static void print(List<Pattern> patterns) {
    for (Pattern pattern : patterns) {
      System.out.println(
          pattern.support() + " of " + pattern.counted() + ": " + pattern.description());
    }
  }
}
