package graphstreams.mining.search;

import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's share of a {@link Search}. It goes deep first, so few tables are alive at once, and
 * hands its oldest task to any thread that has none.
 */
final class Explorer {
  /** A pattern to visit: a parent plus one of its extensions. */
  private static final class Task {
    final Embeddings parent;
    final Extension extension;

    Task(Embeddings parent, Extension extension) {
      this.parent = parent;
      this.extension = extension;
    }
  }

  private final Search search;
  private final Search.Request request;
  private final Database database;
  private final Crew<Explorer> crew;
  private final ArrayDeque<Task> tasks = new ArrayDeque<>();
  private final Tables tables = new Tables();
  private final Work work;
  private final CanonicalForm canonical;
  private final Growth growth;
  private final Tally tally;
  private final Inheritance inheritance;
  private final Scan scan;
  private final Unlisted unlisted;
  private final Dominance dominance;
  private final SoleShape soleShape;
  private final Naming naming;

  Explorer(Search search, Crew<Explorer> crew) {
    this.search = search;
    this.crew = crew;
    request = search.request;
    database = search.database;
    work =
        new Work(
            request.work(),
            steps -> {
              crew.stopIfOver();
              search.countSteps(steps);
            });
    RowMarks marks = new RowMarks(database);
    canonical = new CanonicalForm(database.types, work);
    growth = new Growth(database, request.listing(), tables, work);
    tally = new Tally(database);
    inheritance = new Inheritance(database, growth, tally, work);
    scan = new Scan(database, growth.batch, marks, request.listing(), work);
    unlisted = new Unlisted(database, search.verdicts, canonical, work);
    dominance = new Dominance(new Rivals(database, marks, work), request.rings(), work);
    soleShape = new SoleShape(database, canonical, request.rings());
    naming = new Naming(database, search.visited, canonical, request.rings(), work);
  }

  /** Explores from a single vertex. */
  void startAt(int label) {
    search.countVisit();
    Embeddings table = growth.root(label, database.takeRoots(label));
    extend(Embeddings.NONE, null, table, minCount());
    visit(table);
    finishTasks();
  }

  private void takeOver(Task task) {
    tasks.push(task);
    finishTasks();
  }

  private void finishTasks() {
    while (!tasks.isEmpty()) {
      if (crew.isHungry() && tasks.size() > 1) {
        Task oldest = tasks.removeLast();
        oldest.parent.share();
        crew.add(other -> other.takeOver(oldest));
      }
      run(tasks.pop());
    }
  }

  private int minCount() {
    return Math.max(request.minCount(), search.sink.leastWanted());
  }

  private void run(Task task) {
    Embeddings parent = task.parent;
    Extension extension = task.extension;
    int minCount = minCount();
    Embeddings table = null;
    if (extension.focusSupport >= minCount) {
      search.countVisit();
      if (parent.shape.edges.length + extension.edges.length < request.maxEdges()) {
        // The rings that could be added are known only from rows.
        table = growth.child(parent, extension, request.rings() ? minCount - 1 : Integer.MAX_VALUE);
        table = extend(parent, extension, table, minCount) ? table : null;
      }
      if (table == null) {
        Shape shape = parent.shape.plus(extension.edges, database.types);
        report(canonical.of(shape), growth.holders(parent, extension), 0);
      }
    }
    tables.childGrown(parent);
    if (table != null) {
      visit(table);
    }
  }

