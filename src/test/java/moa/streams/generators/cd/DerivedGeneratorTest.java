package moa.streams.generators.cd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import moa.graphstreams.OptionTree;
import moa.options.ClassOption;
import moa.streams.GraphStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DerivedGeneratorTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws Exception {
    Files.writeString(folder.resolve("a.smi"), "C\nCC\nCCC\n");
    Files.writeString(folder.resolve("b,c.smi"), "N\nNN\n");
    Files.writeString(folder.resolve("n.gspan"), "t # 0\nv 0 x\nv 1 y\ne 0 1 z\n");
  }

  /** The stream, after MOA has written its command out and read it again, as the GUI does. */
  private GraphStream stream(String command) throws Exception {
    String text = "generators.cd." + command.replace("@", folder + "/");
    Object written = ClassOption.cliStringToObject(text, GraphStream.class, null);
    String again = ClassOption.objectToCLIString(written, GraphStream.class);
    return (GraphStream) ClassOption.cliStringToObject(again, GraphStream.class, null);
  }

  private List<String> texts(String command) throws Exception {
    return stream(command).open().toList().stream().map(Graph::toString).toList();
  }

  private List<Long> changes(String command) throws Exception {
    GraphSource source = stream(command).open();
    source.toList();
    return source.knownChanges().stream().map(KnownChange::index).toList();
  }

  @Test
  void drawsFromOneFileAndThenTheNext() throws Exception {
    String command = "DrawGenerator -f @a.smi,(@b,c.smi) -n 100,50";
    List<String> drawn = texts(command);
    assertThat(drawn.subList(0, 100)).containsOnly("C", "C-C", "C-C-C");
    assertThat(drawn.subList(100, drawn.size())).hasSize(50).containsOnly("N", "N-N");
    assertThat(texts(command + " -seed 2")).isNotEqualTo(drawn);
    assertThat(changes(command)).containsExactly(101L);
    assertThat(changes(command + " -width 40")).containsExactly(81L);
    assertThat(changes(command + " -slope 0.001 -width 40")).containsExactly(61L);
    assertThat(OptionTree.inputNames(stream(command))).hasSize(2);
  }

  @Test
  void mixesInAShareAndLabelsByPart() throws Exception {
    String command = "DrawGenerator -f @a.smi,(@b,c.smi) -n 0,2000 -share 0.2 -classByPart";
    assertThat(stream(command).open().toList())
        .hasSize(2000)
        .filteredOn(graph -> (folder + "/b,c.smi").equals(graph.classLabel()))
        .hasSizeBetween(340, 460)
        .allMatch(graph -> graph.vertexLabel(0).equals("N"));
    assertThat(changes(command)).isEmpty();
  }

  @Test
  void chainsOriginalRenamedOriginal() throws Exception {
    String command =
        "ChainGenerator -n 2,1,1 -s (GraphFileStream -f @n.gspan,"
            + " RenameGenerator -f @n.gspan, GraphFileStream -f @n.gspan)";
    assertThat(texts(command)).containsExactly("x -z- y", "x -z- y", "x#1 -z- y#1", "x -z- y");
    assertThat(changes(command)).containsExactly(3L, 4L);
  }

  @Test
  void anOuterSeedReachesNestedStreams() throws Exception {
    String inner = "DrawGenerator -f @a.smi,(@b,c.smi) -n 20,20";
    String outer = "ChainGenerator -s ((generators.cd." + inner + "))";
    assertThat(texts(outer)).isEqualTo(texts(inner));
    assertThat(texts(outer + " -seed 3")).isEqualTo(texts(inner + " -seed 3"));
    assertThat(changes(outer)).containsExactly(21L);
  }

  @Test
  void shufflingLeavesNoChange() throws Exception {
    String command = "ShuffleGenerator -f ((@b,c.smi),@a.smi)";
    assertThat(texts(command)).containsExactlyInAnyOrder("C", "C-C", "C-C-C", "N", "N-N");
    assertThat(changes(command)).isEmpty();
  }

  @Test
  void keepsWhatAPartTakesForAnOutlier() throws Exception {
    Files.writeString(folder.resolve("k.csv"), "smiles,kind\nCC,ok\nCN,odd\n");
    GraphStream stream =
        stream("ShuffleGenerator -s (GraphFileStream -f @k.csv -classColumn kind -normal ok)");
    assertThat(stream.open().toList().stream().filter(stream::isOutlier))
        .extracting(Graph::classLabel)
        .containsExactly("odd");
  }

  @Test
  void saysWhatIsWrong() {
    assertThatThrownBy(() -> texts("DrawGenerator")).hasMessageContaining("needs either -f");
    assertThatThrownBy(() -> texts("DrawGenerator -f @a.smi -n 1,2"))
        .hasMessageContaining("2 lengths for 1 parts");
    assertThatThrownBy(() -> texts("DrawGenerator -f @a.smi -share 0.5"))
        .hasMessageContaining("second part");
    assertThatThrownBy(() -> texts("RenameGenerator -f @a.smi")).hasMessageContaining("atoms");
    assertThatThrownBy(() -> stream("DrawGenerator -f @a.smi,@gone.smi").open())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("gone.smi");
  }
}
