package graphstreams.drift.pulse;

import static graphstreams.drift.pulse.Pulses.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import graphstreams.testing.Needs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The scores against those of an independent implementation, and the views against brute force. */
class PulseReferenceTest {
  private static List<Graph> read(String name, String width, boolean directed) {
    return EdgeFiles.read(
        Needs.sharedData("networks/" + name + ".csv.gz").toString(),
        new EdgeFileSettings().columns("1,2,3").width(width).directed(directed));
  }

  @Test
  void scoresTheSenateAsTheReferenceDoes() {
    double[] expected = {0.689, 2.618, 2.050, 1.747, 2.088, 2.294, 2.196, 1.315, 2.193, 1.601};
    assertThat(Arrays.copyOfRange(series(read("senate", "1", false), "score"), 2, 12))
        .containsExactly(expected, within(0.001));
  }

  @Test
  void scoresEnronAndRaisesItsEventsAsTheReferenceDoes() {
    List<Graph> weeks = read("enron", "1w", true);
    double[] scores = series(weeks, "score");
    assertThat(new double[] {scores[2], scores[10], scores[50], scores[100]})
        .containsExactly(new double[] {0.750, 1.682, 1.385, 4.314}, within(0.001));
    assertThat(Pulses.alarms(weeks).stream().filter(at -> !at.isDrift()).map(at -> at.index() - 1))
        .containsExactly(34L, 46L, 51L, 55L, 69L, 72L, 75L, 91L, 109L);
  }

  @Test
  void countsTrianglesAndNewLinksAsBruteForceDoes() {
    int n = 14;
    Random random = new Random(1);
    Views views = new Views();
    List<boolean[][]> past = new ArrayList<>();
    for (int t = 0; t < 40; t++) {
      boolean[][] now = new boolean[n][n];
      GraphBuilder builder = Graph.builder(Graph.Kind.DIRECTED);
      for (int e = t % 9 == 0 ? 70 : 6; e > 0; e--) {
        int a = random.nextInt(n);
        int b = (a + 1 + random.nextInt(n - 1)) % n;
        now[a][b] = true;
        builder.addEdge("v" + a, "v" + b, "label" + e % 2);
      }
      views.add(builder.build());
      boolean[][] joined = new boolean[n][n];
      boolean[][] fresh = new boolean[n][n];
      double links = 0;
      double unseen = 0;
      for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++) {
          joined[a][b] = now[a][b] || now[b][a];
          boolean usual = (now[a][b] && had(past, 8, a, b)) || (now[b][a] && had(past, 8, b, a));
          fresh[a][b] = joined[a][b] && !usual;
          links += now[a][b] ? 1 : 0;
          unseen += now[a][b] && !had(past, 28, a, b) ? 1 : 0;
        }
      }
      if (t > 0) {
        assertFigure(views, View.EDGES, links);
        assertFigure(views, View.NOVELTY, 100 * unseen / links);
        assertFigure(views, View.NEW_GROUP, paths(fresh, true) / 6);
        assertFigure(
            views, View.CLUSTERING, paths(joined, true) / Math.max(1, paths(joined, false)));
      }
      past.add(now);
    }
  }

  @Test
  void countsTheFreshSquaresOfABipartiteNetworkAsBruteForceDoes() {
    int n = 12;
    Random random = new Random(2);
    Views views = new Views();
    List<boolean[][]> past = new ArrayList<>();
    for (int t = 0; t < 40; t++) {
      boolean[][] now = new boolean[n][n];
      boolean[][] fresh = new boolean[n][n];
      GraphBuilder builder = Graph.builder(Graph.Kind.UNDIRECTED);
      for (int e = t % 9 == 1 ? 90 : 8; e > 0; e--) {
        int a = random.nextInt(n);
        int b = random.nextInt(n);
        now[a][b] = true;
        fresh[a][b] = !had(past, 8, a, b);
        builder.addEdge("left" + a, "right" + b, "");
      }
      views.add(builder.build());
      int squares = 0;
      for (int a = 0; a < n; a++) {
        for (int other = 0; other < a; other++) {
          int shared = 0;
          for (int b = 0; b < n; b++) {
            shared += fresh[a][b] && fresh[other][b] ? 1 : 0;
          }
          squares += shared * (shared - 1) / 2;
        }
      }
      if (t > 0) {
        assertFigure(views, View.NEW_GROUP, squares);
      }
      past.add(now);
    }
  }

  private static void assertFigure(Views views, View view, double expected) {
    assertThat(view.figure(views.of(view).at(views.latest()))).isCloseTo(expected, within(1e-9));
  }

  private static boolean had(List<boolean[][]> past, int span, int a, int b) {
    return past.stream().skip(Math.max(0, past.size() - span)).anyMatch(links -> links[a][b]);
  }

  /** The ordered paths of two links, or those of them that close. */
  private static double paths(boolean[][] joined, boolean closed) {
    double paths = 0;
    for (int a = 0; a < joined.length; a++) {
      for (int b = 0; b < joined.length; b++) {
        for (int c = 0; c < joined.length; c++) {
          paths += a != c && joined[a][b] && joined[b][c] && (!closed || joined[a][c]) ? 1 : 0;
        }
      }
    }
    return paths;
  }
}
