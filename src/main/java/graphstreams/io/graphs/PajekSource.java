package graphstreams.io.graphs;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads Pajek's networks: the one of a {@code .net} file, or each of a {@code .paj} project. */
@Internal
public final class PajekSource extends FileSource {
  /** The parts of a project that follow a network, some with a line *Vertices of their own. */
  private static final List<String> OTHER_PARTS =
      List.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

  private final Cells cells = new Cells(Cells.BLANKS);
  private final boolean directed;
  private @Nullable DeclaredGraph declared;
  private @Nullable String name;
  private String section = "";
  private String relation = "";
  private long vertices;

  /** The vertices of the first kind in a two-mode network, or 0. */
  private long firstMode;

  private long matrixCells;

  public PajekSource(Lines lines, ReadOptions options) {
    super(lines, new ReadLog(lines, "Pajek", options));
    directed = options.directed();
    log.note("read as Pajek");
  }

  public static boolean isHeading(String line) {
    return Lines.firstMark(line) == '*' && line.matches("(?i)\\s*\\*(network|vertices)\\b.*");
  }

  @Override
  protected @Nullable Graph read() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      Graph finished = null;
      try {
        if (Lines.firstMark(line) == '*') {
          finished = heading(line.strip());
        } else if (Lines.isContent(line) && !OTHER_PARTS.contains(section)) {
          cells.splitOrFail(line);
          row();
          log.accept();
        }
      } catch (BadRecord e) {
        log.skip(lines.number(), e.reason());
      }
      if (finished != null) {
        return finished;
      }
    }
    return finish();
  }

  /** Returns the graph that this line ends, if any. */
  private @Nullable Graph heading(String line) {
    String[] words = line.split("\\s+", -1);
    String word = words[0].toLowerCase(Locale.ROOT);
    if (OTHER_PARTS.contains(section) && word.equals("*vertices")) {
      return null;
    }
    section = word;
    matrixCells = 0;
    relation =
        line.contains(":") ? line.replaceFirst("[^:]*:\\s*(\\d+\\s*\"|)([^\"]*).*", "$2") : "";
    Graph finished = word.equals("*network") || word.equals("*vertices") ? finish() : null;
    if (word.equals("*network")) {
      name = orNull(line.substring(word.length()).strip());
    } else if (word.equals("*vertices")) {
      vertices = words.length > 1 ? Numbers.whole(words[1]) : -1;
      firstMode = words.length > 2 ? Math.max(0, Numbers.whole(words[2])) : 0;
      declared = new DeclaredGraph(log, directed);
      declared.vertices("", vertices);
    } else if (OTHER_PARTS.contains(word)) {
      log.tally("partitions, vectors and the like, not used");
    }
    return finished;
  }

  private @Nullable Graph finish() {
    if (declared == null) {
      return null;
    }
    Graph graph = declared.build().with(null, name, null);
    declared = null;
    name = null;
    log.accept();
    return graph;
  }

  private void row() {
    DeclaredGraph graph = declared;
    if (graph == null) {
      throw new BadRecord("the line comes before *Vertices");
    }
    boolean arcs = !section.startsWith("*edges");
    switch (section) {
      case "*vertices" -> graph.vertex(id(0), cells.count() > 1 ? cells.get(1) : id(0));
      case "*edges", "*arcs" -> edge(graph, arcs);
      case "*edgeslist", "*arcslist" -> {
        for (int i = 1; i < cells.count(); i++) {
          graph.edge(id(0), id(i), relation, "", arcs);
        }
      }
      case "*matrix" -> matrixRow(graph);
      default -> throw new BadRecord("the section " + BadRecord.quote(section) + " is not read");
    }
  }

  private void edge(DeclaredGraph graph, boolean arc) {
    List<String> words = cells.toList();
    int mark = Math.max(words.indexOf("l"), words.indexOf("label"));
    boolean weighted = words.size() > 2 && !words.get(2).matches("[\\[a-zA-Z].*");
    graph.edge(
        id(0), id(1), mark < 0 ? relation : cells.get(mark + 1), weighted ? words.get(2) : "", arc);
    if (words.stream().anyMatch(word -> word.startsWith("["))) {
      log.tally("edges whose times are not used");
    }
  }

  private void matrixRow(DeclaredGraph graph) {
    long width = Math.max(1, vertices - firstMode);
    long first = matrixCells;
    matrixCells += cells.count();
    for (int i = 0; i < cells.count(); i++) {
      if (DeclaredGraph.weight(cells.get(i)) != 0) {
        long row = (first + i) / width + 1;
        long column = (first + i) % width + 1 + firstMode;
        graph.edge(id(row), id(column), relation, cells.get(i), firstMode == 0);
      }
    }
  }

  private String id(int cell) {
    long number = Numbers.whole(cells.get(cell));
    if (number < 0) {
      throw new BadRecord(BadRecord.quote(cells.get(cell)) + " is no number of a vertex");
    }
    return id(number);
  }

  private String id(long number) {
    if (number < 1 || number > vertices) {
      throw new BadRecord("there is no vertex " + number + " among those that *Vertices counts");
    }
    return String.valueOf(number);
  }
}
