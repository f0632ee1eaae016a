package graphstreams.drift.karma;

import graphstreams.OverBudgetException;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.Evidence.Movement;
import graphstreams.drift.Evidence.PatternShift;
import graphstreams.drift.Table;
import graphstreams.drift.karma.WindowOverlap.Counts;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.sketch.Digits;
import graphstreams.state.SeededRandom;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * KARMA, from Loglisci, Ceci, Impedovo and Malerba, "Mining microscopic and macroscopic changes in
 * network data streams".
 *
 * <p>After each block of snapshots, the connected subnetworks that are frequent in the window so
 * far are compared with those frequent in the window and the block together. If the Jaccard
 * distance of the two sets reaches a threshold, that is a change, and the window starts again from
 * the block. The subnetworks that entered or left the set with a high growth rate are its
 * micro-changes.
 *
 * <p>The enumeration is complete, where the paper's join misses some subnetworks, and both
 * thresholds are inclusive, as in its pseudocode. The edge limit, the longest window, closed
 * counting and the permutation guard are additions. A step costs the edges in the window, and one
 * pass over a bit per snapshot for each candidate subnetwork. The memory is the window's snapshots.
 */
public final class KarmaDetector implements Detector {
  private static final List<String> MEASURES =
      List.of("macroChange", "both", "gone", "born", "window", "emerging", "jumping");
  private static final List<String> STATISTICS =
      List.of("steps", "changes", "meanScore", "meanGrowthRate", "emerging", "jumping");
  private static final String REMEDY =
      "the support (-m), or gather edges into wider snapshots (the stream's -w)";
  private static final int LONGEST_PATTERN_TEXT = 80;

  private final KarmaSettings settings;
  private final int block;
  private final KarmaWindow window = new KarmaWindow();

  /** The snapshots of the old window; those after them are the block that is being filled. */
  private int oldSize;

  private double[] measures = new double[MEASURES.size()];
  private long index;
  private long steps;
  private long changes;
  private double scoreSum;
  private double growthSum;
  private long emerging;
  private long jumping;
  private long emptySteps;
  private long cutLists;
  private boolean windowCut;

  public KarmaDetector(KarmaSettings settings) {
    this.settings = settings;
    block = settings.windows().block();
    oldSize = settings.windows().initial();
    Arrays.fill(measures, Double.NaN);
  }

  @Override
  public List<Change> observe(Graph graph) {
    window.add(graph, index + 1);
    index++;
    return window.size() - oldSize == block ? step(graph) : List.of();
  }

  private List<Change> step(Graph latest) {
    EdgeBits bits = new EdgeBits(window.table(), window.rows(), oldSize, settings);
    MicroChanges micro = new MicroChanges(bits, settings);
    Counts counts = count(bits, micro);
    double score = counts.score();
    measures = new double[] {score, counts.both(), counts.gone(), counts.born(), oldSize, 0, 0};
    steps++;
    emptySteps += bits.bits.length == 0 ? 1 : 0;
    if (score < settings.minChange()) {
      merge();
      return List.of();
    }
    String text = describe(counts);
    if (!beatsReorderings(score)) {
      merge();
      text += "; a random order of the same snapshots scores as high";
      return List.of(new Change(index, latest.time(), Change.Kind.INTERNAL, score, text));
    }
    List<PatternShift> shifts = micro.shifts(window);
    text +=
        "; "
            + Digits.count(micro.emerging())
            + " emerging, "
            + Digits.count(micro.jumping())
            + " jumping";
    text += strongest(shifts, Movement.APPEARED) + strongest(shifts, Movement.VANISHED);
    measures[MEASURES.indexOf("emerging")] = (double) micro.emerging();
    measures[MEASURES.indexOf("jumping")] = (double) micro.jumping();
    changes++;
    scoreSum += score;
    growthSum += micro.growthSum();
    emerging += micro.emerging();
    jumping += micro.jumping();
    cutLists += micro.overflowed() ? 1 : 0;
    oldSize = block;
    window.keepLatest(block);
    long start = index - block + 1;
    return List.of(
        new Change(
            index, latest.time(), Change.Kind.DRIFT, score, text, start, List.copyOf(shifts)));
  }

  private Counts count(EdgeBits bits, WindowOverlap.Listener listener) {
    try {
      return settings.closed()
          ? ClosedOverlap.take(bits, settings.limits(), listener)
          : WindowOverlap.take(bits, settings.limits(), listener);
    } catch (OverBudgetException stop) {
      throw stop.advising("raise the support (-m), allow fewer edges (-maxEdges) or raise -budget");
    }
  }

