package graphstreamsflink;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import moa.graphstreams.cli.CommandLine;
import moa.streams.EdgeFileStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordParserTest {
  private static final String ROW = "a,b,2024-01-01 10:00,2.5,acme";
  private static final String OBJECT =
      "{\"src\":\"a\",\"dst\":\"b\",\"ts\":1704103200000,\"amount\":2.5,\"org\":{\"id\":\"acme\"}}";

  @Test
  void readsTheSameEdgeFromEachForm() {
    String reordered =
        "{\"org\":{\"id\":\"acme\"},\n\"amount\":2.5,\"new\":1,\"ts\":1704103200000,\"dst\":\"b\",\"src\":\"a\"}";
    for (Arrival record :
        List.of(
            parse(parser("", Fixtures.HEADER, "tenant", ROW), ROW + "\r\n").get(0),
            parse(parser("", "", "tenant", Fixtures.HEADER, ROW), ROW).get(0),
            parse(parser("-columns 1,2,3 -weightColumn 4", "", "5", ROW), ROW).get(0),
            parse(parser("", "", "org.id", OBJECT, OBJECT), reordered).get(0))) {
      Graph edge = record.edges().get(0);
      assertThat(record.key()).isEqualTo("acme");
      assertThat(record.kind()).isEqualTo(Arrival.Kind.KEYED);
      assertThat(
              List.of(edge.vertexLabel(0), edge.vertexLabel(1), edge.weight(0), "" + edge.time()))
          .isEqualTo(List.of("a", "b", 2.5, "2024-01-01T10:00:00Z"));
    }
  }

  @Test
  void aHeaderIsPassedOverAndAnotherKafkaKeyMeansAnyPartition() {
    RecordParser parser = parser("", Fixtures.HEADER, "", Fixtures.HEADER, ROW);
    assertThat(parse(parser, Fixtures.HEADER)).isEmpty();
    assertThat(parse(parser, ROW).get(0).kind()).isEqualTo(Arrival.Kind.SPREAD);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b,soon,1,acme | 'soon' is no time",
        "a,,2024-01-01 10:00,1,acme | the source or the target is missing",
        "a,b,2024-01-01 10:00,1, | the key is missing",
        "a,b,c,2024-01-01 10:00,1,acme | 6 cells",
        "\"a,b,2024-01-01 10:00,1,acme | not closed",
        "'a,b,2024-01-01 10:00\nc,d' | more than one line",
        "é,b,2024-01-01 10:00,1,acme | not UTF-8",
        " | it is empty"
      })
  void aBadRecordSaysWhereAndWhy(String text, String reason) {
    List<Arrival> parsed = new ArrayList<>();
    byte[] value = text == null ? null : text.getBytes(ISO_8859_1);
    parser("", Fixtures.HEADER, "tenant", ROW)
        .parse(new ConsumerRecord<>("t", 3, 17, null, value), parsed::add);
    assertThat(parsed).extracting(Arrival::kind).containsExactly(Arrival.Kind.BAD);
    assertThat(parsed.get(0).describe()).startsWith("partition 3, offset 17: ").contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-w auto | tenant | a topic has no end",
        "-columns source,target | tenant | needs times",
        "-w 1h | customer | no column 'customer' for -keyColumn",
        "-w 1h | source | give -columns"
      })
  void refusesWhatATopicCannotGive(String options, String key, String reason) {
    assertThatThrownBy(() -> parser(options, Fixtures.HEADER, key, ROW))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private static RecordParser parser(String options, String header, String key, String... sample) {
    var stream = CommandLine.create("EdgeFileStream " + options, EdgeFileStream.class);
    return new RecordParser(new TopicFormat("t", stream, header, key, "", List.of(sample)));
  }

  private static List<Arrival> parse(RecordParser parser, String text) {
    List<Arrival> parsed = new ArrayList<>();
    parser.parse(
        new ConsumerRecord<>("t", 0, 0, "acme".getBytes(UTF_8), text.getBytes(UTF_8)), parsed::add);
    return parsed;
  }
}
