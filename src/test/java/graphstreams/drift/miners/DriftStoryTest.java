package graphstreams.drift.miners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import graphstreams.drift.Evidence.Movement;
import graphstreams.drift.Evidence.PatternShift;
import graphstreams.io.GraphFiles;
import graphstreams.mining.summary.ChemicalGroups;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.inference.GTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of a change, on samples whose supports can be counted by eye. */
class DriftStoryTest {
  private static final MinerSettings SETTINGS = new MinerSettings("25%").threads(1);
  private static final BoundedMining MINING = new BoundedMining(SETTINGS);

  @Test
  void namesEachKindOfMovementStrongestFirst() {
    DriftStory drift =
        explain("N O S P F", "N*10 O*250 S*250 P*480 F*10", "N*250 O*5 S*485 P*250 F*10");
    assertThat(drift.story())
        .isEqualTo(
            "O ceased to be frequent, from 25% to 0.50% of molecules;"
                + " N became frequent, from 1.0% to 25%; S rose from 25% to 49%;"
                + " P fell from 48% to 25%");
    double g = new GTest().gDataSetsComparison(new long[] {250, 750}, new long[] {5, 995});
    assertThat(drift.score()).isCloseTo(g / 2, within(1e-9));
    assertThat(shifts(drift))
        .extracting(PatternShift::movement, PatternShift::before, PatternShift::after)
        .containsExactly(
            tuple(Movement.VANISHED, 0.25, 0.005),
            tuple(Movement.APPEARED, 0.01, 0.25),
            tuple(Movement.ROSE, 0.25, 0.485),
            tuple(Movement.FELL, 0.48, 0.25));
  }

  @Test
  void ofPatternsThatComeTogetherTheOneWithANameIsTheHeadline() {
    DriftStory drift = explain("N C#N S", "S*100", "C#N*45 N*5 S*50");
    assertThat(shifts(drift))
        .extracting(shift -> shift.pattern().toString(), PatternShift::headline)
        .containsExactly(tuple("S", true), tuple("C#N", true), tuple("N", false));
    assertThat(drift.story())
        .endsWith("(nitrile) became frequent, from 0% to 45%; 1 other moved too");
  }

  @Test
  void theFifthHeadlineIsKeptForTheOtherDirection() {
    DriftStory drift =
        explain("N O S P F I B", "C*880 B*120", "N*200 O*180 S*160 P*140 F*120 I*100 B*50 C*50");
    assertThat(shifts(drift))
        .extracting(shift -> shift.pattern() + (shift.headline() ? "!" : ""))
        .containsExactly("N!", "O!", "S!", "P!", "B!", "F", "I");
    assertThat(drift.story()).endsWith("; 2 others moved too");
  }

  @Test
  void theShareBeforeIsFromWhicheverKnowsMoreGraphs() {
    List<Share> past = List.of(new Share(10, 1000), new Share(1, 50));
    DriftStory drift =
        new DriftStory(
            MINING, Mixes.of("N O"), past::get, Mixes.of("S*100"), Mixes.of("N*40 O*30 P*30"));
    assertThat(drift.all)
        .extracting(shift -> shift.pattern().toString(), Shift::before)
        .containsExactly(
            tuple("N", past.get(0)), tuple("O", new Share(0, 100)), tuple("P", new Share(0, 100)));
  }

  @Test
  void aWeakChangeStillNamesItsStrongestShift() {
    assertThat(explain("N", "N*10 O*10", "N*16 O*4").story())
        .isEqualTo("N rose from 50% to 80% of molecules");
    DriftStory empty =
        new DriftStory(MINING, List.of(), p -> new Share(0, 0), List.of(), Mixes.of("N O"));
    assertThat(empty.story()).isEqualTo("no pattern is frequent");
    assertThat(empty.score()).isZero();
  }

