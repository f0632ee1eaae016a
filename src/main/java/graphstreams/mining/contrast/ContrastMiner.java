package graphstreams.mining.contrast;

import graphstreams.Internal;
import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.PatternMatcher;
import graphstreams.mining.SubgraphMiner;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds the patterns that set two groups of graphs apart.
 *
 * <pre>{@code
 * Contrast contrast = new ContrastMiner().contrast(Groups.byClass(molecules, "1"));
 * }</pre>
 *
 * <p>It needs no support, does a bounded amount of work, and gives the same result in every run.
 * {@link Candidates} picks the patterns blind to the groups, {@link Fisher} tests each, {@link
 * Tarone} allows for their number, and {@link Headlines} picks the few to read.
 */
@Internal
public final class ContrastMiner {
  /** The steps that matching may take in one graph outside the sample. */
  private static final long MATCH_WORK = 5_000_000;

  private boolean ringsInMolecules = true;
  private boolean ringsInOthers;
  private int maxEdges = Integer.MAX_VALUE;
  private int effort = 1;
  private Runnable onProgress = () -> {};

  /** A significant pattern, with its holders among the graphs that were searched. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Tested(Graph graph, int[] holders, double logAdjustedP) {}

  /** Whether only patterns with whole rings count. By default they do in molecules alone. */
  public ContrastMiner rings(boolean rings) {
    ringsInMolecules = rings;
    ringsInOthers = rings;
    return this;
  }

  public ContrastMiner maxEdges(int maxEdges) {
    this.maxEdges = maxEdges;
    return this;
  }

  /** Allows so many times the work and memory, to reach rarer patterns. */
  public ContrastMiner effort(int effort) {
    this.effort = effort;
    return this;
  }

  /** As {@link SubgraphMiner#onProgress}. */
  public ContrastMiner onProgress(Runnable onProgress) {
    this.onProgress = onProgress;
    return this;
  }

  public Contrast contrast(Groups groups) {
    boolean rings = groups.areMolecules() ? ringsInMolecules : ringsInOthers;
    Sample sample = new Sample(groups);
    Groups searched = sample.searched;
    int total = searched.graphs().size();
    int focus = searched.focusCount();
    Fisher fisher = new Fisher(groups.graphs().size());
    Candidates candidates =
        new Candidates(
            searched.graphs(),
            new Candidates.Reach(floor(fisher, total, focus), maxEdges, rings, effort),
            least -> new SubgraphMiner(least).rings(rings).onProgress(onProgress));
    int[] supports = candidates.supports();
    Tarone tarone = new Tarone(fisher, total, focus, supports);
    List<Tested> significant = new ArrayList<>();
    candidates.holders.forEach(
        (graph, holders) -> {
          double logP = fisher.logP(total, focus, holders.length, searched.inFocus(holders));
          if (tarone.adjust(logP) <= StrictMath.log(Contrast.LEVEL)) {
            significant.add(new Tested(graph, holders, tarone.adjust(logP)));
          }
        });
    significant.sort(
        Comparator.comparingDouble(Tested::logAdjustedP)
            .thenComparingInt(one -> one.graph.edgeCount()));
    BitSet headlines =
        new Headlines(
                significant.stream().map(Tested::holders).toList(),
                supports.length,
                searched,
                fisher)
            .choose();
    List<String> scope = new ArrayList<>(List.of(scope(candidates, supports.length, rings)));
    sample.note().ifPresent(scope::add);
    List<Pattern> counted = count(significant, sample, rings, scope::add);
    List<Finding> findings = new ArrayList<>();
    for (int p = 0; p < counted.size(); p++) {
      Pattern pattern = counted.get(p);
      int held = (int) (pattern.support() + pattern.complementSupport());
      double logP =
          fisher.logP(
              groups.graphs().size(), (int) pattern.counted(), held, (int) pattern.support());
      // Where only a sample was searched, all graphs together may speak less clearly than it.
      double logAdjustedP = Math.max(significant.get(p).logAdjustedP, logP);
      if (logAdjustedP <= StrictMath.log(Contrast.LEVEL)) {
        findings.add(new Finding(pattern, logP, logAdjustedP, headlines.get(p)));
      }
    }
    findings.sort(Comparator.comparingDouble(Finding::logAdjustedP));
    return new Contrast(groups, rings, List.copyOf(findings), supports.length, List.copyOf(scope));
  }

  /** The least support with which a pattern could be significant if it were one of only ten. */
  private static int floor(Fisher fisher, int total, int focus) {
    int most = Math.min(focus, total - focus);
    return IntStream.rangeClosed(1, most)
        .filter(held -> fisher.leastLogP(total, focus, held) <= StrictMath.log(Contrast.LEVEL / 10))
        .findFirst()
        .orElse(most);
  }

  /** The patterns with their counts in all graphs, those outside the sample too. */
  private List<Pattern> count(
      List<Tested> tested, Sample sample, boolean rings, Consumer<String> noteTaker) {
    int[] hits = tested.stream().mapToInt(one -> sample.searched.inFocus(one.holders)).toArray();
    int[] held = tested.stream().mapToInt(one -> one.holders.length).toArray();
    Groups all = sample.all;
    PatternMatcher matcher =
        new PatternMatcher(tested.stream().map(Tested::graph).toList(), rings).work(MATCH_WORK);
    int tooHard = 0;
    for (int g : sample.leftOut.stream().toArray()) {
      onProgress.run();
      int hit = all.focus().get(g) ? 1 : 0;
      try {
        matcher.match(
            all.graphs().get(g),
            p -> {
              held[p]++;
              hits[p] += hit;
            });
      } catch (OverBudgetException partlyMatched) {
        tooHard++;
      }
    }
    if (tooHard > 0) {
      noteTaker.accept(
          "Counts may be too low by up to "
              + Digits.count(tooHard)
              + ": so many graphs outside the sample were too dense to match in full.");
    }
    int focus = all.focusCount();
    int complement = all.complementCount();
    return IntStream.range(0, held.length)
        .mapToObj(
            p -> new Pattern(tested.get(p).graph, hits[p], focus, held[p] - hits[p], complement))
        .toList();
  }

  private static String scope(Candidates candidates, int tried, boolean rings) {
    if (candidates.scope().isEmpty()) {
      return "Nothing was tested: the graphs are too large to search even for single edges.";
    }
    return "Tested were the closed patterns "
        + (rings ? "with whole rings " : "")
        + candidates.scope()
        + ": "
        + Digits.count(tried)
        + " in all.";
  }
}
