package graphstreams.report.html;

import graphstreams.drift.Table;
import graphstreams.report.draw.Wording;
import graphstreams.run.RunRecord;
import java.util.List;
import java.util.Optional;

/** The blocks that BlockShift or BSC held at the end, from its table {@code groups}. */
final class GroupsTable {
  private GroupsTable() {}

  /** The table, if the run has one with rows. */
  static Optional<Table> of(RunRecord record) {
    return record.tables().stream()
        .filter(table -> table.name().equals("groups") && !table.rows().isEmpty())
        .filter(table -> table.columns().contains("leading_members"))
        .findAny();
  }

  /** A section without a heading. */
  static void write(Page page, Table groups) {
    boolean named = groups.rows().stream().anyMatch(row -> !row.get(4).equals(""));
    int width = named ? 6 : 5;
    List<String> columns =
        List.of("Block", "Vertices", "Density within", "Density outward", "Leading members", "Who");
    List<List<String>> rows =
        groups.rows().stream()
            .map(
                row ->
                    List.of(
                            row.get(0).toString(),
                            Wording.number(((Number) row.get(1)).longValue()),
                            Wording.percent(((Number) row.get(2)).doubleValue()),
                            Wording.percent(((Number) row.get(3)).doubleValue()),
                            row.get(5).toString(),
                            row.get(4).toString())
                        .subList(0, width))
            .toList();
    page.within(
        "section",
        () -> {
          page.table(columns.subList(0, width), rows);
          page.aside(
              "A block is a group of vertices that connect alike. A density is the share of the"
                  + " possible edges that a snapshot has. Leading members have the most edges.");
        });
  }
}
