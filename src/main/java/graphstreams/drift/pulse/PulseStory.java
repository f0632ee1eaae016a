package graphstreams.drift.pulse;

import graphstreams.drift.ChangedNetwork;
import graphstreams.drift.Evidence.LevelShift;
import graphstreams.drift.Evidence.LinkShift;
import graphstreams.drift.Evidence.NetworkShift;
import graphstreams.drift.VertexTable;
import graphstreams.drift.pulse.Movers.Move;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says who was involved in an alarm, and chooses the part of the network that shows it. */
final class PulseStory {
  private static final int NAMED = 3;
  private static final int GROUP_NAMED = 12;
  private static final int VERTICES_LISTED = 10;
  private static final int VERTICES_DRAWN = 14;
  private static final int LINKS_DRAWN = 44;

  /** Long names need room, so fewer of them are drawn. */
  private static final int LETTERS_DRAWN = 100;

  private static final int CANDIDATES = 400;

  /** One vertex brings at most this many others into the picture while other links wait. */
  private static final int SPOKES = 6;

  /** A mover is named only if its gap is this share of the largest. */
  private static final double WORTH_NAMING = 0.4;

  private final Intake intake;
  private final VertexTable names;
  private final Movers movers;
  private final List<View> clear;

  /** Whether vertices are told apart by the weight of their links, or by their number. */
  private final boolean byWeight;

  private final List<Move> vertices;
  private final List<Integer> group;
  private final boolean bipartite;

  /** For each vertex number, how far it moved. */
  private final double[] gaps;

  /** The views that departed clearly come the clearest first. */
  PulseStory(Views views, VertexTable names, Movers movers, List<View> clear) {
    intake = views.intake;
    this.names = names;
    this.movers = movers;
    this.clear = clear;
    bipartite = views.seemsBipartite();
    int degree = clear.indexOf(View.DEGREE);
    int strength = clear.indexOf(View.STRENGTH);
    boolean linksMoved = degree >= 0 && (strength < 0 || degree < strength);
    byWeight = intake.isWeighted() && !linksMoved && clear.get(0) != View.NEW_GROUP;
    vertices = movers.vertices(byWeight ? Snapshot::strength : Snapshot::degree);
    gaps = new double[intake.numbers()];
    vertices.forEach(move -> gaps[move.source()] = movers.gap(move));
    group = clear.contains(View.NEW_GROUP) ? group(views.groupShares()) : List.of();
  }

  /** The vertices that have a fair share of the cycles of the one with most. */
  private static List<Integer> group(int[] cycles) {
    int most = IntStream.of(cycles).max().orElse(0);
    return IntStream.range(0, cycles.length)
        .filter(v -> 4L * cycles[v] > most)
        .boxed()
        .sorted(Comparator.comparing(v -> -cycles[v]))
        .toList();
  }

  /**
   * A sentence each on the new group, the vertices and the links, as far as they have a part. Where
   * the news is a rise (1) or a fall (-1) of the volume, those that moved the other way are no
   * cause of it.
   */
  List<String> sentences(double direction) {
    Predicate<Move> along = move -> direction * (move.after() - move.before()) >= 0;
    List<String> sentences = new ArrayList<>();
    if (!group.isEmpty()) {
      sentences.add(
          "The new group: "
              + group.stream().limit(GROUP_NAMED).map(this::name).collect(Collectors.joining(", "))
              + (group.size() > GROUP_NAMED
                  ? " and " + Digits.count(group.size() - GROUP_NAMED) + " more."
                  : "."));
    }
    tell(
        sentences,
        byWeight ? "In weight, " : "In links, ",
        vertices.stream().filter(along).toList());
    if (intake.isWeighted() && !isAboutGroup()) {
      boolean surged = clear.contains(View.LINK_BURST);
      List<Move> links =
          movers.links(
              NAMED,
              v -> true,
              link -> along.test(link) && (surged || hasLeader(link)) ? movers.gap(link) : 0);
      tell(sentences, "Of the links, ", links.stream().filter(along).toList());
    }
    return sentences;
  }

  /** Whether a link ends at one of the vertices that a description names. */
  private boolean hasLeader(Move link) {
    double gap = Math.max(gaps[link.source()], gaps[link.target()]);
    return gap >= movers.gap(vertices.get(Math.min(NAMED, vertices.size()) - 1))
        && gap > WORTH_NAMING * movers.gap(vertices.get(0));
  }

