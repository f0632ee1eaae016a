package graphstreams.io.bytes;

import static graphstreams.io.bytes.Packed.compressed;
import static graphstreams.io.bytes.Packed.joined;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.FileCase;
import graphstreams.io.GraphFiles;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackingTest extends FileCase {
  private static final String TEXT = "CCO\nCCN\n";
  private static final byte[] PLAIN = TEXT.getBytes(UTF_8);

  private List<String> read(byte[] content) {
    return shapes(all(GraphFiles.open(file("a", content))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
  void eachCompressionIsReadWholeOrReported(String kind) throws IOException {
    byte[] packed = compressed(kind, PLAIN);
    assertThat(read(joined(packed, packed))).containsExactly("C-C-O", "C-C-N", "C-C-O", "C-C-N");
    assertThat(read(compressed(kind, Packed.tar("d/README", "hello", "./d/x", TEXT)))).hasSize(2);
    assertRefused(() -> read(Arrays.copyOf(packed, packed.length - 3)), "cut off");
    assertRefused(() -> read(joined(packed, PLAIN, PLAIN)), "damaged");
  }

  @Test
  void whatFollowsAGzipMemberIsNeverDropped() throws IOException {
    byte[] member = compressed("gz", PLAIN);
    assertThat(read(joined(member, new byte[4], member, new byte[600]))).hasSize(4);
    assertRefused(() -> read(joined(member, Arrays.copyOf(member, 6))), "cut off");
    member[member.length - 6]++;
    assertRefused(() -> read(member), "checksum");
  }

  @Test
  void aZipIsReadThroughItsIndexAndHeldToItsChecksum() throws IOException {
    byte[] zip = Packed.pipedZip(PLAIN);
    assertThat(read(zip)).containsExactly("C-C-O", "C-C-N");
    zip[new String(zip, ISO_8859_1).indexOf("CCN")] = 'N';
    assertRefused(() -> read(zip), "checksum");
  }

  @Test
  void anArchiveMayDescribeItsDataOrHoldAChoice() throws IOException {
    assertThat(read(Packed.zip("README.txt", "hello", "meta.net-ucs", "x", "out.smi", TEXT)))
        .hasSize(2);
    assertThat(notes).anyMatch(note -> note.contains("'out.smi', its only data file"));
    String[] files = {"d/a.smi", TEXT, "d/b.csv", "smiles\nCCCl"};
    for (String archive : List.of(file("z", Packed.zip(files)), file("t", Packed.tar(files)))) {
      assertRefused(() -> GraphFiles.read(archive), archive + "/d/a.smi");
      assertThat(shapes(GraphFiles.read(archive + "/d/b.csv"))).containsExactly("C-C-Cl");
      assertRefused(() -> GraphFiles.read(archive + "/c"), "no such file", "d/b.csv");
    }
    assertRefused(() -> read(compressed("gz", Packed.tar(files))), "several files");
  }

  @Test
  void aTuSetIsReadAsDownloaded() throws IOException {
    String[] files = {
      "S/README.txt", "hello",
      "S/S_A.txt", "1, 2\n2, 1\n3, 4\n4, 3\n",
      "S/S_graph_indicator.txt", "1\n1\n2\n2\n",
      "S/S_node_labels.txt", "5\n6\n7\n8\n",
      "S/S_graph_labels.txt", "1\n-1\n"
    };
    for (String archive :
        List.of(
            file("S.zip", Packed.zip(files)), file("S.tgz", compressed("gz", Packed.tar(files))))) {
      List<Graph> graphs = GraphFiles.read(archive);
      assertThat(shapes(graphs)).containsExactly("5 -- 6", "7 -- 8");
      assertThat(graphs).extracting(Graph::classLabel).containsExactly("1", "-1");
    }
  }
}
