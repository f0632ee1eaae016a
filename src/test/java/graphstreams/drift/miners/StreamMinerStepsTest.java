package graphstreams.drift.miners;

import static graphstreams.drift.Change.Kind.DRIFT;
import static graphstreams.drift.Change.Kind.INTERNAL;
import static graphstreams.drift.Change.Kind.WARNING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import graphstreams.drift.Change;
import graphstreams.drift.Restores;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.inference.GTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The miners graph by graph, on streams without noise, where every answer can be worked out. */
class StreamMinerStepsTest {
  private static MinerSettings settings() {
    return new MinerSettings("30%").batch(100).threads(1);
  }

  /** The block that ends at 1,024 has 24 new graphs; the first with 200 or more ends at 1,216. */
  @Test
  void aSwitchIsAWarningAtItsBlockAndADriftOnceItCanBeExplained() {
    StreamMiner miner = StreamMiner.live(settings().batch(2000));
    List<Change> changes = run(miner, Mixes.of("CN*1000 CO*1000 CN*300"));
    assertThat(changes)
        .extracting(Change::kind, Change::index, Change::start)
        .containsExactly(
            tuple(WARNING, 1024L, 1001L),
            tuple(DRIFT, 1216L, 1001L),
            tuple(WARNING, 2016L, 2001L),
            tuple(DRIFT, 2208L, 2001L));
    // C-N was watched from 512 on: 480 of 480 up to 992, then 8 of 32.
    double g = new GTest().gDataSetsComparison(new long[] {480, 0}, new long[] {8, 24});
    assertThat(changes.get(0).score()).isCloseTo(g / 2, within(1e-9));
    assertThat(changes.get(1).description())
        .contains("C-N ceased to be frequent, from 100% to 0%", "C-O became frequent, from 0%");
    assertThat(changes.get(3).description()).endsWith("the regime of graphs 1 to 1,000.");
    assertThat(miner.measures()[2]).isEqualTo(2300 - 2208);
    assertThat(miner.patterns())
        .extracting(Pattern::description, Pattern::support)
        .containsExactly(tuple("C-N", 92L));
  }

  @Test
  void aDriftIsDueWhenExactlyEnoughGraphsHaveFollowed() {
    for (int wait : new int[] {24, 25}) {
      StreamMiner miner = StreamMiner.live(settings().batch(2000).explainAfter(wait));
      assertThat(run(miner, Mixes.of("CN*1000 CO*100")))
          .last()
          .extracting(Change::kind, Change::index)
          .containsExactly(DRIFT, wait == 24 ? 1024L : 1056L);
    }
  }

  @Test
  void aShortRunIsWithdrawnAfterTheWait() {
    StreamMiner miner = StreamMiner.live(settings().batch(2000).explainAfter(192));
    List<Graph> stream = new ArrayList<>(Mixes.cycle("CN CO", 992));
    stream.addAll(Mixes.of("C*32"));
    assertThat(run(miner, stream))
        .extracting(Change::kind, Change::index, Change::start)
        .containsExactly(tuple(WARNING, 1024L, 993L));
    assertThat(miner.notes()).singleElement().asString().contains("warning at graph 1,024");
    assertThat(run(miner, Mixes.cycle("CN CO", 400)))
        .extracting(Change::kind, Change::index)
        .containsExactly(tuple(INTERNAL, 1216L));
    assertThat(miner.notes()).isEmpty();
  }

  /** No watched pattern moves, so the change shows only when its batch is sampled. */
  @ParameterizedTest
  @ValueSource(strings = {"live", "adwin"})
  void aNewPatternIsFoundAtTheEndOfItsBatch(String name) {
    MinerSettings settings = settings().batch(300);
    StreamMiner miner =
        name.equals("live") ? StreamMiner.live(settings) : StreamMiner.adwin(settings);
    assertThat(run(miner, Mixes.of("CN*1550 CN.S*700")))
        .extracting(Change::kind, Change::index, Change::start)
        .containsExactly(tuple(DRIFT, 1800L, 1551L));
    assertThat(miner.patterns())
        .extracting(Pattern::description, Pattern::support)
        .containsExactly(tuple("S", 450L), tuple("C-N", 450L));
  }

  @Test
  void theMeasuresAndNotesFollowTheFirstMining() {
    StreamMiner miner = StreamMiner.live(settings());
    run(miner, Mixes.cycle("CN*2 CO*2 S", 99));
    assertThat(miner.measures()).containsExactly(Double.NaN, 0, 99);
    assertThat(miner.untested()).contains("needs 100 graphs");
    run(miner, Mixes.of("S"));
    assertThat(miner.measures()).as("S is tracked, not frequent").containsExactly(3, 4, 100);
    assertThat(miner.untested()).isNull();
    assertThat(miner.measureNames()).hasSize(3);
    assertThat(miner.measureEvery()).isEqualTo(100);
    assertThat(StreamMiner.live(settings().minShift(30)).notes()).isEmpty();
    assertThat(StreamMiner.live(settings().minShift(31)).notes()).hasSize(1);
  }

