package moa.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.yahoo.labs.samoa.instances.Instance;
import graphstreams.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import moa.graphstreams.GraphInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileStreamsTest {
  @TempDir Path folder;

  private GraphStream stream(FileBackedGraphStream stream, String content, String options)
      throws IOException {
    stream.getOptions().setViaCLIString(options);
    stream.fileOption.setValue(Files.writeString(folder.resolve("my data"), content).toString());
    stream.prepareForUse();
    return stream;
  }

  private static List<Instance> instances(GraphStream stream) {
    List<Instance> instances = new ArrayList<>();
    while (stream.hasMoreInstances()) {
      instances.add(stream.nextInstance().getData());
    }
    return instances;
  }

  @Test
  void instancesCarryGraphsChangesAndOutliers() throws IOException {
    GraphStream stream =
        stream(
            new GraphFileStream(),
            "smiles,toxic\nC[O-],0.0\nc1ccoc1,1\nCC,0\n",
            "-charges -aromatic -classColumn toxic -normal 0 -changes 3");
    List<Instance> instances = instances(stream);
    assertThat(instances)
        .extracting(i -> GraphInstance.graphOf(i).toString())
        .containsExactly("C-[O-]", "c1:c:c:o:c:1", "C-C");
    assertThat(instances).extracting(i -> i.value(2)).containsExactly(0.0, 0.0, 1.0);
    assertThat(instances).extracting(Instance::classValue).containsExactly(0.0, 1.0, 0.0);
    assertThat(stream.isRestartable()).isTrue();
    stream.restart();
    assertThat(instances(stream)).hasSize(3);
    GraphStream copy = (GraphStream) stream.copy();
    assertThat(instances(copy)).hasSize(3);
    assertThat(copy.getEventsList()).hasSize(1);
  }

  @Test
  void everyEdgeOptionReachesTheReader() throws IOException {
    GraphStream stream =
        stream(
            new EdgeFileStream(),
            "a b x 100 -\nb a y 160 -\nb b y 170 bad\nb a z 290 bad\na b z 999 -\n",
            "-columns 2,1,4,3 -w 1min -timeFormat seconds -from 150 -to 300 -dropLoops -directed -strict"
                + " -classColumn 5 -normal -");
    List<Instance> instances = instances(stream);
    assertThat(instances)
        .extracting(i -> GraphInstance.graphOf(i).toString())
        .hasSize(3)
        .startsWith("a -y-> b")
        .endsWith("a -z-> b");
    assertThat(instances).extracting(Instance::classValue).containsExactly(0.0, 0.0, 1.0);
    assertThat(
            stream(new EdgeFileStream(), "u,u,1\n", "-bipartite")
                .open()
                .toList()
                .get(0)
                .vertexCount())
        .isEqualTo(2);
  }

  @Test
  void standardInputCannotBeRestarted() {
    GraphFileStream stream = new GraphFileStream();
    stream.fileOption.setValue("-");
    assertThat(stream.isRestartable()).isFalse();
  }

  @Test
  void badOptionsAreNamed() {
    assertThatThrownBy(() -> stream(new GraphFileStream(), "CC\n", "-changes 0,x").open())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("-changes");
    assertThatThrownBy(() -> new EdgeFileStream().open())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("-f");
  }
}
