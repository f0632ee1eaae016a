package graphstreams.output;

import graphstreams.Internal;
import graphstreams.drift.Table;
import graphstreams.mining.contrast.Contrast;
import graphstreams.mining.contrast.Finding;
import java.util.ArrayList;
import java.util.List;

/** The findings of a contrast: the pattern table, then the statistics. */
@Internal
public final class ContrastTable {
  private ContrastTable() {}

  /** The rows of {@code contrasts.csv}, strongest first. */
  public static Table of(Contrast contrast, Smarts smarts) {
    List<Finding> findings = contrast.findings();
    Table patterns =
        PatternTable.of(
            findings.stream().map(Finding::pattern).toList(),
            smarts,
            contrast.groups().areMolecules());
    List<String> columns = new ArrayList<>(patterns.columns());
    columns.addAll(List.of("odds_ratio", "p_value", "p_adjusted", "headline"));
    List<List<Object>> rows = new ArrayList<>();
    for (Finding finding : findings) {
      List<Object> row = new ArrayList<>(patterns.rows().get(rows.size()));
      row.addAll(
          List.of(finding.oddsRatio(), finding.p(), finding.adjustedP(), finding.headline()));
      rows.add(row);
    }
    return new Table("contrasts", columns, rows);
  }
}