  @Test
  void aSlidingWindowDropsABatchOnceEnoughRemain() {
    StreamMiner miner = StreamMiner.windowed(new MinerSettings("3").batch(4).threads(1), 6);
    List<Graph> stream = Mixes.of("CN*5 CO*4 CS*3 CN*9");
    for (int seen = 1; seen <= stream.size(); seen++) {
      miner.observe(stream.get(seen - 1));
      List<Graph> window = stream.subList(Math.max(0, seen - 6) / 4 * 4, seen);
      assertThat(miner.patterns()).isEqualTo(new SubgraphMiner("3").threads(1).mine(window));
    }
    assertThat(miner.notes()).singleElement().asString().endsWith("among the window.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"incremental", "live"})
  void countsStayExactAfterTheGraphsAreGone(String name) {
    MinerSettings settings = settings().batch(120).delta(0.2);
    StreamMiner miner =
        name.equals("live") ? StreamMiner.live(settings) : StreamMiner.incremental(settings);
    List<Graph> stream = Mixes.cycle("CCN CCO CCN CN CCO OCCN SS CCO CCN SS", 1333);
    assertThat(run(miner, stream)).isEmpty();
    assertThat(miner.patterns())
        .isEqualTo(new SubgraphMiner("30%").delta(0.2).threads(1).mine(stream));
  }

  /** C-C tied with C-C-N, then with C-C-O; O came late, and S has not reached 30% of all. */
  @Test
  void aPatternFoundLateInheritsThePastOfTheLargerOne() {
    StreamMiner miner = StreamMiner.incremental(settings());
    run(miner, Mixes.of("CCN*700 CCO*500 S*310"));
    assertThat(miner.patterns())
        .extracting(Pattern::description, Pattern::support, Pattern::counted)
        .containsExactly(
            tuple("C-C", 1200L, 1510L), tuple("C-C-O", 500L, 810L), tuple("C-C-N", 700L, 1510L));
  }

  @Test
  void aPatternThatHasBecomeRareIsNoLongerTracked() {
    StreamMiner miner = StreamMiner.incremental(settings());
    List<Change> changes = run(miner, Mixes.of("N*100 O*500"));
    assertThat(changes)
        .extracting(Change::index, Change::score)
        .containsExactly(tuple(200L, 1.0), tuple(400L, 1.0));
    // Patterns are tracked from 16%: 100 of 600 is above that, and 100 of 700 below.
    assertThat(miner.measures()[1]).isEqualTo(2);
    run(miner, Mixes.of("O*100"));
    assertThat(miner.measures()[1]).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"live", "adwin", "seqDrift", "incremental"})
  void aRestoredMinerGoesOnAsAnUnbrokenOne(String name) {
    Supplier<StreamMiner> miners =
        () ->
            switch (name) {
              case "live" -> StreamMiner.live(settings());
              case "adwin" -> StreamMiner.adwin(settings());
              case "seqDrift" -> StreamMiner.seqDrift(settings());
              default -> StreamMiner.incremental(settings());
            };
    Random random = new Random(1);
    List<Graph> stream = new ArrayList<>();
    for (String mix : List.of("CN*3 CO", "CN CO*3 CS*4", "CN*3 CO")) {
      List<Graph> pool = Mixes.of(mix);
      random.ints(700, 0, pool.size()).forEach(i -> stream.add(pool.get(i)));
    }
    assertThat(Restores.compare(miners, stream, 97)).isNotEmpty();
  }

  /** The batches hold one closed pattern, then three; the change is told at the first of those. */
  @Test
  void theSingleDetectorGetsEachBatchsClosedPatternsAndStartsAfresh() {
    List<Double> counts = new ArrayList<>();
    StreamMiner miner =
        StreamMiner.single(
            settings().batch(600).explainAfter(0), () -> new ChangeTestsTest.Jumpy(counts));
    List<Graph> stream = new ArrayList<>(Mixes.of("CN*1200"));
    stream.addAll(Mixes.cycle("CN CO", 600));
    stream.addAll(Mixes.of("CO*600"));
    assertThat(run(miner, stream))
        .extracting(Change::kind, Change::index)
        .containsExactly(tuple(DRIFT, 1800L));
    assertThat(counts).containsExactly(1.0, 1.0, 3.0, 1.0);
  }

  /** Thirteen patterns stay as they are, and the strongest shifts are looked for among all. */
  @Test
  void theOnsetIsTakenFromThePatternsThatMoved() {
    String steady = "N.O.S.P.F.I.B.Cl.Br.[Si].[Se].[Xe].[Fe].";
    List<Graph> stream = new ArrayList<>(Mixes.cycle(steady + "C " + steady + "[Zn]", 1000));
    stream.addAll(Mixes.of(steady + "C*100"));
    assertThat(run(StreamMiner.live(settings().batch(2000)), stream))
        .extracting(Change::kind, Change::start)
        .containsExactly(tuple(WARNING, 1001L));
  }

  /** The new pattern lies in the later half of a window that is mined at 1,000 graphs. */
  @Test
  void aNewPatternInAYoungWindowIsJudgedAgainstItsFirstHalf() {
    StreamMiner miner = StreamMiner.live(settings().batch(2000));
    assertThat(run(miner, Mixes.of("CN*600 CN.S*400")))
        .extracting(Change::kind, Change::index, Change::start)
        .containsExactly(tuple(DRIFT, 1000L, 601L));
  }

  /** C-C comes up in the last batch, having tied with C-C-N in 800 of the graphs before. */
  @Test
  void aPatternInheritsItsPastWithoutCountingItsOwnBatchTwice() {
    StreamMiner miner = StreamMiner.incremental(settings());
    List<Graph> stream = new ArrayList<>(Mixes.cycle("CCN*2 SS", 1200));
    stream.addAll(Mixes.of("CCN*40 CCO*60"));
    run(miner, stream);
    assertThat(miner.patterns())
        .extracting(Pattern::description, Pattern::support, Pattern::counted)
        .contains(tuple("C-C", 900L, 1300L), tuple("C-C-N", 840L, 1300L));
  }

  private static List<Change> run(StreamMiner miner, List<Graph> stream) {
    return stream.stream().flatMap(graph -> miner.observe(graph).stream()).toList();
  }
}
