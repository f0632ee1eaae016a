package graphstreams.drift.miners;

import graphstreams.drift.Evidence;
import graphstreams.drift.Evidence.Movement;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.summary.ChemicalGroups;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** What a drift changed: every pattern that moved, and the few of them that tell the story. */
final class DriftStory {
  /** A shift is listed from this log-likelihood ratio on, which is 3.5 standard errors. */
  private static final double LISTED = 6;

  /** Of near copies, one that a chemist has a name for is taken unless it is this much weaker. */
  private static final double NAME_BONUS = 1.5;

  static final int HEADLINES = 5;
  private static final int LONGEST_NAME = 80;

  /** The tracked patterns and those of the graphs after, in their order. */
  final List<Shift> all = new ArrayList<>();

  final List<Shift> headlines = new ArrayList<>();

  private final ChemicalGroups groups = new ChemicalGroups();
  private final double frequent;
  private final List<Shift> listed;
  private final Presence before;
  private final Presence after;
  private final List<Evidence> examples = new ArrayList<>();

  /**
   * Compares a sample of the graphs before a change with the graphs after it. For a tracked pattern
   * {@code past} may know the share before from more graphs than the sample has.
   */
  DriftStory(
      BoundedMining mining,
      List<Graph> tracked,
      IntFunction<Share> past,
      List<Graph> graphsBefore,
      List<Graph> graphsAfter) {
    MinerSettings settings = mining.settings;
    frequent = settings.share();
    List<Graph> patterns = withPatternsOf(graphsAfter, tracked, mining);
    before = new Presence(patterns, graphsBefore, settings);
    after = new Presence(patterns, graphsAfter, settings);
    for (int p = 0; p < patterns.size(); p++) {
      Share known = p < tracked.size() ? past.apply(p) : new Share(0, 0);
      Share earlier = known.graphs() > graphsBefore.size() ? known : before.share(p);
      all.add(new Shift(p, patterns.get(p), earlier, after.share(p)));
    }
    List<Shift> ranked =
        all.stream()
            .sorted(
                Comparator.<Shift>comparingDouble(shift -> -shift.score())
                    .thenComparingInt(shift -> shift.pattern().edgeCount()))
            .toList();
    double least = ranked.isEmpty() ? 0 : Math.min(LISTED, ranked.get(0).score());
    listed = ranked.stream().filter(shift -> shift.score() >= least).toList();
    chooseHeadlines();
    if (settings.rings && graphsAfter.stream().allMatch(g -> g.kind() == Graph.Kind.MOLECULE)) {
      examples.addAll(DriftExamples.of(graphsBefore, false, before, headlines));
      examples.addAll(DriftExamples.of(graphsAfter, true, after, headlines));
    }
  }

  /** Some patterns, followed by the other frequent ones of a sample. */
  static List<Graph> withPatternsOf(List<Graph> sample, List<Graph> known, BoundedMining mining) {
    Map<String, Graph> patterns = new LinkedHashMap<>();
    known.forEach(graph -> patterns.put(graph.toString(), graph));
    // What a small sample holds a few times is chance, and is costly to mine.
    long least = Math.max(5, mining.settings.support.atLeast(sample.size()));
    for (Pattern pattern : mining.sample(sample, least).patterns()) {
      patterns.putIfAbsent(pattern.description(), pattern.graph());
    }
    return List.copyOf(patterns.values());
  }

  double score() {
    return listed.isEmpty() ? 0 : listed.get(0).score();
  }

  /** The headlines, any examples, then the other shifts; the strongest come first. */
  List<Evidence> evidence() {
    List<Evidence> evidence = new ArrayList<>();
    headlines.forEach(shift -> evidence.add(evidence(shift, true)));
    evidence.addAll(examples);
    listed.stream()
        .filter(shift -> !headlines.contains(shift))
        .forEach(shift -> evidence.add(evidence(shift, false)));
    return evidence;
  }

  String story() {
    if (headlines.isEmpty()) {
      return "no pattern is frequent";
    }
    int others = listed.size() - headlines.size();
    return headlines.stream().map(this::clause).collect(Collectors.joining("; "))
        + (others == 0 ? "" : "; " + others + (others == 1 ? " other" : " others") + " moved too");
  }

  /** A pattern as a sentence names it. */
  static String name(Graph pattern) {
    String text = pattern.toString();
    return text.length() <= LONGEST_NAME
        ? text
        : text.substring(0, LONGEST_NAME - 20) + "... (" + pattern.vertexCount() + " vertices)";
  }

  /** Takes the strongest shifts that are no near copies, the last place going to a fall or rise. */
  private void chooseHeadlines() {
    double[] appeal = new double[all.size()];
    for (Shift shift : listed) {
      appeal[shift.number()] = shift.score() * (groups.canName(shift.pattern()) ? NAME_BONUS : 1);
    }
    List<Shift> candidates = new ArrayList<>(listed);
    candidates.sort(Comparator.comparingDouble(shift -> -appeal[shift.number()]));
    for (Shift shift : candidates) {
      boolean oneSided = headlines.stream().allMatch(chosen -> chosen.rose() == shift.rose());
      if (headlines.size() < HEADLINES - (oneSided ? 1 : 0)
          && headlines.stream().noneMatch(chosen -> isNearCopy(chosen, shift))) {
        headlines.add(shift);
      }
    }
    headlines.sort(Comparator.comparingDouble(shift -> -shift.score()));
  }

  /**
   * Two shifts one way are near copies if the patterns mostly come together where they are common.
   */
  private boolean isNearCopy(Shift one, Shift other) {
    Presence side = one.rose() ? after : before;
    return one.rose() == other.rose() && side.correlation(one.number(), other.number()) > 0.4;
  }

  private Movement movement(Shift shift) {
    boolean was = shift.before().value() >= frequent;
    boolean is = shift.after().value() >= frequent;
    if (was != is) {
      return is ? Movement.APPEARED : Movement.VANISHED;
    }
    return shift.rose() ? Movement.ROSE : Movement.FELL;
  }

  private Evidence evidence(Shift shift, boolean headline) {
    return new Evidence.PatternShift(
        shift.pattern(),
        movement(shift),
        shift.before().value(),
        shift.after().value(),
        shift.score(),
        headline);
  }

  private String clause(Shift shift) {
    String verb =
        switch (movement(shift)) {
          case APPEARED -> " became frequent, from ";
          case VANISHED -> " ceased to be frequent, from ";
          case ROSE -> " rose from ";
          case FELL -> " fell from ";
        };
    boolean molecule = shift.pattern().kind() == Graph.Kind.MOLECULE;
    return name(shift.pattern())
        + (molecule ? groups.remark(shift.pattern()) : "")
        + verb
        + percent(shift.before())
        + " to "
        + percent(shift.after())
        + (shift.equals(headlines.get(0)) ? molecule ? " of molecules" : " of graphs" : "");
  }

  private static String percent(Share share) {
    double percent = 100 * share.value();
    String format = percent == 0 || percent >= 10 ? "%.0f%%" : percent >= 1 ? "%.1f%%" : "%.2f%%";
    return String.format(Locale.ROOT, format, percent);
  }
}
