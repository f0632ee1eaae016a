package graphstreamsflink;

import static java.nio.charset.StandardCharsets.UTF_8;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.io.EdgeInspection;
import graphstreams.io.edges.EdgeLayout;
import graphstreams.io.edges.EdgeOptions;
import graphstreams.io.edges.EdgeParser;
import graphstreams.io.edges.TimeRange;
import graphstreams.io.rows.JsonCells;
import graphstreams.io.rows.RowText;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** Reads a topic's records as the rows of an edge list. JSON objects first become such rows. */
final class RecordParser {
  private final String topic;
  private final EdgeOptions options;
  private final JsonCells json = new JsonCells();

  /** The keys of JSON records; empty for CSV. */
  private final List<String> jsonKeys;

  private final EdgeLayout layout;
  private final int keyColumn;
  private final Timing timing;
  private final TimeRange range;
  private final EdgeParser edges;
  private final Cells cells;
  private final Set<String> remarks = new HashSet<>();
  private final List<String> newRemarks = new ArrayList<>();

  /** Refuses a format that cannot be read. */
  RecordParser(TopicFormat format) {
    topic = format.topic();
    String name = "topic " + topic;
    options = EdgeInspection.optionsOf(format.stream().settings());
    jsonKeys = jsonKeysOf(format.sample());
    layout = EdgeLayout.of(name, rowsOf(format), options);
    if (!layout.columns().isTimed() || layout.times().equals(TimeFormat.CLOCK)) {
      throw new InputException(
          name + " needs times that are dates or numbers: give -columns SOURCE,TARGET,TIME");
    }
    keyColumn = table().column(name, "-keyColumn", format.keyColumn(), List.of());
    if (keyColumn >= 0 && options.columns().isEmpty() && isPartOfEdge(keyColumn)) {
      throw new InputException(
          name + ": -keyColumn would also be part of the edges; give -columns SOURCE,TARGET,TIME");
    }
    timing = Timing.of(name, layout.times(), options, format.lag());
    range = TimeRange.of(name, options, layout.times());
    edges = new EdgeParser(layout, options, this::remark);
    cells = new Cells(table().separator());
  }

  /** A record's text without the blanks around it. */
  static String textOf(byte @Nullable [] value) {
    try {
      String text =
          value == null ? "" : UTF_8.newDecoder().decode(ByteBuffer.wrap(value)).toString();
      if (text.isBlank()) {
        throw new BadRecord("it is empty");
      } else if (text.indexOf(0) >= 0) {
        throw new CharacterCodingException();
      }
      return text.substring(text.charAt(0) == '\uFEFF' ? 1 : 0).stripTrailing();
    } catch (CharacterCodingException e) {
      throw new BadRecord("it is not UTF-8 text");
    }
  }

  EdgeOptions options() {
    return options;
  }

  Timing timing() {
    return timing;
  }

  /** The choices made, in words. */
  String describe() {
    var periods = timing.periods();
    // The key's column would be listed as unused.
    return layout.columns().describe(layout.times().description()).replaceFirst("; unused: .*", "")
        + (keyColumn < 0 ? "" : "; a stream for each value of " + table().describe(keyColumn))
        + (periods == null ? "" : "; snapshots of " + periods.description());
  }

  /** Hands on what a record gives: edges, or why it is bad, and any remark not made before. */
  void parse(ConsumerRecord<byte[], byte[]> record, Consumer<Arrival> out) {
    try {
      parseEdges(record, out);
    } catch (BadRecord e) {
      out.accept(withoutEdges(record, Arrival.Kind.BAD, e.reason()));
    }
    newRemarks.forEach(text -> out.accept(withoutEdges(record, Arrival.Kind.REMARK, text)));
    newRemarks.clear();
  }

  private void parseEdges(ConsumerRecord<byte[], byte[]> record, Consumer<Arrival> out) {
    String row = rowOf(textOf(record.value()));
    cells.splitOrFail(row);
    if (isHeader()) {
      return;
    }
    String key = keyColumn < 0 ? topic : cells.get(keyColumn);
    if (!edges.take(row)) {
      throw new BadRecord(EdgeParser.lacksEnd(row));
    } else if (key.isEmpty()) {
      throw new BadRecord("the key is missing in " + BadRecord.quote(row));
    }
    Map<@Nullable Time, List<Graph>> byTime = new LinkedHashMap<>();
    do {
      Graph edge = edges.graph();
      if (!range.holds(edges.time())) {
        remark("edges outside the time range, left out");
      } else if (options.dropLoops() && edge.source(0) == edge.target(0)) {
        remark("loops, dropped");
      } else {
        byTime.computeIfAbsent(edge.time(), any -> new ArrayList<>()).add(edge);
      }
    } while (edges.next());
    Arrival.Kind kind =
        Arrays.equals(record.key(), key.getBytes(UTF_8)) ? Arrival.Kind.KEYED : Arrival.Kind.SPREAD;
    byTime
        .values()
        .forEach(
            same ->
                out.accept(new Arrival(key, kind, record.partition(), record.offset(), same, "")));
  }

  private boolean isHeader() {
    List<String> header = table().header();
    return !header.isEmpty() && cells.is(0, header.get(0)) && cells.toList().equals(header);
  }

  private boolean isPartOfEdge(int column) {
    return layout.columns().uses(column) && column != layout.columns().classLabel();
  }

  private Arrival withoutEdges(ConsumerRecord<?, ?> record, Arrival.Kind kind, String text) {
    return new Arrival(topic, kind, record.partition(), record.offset(), List.of(), text);
  }

  private void remark(String what) {
    if (remarks.add(what)) {
      newRemarks.add("it has " + what);
    }
  }

  private TableLayout table() {
    return layout.columns().table();
  }

  private List<String> jsonKeysOf(List<String> sample) {
    if (!TimeFormat.mostly(sample, text -> text.stripLeading().startsWith("{"))) {
      return List.of();
    }
    return sample.stream()
        .map(json::of)
        .filter(Objects::nonNull)
        .flatMap(object -> object.keySet().stream())
        .distinct()
        .toList();
  }

  /** The sample as the first lines of a file. */
  private List<String> rowsOf(TopicFormat format) {
    List<String> rows = new ArrayList<>();
    if (!jsonKeys.isEmpty() && !format.header().isEmpty()) {
      throw new InputException("topic " + topic + " holds JSON, whose keys are its -header");
    } else if (!jsonKeys.isEmpty() || !format.header().isEmpty()) {
      rows.add(jsonKeys.isEmpty() ? format.header() : RowText.line(jsonKeys));
    }
    for (String text : format.sample()) {
      try {
        String row = rowOf(text);
        if (rows.isEmpty() || !row.equals(rows.get(0))) {
          rows.add(row);
        }
      } catch (BadRecord reportedWhenRead) {
        // It says nothing of the columns.
      }
    }
    return rows;
  }

  private String rowOf(String text) {
    if (jsonKeys.isEmpty()) {
      if (text.indexOf('\n') >= 0 && text.replaceAll("\"[^\"]*\"", "").indexOf('\n') >= 0) {
        throw new BadRecord("it has more than one line");
      }
      return text;
    }
    Map<String, String> object = json.of(text);
    if (object == null) {
      throw new BadRecord(BadRecord.quote(text) + " is no JSON object");
    }
    return RowText.line(jsonKeys.stream().map(key -> object.getOrDefault(key, "")).toList());
  }
}
