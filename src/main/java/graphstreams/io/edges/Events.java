package graphstreams.io.edges;

import graphstreams.graph.KnownChange;
import graphstreams.graph.Time;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The known changes that the user gave, by graph number or by time. */
record Events(List<KnownChange> numbered, List<Dated> dated) {
  private static final String UNNAMED = "known change";
  private static final List<String> NUMBER_NAMES = List.of("index", "graph");
  private static final List<String> LABEL_NAMES = List.of("label", "event", "description", "name");

  /** An event whose graph is not known until the stream gets there. */
  record Dated(Time time, String label) {}

  static Events of(ReadOptions options) {
    Events events = new Events(new ArrayList<>(), new ArrayList<>());
    options.changes().forEach(index -> events.numbered.add(new KnownChange(index, UNNAMED)));
    if (!options.events().isEmpty()) {
      try (Lines lines = new Lines(options.events())) {
        events.read(lines, lines.decide(Events::layout));
      }
    }
    return events;
  }

  private static TableLayout layout(List<String> sample) {
    Predicate<String> isValue = TimeFormat.candidates("");
    TableLayout table = TableLayout.withColumns(sample, 2);
    for (char separator : TableLayout.SEPARATORS) {
      table = TableLayout.of(sample, separator, sample.size());
      if (!table.rows().isEmpty() && table.rows().get(0).cells().stream().noneMatch(isValue)) {
        table = table.below(table.rows().get(0));
      }
      if (table.width() > 1 && table.cells(whenColumn(table)).stream().anyMatch(isValue)) {
        break;
      }
    }
    return table;
  }

  private static int whenColumn(TableLayout table) {
    int number = table.find(NUMBER_NAMES);
    return number >= 0 ? number : Math.max(0, table.find(TableLayout.TIME_NAMES));
  }

  private void read(Lines lines, TableLayout table) {
    int when = whenColumn(table);
    int label = table.find(LABEL_NAMES) >= 0 ? table.find(LABEL_NAMES) : when == 0 ? 1 : 0;
    TimeFormat times = TimeFormat.of(lines, "", table, when);
    boolean byNumber = !times.calendar() && when != table.find(TableLayout.TIME_NAMES);
    ReadLog log = new ReadLog(lines, "a list of events", ReadOptions.quiet(true));
    table.skipHead(lines, log);
    Cells cells = new Cells(table.separator());
    for (String line = table.nextRow(lines); line != null; line = table.nextRow(lines)) {
      try {
        cells.splitOrFail(line);
        String text = table.separator() == Cells.BLANKS ? cells.rest(label) : cells.get(label);
        text = text.isEmpty() ? UNNAMED : text;
        if (!byNumber) {
          dated.add(new Dated(times.time(times.parseOrFail(cells.get(when))), text));
        } else if (Numbers.whole(cells.get(when)) >= 1) {
          numbered.add(new KnownChange(Numbers.whole(cells.get(when)), text));
        } else {
          throw new BadRecord(BadRecord.quote(cells.get(when)) + " is no graph number from 1");
        }
        log.accept();
      } catch (BadRecord e) {
        log.skip(lines.number(), e.reason());
      }
    }
    log.finish();
  }
}
