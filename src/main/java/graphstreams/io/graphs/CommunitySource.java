package graphstreams.io.graphs;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Labels;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TableLayout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads SNAP's communities: each row lists the members of a clique. */
@Internal
public final class CommunitySource extends FileSource {
  private final TableLayout table;
  private final Cells cells;
  private final Labels labels = new Labels();

  public CommunitySource(Lines lines, ReadOptions options) {
    super(lines, new ReadLog(lines, "communities", options));
    table = lines.decide(sample -> TableLayout.withColumns(sample, 2));
    cells = new Cells(table.separator());
    log.note("read as communities, a clique for each line");
  }

  @Override
  protected @Nullable Graph read() {
    for (String row = table.nextRow(lines, log); row != null; row = table.nextRow(lines, log)) {
      try {
        cells.splitOrFail(row);
        if (cells.count() > Graph.MAX_CLIQUE) {
          throw new BadRecord("the community has more than the limit of 65,536 members");
        }
        List<String> members = new ArrayList<>();
        for (int i = 0; i < cells.count(); i++) {
          if (!cells.isEmpty(i)) {
            members.add(cells.shared(i, labels));
          }
        }
        log.accept();
        return Graph.clique(members);
      } catch (BadRecord e) {
        log.skip(lines.number(), e.reason());
      }
    }
    return null;
  }
}