  private void merge() {
    long longest = (long) settings.windows().longest() * block;
    oldSize = window.size();
    if (longest > 0 && oldSize > longest) {
      oldSize = (int) longest;
      window.keepLatest(oldSize);
      windowCut = true;
    }
  }

  private boolean beatsReorderings(double score) {
    Random random = new Random(SeededRandom.mix(SeededRandom.mix(settings.guard().seed()) + index));
    int[][] rows = window.rows();
    for (int left = settings.guard().permutations(); left > 0; left--) {
      EdgeBits bits =
          new EdgeBits(window.table(), ObjectArrays.shuffle(rows, random), oldSize, settings);
      if (count(bits, (e, s, c1, c2) -> {}).score() >= score) {
        return false;
      }
    }
    return true;
  }

  private String describe(Counts counts) {
    Time start = window.snapshot(oldSize).time();
    return String.format(
        Locale.ROOT,
        "block from %s: %,d frequent subnetworks stayed, %,d gone, %,d born",
        start == null ? "graph " + Digits.count(index - block + 1) : start,
        counts.both(),
        counts.gone(),
        counts.born());
  }

  private static String strongest(List<PatternShift> shifts, Movement movement) {
    for (PatternShift shift : shifts) {
      if (shift.movement() == movement) {
        String text = shift.pattern().toString().replaceAll("\\R", " ");
        int cut = text.lastIndexOf("; ", LONGEST_PATTERN_TEXT);
        if (text.length() > LONGEST_PATTERN_TEXT && cut > 0) {
          text = text.substring(0, cut) + "; ... " + shift.pattern().edgeCount() + " edges in all";
        }
        return "; " + movement + " [" + text + "]";
      }
    }
    return "";
  }

  @Override
  public List<String> measureNames() {
    return MEASURES;
  }

  @Override
  public double[] measures() {
    return measures.clone();
  }

  @Override
  public int measureEvery() {
    return ArithmeticUtils.gcd(block, settings.windows().initial());
  }

  /** The paper's statistics. The mean growth rate is over all emerging subnetworks. */
  @Override
  public List<Table> summaryTables() {
    List<Object> row =
        List.of(steps, changes, scoreSum / changes, growthSum / emerging, emerging, jumping);
    return List.of(new Table("statistics", STATISTICS, List.of(row)));
  }

  @Override
  public @Nullable String untested() {
    if (steps == 0) {
      return "the first test needs %s snapshots, and there were %s; try a smaller block (-b), or narrower snapshots (the stream's -w)"
          .formatted(Digits.count((long) oldSize + block), Digits.count(index));
    }
    return emptySteps == steps ? "no edge was ever frequent; lower " + REMEDY : null;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!settings.support().isShare()) {
      notes.add(
          "The support "
              + settings.support()
              + " is a count in "
              + block
              + " snapshots, and grows with the window.");
    }
    if (steps == 0) {
      notes.add("Nothing was scored: " + untested() + ".");
    } else if (window.size() > oldSize) {
      notes.add(
          "The last block has "
              + (window.size() - oldSize)
              + " of its "
              + block
              + " snapshots and was not scored.");
    }
    if (emptySteps > 0) {
      notes.add(
          "No edge was frequent in "
              + emptySteps
              + " of "
              + steps
              + " steps. Lower "
              + REMEDY
              + ".");
    }
    if (cutLists > 0) {
      notes.add(
          cutLists
              + " of "
              + changes
              + " changes list only their first "
              + settings.limits().listed()
              + " subnetworks (-listed); the counts cover all.");
    }
    if (windowCut) {
      notes.add(
          "The window reached "
              + settings.windows().longest()
              + " blocks (-longestWindow), and older snapshots were forgotten.");
    }
    return notes;
  }

  @Override
  public void save(StateWriter out) {
    window.save(out);
    out.writeInt(oldSize);
    out.writeDoubles(measures);
    out.writeLong(index);
    out.writeLong(steps);
    out.writeLong(changes);
    out.writeDouble(scoreSum);
    out.writeDouble(growthSum);
    out.writeLong(emerging);
    out.writeLong(jumping);
    out.writeLong(emptySteps);
    out.writeLong(cutLists);
    out.writeBoolean(windowCut);
  }

  @Override
  public void restore(StateReader in) {
    window.restore(in);
    oldSize = in.readInt();
    // An earlier release saved fewer measures.
    double[] saved = in.readDoubles();
    System.arraycopy(saved, 0, measures, 0, saved.length);
    index = in.readLong();
    steps = in.readLong();
    changes = in.readLong();
    scoreSum = in.readDouble();
    growthSum = in.readDouble();
    emerging = in.readLong();
    jumping = in.readLong();
    emptySteps = in.readLong();
    cutLists = in.readLong();
    windowCut = in.readBoolean();
  }
}
