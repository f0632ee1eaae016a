package graphstreams.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference files, against the counts that were published with them. */
@Tag("slow")
class RealFilesTest {
  @ParameterizedTest
  @CsvSource({
    "gspan/Chemical_340.gspan, 340",
    "gspan/Compound_422.gspan.gz, 422",
    "gspan/nci1_balanced.gspan.gz, 3586",
    "gspan/nci83_mcf7_balanced.gspan.gz, 3918",
    "gspan/DBLP_v1.gspan.gz, 19456",
    "gspan/MUTAG.gspan, 135",
    "gspan/PTC_MR.gspan, 235",
    "gspan/AIDS.gspan.gz, 1110",
    "gspan-variants/Chemical_340.crlf.gspan, 340",
    "gspan-variants/Chemical_340.global-ids.gspan.gz, 340",
    "gspan-variants/graph.data.closegraph.test.1, 2",
    "gspan-variants/graph.data.closegraph.test.2, 2",
    "gspan-variants/terminator.graph.data.5, 5",
    "gspan-variants/spmf.contextTKG.txt, 3",
    "nel/DBLP_v1.nel.gz, 19456",
    "moss-examples/example.nel, 3",
    "moss-examples/babab.nel, 1",
    "tu/MUTAG, 135",
    "tu/PTC_MR, 235",
    "sdf/nci1_balanced.sdf.gz, 3586",
    "sdf/nci_example.sdf, 57",
    "sdf/nci_first_200.props.sdf.gz, 200",
    "smiles/PTC_pn_MR.smi, 344",
    "smiles/HIV.csv.gz, 41127",
    "smiles/hiv41k.moss.smi.gz, 41127",
    "smiles/ESOL_delaney-processed.csv, 1128",
    "smiles/aqsoldb.csv.gz, 9982",
    "smiles/bradley_melting_point.csv.gz, 28645",
    "smiles/zinc_valid.smi.gz, 24445",
    "smiles/nci_first_5K.smi, 4999",
    "communities/com-amazon.top5000.cmty.txt.gz, 5000",
    "communities/com-dblp.top5000.cmty.txt.gz, 5000"
  })
  void everyGraphFileIsReadWithoutOptions(String file, int graphs) {
    assertThat(
            GraphFiles.open(data("graphs/" + file), new GraphFileSettings().strict(true)).toList())
        .hasSize(graphs);
  }

  /** MoSS reads a ring that is never closed as a chain, and one of its examples has one. */
  @Test
  void mossExamplesAreRead() throws IOException {
    try (Stream<Path> listing = Files.list(Needs.sharedData("graphs/moss-examples"))) {
      List<Path> files = listing.filter(file -> file.toString().endsWith(".smi")).toList();
      assertThat(files).hasSize(17);
      for (Path file : files) {
        if (file.endsWith("rings6.smi")) {
          assertThatThrownBy(() -> GraphFiles.read(file.toString()))
              .hasMessageContaining("a ring is never closed");
        } else {
          long rows = Files.readAllLines(file).stream().filter(l -> l.matches("\\w+,.*")).count();
          assertThat(GraphFiles.read(file.toString())).as("%s", file).hasSize((int) rows);
        }
      }
    }
  }

  static String data(String file) {
    return Needs.sharedData(file).toString();
  }
}
