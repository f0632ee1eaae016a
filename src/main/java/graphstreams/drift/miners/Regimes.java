package graphstreams.drift.miners;

import graphstreams.graph.Graph;
import graphstreams.sketch.Digits;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.List;

/** Samples of the latest few stretches between drifts, to tell when one of them returns. */
final class Regimes implements Stateful {
  private static final int REMEMBERED = 8;

  private record Regime(long first, long last, List<Graph> sample) {}

  private final BoundedMining mining;
  private final MinerSettings settings;
  private final List<Regime> past = new ArrayList<>();
  private long currentFirst = 1;

  Regimes(BoundedMining mining) {
    this.mining = mining;
    settings = mining.settings;
  }

  /**
   * Ends the current regime at a drift, and returns a sentence on the latest earlier one that the
   * graphs after it resemble, or nothing.
   */
  String turn(long start, List<Graph> sample, DriftStory drift, List<Graph> after) {
    String remark = "";
    for (int r = past.size() - 1; r >= 0 && remark.isEmpty(); r--) {
      Regime regime = past.get(r);
      if (resembles(regime.sample, drift, after)) {
        remark =
            " This is a return to the regime of graphs "
                + Digits.count(regime.first)
                + " to "
                + Digits.count(regime.last)
                + ".";
      }
    }
    int kept = Math.min(sample.size(), 2 * settings.firstSample());
    past.add(new Regime(currentFirst, start - 1, List.copyOf(sample.subList(0, kept))));
    if (past.size() > REMEMBERED) {
      past.remove(0);
    }
    currentFirst = start;
    return remark;
  }

  /**
   * A small sample resembles anything, so two things are asked: on each headline the regime is
   * nearer to after than to before, and no pattern of either differs by more than chance.
   */
  private boolean resembles(List<Graph> regime, DriftStory drift, List<Graph> after) {
    Presence headlines =
        new Presence(drift.headlines.stream().map(Shift::pattern).toList(), regime, settings);
    for (int h = 0; h < drift.headlines.size(); h++) {
      Shift shift = drift.headlines.get(h);
      double share = headlines.share(h).value();
      if (Math.abs(share - shift.after().value()) >= Math.abs(share - shift.before().value())) {
        return false;
      }
    }
    List<Graph> known = drift.all.stream().map(Shift::pattern).toList();
    List<Graph> patterns = DriftStory.withPatternsOf(regime, known, mining);
    Presence then = new Presence(patterns, regime, settings);
    Presence now = new Presence(patterns, after, settings);
    // A true return fails this about once in a hundred times, or less.
    double chance = StrictMath.log(100.0 * patterns.size());
    for (int p = 0; p < patterns.size(); p++) {
      if (then.share(p).against(now.share(p)) > chance) {
        return false;
      }
    }
    return !drift.headlines.isEmpty() && !regime.isEmpty();
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(currentFirst);
    out.writeList(
        past,
        regime -> {
          out.writeLong(regime.first);
          out.writeLong(regime.last);
          out.writeList(regime.sample, out::writeGraph);
        });
  }

  @Override
  public void restore(StateReader in) {
    currentFirst = in.readLong();
    past.addAll(
        in.readList(() -> new Regime(in.readLong(), in.readLong(), in.readList(in::readGraph))));
  }
}
