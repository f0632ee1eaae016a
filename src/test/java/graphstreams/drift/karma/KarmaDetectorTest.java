package graphstreams.drift.karma;

import static graphstreams.testing.Ranges.assertEdge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.Evidence.Movement;
import graphstreams.drift.Evidence.PatternShift;
import graphstreams.drift.Restores;
import graphstreams.drift.karma.KarmaSettings.Guard;
import graphstreams.drift.karma.KarmaSettings.Limits;
import graphstreams.drift.karma.KarmaSettings.Windows;
import graphstreams.graph.Graph;
import graphstreams.graph.Graph.Kind;
import graphstreams.graph.GraphBuilder;
import graphstreams.mining.Support;
import graphstreams.mining.sets.BruteForceSets;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KarmaDetectorTest {
  private static final Graph EMPTY = Graph.builder(Kind.UNDIRECTED).build();

  @Test
  void givesThePapersExampleWithItsCountsOutOfEight() {
    List<Graph> stream =
        Stream.of("VIS", "IS", "S", "VIS", "", "VI", "IS", "IS").map(s -> parallel(s)).toList();
    Change change = run(detector(5, 3, "0.35", 0.25, 1.6, 0), stream).get(0);
    assertThat(change.score()).isEqualTo(2.0 / 7);
    assertThat(change.start()).isEqualTo(6);
    assertThat(shifts(change))
        .extracting(s -> s.pattern().toString(), PatternShift::score, PatternShift::headline)
        .containsExactly(
            tuple("a -I- b; a -S- b; a -V- b", 1.6, true), tuple("a -S- b; a -V- b", 1.6, false));
    assertThat(run(detector(5, 3, "0.4", 0.25, 2, 0), stream).get(0).score()).isEqualTo(4.0 / 7);
  }

  @Test
  void findsTheWholePathThatThePapersJoinMisses() {
    GraphBuilder path = Graph.builder(Kind.DIRECTED);
    path.addEdge("a", "c", "").addEdge("b", "d", "").addEdge("c", "e", "").addEdge("d", "e", "");
    Detector detector = detector(1, 1, "50%", 1, 2, 0);
    Change change = run(detector, List.of(EMPTY, path.build())).get(0);
    assertThat(detector.measures()).containsExactly(1, 0, 0, 10, 1, 0, 10);
    assertThat(shifts(change).get(0))
        .returns(4, shift -> shift.pattern().edgeCount())
        .returns(Double.POSITIVE_INFINITY, PatternShift::score);
  }

  @Test
  void equalsItemsetMiningWithAConnectivityFilter() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Kind kind = random.nextBoolean() ? Kind.DIRECTED : Kind.UNDIRECTED;
      int letters = 2 + random.nextInt(3);
      int block = seed % 50 == 0 ? 65 : 1 + random.nextInt(6);
      int oldSize = block + random.nextInt(3);
      int percent = 5 * random.nextInt(9);
      int maxEdges = random.nextInt(5);
      Detector detector = detector(oldSize, block, percent + "%", 0.5, 1.5, maxEdges);
      List<Graph> window = new ArrayList<>();
      long micro = 0;
      for (int left = oldSize + 3 * block; left > 0; left--) {
        window.add(BruteForceSets.randomGraph(random, kind, letters));
        List<Change> changes = detector.observe(window.get(window.size() - 1));
        if (window.size() == oldSize + block) {
          Step step = new Step(window, oldSize, percent, maxEdges);
          assertThat(detector.measures())
              .as("seed %d", seed)
              .containsSequence(step.both, step.gone, step.born, oldSize);
          boolean changed = step.gone + step.born >= Math.max(1, step.both);
          assertThat(changes).hasSize(changed ? 1 : 0);
          if (changed) {
            micro += step.micro.size();
            assertListed(shifts(changes.get(0)), step);
            window.subList(0, oldSize).clear();
          }
          oldSize = window.size();
        }
      }
      List<Object> row = detector.summaryTables().get(0).rows().get(0);
      assertThat((long) row.get(4) + (long) row.get(5)).isEqualTo(micro);
    }
  }

  @Test
  void closedCountingEqualsTheDistinctClosuresOfItemsetMining() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Kind kind = random.nextBoolean() ? Kind.DIRECTED : Kind.UNDIRECTED;
      int letters = 2 + random.nextInt(3);
      int block = seed % 50 == 0 ? 65 : 1 + random.nextInt(6);
      int percent = 5 * random.nextInt(9);
      List<Graph> window =
          Stream.generate(() -> BruteForceSets.randomGraph(random, kind, letters))
              .limit(2L * block)
              .toList();
      Step step = new Step(window, block, percent, 0);
      double[] expected = new double[3];
      step.counts.forEach(
          (pattern, counts) -> {
            boolean inOld = counts.get(0) > 0 && 100 * counts.get(0) >= percent * block;
            boolean inNew = 100 * counts.get(1) >= percent * 2 * block;
            if ((inOld || inNew)
                && BruteForceSets.edgeCount(pattern) > 0
                && step.closure(pattern).equals(pattern)) {
              expected[inOld && inNew ? 0 : inOld ? 1 : 2]++;
            }
          });
      Detector detector = closed(block, block, percent + "%");
      run(detector, window);
      assertThat(Arrays.copyOfRange(detector.measures(), 1, 4))
          .as("seed %d", seed)
          .isEqualTo(expected);
    }
  }

  @Test
  void aClosureIsListedBeyondTheEdgeLimitUnlessItIsVeryLarge() {
    List<PatternShift> small =
        shifts(run(detector(1, 1, "50%", 1, 2, 1), List.of(EMPTY, star(8))).get(0));
    assertThat(small).extracting(s -> s.pattern().edgeCount()).startsWith(8, 1).hasSize(9);
    assertThat(small).filteredOn(PatternShift::headline).hasSize(1);
    List<PatternShift> large =
        shifts(run(detector(1, 1, "50%", 1, 2, 1), List.of(EMPTY, star(40))).get(0));
    assertThat(large).hasSize(40).allMatch(s -> s.pattern().edgeCount() == 1);
    assertThat(large).filteredOn(PatternShift::headline).hasSize(3);
  }

  @Test
  void aShortListIsTheStartOfTheLongOneAndSaysSo() {
    Random random = new Random(1);
    List<Graph> stream =
        Stream.generate(() -> BruteForceSets.randomGraph(random, Kind.DIRECTED, 4))
            .limit(20)
            .toList();
    Detector cut = limited(new Limits(3, 100_000, 5));
    List<PatternShift> all = shifts(run(limited(new Limits(3, 100_000, 100_000)), stream).get(0));
    assertThat(shifts(run(cut, stream).get(0))).isEqualTo(all.subList(0, 5));
    assertThat(cut.notes()).last().asString().contains("-listed");
  }

  @Test
  void aSearchThatExplodesStopsWithAdvice() {
    assertThatThrownBy(
            () -> run(limited(new Limits(0, 10_000, 10)), Collections.nCopies(20, star(5000))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("-m", "-maxEdges", "-budget");
    GraphBuilder path = Graph.builder(Kind.UNDIRECTED);
    IntStream.range(10_000, 20_000).forEach(v -> path.addEdge("v" + v, "v" + (v + 1), ""));
    assertThatThrownBy(
            () -> run(limited(new Limits(0, 10_000, 10)), Collections.nCopies(20, path.build())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("more than 1000 edges");
  }

  @Test
  void theLongestWindowBoundsTheStateAndKeepsTheDetectorAwake() {
    List<Graph> steady = Collections.nCopies(400, parallel("I"));
    List<Graph> changed = Collections.nCopies(10, parallel("S"));
    Detector bounded = windowed(3);
    Detector unbounded = windowed(0);
    assertThat(run(bounded, steady)).isEmpty();
    assertThat(run(unbounded, steady)).isEmpty();
    assertThat(StateWriter.bytesOf(bounded).length)
        .isLessThan(StateWriter.bytesOf(unbounded).length / 8);
    assertThat(bounded.notes()).singleElement().asString().contains("-longestWindow");
    assertThat(run(bounded, changed)).hasSize(1);
    assertThat(run(unbounded, changed)).isEmpty();
  }

  @Test
  void saysWhatItCannotWorkOnAndWhatItDidNotScore() {
    GraphBuilder molecule = Graph.builder(Kind.MOLECULE);
    molecule.addEdge(molecule.addVertex("C"), molecule.addVertex("C"), "-");
    assertThatThrownBy(() -> windowed(0).observe(molecule.build()))
        .hasMessageContaining("graph 1 repeats");
    assertThatThrownBy(() -> run(windowed(0), List.of(star(1), Graph.edge("a", "b", "", true))))
        .hasMessageContaining("directed with undirected");
    assertThatThrownBy(() -> KarmaSettings.of(10, Support.count(11))).hasMessageContaining("-m");
    Detector detector = windowed(0);
    run(detector, Collections.nCopies(7, EMPTY));
    assertThat(detector.notes()).singleElement().asString().contains("needs 20 snapshots");
    assertThat(detector.untested()).contains("there were 7", "-b");
    assertThat(run(detector, Collections.nCopies(16, EMPTY))).isEmpty();
    assertThat(String.join(" ", detector.notes())).contains("3 of its 10", "No edge was frequent");
    assertThat(detector.untested()).startsWith("no edge was ever frequent");
    run(detector, Collections.nCopies(7, star(2)));
    assertThat(detector.untested()).isNull();
  }

  /** I holds 1 of 2 and then 1 of 4, S 0 of 2 and then 2 of 4; then S halves in its turn. */
  @Test
  void sumsUpItsChangesAndDescribesEach() {
    List<Graph> stream =
        Stream.of("I", "", "S", "S", "", "", "", "").map(s -> parallel(s)).toList();
    Supplier<Detector> detectors = () -> detector(2, 2, "50%", 0.25, 2, 0);
    assertThat(Restores.compare(detectors, stream, 1))
        .extracting(Change::index, Change::description)
        .containsExactly(
            tuple(
                4L,
                "block from graph 3: 0 frequent subnetworks stayed, 1 gone, 1 born; 1 emerging,"
                    + " 1 jumping; appeared [a -S- b]; vanished [a -I- b]"),
            tuple(
                8L,
                "block from graph 7: 0 frequent subnetworks stayed, 1 gone, 0 born; 0 emerging,"
                    + " 0 jumping"));
    Detector detector = detectors.get();
    assertThat(detector.measures()).containsOnly(Double.NaN);
    run(detector, stream);
    assertThat(detector.summaryTables().get(0).rows())
        .containsExactly(List.of(3L, 2L, 1.0, 2.0, 1L, 1L));
    assertThat(detector.notes()).isEmpty();
    assertThat(detector(6, 4, "50%", 0.25, 2, 0).measureEvery()).isEqualTo(2);
  }

  @Test
  void takesTheEndsOfEachRangeAndNothingBeyond() {
    assertEdge("-initial", 1, 0, x -> new Windows(1, (int) x, 0));
    assertEdge("-blockSize", 1, 0, x -> new Windows((int) x, 1, 0));
    assertEdge("-longestWindow", 0, -1, x -> new Windows(1, 1, (int) x));
    assertEdge("-permutations", 0, -1, x -> new Guard((int) x, 1));
    assertEdge("-minChange", 1, 1.01, x -> detector(1, 1, "1", x, 1, 0));
    assertEdge("-minGrowth", 1, 0.99, x -> detector(1, 1, "1", 0, x, 0));
    assertEdge("-maxEdges", 0, -1, x -> new Limits((int) x, 1, 1));
    assertEdge(
        "500 members",
        500,
        501,
        x ->
            windowed(0)
                .observe(
                    Graph.clique(IntStream.range(0, (int) x).mapToObj(i -> "m" + i).toList())));
    assertEdge("-budget", 1, 0, x -> new Limits(0, (long) x, 1));
    assertEdge("-listed", 1, 0, x -> new Limits(0, 1, (int) x));
    assertEdge("-m", 10, 11, x -> KarmaSettings.of(10, Support.count((long) x)));
  }

  /** Both are new, so both rates are infinite. */
  @Test
  void ofEqualGrowthRatesTheLargerMoveIsListedFirst() {
    Graph rare = Graph.edge("a", "b", "", false);
    Graph common = Graph.edge("c", "d", "", false);
    List<Graph> stream = List.of(EMPTY, EMPTY, EMPTY, rare, common, common);
    assertThat(shifts(run(detector(3, 3, "10%", 0.25, 2, 0), stream).get(0)))
        .extracting(PatternShift::pattern)
        .containsExactly(common, rare);
  }

  @Test
  void edgesThatHaveLeftTheWindowLeaveItsTable() {
    KarmaWindow window = new KarmaWindow();
    for (int index = 1; index <= 100; index++) {
      window.add(Graph.edge("a", "v" + index, "", false), index);
      window.keepLatest(Math.min(index, 5));
      assertThat(window.table().edgeCount()).isLessThan(10);
    }
  }

  /** One step by brute force, at a least growth rate of 1.5. */
  private static final class Step {
    final Map<Set<List<String>>, List<Integer>> counts = new HashMap<>();
    final Set<Set<List<String>>> micro = new HashSet<>();
    final int oldSize;
    final int newSize;
    int both;
    int gone;
    int born;

    Step(List<Graph> window, int oldSize, int percent, int maxEdges) {
      this.oldSize = oldSize;
      newSize = window.size();
      List<Set<List<String>>> sets = window.stream().map(BruteForceSets::items).toList();
      for (Set<List<String>> pattern : BruteForceSets.connectedSubsets(window)) {
        int c1 = (int) sets.stream().limit(oldSize).filter(s -> s.containsAll(pattern)).count();
        int c2 = (int) sets.stream().filter(s -> s.containsAll(pattern)).count();
        counts.put(pattern, List.of(c1, c2));
        long edges = BruteForceSets.edgeCount(pattern);
        if (edges > 0 && (maxEdges == 0 || edges <= maxEdges)) {
          boolean inOld = c1 > 0 && 100 * c1 >= percent * oldSize;
          boolean inNew = 100 * c2 >= percent * newSize;
          both += inOld && inNew ? 1 : 0;
          gone += inOld && !inNew ? 1 : 0;
          born += !inOld && inNew ? 1 : 0;
          int larger = Math.max(c1 * newSize, c2 * oldSize);
          if (inOld != inNew && 2 * larger >= 3 * Math.min(c1 * newSize, c2 * oldSize)) {
            micro.add(pattern);
          }
        }
      }
    }

    Set<List<String>> closure(Set<List<String>> pattern) {
      Set<List<String>> largest = pattern;
      for (var other : counts.entrySet()) {
        if (other.getKey().containsAll(largest) && other.getValue().equals(counts.get(pattern))) {
          largest = other.getKey();
        }
      }
      return largest;
    }
  }

  private static void assertListed(List<PatternShift> shifts, Step step) {
    Set<Set<List<String>>> closed = new HashSet<>();
    step.micro.forEach(pattern -> closed.add(step.closure(pattern)));
    Set<Set<List<String>>> all = new HashSet<>(step.micro);
    all.addAll(closed);
    List<Set<List<String>>> listed =
        shifts.stream().map(s -> BruteForceSets.items(s.pattern())).toList();
    assertThat(listed).hasSameSizeAs(all);
    assertThat(Set.copyOf(listed)).isEqualTo(all);
    assertThat(Set.copyOf(listed.subList(0, closed.size()))).isEqualTo(closed);
    for (int i = 0; i < shifts.size(); i++) {
      List<Integer> counts = step.counts.get(listed.get(i));
      double before = (double) counts.get(0) / step.oldSize;
      double after = (double) counts.get(1) / step.newSize;
      PatternShift shift = shifts.get(i);
      assertThat(List.of(shift.before(), shift.after(), shift.movement()))
          .isEqualTo(
              List.of(before, after, after > before ? Movement.APPEARED : Movement.VANISHED));
    }
  }

  static Detector detector(
      int initial, int block, String support, double minChange, double minGrowth, int maxEdges) {
    return new KarmaDetector(
        new KarmaSettings(
            new Windows(block, initial, 0),
            Support.parse(support),
            minChange,
            minGrowth,
            new Limits(maxEdges, 100_000_000, 5000),
            new Guard(0, 1)));
  }

  static Detector closed(int initial, int block, String support) {
    KarmaSettings usual = KarmaSettings.DEFAULT;
    return new KarmaDetector(
        new KarmaSettings(
            new Windows(block, initial, 0),
            Support.parse(support),
            0.25,
            2,
            usual.limits(),
            usual.guard(),
            true));
  }

  static List<Change> run(Detector detector, List<Graph> stream) {
    List<Change> changes = new ArrayList<>();
    stream.forEach(graph -> changes.addAll(detector.observe(graph)));
    return changes;
  }

  static List<PatternShift> shifts(Change change) {
    return change.evidence().stream().map(PatternShift.class::cast).toList();
  }

  private static Detector limited(Limits limits) {
    return new KarmaDetector(
        new KarmaSettings(new Windows(10, 10, 0), Support.count(1), 0, 1, limits, new Guard(0, 1)));
  }

  private static Detector windowed(int longest) {
    KarmaSettings usual = KarmaSettings.DEFAULT;
    return new KarmaDetector(
        new KarmaSettings(
            new Windows(10, 10, longest), usual.support(), 0.25, 2, usual.limits(), usual.guard()));
  }

  private static Graph parallel(String labels) {
    GraphBuilder builder = Graph.builder(Kind.UNDIRECTED);
    labels.chars().forEach(label -> builder.addEdge("a", "b", Character.toString(label)));
    return builder.build();
  }

  private static Graph star(int leaves) {
    GraphBuilder builder = Graph.builder(Kind.UNDIRECTED);
    IntStream.range(0, leaves).forEach(leaf -> builder.addEdge("hub", "v" + leaf, ""));
    return builder.build();
  }
}
