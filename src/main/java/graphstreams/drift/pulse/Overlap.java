package graphstreams.drift.pulse;

import java.util.Arrays;
import java.util.List;

/** What a new snapshot shares with the earlier ones, found in one pass over their links. */
final class Overlap {
  /** A link is new if none of this many snapshots had it. */
  static final int NOVELTY_SPAN = 28;

  /** The reference is this many of the latest snapshots with links. */
  static final int REFERENCE = 8;

  /** For each earlier snapshot, the cosine between the roots of its vertices' weights and ours. */
  final double[] who;

  /** The same for the links' weights. */
  final double[] links;

  /** For each of our links, whether the reference has it. */
  final boolean[] usual;

  int newLinks;

  /** The largest rise of the root of a link's weight over its mean in the reference. */
  double linkBurst = Double.NEGATIVE_INFINITY;

  /** The largest such move, up or down, of a vertex's weight. */
  double strength;

  /** The largest such move of a vertex's number of links. */
  double degree;

  private final Snapshot now;
  private final List<Snapshot> earlier;
  private final int reference;

  /** The earlier snapshots come oldest first, and all vertex numbers are below {@code numbers}. */
  Overlap(Snapshot now, List<Snapshot> earlier, int numbers) {
    this.now = now;
    this.earlier = earlier;
    reference = Math.min(REFERENCE, earlier.size());
    who = new double[earlier.size()];
    links = new double[earlier.size()];
    usual = new boolean[now.links.size()];
    compareVertices(numbers);
    compareLinks(numbers);
  }

  private void compareVertices(int numbers) {
    double[] roots = new double[numbers];
    double[] degreeGaps = new double[numbers];
    for (int i = 0; i < now.vertices.length; i++) {
      roots[now.vertices[i]] = Math.sqrt(now.strengths[i]);
      degreeGaps[now.vertices[i]] = Math.sqrt(now.degrees[i]);
    }
    double[] gaps = roots.clone();
    for (int s = 0; s < earlier.size(); s++) {
      Snapshot old = earlier.get(s);
      for (int i = 0; i < old.vertices.length; i++) {
        int v = old.vertices[i];
        double root = Math.sqrt(old.strengths[i]);
        who[s] += root * roots[v];
        if (isReference(s)) {
          gaps[v] -= root / reference;
          degreeGaps[v] -= Math.sqrt(old.degrees[i]) / reference;
        }
      }
      who[s] /= 2 * Math.sqrt(now.weight) * Math.sqrt(old.weight);
    }
    strength = Arrays.stream(gaps).map(Math::abs).max().orElseThrow();
    degree = Arrays.stream(degreeGaps).map(Math::abs).max().orElseThrow();
  }

  private void compareLinks(int numbers) {
    Links ours = now.links;
    double[] roots = new double[ours.size()];
    Arrays.setAll(roots, link -> Math.sqrt(ours.weight(link)));
    double[] gaps = roots.clone();
    boolean[] known = new boolean[ours.size()];
    int[] linkTo = new int[numbers];
    Arrays.fill(linkTo, -1);
    List<Links.Cursor> cursors = earlier.stream().map(old -> old.links.new Cursor()).toList();
    for (int row = 0; row < ours.sources.length; row++) {
      int start = ours.starts[row];
      for (int link = start; link < ours.starts[row + 1]; link++) {
        linkTo[ours.targets[link]] = link;
      }
      for (int s = 0; s < earlier.size(); s++) {
        Snapshot old = earlier.get(s);
        Links.Cursor cursor = cursors.get(s);
        cursor.seek(ours.sources[row]);
        for (int theirs = cursor.start; theirs < cursor.end; theirs++) {
          int link = linkTo[old.links.targets[theirs]];
          if (link >= start) {
            double root = Math.sqrt(old.links.weight(theirs));
            links[s] += root * roots[link];
            gaps[link] -= isReference(s) ? root / reference : 0;
            usual[link] |= isReference(s);
            known[link] |= now.t - old.t <= NOVELTY_SPAN;
          }
        }
      }
    }
    for (int s = 0; s < links.length; s++) {
      links[s] /= Math.sqrt(now.weight) * Math.sqrt(earlier.get(s).weight);
    }
    for (int link = 0; link < gaps.length; link++) {
      linkBurst = Math.max(linkBurst, gaps[link]);
      newLinks += known[link] ? 0 : 1;
    }
  }

  private boolean isReference(int place) {
    return place >= earlier.size() - reference;
  }
}
