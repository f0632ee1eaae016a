package graphstreams.drift.miners;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.Evidence.PatternShift;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A uniform sample of a miner's whole stream, for a report. Which patterns tell the story is known
 * only at the end, and the sample can then still say how common each was all along.
 */
@Internal
public final class TrendSample implements Stateful {
  private static final int MOST_TRENDS = 5;
  private static final int MOST_CANDIDATES = 100;
  private static final int POINTS = 30;

  /** With fewer graphs a share would be off by ten points or more. */
  private static final int LEAST_PER_POINT = 25;

  /** Two patterns that come together more than this would draw one line twice. */
  private static final double ALIKE = 0.6;

  private final MinerSettings settings;
  private final Reservoir sample;

  public TrendSample(StreamMiner miner) {
    settings = miner.settings();
    sample = new Reservoir(12 * settings.firstSample());
  }

  public void offer(long index, Graph graph) {
    sample.offer(graph, index);
  }

  /**
   * The trends of a few unlike patterns: the leading headlines of the strongest drifts or, without
   * a drift, large final patterns that divide the graphs well.
   */
  public List<Trend> trends(List<Change> drifts, List<Pattern> patterns) {
    List<Reservoir.Entry> entries = sample.inOrder();
    if (entries.size() < 4 * LEAST_PER_POINT) {
      return List.of();
    }
    List<Graph> candidates = drifts.isEmpty() ? telling(patterns) : headlines(drifts);
    Presence presence =
        new Presence(candidates, entries.stream().map(Reservoir.Entry::graph).toList(), settings);
    List<Integer> chosen = new ArrayList<>();
    for (int c = 0; c < candidates.size() && chosen.size() < MOST_TRENDS; c++) {
      int candidate = c;
      if (chosen.stream().allMatch(other -> presence.correlation(candidate, other) <= ALIKE)) {
        chosen.add(candidate);
      }
    }
    List<Integer> ends = regimeEnds(entries, drifts);
    return chosen.stream()
        .map(c -> new Trend(candidates.get(c), points(entries, ends, presence, c)))
        .toList();
  }

  /** Each drift's first headline, then each one's second, and so on. */
  private static List<Graph> headlines(List<Change> drifts) {
    List<List<Graph>> ofDrifts =
        drifts.stream()
            .sorted(Comparator.comparingDouble(drift -> -drift.score()))
            .map(TrendSample::headlines)
            .toList();
    return IntStream.range(0, DriftStory.HEADLINES)
        .boxed()
        .flatMap(rank -> ofDrifts.stream().filter(of -> rank < of.size()).map(of -> of.get(rank)))
        .distinct()
        .limit(MOST_CANDIDATES)
        .toList();
  }

  private static List<Graph> headlines(Change drift) {
    return drift.evidence().stream()
        .filter(part -> part instanceof PatternShift shift && shift.headline())
        .map(part -> ((PatternShift) part).pattern())
        .toList();
  }

  private static List<Graph> telling(List<Pattern> patterns) {
    return patterns.stream()
        .sorted(
            Comparator.comparingDouble(p -> -p.graph().vertexCount() * p.share() * (1 - p.share())))
        .limit(MOST_CANDIDATES)
        .map(Pattern::graph)
        .toList();
  }

  /** Where in the sample each stretch between drifts ends; one too short joins a neighbour. */
  private static List<Integer> regimeEnds(List<Reservoir.Entry> entries, List<Change> drifts) {
    List<Integer> ends = new ArrayList<>();
    int from = 0;
    int at = 0;
    for (Change drift : drifts) {
      while (at < entries.size() && entries.get(at).index() < drift.start()) {
        at++;
      }
      if (at - from >= LEAST_PER_POINT && entries.size() - at >= LEAST_PER_POINT) {
        ends.add(at);
        from = at;
      }
    }
    ends.add(entries.size());
    return ends;
  }

  /** No point mixes graphs from both sides of a drift, so that a step is drawn as a step. */
  private static List<Trend.Point> points(
      List<Reservoir.Entry> entries, List<Integer> ends, Presence presence, int pattern) {
    int perPoint = Math.max(2 * LEAST_PER_POINT, entries.size() / POINTS);
    List<Trend.Point> points = new ArrayList<>();
    int start = 0;
    for (int end : ends) {
      int count = Math.max(1, (end - start) / perPoint);
      for (int p = 0; p < count; p++) {
        int from = start + (end - start) * p / count;
        int to = start + (end - start) * (p + 1) / count;
        double share = presence.share(pattern, from, to).value();
        if (p == 0) {
          points.add(new Trend.Point(entries.get(from).index(), share));
        }
        points.add(new Trend.Point(entries.get((from + to) / 2).index(), share));
        if (to == end) {
          points.add(new Trend.Point(entries.get(to - 1).index(), share));
        }
      }
      start = end;
    }
    return points;
  }

  @Override
  public void save(StateWriter out) {
    sample.save(out);
  }

  @Override
  public void restore(StateReader in) {
    sample.restore(in);
  }
}
