package graphstreams.io.edges.columns;

import graphstreams.io.edges.columns.Column.Kind;
import graphstreams.io.edges.columns.EdgeColumns.Basis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ends where the names do not tell: two columns that draw on one kind of value. The
 * custom of putting them first counts only while their values agree and no other pair does better.
 */
final class EndsByValue {
  private static final int MOST_COLUMNS = 40;

  /** Two columns are alike if this share of their values is in both. */
  private static final double ALIKE = 0.1;

  /** A pair outdoes another if it is this many times as alike. */
  private static final double CLEARLY = 2;

  private EndsByValue() {}

  private record Pair(Column left, Column right, double likeness) {
    Pair(Column left, Column right) {
      this(left, right, left.likeness(right) + (areAddresses(left, right) ? 1 : 0));
    }

    boolean isOneKind() {
      boolean lopsided = right.hasFewValues() && !left.hasFewValues();
      boolean rowIds = left.isUnique() && (left.kind() == Kind.HASH || left.kind() == Kind.MAIL);
      return (left.kind() == right.kind() && !lopsided && !rowIds) || likeness >= ALIKE;
    }

    int distinct() {
      return left.distinctWith(right);
    }

    Ends ends(Basis basis) {
      boolean addresses = basis == Basis.VALUES && areAddresses(left, right);
      return Ends.of(left, right, addresses ? Basis.ADDRESSES : basis);
    }
  }

  /** The likeliest ends, perhaps {@link Basis#DOUBTFUL}; null if no two columns can be. */
  static @Nullable Ends find(List<Column> free) {
    List<Column> columns = candidates(free);
    if (columns.size() < 2) {
      return null;
    }
    Pair first = new Pair(columns.get(0), columns.get(1));
    List<Pair> rivals = rivals(columns, first);
    if (!rivals.isEmpty()) {
      Pair best = rivals.get(0);
      boolean alone = rivals.size() == 1 || best.likeness > CLEARLY * rivals.get(1).likeness;
      // Numbers also meet by chance, and first columns of numbers may be the ids of a large graph.
      boolean safe = !first.isOneKind() || !(best.left.isNumeric() || first.left.isNumeric());
      return best.ends(alone && safe ? Basis.VALUES : Basis.DOUBTFUL);
    }
    if (first.likeness >= ALIKE) {
      // A third column of the same values could as well be an end, unless it is a bare weight.
      boolean third =
          (first.left.isNamed() || !first.left.isNumeric())
              && columns.stream()
                  .skip(2)
                  .anyMatch(
                      c ->
                          CLEARLY * c.likeness(first.left) > first.left.likeness(first.right)
                              && CLEARLY * c.likeness(first.right)
                                  > first.left.likeness(first.right)
                              && c.likeness(first.left) >= ALIKE);
      return first.ends(third ? Basis.DOUBTFUL : Basis.VALUES);
    }
    List<Column> varied = columns.stream().filter(column -> !column.isCategory()).toList();
    if (varied.size() >= 2 && !varied.containsAll(columns.subList(0, 2))) {
      return Ends.of(varied.get(0), varied.get(1), Basis.DOUBTFUL);
    }
    boolean onlyOnes = columns.stream().skip(2).allMatch(Column::hasFewValues);
    boolean rowIds = first.left.kind() == Kind.HASH && first.left.isUnique();
    boolean customary = first.isOneKind() && !first.left.isNamed();
    return first.ends((onlyOnes || customary) && !rowIds ? Basis.PLACE : Basis.DOUBTFUL);
  }

  private static List<Column> candidates(List<Column> free) {
    List<Column> columns =
        free.stream()
            .filter(c -> c.holdsNames() && !c.isAttribute() && !c.heading.isTime())
            .limit(MOST_COLUMNS)
            .toList();
    boolean rowNumbers =
        columns.size() > 2
            && columns.get(0).isCounter()
            && columns.get(0).overlap(columns.get(1)) <= columns.get(1).overlap(columns.get(2));
    return rowNumbers ? columns.subList(1, columns.size()) : columns;
  }

  /** The pairs that outdo the first, best first. Two columns of categories outdo nothing. */
  private static List<Pair> rivals(List<Column> columns, Pair first) {
    List<Pair> rivals = new ArrayList<>();
    int enough = first.isOneKind() ? first.distinct() : Math.min(first.distinct(), 2 * Column.FEW);
    for (int i = 0; i < columns.size(); i++) {
      for (int j = Math.max(2, i + 1); j < columns.size(); j++) {
        Pair pair = new Pair(columns.get(i), columns.get(j));
        boolean addresses = areAddresses(pair.left, pair.right);
        boolean better =
            addresses
                ? !areAddresses(first.left, first.right)
                : pair.likeness > Math.max(2 * ALIKE, CLEARLY * first.likeness)
                    && 2 * pair.distinct() >= enough
                    && !(pair.left.isCategory() ^ pair.right.isCategory());
        if (better) {
          rivals.add(pair);
        }
      }
    }
    rivals.sort(Comparator.comparingDouble(pair -> -pair.likeness));
    return rivals;
  }

  /** Whether both hold network, mail or wallet addresses. What never recurs names a row. */
  private static boolean areAddresses(Column left, Column right) {
    if (left.kind() != right.kind()) {
      return false;
    }
    if (left.kind() != Kind.IP && (left.isUnique() || right.isUnique())) {
      return false;
    }
    if (left.kind() == Kind.HASH) {
      return left.cells.get(0).length() == right.cells.get(0).length();
    }
    return left.kind() == Kind.IP || left.kind() == Kind.MAIL;
  }
}
