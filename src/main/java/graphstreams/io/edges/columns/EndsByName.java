package graphstreams.io.edges.columns;

import graphstreams.io.edges.columns.Column.Kind;
import graphstreams.io.edges.columns.EdgeColumns.Basis;
import graphstreams.io.text.TableLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds two columns whose names are counterparts, such as {@code id.orig_h} and {@code id.resp_h}.
 * Among several such pairs, vertices beat groups of them, and like values beat unlike.
 */
final class EndsByName {
  /** Only so many columns are paired, as the work grows with their square. */
  private static final int MOST_COLUMNS = 120;

  private static final int OPPOSITE_SIDES = 4;
  private static final int SAME_WORDS = 4;
  private static final int PLAIN_WORDS = 2;
  private static final int GROUP_WORD = -3;
  private static final int USUAL_NAMES = 3;
  private static final int LIKE_VALUES = 2;

  private EndsByName() {}

  static @Nullable Ends find(TableLayout table, List<Column> free) {
    List<Column> columns =
        free.stream().filter(c -> c.isNamed() && canBeEnd(c)).limit(MOST_COLUMNS).toList();
    int source = table.find(Vocabulary.SOURCE_NAMES);
    int target = table.find(Vocabulary.TARGET_NAMES);
    Ends best = null;
    double most = 0;
    for (int i = 0; i < columns.size(); i++) {
      for (int j = i + 1; j < columns.size(); j++) {
        Ends ends = Ends.of(columns.get(i), columns.get(j), Basis.NAMES);
        double score = score(ends, ends.source().index == source && ends.target().index == target);
        if (score > most) {
          best = ends;
          most = score;
        }
      }
    }
    return best;
  }

  /** Whether two of these names are counterparts, so that their row is a header. */
  static boolean hasPair(List<String> names) {
    List<Heading> headings =
        names.stream().limit(MOST_COLUMNS).map(Heading::of).filter(EndsByName::canBeEnd).toList();
    for (Heading one : headings) {
      for (Heading other : headings) {
        if (one.leaning() < 0 && other.leaning() > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the first two of these could be headings, though they could be vertices too. */
  static boolean mayBePair(List<String> names) {
    Heading one = Heading.of(names.get(0));
    Heading other = Heading.of(names.get(1));
    return (areTwins(one, other) && one.key().length() > 1 && !one.equals(other))
        || (Vocabulary.ALL.containsAll(one.words())
            && Vocabulary.ALL.containsAll(other.words())
            && one.key().length() > 2
            && other.key().length() > 2);
  }

  private static boolean canBeEnd(Heading heading) {
    return !heading.isAttribute() && !heading.isTime();
  }

  private static boolean canBeEnd(Column column) {
    String key = column.heading.key();
    if (Vocabulary.SOURCE_NAMES.contains(key) || Vocabulary.TARGET_NAMES.contains(key)) {
      return column.kind() != Kind.DATE && column.kind() != Kind.CLOCK;
    }
    boolean moment =
        column.isNumeric() && Set.of("start", "end", "departure", "arrival").contains(key);
    return canBeEnd(column.heading) && column.holdsNames() && !moment;
  }

  /** Zero if the names are no counterparts. */
  private static double score(Ends ends, boolean usual) {
    Heading from = ends.source().heading;
    Heading to = ends.target().heading;
    boolean sides = from.side() < 0 && to.side() > 0;
    boolean same = sides ? rest(from).equals(rest(to)) : areTwins(from, to) || areTwins(to, from);
    boolean plain = isPlain(from) && isPlain(to);
    boolean leaning = leaning(from) != 0 && leaning(from) == -leaning(to);
    if (!usual && !same && !sides && !(leaning && plain)) {
      return 0;
    }
    boolean shared = ends.source().overlap(ends.target()) > 0;
    boolean sameKind = ends.source().kind() == ends.target().kind();
    if (!usual && !(same && (sameKind || shared)) && !plain && !shared) {
      return 0;
    }
    // A column named "source" may only say where the data came from.
    boolean constant = ends.source().distinct() == 1 && !shared;
    return (sides ? OPPOSITE_SIDES : 1)
        + (same ? SAME_WORDS : 0)
        + (plain ? PLAIN_WORDS : 0)
        + (from.has(Vocabulary.GROUP) ? GROUP_WORD : 0)
        + (to.has(Vocabulary.GROUP) ? GROUP_WORD : 0)
        + (usual ? (constant ? 0 : USUAL_NAMES) + 0.5 : 0)
        + (!same && !shared && ends.source().isCategory() ? GROUP_WORD : 0)
        + (sameKind ? LIKE_VALUES : 0)
        + (shared ? LIKE_VALUES : 0);
  }

  private static int leaning(Heading name) {
    if (name.leaning() != 0) {
      return name.leaning();
    }
    return name.has(Vocabulary.THING) ? 1 : name.has(Vocabulary.ACTOR) ? -1 : 0;
  }

  /** The words that do not say which end it is. */
  private static List<String> rest(Heading name) {
    return name.without(Vocabulary.SOURCE).stream()
        .filter(word -> !Vocabulary.TARGET.contains(word) && !Set.of("in", "reply").contains(word))
        .toList();
  }

  /** Whether a name says no more than which end it is, and that it identifies a vertex. */
  private static boolean isPlain(Heading name) {
    return rest(name).stream()
        .allMatch(
            word ->
                word.length() == 1
                    || Vocabulary.IDENTITY.contains(word)
                    || Vocabulary.ACTOR.contains(word)
                    || Vocabulary.THING.contains(word));
  }

  private static boolean areTwins(Heading from, Heading to) {
    if (from.side() == 0
        && (to.side() > 0 || to.has(Vocabulary.RELATED) || from.equals(to))
        && isPlain(from)
        && from.words().equals(rest(new Heading("", to.without(Vocabulary.RELATED))))) {
      return true;
    }
    if (from.words().size() != to.words().size()) {
      return false;
    }
    List<String> differing = new ArrayList<>();
    for (int i = 0; i < from.words().size(); i++) {
      if (!from.words().get(i).equals(to.words().get(i))) {
        differing.addAll(List.of(from.words().get(i), to.words().get(i)));
      }
    }
    return differing.size() == 2 && Vocabulary.TWINS.stream().anyMatch(differing::containsAll);
  }
}
