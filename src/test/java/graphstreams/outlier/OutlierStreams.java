package graphstreams.outlier;

import graphstreams.generate.OutlierSource;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.GraphSource;
import graphstreams.graph.Time;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Streams with known outliers, and the AUC on them, for tests and benchmarks. */
public final class OutlierStreams {
  /** The first graphs of a stream, which are learnt but left out of every figure. */
  public static final int SKIPPED = 2000;

  private OutlierStreams() {}

  /** A graph from pairs of one-letter names. */
  static Graph graph(String edges) {
    GraphBuilder builder = Graph.builder(Graph.Kind.UNDIRECTED);
    for (String edge : edges.split(" ", -1)) {
      builder.addEdge(edge.substring(0, 1), edge.substring(1), "");
    }
    return builder.build();
  }

  /** 10,000 graphs in 50 communities of 40, with 5% outliers. */
  public static List<Graph> planted(boolean allBridges, long seed) {
    return OutlierSource.planted(50, 40, settings(allBridges, seed)).toList();
  }

  /** 10,000 graphs of the GOutlier paper's generator, with 5% outliers. */
  public static List<Graph> paper(double theta, boolean allBridges, long seed) {
    return OutlierSource.rmat(17, theta, settings(allBridges, seed)).toList();
  }

  private static OutlierSource.Settings settings(boolean allBridges, long seed) {
    return new OutlierSource.Settings(10_000, 0.05, allBridges, seed);
  }

  /**
   * Enron's mail as a star for each sender and timestamp. In 5% of them, the outliers, the
   * recipients are drawn anew from the recipients of earlier mails.
   */
  public static List<Graph> enron(Path file, long seed) {
    record Mail(String sender, Time time) {}
    Map<Mail, Set<String>> mails = new LinkedHashMap<>();
    var settings = new EdgeFileSettings().columns("2,3,1").from("1998-01-01").dropLoops(true);
    for (Graph edge : EdgeFiles.read(file.toString(), settings)) {
      Mail mail = new Mail(edge.vertexLabel(0), Objects.requireNonNull(edge.time()));
      mails.computeIfAbsent(mail, key -> new LinkedHashSet<>()).add(edge.vertexLabel(1));
    }
    Random random = new Random(seed);
    List<String> earlier = new ArrayList<>();
    List<Graph> stars = new ArrayList<>();
    mails.forEach(
        (mail, recipients) -> {
          boolean outlier = stars.size() >= SKIPPED && random.nextDouble() < 0.05;
          GraphBuilder star = Graph.builder(Graph.Kind.UNDIRECTED);
          if (!outlier) {
            recipients.forEach(recipient -> star.addEdge(mail.sender(), recipient, ""));
          }
          while (star.edgeCount() < recipients.size()) {
            String recipient = earlier.get(random.nextInt(earlier.size()));
            if (!recipient.equals(mail.sender())) {
              star.addEdge(mail.sender(), recipient, "");
            }
          }
          earlier.addAll(recipients);
          stars.add(star.build().with(mail.time(), null, outlier ? "outlier" : "normal"));
        });
    return stars;
  }

  public static boolean isOutlier(Graph graph) {
    return "outlier".equals(graph.classLabel());
  }

  public static double auc(OutlierScorer scorer, List<Graph> stream) {
    return auc(graph -> scorer.observe(graph).score(), GraphSource.of(stream));
  }

  public static double auc(ToDoubleFunction<Graph> scorer, GraphSource stream) {
    return auc(scorer, stream, SKIPPED, OutlierStreams::isOutlier);
  }

  /** The chance that an outlier scores above a normal graph, with ties as a half. */
  public static double auc(
      ToDoubleFunction<Graph> scorer,
      GraphSource stream,
      long skipped,
      Predicate<Graph> isOutlier) {
    DoubleArrayList outlierScores = new DoubleArrayList();
    DoubleArrayList normalScores = new DoubleArrayList();
    long read = 0;
    for (Graph graph = stream.next(); graph != null; graph = stream.next()) {
      double score = scorer.applyAsDouble(graph);
      if (++read > skipped) {
        (isOutlier.test(graph) ? outlierScores : normalScores)
            .add(Double.isNaN(score) ? Double.NEGATIVE_INFINITY : score);
      }
    }
    double[] outliers = outlierScores.toDoubleArray();
    double[] normals = normalScores.toDoubleArray();
    Arrays.sort(outliers);
    Arrays.sort(normals);
    int below = 0;
    int notAbove = 0;
    double wins = 0;
    for (double score : outliers) {
      while (below < normals.length && normals[below] < score) {
        below++;
      }
      while (notAbove < normals.length && normals[notAbove] <= score) {
        notAbove++;
      }
      wins += (below + notAbove) / 2.0;
    }
    return wins / outliers.length / normals.length;
  }
}