  @Test
  void aLongPatternIsCutShort() {
    String eighty = "Cl" + "-C".repeat(39);
    assertThat(DriftStory.name(GraphFiles.smiles(eighty))).hasSize(80).doesNotContain("...");
    assertThat(DriftStory.name(GraphFiles.smiles("C".repeat(41))))
        .isEqualTo("C-".repeat(30) + "... (41 vertices)");
  }

  @ParameterizedTest
  @CsvSource({
    "NC=O, ' (amide)', true",
    "CNC(=O)N, ' (with urea)', true",
    "NS(=O)=O, ' (sulfonamide)', true",
    "c1cnoc1, ' (heteroaromatic)', false",
    "Oc1ccc2cccc2cc1, ' (aromatic)', false",
    "CCO, '', false"
  })
  void aFragmentIsNamedByItsMostSpecificGroup(String smiles, String remark, boolean named) {
    assertThat(new ChemicalGroups().remark(GraphFiles.smiles(smiles))).isEqualTo(remark);
    assertThat(new ChemicalGroups().canName(GraphFiles.smiles(smiles))).isEqualTo(named);
  }

  @Test
  void anInternalChangeCountsItsPatternsAndNamesThree() {
    InternalChange change =
        new InternalChange(Mixes.of("C F I Br"), Mixes.of("CN O S P B"), SETTINGS);
    assertThat(change.patterns()).isEqualTo(9);
    assertThat(change.description())
        .isEqualTo(
            "5 patterns reached the support threshold (C-N, O, S, ...);"
                + " 1 pattern began to tie with a larger one (C);"
                + " 3 patterns fell below the support threshold (F, I, Br).");
  }

  @Test
  void aReturnIsToTheLatestOfEightRegimesThatLooksTheSame() {
    Regimes regimes = new Regimes(MINING);
    String[] atoms = "N O N S N P F I B Cl Br [Si] [Se] N O".split(" ", -1);
    List<String> remarks = new ArrayList<>();
    for (int r = 1; r < atoms.length; r++) {
      remarks.add(turn(regimes, 100L * r + 1, atoms[r - 1] + "*50", atoms[r] + "*50"));
      regimes = StateReader.restore(new Regimes(MINING), StateWriter.bytesOf(regimes));
    }
    assertThat(String.join("|", remarks).replace(" This is a return to the regime of graphs ", ""))
        .isEqualTo("|1 to 100.||201 to 300.|||||||||401 to 500.|");
  }

  @Test
  void aRegimeThatDiffersInAnotherPatternIsNoReturn() {
    for (String first : List.of("N*50 P*50", "N*50 S*50", "N*45 S*55")) {
      Regimes regimes = new Regimes(MINING);
      turn(regimes, 101, first, "O*100");
      assertThat(turn(regimes, 201, "O*50 S*50", "N*50 S*50").isEmpty())
          .isEqualTo(first.contains("P"));
    }
  }

  /** The first regime's 35% of N is within chance of the new 50%, but nearer the 25% before. */
  @Test
  void aRegimeThatIsNearerToTheTimeBeforeIsNoReturn() {
    for (int had : new int[] {7, 9}) {
      Regimes regimes = new Regimes(MINING);
      turn(regimes, 101, "N*" + had + " O*" + (20 - had), "S*100");
      assertThat(turn(regimes, 201, "N*50 O*150", "N*100 O*100").isEmpty()).isEqualTo(had == 7);
    }
  }

  private static String turn(Regimes regimes, long start, String before, String after) {
    return regimes.turn(start, Mixes.of(before), explain("C", before, after), Mixes.of(after));
  }

  private static DriftStory explain(String tracked, String before, String after) {
    return new DriftStory(
        MINING, Mixes.of(tracked), p -> new Share(0, 0), Mixes.of(before), Mixes.of(after));
  }

  private static List<PatternShift> shifts(DriftStory drift) {
    return drift.evidence().stream().map(PatternShift.class::cast).toList();
  }
}
