package graphstreams.io.edges;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import graphstreams.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The largest reference file, read by a Java process with a small heap. */
@Tag("slow")
class DarpaTest {
  @Test
  void fourAndAHalfMillionEdgesStreamInASmallHeap() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                DarpaTest.class.getName(),
                Needs.sharedData("edges/darpa_original.zip").toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("4554344 edges, 25525 vertices, 2737209 attacks");
    assertThat(process.waitFor()).isZero();
  }

  public static void main(String[] args) {
    EdgeFileSettings settings =
        new EdgeFileSettings().classColumn("4").normalClass("-").strict(true);
    Set<String> vertices = new HashSet<>();
    long edges = 0;
    long attacks = 0;
    try (GraphSource source = EdgeFiles.open(args[0], settings)) {
      for (Graph edge = source.next(); edge != null; edge = source.next()) {
        edges++;
        attacks += settings.isOutlier(edge.classLabel()) ? 1 : 0;
        vertices.add(edge.vertexLabel(edge.source(0)));
        vertices.add(edge.vertexLabel(edge.target(0)));
      }
    }
    System.out.println(edges + " edges, " + vertices.size() + " vertices, " + attacks + " attacks");
  }
}
