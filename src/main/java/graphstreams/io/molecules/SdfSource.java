package graphstreams.io.molecules;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Labels;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads SDF. Each record's title is its name, and its data items serve as a table's columns. */
@Internal
public final class SdfSource extends MoleculeSource {
  static final String END_OF_RECORD = "$$$$";

  private static final String END_OF_MOLECULE = "M  END";
  private static final int HEADER_LINES = 3;
  private static final int MAX_RECORD_CHARS = 32 << 20;

  /** CDK's reader takes as long to make as to read a record or two. */
  private static final ThreadLocal<Molfile> MOLFILES = ThreadLocal.withInitial(Molfile::new);

  private final String nameItem;
  private final String idItem;
  private final String classItem;
  private final String timeItem;
  private final TimeFormat times;

  public SdfSource(Lines lines, MoleculeOptions options) {
    super(lines, "SDF", options);
    List<String> sample = lines.decide(this::withWholeRecord);
    Map<String, List<String>> items = items(sample);
    nameItem = item("-nameColumn", options.nameColumn(), items);
    idItem = firstOf(MoleculeColumns.idKeys(options), items);
    timeItem = item("-timeColumn", options.timeColumn(), items);
    classItem =
        options.read().classColumn().isEmpty()
            ? firstOf(MoleculeColumns.classKeys(options), items)
            : item("-classColumn", options.read().classColumn(), items);
    if (classItem.isEmpty()) {
      options.read().refuseNormalClass(lines.name());
    }
    times =
        TimeFormat.of(
            lines.name(),
            options.read().timeFormat(),
            items.getOrDefault(timeItem, List.of()),
            any -> null);
    log.note(
        "read as SDF" + (classItem.isEmpty() ? "" : ", classes in the item '" + classItem + "'"));
  }

  /** The data items follow the molecule, so the sample must reach the end of the first record. */
  private List<String> withWholeRecord(List<String> first) {
    List<String> sample = new ArrayList<>(first);
    boolean whole = sample.stream().anyMatch(line -> line.startsWith(END_OF_RECORD));
    for (int chars = 0; !whole && chars < MAX_RECORD_CHARS; ) {
      String line = lines.peek(sample.size());
      whole = line == null || line.startsWith(END_OF_RECORD);
      if (line != null) {
        sample.add(line);
        chars += line.length() + 64;
      }
    }
    return sample;
  }

  private static String firstOf(List<String> keys, Map<String, List<String>> items) {
    return keys.stream().filter(items::containsKey).findFirst().orElse("");
  }

  private String item(String option, String value, Map<String, List<String>> items) {
    String key = TableLayout.key(value);
    if (!value.isEmpty() && !items.containsKey(key)) {
      throw new InputException(
          lines.name()
              + " has no data item "
              + BadRecord.quote(value)
              + " for "
              + option
              + "; its first records have "
              + (items.isEmpty() ? "none" : String.join(", ", items.keySet())));
    }
    return key;
  }

  /** The first line of each data item, under its name as a {@link TableLayout#key}. */
  private static Map<String, List<String>> items(List<String> lines) {
    Map<String, List<String>> items = new LinkedHashMap<>();
    for (int i = 0; i + 1 < lines.size(); i++) {
      String key = TableLayout.key(itemTitle(lines.get(i)));
      if (!key.isEmpty()) {
        items.computeIfAbsent(key, any -> new ArrayList<>()).add(lines.get(i + 1).strip());
      }
    }
    return items;
  }

  /** The title of the data item that this line starts, or an empty text. */
  static String itemTitle(String line) {
    int open = line.startsWith(">") ? line.indexOf('<') : -1;
    int close = open < 0 ? -1 : line.indexOf('>', open);
    return close < 0 ? "" : line.substring(open + 1, close);
  }

  @Override
  @Nullable Entry nextEntry() {
    StringBuilder text = new StringBuilder();
    long first = lines.number() + 1;
    boolean blank = true;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!line.startsWith(END_OF_RECORD)) {
        text.append(line).append('\n');
        blank &= Lines.firstMark(line) < 0;
      } else if (!blank) {
        break;
      }
      if (text.length() > MAX_RECORD_CHARS) {
        throw new InputException(
            lines.name() + ", line " + first + ": the record is longer than the limit of 32 MB");
      }
    }
    return blank ? null : new Entry(first, text.toString());
  }

  @Override
  Parser newParser(MoleculeGraphs molecules) {
    Labels classes = new Labels(64);
    Molfile molfile = MOLFILES.get();
    return text -> {
      List<String> record = text.lines().map(String::stripTrailing).toList();
      int counts = countsLine(record);
      int end = counts;
      while (end < record.size() && !record.get(end).startsWith(END_OF_MOLECULE)) {
        end++;
      }
      if (end >= record.size()) {
        throw new BadRecord("the record has no line '" + END_OF_MOLECULE + "'");
      }
      if (record.subList(end + 1, record.size()).contains(END_OF_MOLECULE)) {
        throw new BadRecord(
            "the record holds two molecules, with no line " + END_OF_RECORD + " between");
      }
      molfile.read(record.subList(counts, end + 1), molecules.start());
      Graph graph = molecules.toGraph().withSmiles(molecules.wholeSmiles());
      Map<String, List<String>> items = items(record.subList(end, record.size()));
      String title = counts == 0 ? "" : record.get(Math.max(0, counts - HEADER_LINES)).strip();
      String name =
          !nameItem.isEmpty()
              ? value(items, nameItem)
              : title.isEmpty() ? value(items, idItem) : title;
      String when = value(items, timeItem);
      Time time = isNoTime(when) ? null : times.time(times.parseOrFail(when));
      return graph.with(time, orNull(name), orNull(classes.share(value(items, classItem))));
    };
  }

  /** Found by its version, since editors add and drop the blank lines above it. */
  private static int countsLine(List<String> record) {
    for (int i = 0; i < record.size(); i++) {
      if (isCountsLine(record.get(i))) {
        return i;
      }
    }
    return HEADER_LINES;
  }

  private static String value(Map<String, List<String>> items, String key) {
    return items.getOrDefault(key, List.of("")).get(0);
  }

  public static boolean isCountsLine(String line) {
    String text = line.strip();
    return (text.endsWith(" V2000") || text.endsWith(" V3000")) && Numbers.isDigit(text.charAt(0));
  }
}