  private void tell(List<String> sentences, String opening, List<Move> moves) {
    List<String> parts =
        moves.stream()
            .limit(NAMED)
            .filter(move -> movers.gap(move) > WORTH_NAMING * movers.gap(moves.get(0)))
            .filter(move -> !Digits.amount(move.before()).equals(Digits.amount(move.after())))
            .map(this::words)
            .toList();
    if (!parts.isEmpty()) {
      sentences.add(opening + String.join("; ", parts) + ".");
    }
  }

  private String words(Move move) {
    String who =
        move.source() == move.target()
            ? names.mention(intake.name(move.source()))
            : name(move.source()) + (intake.isDirected() ? " -> " : " -- ") + name(move.target());
    return who
        + (move.after() > move.before() ? " rose from " : " fell from ")
        + Digits.amount(move.before())
        + " to "
        + Digits.amount(move.after());
  }

  /** The evidence, with these figures of the whole network. */
  NetworkShift evidence(List<LevelShift> totals) {
    Set<Integer> drawn = drawn();
    int most = isAboutGroup() ? GROUP_NAMED * GROUP_NAMED / 2 : LINKS_DRAWN;
    List<Move> links =
        movers.links(
            most,
            drawn::contains,
            link -> movers.gap(link) + 2 * Math.sqrt(Math.max(link.before(), link.after())));
    return new NetworkShift(
        movers.before.title(),
        movers.after.title(),
        intake.isDirected(),
        byWeight,
        totals,
        vertices.stream()
            .limit(VERTICES_LISTED)
            .filter(move -> movers.gap(move) > 0)
            .map(move -> new LevelShift(name(move.source()), move.before(), move.after()))
            .toList(),
        named(links, this::name));
  }

  ChangedNetwork whole() {
    return new ChangedNetwork(
        intake.isDirected(),
        vertices.stream()
            .map(
                v ->
                    new ChangedNetwork.Vertex(intake.name(v.source()), v.before(), v.after(), 0, 0))
            .toList(),
        named(
            movers.links(ChangedNetwork.MOST_LINKS, v -> true, this::worthShowing), intake::name));
  }

  private static List<LinkShift> named(List<Move> links, IntFunction<String> name) {
    return links.stream()
        .map(
            e ->
                new LinkShift(
                    name.apply(e.source()), name.apply(e.target()), e.before(), e.after()))
        .toList();
  }

  /** The links that moved come first, and the steady ones give them their setting. */
  private double worthShowing(Move link) {
    return movers.gap(link) + 0.01 * Math.sqrt(link.before() + link.after());
  }

  private boolean isAboutGroup() {
    return clear.get(0) == View.NEW_GROUP && !group.isEmpty();
  }

  /** The new group if that is the main news, or else the ends of the links that tell most. */
  private Set<Integer> drawn() {
    Set<Integer> drawn = new HashSet<>();
    // The first of a block might all be on one side, with no link between them.
    if (isAboutGroup() && !bipartite) {
      drawn.addAll(group.subList(0, Math.min(group.size(), GROUP_NAMED)));
      return drawn;
    }
    List<Move> telling = movers.links(CANDIDATES, v -> true, this::telling);
    int[] spokes = new int[gaps.length];
    for (Move link : telling) {
      int hub = gaps[link.source()] > gaps[link.target()] ? link.source() : link.target();
      Set<Integer> ends = new HashSet<>(List.of(link.source(), link.target()));
      ends.removeAll(drawn);
      boolean tells = telling(link) > telling(telling.get(0)) / 20;
      boolean fits =
          drawn.size() + ends.size() <= VERTICES_DRAWN
              && drawn.stream().mapToInt(v -> name(v).length()).sum() < LETTERS_DRAWN;
      if (tells && fits && spokes[hub] < SPOKES) {
        spokes[hub] += ends.size();
        drawn.addAll(ends);
      }
    }
    return drawn;
  }

  /** A link tells more where its ends moved too, which also orders the links of equal weight. */
  private double telling(Move link) {
    double ends = gaps[link.source()] + gaps[link.target()];
    if (byWeight) {
      return movers.gap(link) * (movers.gap(link) + ends);
    }
    double heavier = Math.max(link.before(), link.after());
    double own = intake.isWeighted() ? movers.gap(link) / Math.sqrt(heavier) : movers.gap(link);
    return heavier > 0 ? own * ends * ends : 0;
  }

  private String name(int vertex) {
    return names.name(intake.name(vertex));
  }
}