  /**
   * Fills the table just started, tallies its graphs and finds its frequent extensions. It gives up
   * as soon as every extension has missed too many graphs, and then returns false.
   */
  private boolean extend(
      Embeddings parent, @Nullable Extension by, Embeddings table, int minCount) {
    int room = request.maxEdges() - table.shape.edges.length;
    boolean inherits = room > 0 && !request.rings() && parent.safe.length == 1;
    boolean scans = room > 0 && !inherits;
    if (inherits) {
      inheritance.start(parent, by, table);
    } else if (scans) {
      scan.start(parent, request.rings() ? by : null, table, room);
    }
    tally.start();
    for (int first = 0; growth.listMore(); first = table.rows) {
      tally.add(table, first, inherits ? inheritance.read(table, first) : 0);
      if (scans) {
        scan.read(table, first);
      } else if (by != null && growth.isUnfinished() && inheritance.fits()) {
        if (by.focusSupport - tally.leastMissed() < minCount) {
          return false;
        }
      }
    }
    int least = minCount - Unlisted.countBelow(table.unlisted, database.focusCount);
    if (room == 0) {
      table.extensions = Embeddings.NONE.extensions;
    } else if (inherits && inheritance.fits()) {
      table.extensions = inheritance.frequent(least);
    } else {
      if (inherits) {
        scan.start(parent, null, table, room);
        scan.read(table, 0);
      }
      scan.finish(table, least);
    }
    if (table.unlisted.length > 0) {
      unlisted.complete(parent, table, minCount);
    }
    return true;
  }

  private void visit(Embeddings table) {
    int before = tasks.size();
    reportAndFollow(table);
    table.expectChildren(tasks.size() - before);
  }

  private void reportAndFollow(Embeddings table) {
    work.spend(32);
    int superSupport = 0;
    for (Extension extension : table.extensions) {
      superSupport = Math.max(superSupport, extension.support);
    }
    boolean closed = superSupport < tally.graphCount + table.unlisted.length;
    if (closed || request.allFrequent()) {
      report(canonical.of(table.shape), tally.holders(table.unlisted), superSupport);
    }
    if (superSupport == 0) {
      return;
    }
    boolean prune = !request.allFrequent() && !edgeLimitBinds(table);
    Shape sole = prune && !closed ? soleShape.around(table) : null;
    if (sole != null) {
      report(sole, tally.holders(table.unlisted), 0);
    } else if (!prune || (request.rings() && table.shape.edges.length == 0)) {
      follow(table, Arrays.asList(table.extensions));
    } else {
      Extension ring = closed || !request.rings() ? null : towardsRingSystem(table, superSupport);
      follow(table, ring == null ? dominance.needed(table, closed) : List.of(ring));
    }
  }

  /**
   * One step towards the sole ring system around a pattern, if there is one. The patterns above
   * that have a chain bond are reached from that bond, as every extension of an atom is followed.
   */
  private @Nullable Extension towardsRingSystem(Embeddings table, int support) {
    if (soleShape.isInOneRingSystem(table)) {
      for (Extension extension : table.extensions) {
        if (extension.support == support
            && database.types.isRingBond[Shape.type(extension.edges[0])]) {
          return extension;
        }
      }
    }
    return null;
  }

  private void report(Shape name, int[] holders, int superSupport) {
    if (search.reported.add(name)) {
      work.spend(16L * name.edges.length);
      search.sink.accept(name.toGraph(database.types), holders, superSupport);
    }
  }

  /** The largest child is visited last, when its parent's masks can be given up. */
  private void follow(Embeddings table, List<Extension> needed) {
    naming.start(table);
    Extension[] claimed = new Extension[needed.size()];
    int[] sizes = new int[claimed.length];
    int count = 0;
    for (int x = 0; x < claimed.length; x++) {
      Extension extension = needed.get(x);
      if (naming.claim(table, extension)) {
        int size =
            table.rows > Embeddings.SMALL ? table.sampleOf(extension.slot) : extension.support;
        int at = count++;
        for (; at > 0 && sizes[at - 1] < size; at--) {
          claimed[at] = claimed[at - 1];
          sizes[at] = sizes[at - 1];
        }
        claimed[at] = extension;
        sizes[at] = size;
      }
    }
    for (int i = 0; i < count; i++) {
      tasks.push(new Task(table, claimed[i]));
    }
  }

  /**
   * A pattern at the edge limit is closed whatever could be added, so the rules for closed patterns
   * hold only where too few graphs are large enough for a pattern to pass the limit.
   */
  private boolean edgeLimitBinds(Embeddings table) {
    int large = 0;
    if (request.maxEdges() < Integer.MAX_VALUE) {
      for (int graph : tally.holders(table.unlisted)) {
        large += database.graphs[graph].edgeCount > request.maxEdges() ? 1 : 0;
      }
    }
    return large >= request.minCount();
  }
}
