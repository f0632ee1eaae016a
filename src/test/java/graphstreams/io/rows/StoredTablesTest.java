package graphstreams.io.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.EdgeFiles;
import graphstreams.io.FileCase;
import graphstreams.io.bytes.Input;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One table of contacts as other programs save it. The files were written by pyarrow, Polars,
 * DuckDB, openpyxl and XlsxWriter.
 */
class StoredTablesTest extends FileCase {
  private static final String FILES = "src/test/resources/tables/";
  private static final String CONTACTS =
      "source,target,time,weight / zoé,b,2020-03-09 17:45:00,1 / b,\"c d\",2020-03-10 00:00:00,2.5"
          + " / \"c d\",zoé,2020-03-11 09:00:01,0.1 / 007,b,2020-03-11 10:00:00,3";
  private static final List<String> OBJECTS =
      List.of(
          "{\"source\": \"zo\\u00e9\", \"target\": \"b\", \"time\": 1583775900, \"weight\": 1}",
          "{\"weight\": 2.5, \"source\": \"b\", \"target\": \"c d\", \"time\": 1583798400, \"x\": null}",
          "{\"source\": \"c d\", \"target\": \"zoé\", \"time\": 1583917201, \"weight\": 0.1, \"x\": NaN}",
          "{\"source\": \"007\", \"target\": \"b\", \"time\": 1583920800, \"weight\": 3, \"x\": \"}\\\"\"}");

  private void assertContacts(String file) {
    List<Graph> read = all(EdgeFiles.open(file, edgeSettings.strict(true)));
    assertThat(read).extracting(graph -> graph.weight(0)).containsExactly(1.0, 2.5, 0.1, 3.0);
    assertThat(read)
        .isEqualTo(EdgeFiles.read(file("c", text(CONTACTS).getBytes(UTF_8)), edgeSettings));
  }

  private static String asText(String file) throws IOException {
    try (InputStream text = Input.open(file).text()) {
      return new String(text.readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain.parquet", "snappy.parquet", "gzip.parquet", "lz4.parquet", "v2.parquet",
            "int96.parquet",
        "polars.parquet", "duckdb.parquet", "openpyxl.xlsx", "xlsxwriter.xlsx", "1904.xlsx",
            "cover.xlsx",
        "cover.xlsx/Data"
      })
  void everyWriterGivesTheSameEdges(String name) {
    assertContacts(FILES + "contacts-" + name);
  }

  @Test
  void soDoesEveryLayoutOfJson() {
    assertContacts(file(String.join(" /  / ", OBJECTS)));
    assertContacts(file(String.join(",\r", OBJECTS)));
    assertContacts(file("[" + String.join(",", OBJECTS) + "]"));
    assertContacts(
        file("\uFEFF[ /   " + String.join(", / ", OBJECTS).replace(", \"", ", / \"") + " / ]"));
    assertContacts(file(String.join(" / ", OBJECTS).replace("{", "{ / ")));
  }

  @Test
  void aBrokenLineOfJsonCostsOnlyItself() {
    String lines = String.join(" / ", OBJECTS).replace("\"c d\", \"time\"", "\"c d, \"time\"");
    assertThat(edges(lines)).hasSize(3);
    assertThat(warnings).singleElement().asString().contains("line 2:");
    assertRefused(() -> edges("[" + String.join(",", OBJECTS)), "cut off");
  }

  @Test
  void nestedValuesBecomeCells() throws IOException {
    assertThat(
            asText(
                file(
                    "{\"u\": {\"id\": 1}, \"to\": [{\"n\": \"a\"}, {\"n\": \"b\"}]} / {\"ok\": true}")))
        .isEqualTo("u.id\tto.n\tok\n1\t\"a;b\"\t\n\t\ttrue\n");
    assertThat(asText(FILES + "types.parquet").lines())
        .containsExactly(
            "id\tuser.name\tto\tday\tamount\tok\treal\thash",
            "1\ta\t\"x;y\"\t2020-01-31\t1.50\ttrue\t0.1\t0x00ff",
            "\t\t\t\t\tfalse\t3\tab",
            "18446744073709551615\tc\t\t1969-12-31\t-0.01\t\t\t");
  }

  @Test
  void whatIsLeftOutIsSaid() {
    assertContacts(FILES + "contacts-cover.xlsx");
    assertThat(notes).anyMatch(note -> note.contains("sheet 'Data'") && note.contains("'About'"));
    assertRefused(() -> assertContacts(FILES + "contacts-cover.xlsx/x"), "no such sheet");
    assertRefused(() -> assertContacts(FILES + "contacts-brotli.parquet"), "BROTLI is not read");
    graphs("{\"smiles\": \"CC\"} / ".repeat(1000) + "{\"smiles\": \"CO\", \"class\": 1}");
    assertThat(notes).anyMatch(note -> note.endsWith("not read, such as [class]"));
  }
}
